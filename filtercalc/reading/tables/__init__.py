"""Tables in files: their cells, their header, their rows, and tasks from them."""
