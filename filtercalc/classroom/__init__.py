"""An instructor's jobs: batches, the answer key, checking and new tables."""
