"""The paper's claims, their bounds, and their proofs."""
