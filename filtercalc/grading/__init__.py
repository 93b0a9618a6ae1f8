"""For instructors: batches, the answer key, checking answers, and new task tables."""
