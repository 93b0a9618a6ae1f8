"""Filter design. Each stage is a pure function that returns its intermediate values."""
