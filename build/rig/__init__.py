"""Builds, boots and inspects firmware, for the scripts of the tests and of the benchmarks."""
