"""The script that a student would write instead: variant 12 as twelve plots and the coefficients.

Usage: python baseline.py OUTPUT_FOLDER
"""

import os
import sys
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
import pypandoc
import typst
from scipy import signal

RATE = 5000
FREQUENCIES = np.geomspace(1, RATE, 2000)


def save_plot(name: str, values: np.ndarray) -> str:
    figure, axes = plt.subplots(figsize=(6.5, 3.5))
    axes.semilogx(FREQUENCIES, values)
    axes.axvline(RATE / 2, linestyle="--")
    axes.grid(which="both")
    axes.set(xlabel="f, Hz", ylabel=name)
    figure.tight_layout()
    figure.savefig(f"{name}.png", dpi=200)
    plt.close(figure)
    return f"![{name}]({name}.png)"


def chapter(name: str, b: np.ndarray, a: np.ndarray) -> list[str]:
    response = signal.freqz(b, a, FREQUENCIES, fs=RATE)[1]
    gain, phase = np.abs(response), np.unwrap(np.angle(response))
    delay = -np.gradient(phase, FREQUENCIES) / (2 * np.pi)
    curves = [gain, gain**2, gain / gain.max(), -20 * np.log10(gain), phase, delay]
    plots = [save_plot(f"{name}-{number}", curve) for number, curve in enumerate(curves)]
    return [f"# {name}", f"$$b = {b.tolist()}$$", f"$$a = {a.tolist()}$$", *plots]


def main() -> None:
    Path(sys.argv[1]).mkdir(parents=True, exist_ok=True)
    os.chdir(sys.argv[1])
    taps = signal.firwin(15, [75, 275], window="blackman", scale=False, fs=RATE)
    order, natural = signal.cheb2ord([50, 325], [100, 225], 1.5, 37, fs=RATE)
    recursive = signal.cheby2(order, 37, natural, "bandstop", fs=RATE)
    paragraphs = chapter("fir", taps, np.ones(1)) + chapter("iir", *recursive)
    Path("report.md").write_text("\n\n".join(paragraphs), encoding="utf-8")
    for target, suffix in (("docx", "docx"), ("typst", "typ")):
        pypandoc.convert_file("report.md", target, outputfile=f"report.{suffix}")
    typst.compile("report.typ", output="report.pdf")


if __name__ == "__main__":
    main()
