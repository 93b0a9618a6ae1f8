"""Whether each item of an answer is right."""
