"""Search for counterexamples and for tight cases on graphs too large to sweep."""
