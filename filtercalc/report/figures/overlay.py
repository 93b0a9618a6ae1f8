"""The picture of a comparison: all windows on one plot, above all prototypes on another."""

from filtercalc.report.figures.axes import LINE_STYLES, lay_out
from filtercalc.report.figures.frequency_plots import FrequencyPlots
from filtercalc.report.figures.paint import paint
from filtercalc.report.language import Language
from filtercalc.solution.comparison import Alternative


def overlay_picture(alternatives: list[Alternative], words: Language) -> bytes:
    drawings = []
    for kind, group in (("fir", "windows"), ("iir", "prototypes")):
        designs = [(a.name, a.part) for a in alternatives if a.kind == kind and a.part]
        if designs:
            plots = FrequencyPlots(designs[0][1].task, designs[0][1].landmarks, words)
            curves = (
                plots.loss(
                    part.response, f"{words('short.' + kind)}, {words(f'{group}.{name}')}", style
                )
                for (name, part), style in zip(designs, LINE_STYLES, strict=False)
            )
            drawings.append(lay_out(plots.loss_chart(*curves), words.numbers))
    return paint(*drawings)
