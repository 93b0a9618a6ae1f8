"""Tasks from what people type and save: YAML, quantities, tables and encodings."""
