"""Drawing enclosures with matplotlib, which is imported only when something is drawn.

Bounds are rounded outward. An unbounded side runs off the axes, an empty interval is left out,
and an outline keeps the thinnest enclosure visible.
"""

from typing import TYPE_CHECKING, Any

import numpy as np

from ._arrays import as_intervals, bounds
from ._types import Array, Values

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.collections import PolyCollection

__all__ = ["band", "boxes"]

FAR = 1e3  # an infinite bound is drawn this many times further out than the finite ones


def band(x: Values, y: Values, ax: "Axes | None" = None, **style: Any) -> "PolyCollection":
    """Fill between the lower and upper bounds of y along x, on `ax` or the current axes.

    Straight lines join the samples, and prove nothing between them. For that, let each x be an
    interval that touches the next. `style` goes to the PolyCollection that is returned.
    """
    x, y = as_intervals(x), as_intervals(y)
    if x.shape != y.shape or x.ndim != 1:
        raise ValueError(f"x and y must be vectors of one length, not {x.shape} and {y.shape}")
    left, right, bottom, top, drawn = _sides(x, y)
    runs = np.split(np.arange(len(drawn)), np.flatnonzero(np.diff(drawn)) + 1)
    outlines = []
    for run in (run for run in runs if drawn[run].any()):
        along = np.column_stack([left[run], right[run]])
        along = (along[:, ::-1] if left[run[0]] > left[run[-1]] else along).ravel()
        heights = np.concatenate([np.repeat(bottom[run], 2), np.repeat(top[run], 2)[::-1]])
        outlines.append(np.column_stack([np.concatenate([along, along[::-1]]), heights]))
    return _draw(outlines, ax, style)


def boxes(x: Values, y: Values, ax: "Axes | None" = None, **style: Any) -> "PolyCollection":
    """Draw the rectangles x by y, which broadcast. The rest is as for `band`."""
    left, right, bottom, top, drawn = _sides(x, y)
    corners = np.column_stack([left, bottom, right, bottom, right, top, left, top])
    return _draw(list(corners[drawn].reshape(-1, 4, 2)), ax, style)


def _sides(x: Values, y: Values) -> tuple[Array, Array, Array, Array, Array]:
    """The four sides of each box, and whether it has members."""
    x, y = np.broadcast_arrays(as_intervals(x), as_intervals(y))
    (left, right), (bottom, top) = bounds(x.ravel()), bounds(y.ravel())
    return left, right, bottom, top, (left <= right) & (bottom <= top)


def _draw(outlines: list[Array], ax: "Axes | None", style: dict[str, Any]) -> "PolyCollection":
    try:
        from matplotlib import pyplot
        from matplotlib.collections import PolyCollection
    except ImportError as error:
        raise ImportError("ddinterval.plot needs matplotlib: pip install matplotlib") from error
    ax = ax or pyplot.gca()
    points = np.concatenate([np.empty((0, 2)), *outlines])
    finite = np.isfinite(points)
    largest = np.abs(points, where=finite, out=np.zeros_like(points)).max(axis=0, initial=1)
    far = FAR * np.minimum(largest, np.finfo(float).max / FAR / 2)
    shapes = [np.where(np.isinf(outline), np.sign(outline) * far, outline) for outline in outlines]
    if not {"color", "facecolor", "facecolors", "fc"} & style.keys():
        style = {"color": f"C{len(ax.collections)}", **style}
    collection = PolyCollection(shapes, **{"alpha": 0.6, **style})
    if not {"color", "edgecolor", "edgecolors", "ec"} & style.keys():
        collection.set_edgecolor("face")
    ax.add_collection(collection, autolim=False)
    for axis, values in enumerate(points.T):
        seen = values[finite[:, axis]]
        ax.update_datalim(np.column_stack([seen, seen]), updatex=axis == 0, updatey=axis == 1)
    ax.autoscale_view()
    return collection
