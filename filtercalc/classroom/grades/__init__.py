"""Grades for people to read: in the terminal, the gradebook and the feedback."""
