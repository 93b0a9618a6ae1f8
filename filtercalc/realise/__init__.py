"""A working filter: program files, and the filtering of signal files."""
