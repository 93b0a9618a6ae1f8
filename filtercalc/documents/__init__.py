"""DOCX, ODT, PDF and workbooks as the page shows them: passages and tables."""
