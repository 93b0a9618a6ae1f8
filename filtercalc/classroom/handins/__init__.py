"""The reports that students hand in: collecting them, reading them and finding the answers."""
