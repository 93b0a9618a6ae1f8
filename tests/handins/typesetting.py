"""Three ways to write a report, behind the same methods: LaTeX, a web page and a Word file.

In text and formulas, `^{...}` is a superscript and `_{...}` a subscript.
"""

import base64
import html
import io
import os
import re
import subprocess

import docx
import matplotlib
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Cm, Pt
from matplotlib.figure import Figure

SCRIPT = re.compile(r"([\^_])\{([^}]*)\}")
GREEK = {"Ω": r"\Omega ", "ω": r"\omega ", "δ": r"\delta ", "β": r"\beta ", "×": r"\times "}
CHROMIUM_FLAGS = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--no-pdf-header-footer",
]


def run(*command, folder=None):
    subprocess.run(command, cwd=folder, check=True, capture_output=True, timeout=120)


def saved(figure, suffix):
    """In PDF and SVG the tick labels stay text."""
    stream = io.BytesIO()
    with matplotlib.rc_context({"svg.fonttype": "none", "pdf.fonttype": 42}):
        figure.savefig(stream, format=suffix, dpi=90)
    return stream.getvalue()


def screenshot(text):
    figure = Figure(figsize=(7, 0.4 + 0.18 * len(text.splitlines())))
    figure.text(0.02, 0.5, text, family="monospace", size=8, va="center")
    return figure


class Latex:
    PREAMBLE = (
        r"\documentclass[11pt]{article}\usepackage[margin=2cm]{geometry}"
        r"\usepackage{amsmath,graphicx,longtable,listings}\setcounter{secnumdepth}{2}"
        r"\lstset{basicstyle=\small\ttfamily,numbers=left,breaklines}\begin{document}"
    )

    def __init__(self):
        self.body, self.files = [], {}

    @staticmethod
    def _math(text):
        return text.translate(str.maketrans(GREEK))

    def _text(self, text):
        is_math = re.compile(r"\S*(?:[\^_]\{|[Ωωδβ×])\S*|(?<!\S)-\d\S*")
        return is_math.sub(lambda word: f"${self._math(word[0])}$", text)

    def heading(self, text, level=1):
        self.body.append(rf"\{'sub' * (level - 1)}section{{{text}}}")

    def text(self, text):
        self.body.append(self._text(text))

    def formula(self, text):
        self.body.append(rf"\noindent${self._math(text)}$")

    def fraction(self, name, above, below, shrink=False):
        """`above` and `below` are lists of lines."""
        above, below = (
            r"\begin{array}{c}" + r"\\".join(lines) + r"\end{array}" if lines[1:] else lines[0]
            for lines in (above, below)
        )
        formula = self._math(rf"{name} \frac{{{above}}}{{{below}}}")
        shrunk = rf"\noindent\resizebox{{\textwidth}}{{!}}{{$\displaystyle {formula}$}}"
        self.body.append(shrunk if shrink else rf"\begin{{equation}}{formula}\end{{equation}}")

    def table(self, rows):
        lines = [" & ".join(map(self._text, row)) + r"\\\hline" for row in rows]
        start = rf"{{\small\begin{{longtable}}{{|{'c|' * len(rows[0])}}}\hline "
        self.body.append(
            start + lines[0] + r"\endhead " + "\n".join(lines[1:]) + r"\end{longtable}}"
        )

    def listing(self, text, numbered=False):
        environment = "lstlisting" if numbered else "verbatim"
        self.body.append(f"\\begin{{{environment}}}\n{text}\n\\end{{{environment}}}")

    def figure(self, figure, vector=True):
        suffix = "pdf" if vector else "png"
        name = f"figure{len(self.files)}.{suffix}"
        self.files[name] = saved(figure, suffix)
        self.body.append(rf"\begin{{center}}\includegraphics[width=13cm]{{{name}}}\end{{center}}")

    def near_page_end(self):
        self.body.append(r"\newpage\vspace*{19cm}")

    def save(self, folder, program):
        for name, content in self.files.items():
            (folder / name).write_bytes(content)
        source = "\n\n".join([self.PREAMBLE, *self.body, r"\end{document}"])
        (folder / "report.tex").write_text(source, encoding="utf-8")
        run(program("pdflatex"), "-interaction=nonstopmode", "report.tex", folder=folder)


class WebPage:
    STYLE = (
        "body{font:15px 'Liberation Sans'} table{border-collapse:collapse;margin:1em 0}"
        "td,th{border:1px solid #999;padding:3px 8px} pre{font:12px 'Liberation Mono';"
        "white-space:pre-wrap} .formula{font-family:'Liberation Serif';display:flex;gap:.4em;"
        "align-items:center;justify-content:center;text-align:center;white-space:nowrap;"
        "margin:1em 0}"
    )

    def __init__(self):
        self.body = []

    @staticmethod
    def _text(text):
        def script(match):
            tag = "sup" if match[1] == "^" else "sub"
            return f"<{tag}>{match[2]}</{tag}>"

        return SCRIPT.sub(script, html.escape(text))

    def _math(self, text):
        return self._text(text.replace("-", "\N{MINUS SIGN}"))

    def heading(self, text, level=1):
        self.body.append(f"<h{level + 1}>{text}</h{level + 1}>")

    def text(self, text):
        self.body.append(f"<p>{self._text(text)}</p>")

    def formula(self, text):
        self.body.append(f"<p>{self._math(text)}</p>")

    def fraction(self, name, above, below, shrink=False):
        above, below = ("<br>".join(map(self._math, lines)) for lines in (above, below))
        self.body.append(
            f'<div class="formula" style="font-size:{7 if shrink else 14}px">'
            f"<div>{self._math(name)}</div><div><div>{above}</div>"
            f'<div style="border-top:1px solid">{below}</div></div></div>'
        )

    def table(self, rows):
        head, *rest = ("<tr><td>" + "<td>".join(map(self._text, row)) for row in rows)
        self.body.append(f"<table><thead>{head}<tbody>{''.join(rest)}</table>")

    def listing(self, text, numbered=False):
        self.body.append(f"<pre>{html.escape(text)}</pre>")

    def figure(self, figure, vector=True):
        kind, suffix = ("svg+xml", "svg") if vector else ("png", "png")
        data = base64.b64encode(saved(figure, suffix)).decode("ascii")
        self.body.append(f'<p><img width="520" src="data:image/{kind};base64,{data}"></p>')

    def near_page_end(self):
        self.body.append('<div style="break-before:page;height:20cm"></div>')

    def save(self, folder, program):
        page = folder / "report.html"
        head = f'<!doctype html><meta charset="utf-8"><style>{self.STYLE}</style>'
        page.write_text(head + "\n".join(self.body), encoding="utf-8")
        flags = [*CHROMIUM_FLAGS, f"--user-data-dir={folder / 'profile'}"]
        if hasattr(os, "geteuid") and os.geteuid() == 0:
            flags.append("--no-sandbox")  # Chromium does not start as root without it
        run(program("chromium"), *flags, f"--print-to-pdf={folder / 'report.pdf'}", page.as_uri())


class Word:
    def __init__(self):
        self.document = docx.Document()
        section = self.document.sections[0]
        section.left_margin = section.right_margin = Cm(1.5)
        self.document.styles["Normal"].font.name = "Times New Roman"

    @staticmethod
    def _write(paragraph, text):
        pieces = ["", *SCRIPT.split(text)]
        paragraph.add_run(pieces[1])
        for kind, script, rest in zip(pieces[2::3], pieces[3::3], pieces[4::3], strict=True):
            font = paragraph.add_run(script).font
            setattr(font, "superscript" if kind == "^" else "subscript", True)
            paragraph.add_run(rest)

    @staticmethod
    def _math(text):
        def plain(text):
            return f"<m:r><m:t>{text}</m:t></m:r>" if text else ""

        first, *pieces = re.split(r"(\w)([\^_])\{([^}]*)\}", text.replace(" ", ""))
        xml = plain(first)
        for base, kind, script, rest in zip(*[iter(pieces)] * 4, strict=True):
            outer, inner = ("m:sSup", "m:sup") if kind == "^" else ("m:sSub", "m:sub")
            xml += f"<{outer}><m:e>{plain(base)}</m:e><{inner}>{plain(script)}</{inner}></{outer}>"
            xml += plain(rest)
        return xml

    def heading(self, text, level=1):
        self.document.add_heading(text, level)

    def text(self, text):
        self._write(self.document.add_paragraph(), text)

    def formula(self, text):
        self.text(text.replace(" - ", " \N{EN DASH} "))  # as Word's autocorrection does

    def fraction(self, name, above, below, shrink=False):
        above, below = (
            f"<m:eqArr>{''.join(f'<m:e>{self._math(line)}</m:e>' for line in lines)}</m:eqArr>"
            if lines[1:]
            else self._math(lines[0])
            for lines in (above, below)
        )
        fraction = f"<m:f><m:num>{above}</m:num><m:den>{below}</m:den></m:f>"
        xml = f"<m:oMath {nsdecls('m')}>{self._math(name)}{fraction}</m:oMath>"
        self.document.add_paragraph()._p.append(parse_xml(xml))

    def table(self, rows):
        table = self.document.add_table(0, len(rows[0]), "Table Grid")
        for row in rows:
            for cell, text in zip(table.add_row().cells, row, strict=True):
                self._write(cell.paragraphs[0], text)

    def listing(self, text, numbered=False):
        font = self.document.add_paragraph().add_run(text).font
        font.name, font.size = "Courier New", Pt(9)

    def figure(self, figure, vector=True):
        self.document.add_picture(io.BytesIO(saved(figure, "png")), width=Cm(13))

    def near_page_end(self):
        layout = self.document.add_paragraph().paragraph_format
        layout.page_break_before, layout.space_after = True, Cm(18)

    def save(self, folder, program):
        """LibreOffice starts slowly, so the caller converts all Word files to PDF at once."""
        self.document.save(folder / "report.docx")
