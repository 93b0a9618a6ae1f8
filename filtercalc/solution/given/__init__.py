"""What the analysis of a given filter finds."""
