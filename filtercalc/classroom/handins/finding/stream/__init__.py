"""Confirming a right answer in a report's stream of numbers, whatever its layout."""
