"""A task's designs with their measurements, and what a report says of them."""
