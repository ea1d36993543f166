"""The tests that need more than Rust. Run one from the repository's root:

python3 -m softfloat-tests.scripts.c_api
"""
