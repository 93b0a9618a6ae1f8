"""Tables in CSV and XLSX files: their cells, their header, their rows, and tasks from them."""
