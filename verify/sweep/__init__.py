"""Every Greedy run on every graph of a family."""
