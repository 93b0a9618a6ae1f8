"""The worked report: its text, its figures, and one writer per format."""
