"""The questions about a filter's structure. Importing a module registers its questions."""

from filtercalc.solution.questions.structures import direct, lattice, sections

__all__ = ["direct", "lattice", "sections"]
