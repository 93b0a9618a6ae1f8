"""The data of each kind of plot."""
