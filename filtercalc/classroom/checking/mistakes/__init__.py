"""The usual mistakes, and the filters that they lead to."""
