"""Readers that turn a DOCX, ODT or PDF file into `Content`. None runs or fetches anything."""
