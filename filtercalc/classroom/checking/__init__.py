"""Reading students' answers and judging them."""
