"""The benchmarks that need more than Rust."""
