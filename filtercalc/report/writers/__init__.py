"""From blocks to Markdown, DOCX and PDF."""
