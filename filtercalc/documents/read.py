"""A file's bytes to its content. The format is told by the bytes, not by the name."""

from pathlib import PurePosixPath

from filtercalc.documents import limits, odf
from filtercalc.documents.blocks import Block, Table
from filtercalc.documents.content import Content
from filtercalc.documents.docx import read_docx
from filtercalc.documents.flow import passages_of
from filtercalc.documents.package import Package, name_of
from filtercalc.errors import InputError, refusal

SAVE_AGAIN = "open it in Word or LibreOffice and save it as DOCX or PDF"
ENCRYPTED = "is protected by a password; ask for a copy without one"
_BROKEN = "is damaged or is not a DOCX, ODT or PDF file; ask for it again"
_COMPOUND_FILE = bytes.fromhex("d0cf11e0a1b11ae1")  # a .doc, or an encrypted .docx
_PDF_HEADER_REACH = 1024  # viewers allow this much before the header
_ODT_MANIFEST = "META-INF/manifest.xml"


def read_content(name: str, data: bytes) -> Content:
    limits.check_size(len(data))
    if not data:
        raise refusal("", "is empty; ask for it again")
    if data.startswith(_COMPOUND_FILE):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise refusal("", ENCRYPTED)
        raise refusal("", f"is in Word's old .doc format; {SAVE_AGAIN}")
    if data.startswith(b"{\\rtf"):
        raise refusal("", f"is in the RTF format; {SAVE_AGAIN}")
    try:
        if data.startswith(b"PK"):
            return _read_report(Package(data, "ask for a PDF of it"))
        if b"%PDF-" in data[:_PDF_HEADER_REACH]:
            from filtercalc.documents.pdf.reader import read_pdf

            return read_pdf(data)
    except (InputError, ImportError):
        raise
    except Exception as error:  # the ZIP, XML and PDF libraries each fail in many ways
        raise refusal("", _BROKEN) from error
    suffix = PurePosixPath(name).suffix.lower()
    if suffix in (".doc", ".rtf"):
        raise refusal("", f"is a {suffix} file, which is not read; {SAVE_AGAIN}")
    raise refusal("", _BROKEN)


def read_blocks(package: Package) -> list[Block] | None:
    """The paragraphs and tables of a document, or the sheets of a workbook. None if neither."""
    if odf.MAIN_PART in package.names:
        return odf.read_odf(package)
    if part := package.related("", "officeDocument"):
        root = package.xml(part)
        if name_of(root) == "document":
            return read_docx(package, part, root)
        if name_of(root) == "workbook":
            from filtercalc.documents.xlsx import read_xlsx  # openpyxl is slow to load

            return read_xlsx(package, part, root)
    return None


def _read_report(package: Package) -> Content:
    if _ODT_MANIFEST in package.names and b"encryption-data" in package.read(_ODT_MANIFEST):
        raise refusal("", ENCRYPTED)
    blocks = read_blocks(package)
    if blocks is None or any(isinstance(b, Table) and b.sheet_name is not None for b in blocks):
        raise refusal("", _BROKEN)
    return Content(passages_of(blocks), "odt" if odf.MAIN_PART in package.names else "docx")
