"""The task: its model, its rules, and the kinds of filter that it can name."""
