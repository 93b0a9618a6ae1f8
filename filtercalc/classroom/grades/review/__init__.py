"""The page on which an instructor settles by eye what `check` could not."""
