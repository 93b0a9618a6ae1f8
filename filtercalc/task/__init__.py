"""The task: its model, and reading it from what people type and save."""
