"""The cost of single routines, such as an addition or a conversion, on each core."""
