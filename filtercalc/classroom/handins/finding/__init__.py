"""Finding a student's answer, and the working that leads to it, in the text of a report."""
