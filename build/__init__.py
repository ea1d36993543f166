"""The tools that build the library, its tables and firmware with it."""
