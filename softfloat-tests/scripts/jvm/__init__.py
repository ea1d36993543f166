"""What the comparison with a JVM needs: random programs, and an oracle that runs them."""
