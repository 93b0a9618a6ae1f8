"""Running a designed filter over signals. Samples run down the rows; columns are channels."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

import numpy as np
from scipy import signal

from filtercalc.errors import refusal
from filtercalc.numerics.arrays import Floats
from filtercalc.solution.solve import FirSolution, IirSolution

BLOCK = 65_536  # frames of a stereo signal that are filtered at once
Step = Callable[[Floats], Floats]


def _forward_and_backward(taps: Floats, whole: Floats) -> Floats:
    """As SciPy's `filtfilt`, which finds its initial state from a matrix of taps by taps."""
    padding = min(3 * len(taps), len(whole) - 1)
    samples = np.pad(whole, ((padding, padding), (0, 0)), "reflect", reflect_type="odd")
    for _ in range(2):
        # The settled state is that of a filter which has only ever seen the first sample.
        samples = np.pad(samples, ((len(taps) - 1, 0), (0, 0)), "edge")
        samples = signal.oaconvolve(samples, taps[:, None], "valid", axes=0)[::-1]
    return samples[padding : padding + len(whole)]


@dataclass(frozen=True)
class Filtering:
    part: FirSolution | IirSolution
    mode: str

    @property
    def rate(self) -> float:
        return self.part.task.sample_rate

    @property
    def remarks(self) -> list[str]:
        remarks = []
        if not self.part.task.units.has_rate:
            remarks.append("The task states no sample rate, so the filter runs at the signal's.")
        if isinstance(self.part, IirSolution) and not self.part.is_stable:
            remarks.append(
                "Warning: a pole lies on the unit circle, so the output may keep growing."
            )
        return remarks

    def check_rate(
        self,
        found: float,
        source: str,
        tolerance: float = 1e-9,
        evidence: str = "",
        uncertainty: float = 0.0,
    ) -> None:
        """Refuse a signal at another rate (Hz). `tolerance` and `uncertainty` are shares of it."""
        allowed = max(tolerance * self.rate, uncertainty * found)
        if not self.part.task.units.has_rate or abs(found - self.rate) <= allowed:
            return
        rate, wanted = f"{found:.8g} Hz", f"'sample_rate: {found:.8g}'"
        if uncertainty:
            rate = f"about {found:.0f} Hz" if found >= 100 else f"about {found:.3g} Hz"
            wanted = "the recorder's own 'sample_rate', which these rounded times do not give"
        rate += f" ({evidence})" if evidence else ""
        cause = f"the signal is sampled at {rate}, but the spec at {self.rate:.8g} Hz"
        raise refusal(
            "sample_rate", f"{cause}; resample it, or design with {wanted}", source=source
        )

    def __call__(self, blocks: Iterable[Floats]) -> Iterator[Floats]:
        """Filtered blocks of the same lengths. Only the causal mode streams."""
        if self.mode == "causal":
            yield from map(self._causal(), blocks)
        elif kept := list(blocks):
            ends = np.cumsum([len(block) for block in kept])
            whole = np.concatenate(kept)
            kept.clear()
            run = self._zero_phase if self.mode == "zero-phase" else self._two_pass
            yield from np.split(run(whole), ends[:-1])

    def _causal(self) -> Step:
        """A filter that carries its state from one block to the next."""
        part, state = self.part, None

        def step(block: Floats) -> Floats:
            nonlocal state
            if isinstance(part, IirSolution):
                state = np.zeros((len(part.sos), 2, block.shape[1])) if state is None else state
                output, state = signal.sosfilt(part.sos, block, axis=0, zi=state)
                return output
            output = signal.oaconvolve(block, part.design.b[:, None], axes=0)
            if state is not None:
                output[: len(state)] += state
            state = output[len(block) :]
            return output[: len(block)]

        return step

    def _zero_phase(self, whole: Floats) -> Floats:
        part = self.part
        if isinstance(part, IirSolution):
            usual_padding = 3 * (2 * len(part.sos) + 1)  # SciPy refuses a signal within it
            is_short = len(whole) <= usual_padding
            return signal.sosfiltfilt(
                part.sos, whole, 0, padlen=len(whole) - 1 if is_short else None
            )
        return _forward_and_backward(part.design.b, whole)

    def _two_pass(self, whole: Floats) -> Floats:
        """The record as one period: its ends are joined by a line, and a first run settles it."""
        if len(whole) < 6:
            raise refusal("--mode", f"two-pass needs 6 samples or more, not {len(whole)}")
        whole[[-2, -1, 0, 1]] = np.linspace(whole[-3], whole[2], 6)[1:5]
        step = self._causal()
        step(whole)
        return step(whole)
