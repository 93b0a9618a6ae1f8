"""A Word document written as a student would. Text takes `z^{-1}` and `b_{0}` for scripts."""

import io
import re
from xml.sax.saxutils import escape

import docx
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Cm, Pt
from PIL import Image, ImageDraw

SCRIPTED = re.compile(r"(\w)([_^])\{([^}]*)\}")
OLE_SIGNATURE = bytes.fromhex("d0cf11e0a1b11ae1")


def pieces(text):
    """(plain text, base, `_` or `^`, script), the last of them with plain text alone."""
    parts = [*SCRIPTED.split(text), "", "", ""]
    return [parts[start : start + 4] for start in range(0, len(parts), 4)]


def math_run(text):
    return f'<m:r><m:t xml:space="preserve">{escape(text)}</m:t></m:r>' if text else ""


def omml(text):
    xml = ""
    for plain, base, mark, script in pieces(text):
        xml += math_run(plain)
        if mark:
            outer, inner = ("sSup", "sup") if mark == "^" else ("sSub", "sub")
            xml += f"<m:{outer}><m:e>{math_run(base)}</m:e>"
            xml += f"<m:{inner}>{math_run(script)}</m:{inner}></m:{outer}>"
    return xml


def omml_lines(lines):
    if len(lines) == 1:
        return omml(lines[0])
    return "<m:eqArr>" + "".join(f"<m:e>{omml(line)}</m:e>" for line in lines) + "</m:eqArr>"


def omml_fraction(above, below):
    return f"<m:f><m:num>{omml_lines(above)}</m:num><m:den>{omml_lines(below)}</m:den></m:f>"


def png(lines, size):
    image = Image.new("L", size, "white")
    ImageDraw.Draw(image).multiline_text((8, 8), "\n".join(lines), fill="black")
    stream = io.BytesIO()
    image.save(stream, "png")
    return io.BytesIO(stream.getvalue())


class Page:
    def __init__(self, styled_headings=True):
        self.document = docx.Document()
        self.styled_headings = styled_headings
        self.objects = 0
        font = self.document.styles["Normal"].font
        font.name, font.size = "Times New Roman", Pt(12)
        section = self.document.sections[0]
        section.left_margin = section.right_margin = Cm(2)
        number = f'<w:fldSimple {nsdecls("w")} w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple>'
        section.footer.paragraphs[0]._p.append(parse_xml(number))

    def text(self, text, centred=False):
        paragraph = self.document.add_paragraph()
        if centred:
            paragraph.alignment = WD_ALIGN_PARAGRAPH.CENTER
        for plain, base, mark, script in pieces(text):
            paragraph.add_run(plain + base)
            if mark:
                font = paragraph.add_run(script).font
                setattr(font, "superscript" if mark == "^" else "subscript", True)
        return paragraph

    def heading(self, text):
        if self.styled_headings:
            self.document.add_heading(text, 1)
        else:
            self.text(text).runs[0].bold = True

    def equation(self, xml):
        formula = f"<m:oMathPara {nsdecls('m')}><m:oMath>{xml}</m:oMath></m:oMathPara>"
        self.document.add_paragraph()._p.append(parse_xml(formula))

    def console(self, text):
        for line in text.splitlines():
            paragraph = self.document.add_paragraph()
            paragraph.paragraph_format.space_after = Pt(0)
            font = paragraph.add_run(line).font
            font.name, font.size = "Courier New", Pt(9)

    def table(self, rows, points=10):
        table = self.document.add_table(0, len(rows[0]), "Table Grid")
        for row in rows:
            for cell, value in zip(table.add_row().cells, row, strict=True):
                cell.paragraphs[0].add_run(str(value)).font.size = Pt(points)
        self.text("")

    def picture(self, lines, size=(480, 200)):
        self.document.add_picture(png(lines, size), width=Cm(15))

    def embedded(self, program, lines):
        """An OLE object with its preview, as Word stores MathType and Mathcad."""
        self.objects += 1
        main = self.document.part
        name = PackURI(f"/word/embeddings/oleObject{self.objects}.bin")
        kind = "application/vnd.openxmlformats-officedocument.oleObject"
        part = Part(name, kind, OLE_SIGNATURE + bytes(504), main.package)
        target = main.relate_to(part, RELATIONSHIP_TYPE.OLE_OBJECT)
        preview, _ = main.get_or_add_image(png(lines, (480, 200)))
        xml = (
            f'<w:r {nsdecls("w", "r")} xmlns:v="urn:schemas-microsoft-com:vml"'
            ' xmlns:o="urn:schemas-microsoft-com:office:office"><w:object>'
            f'<v:shape id="shape{self.objects}" style="width:360pt;height:150pt" o:ole="">'
            f'<v:imagedata r:id="{preview}" o:title=""/></v:shape>'
            f'<o:OLEObject Type="Embed" ProgID="{program}" ShapeID="shape{self.objects}"'
            f' DrawAspect="Content" ObjectID="_{self.objects}" r:id="{target}"/></w:object></w:r>'
        )
        self.document.add_paragraph()._p.append(parse_xml(xml))
