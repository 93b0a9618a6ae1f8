"""The questions that a task may ask. Each module here registers its own, and needs no list."""
