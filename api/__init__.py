"""Machine-checked proofs and certificates for the Greedy algorithm on SONET ring design."""
