"""The row types of `documents.cells`."""

from filtercalc.documents.cells import Merged, Row

__all__ = ["Merged", "Row"]
