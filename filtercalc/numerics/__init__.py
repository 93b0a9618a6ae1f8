"""Filters as numbers, and the arithmetic that designing and measuring share."""
