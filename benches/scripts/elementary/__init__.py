"""The cost of `exp`, `sin` and the other elementary functions, on each core."""
