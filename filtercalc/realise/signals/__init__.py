"""Filtering recorded signals."""
