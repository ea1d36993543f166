"""The benchmarks. Those in Python are in `scripts`."""
