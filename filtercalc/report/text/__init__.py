"""From a solution to the blocks of a document."""
