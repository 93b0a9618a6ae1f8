"""What a designed filter really does: every value here is measured on its response."""
