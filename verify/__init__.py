"""The certificate checker, the exhaustive sweep, the fuzzer, and the suite that runs them."""
