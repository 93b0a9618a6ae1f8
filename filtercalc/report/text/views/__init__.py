"""What each part of a report shows, and which variant of each sentence it takes."""
