"""The graph model, exact Greedy, the optimum, and certificate writing."""
