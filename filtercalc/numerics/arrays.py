"""NumPy, loaded on first use.

Reading a task loads the records of its methods, which stand beside their mathematics. Without this
`list` and every refusal would wait for NumPy.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

__all__ = ["ArrayLike", "Complexes", "Floats", "np"]

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import ArrayLike, NDArray

    Floats = NDArray[np.floating]
    Complexes = NDArray[np.complexfloating]
else:

    class _DeferredNumpy:
        def __getattr__(self, name: str) -> Any:
            value = getattr(import_module("numpy"), name)
            setattr(self, name, value)
            return value

    np = _DeferredNumpy()
    ArrayLike = Floats = Complexes = Any
