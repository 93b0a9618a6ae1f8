"""The facts of the study notes."""
