"""Charts and structure diagrams."""
