"""One proof file per lemma."""
