"""Analog low-pass prototypes. Each module here but `core` registers a family."""
