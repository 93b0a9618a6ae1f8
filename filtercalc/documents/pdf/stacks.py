"""Formulas of several lines whose left side, such as "H(z) =", is set beside their middle."""

from collections.abc import Sequence

from filtercalc.documents.pdf.lines import Line, runs_on

_LINE_PITCH_EM = 2.0  # the most between the lines of one formula
_ALIGNMENT_EM = 0.6
_LONGEST_LEFT_SIDE = 12  # characters


def with_left_sides_first(lines: list[Line]) -> list[Line]:
    for index, line in enumerate(lines):
        texts = [word.text for word, _ in line.placed]
        end = next((k + 1 for k, text in enumerate(texts) if text.endswith("=")), 0)
        if not end or len("".join(texts[:end])) > _LONGEST_LEFT_SIDE:
            continue
        edge = line.placed[end - 1][0].right - _ALIGNMENT_EM * line.size
        above = _stacked(line, lines[:index][::-1], edge)
        below = _stacked(line, lines[index + 1 :], edge)
        rest = Line(line.baseline, line.size, line.placed[end:])
        for reach in range(min(len(above), len(below)), 0, -1):
            middle = [rest] if rest.placed else []
            stack = [*above[:reach][::-1], *middle, *below[:reach]]
            if _is_one_formula(stack, line):
                stack[0].placed[:0] = line.placed[:end]
                line.placed = rest.placed
                break
    return [line for line in lines if line.placed]


def _stacked(start: Line, others: Sequence[Line], edge: float) -> list[Line]:
    stack = [start]
    for line in others:
        is_near = abs(line.baseline - stack[-1].baseline) < _LINE_PITCH_EM * start.size
        if not (line.placed and is_near and line.placed[0][0].left > edge):
            break
        stack.append(line)
    return stack[1:]


def _is_one_formula(stack: Sequence[Line], left_side: Line) -> bool:
    slack = _ALIGNMENT_EM * left_side.size
    lefts = [line.placed[0][0].left for line in stack]
    middles = [(line.placed[0][0].left + line.placed[-1][0].right) / 2 for line in stack]
    return (
        all(map(runs_on, stack, stack[1:]))
        and abs((stack[0].baseline + stack[-1].baseline) / 2 - left_side.baseline) < slack
        and min(max(lefts) - min(lefts), max(middles) - min(middles)) < slack
    )
