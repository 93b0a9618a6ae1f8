"""What a student answered, with the digits that were written."""
