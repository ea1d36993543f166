"""What whole programs gain from the run-time features, on each core."""
