"""Finding a table's header, and reading its rows by the names of their columns."""
