"""What the drawings cover."""

import io
import sys

import pytest
from matplotlib.figure import Figure

import ddinterval as ddi


@pytest.fixture
def ax():
    axes = Figure().subplots()
    yield axes
    axes.figure.savefig(io.BytesIO(), format="png")


def covers(collection, *point):
    return any(path.contains_point(point) for path in collection.get_paths())


@pytest.mark.parametrize("step", [1, -1])
def test_a_band_covers_its_enclosures_and_skips_empty_ones(ax, step):
    x = ddi.array([0, 1, 2, 3], [1, 2, 3, 4])
    y = ddi.array(["[0, 1]", "[2, 3]", "[empty]", "[1,]"])
    band = ddi.plot.band(x[::step], y[::step], ax, label="f")
    assert all(covers(band, *point) for point in [(0.9, 0.1), (1.1, 2.9), (3.5, 100)])
    assert not any(covers(band, *point) for point in [(0.5, 1.5), (2.5, 2), (3.5, 0.5)])
    assert tuple(ax.dataLim.extents) == (0, 0, 4, 3)


def test_boxes_are_rounded_outward(ax):
    [path] = ddi.plot.boxes(["0.1", "[empty]"], "[1, 2]", ax, facecolor="red").get_paths()
    assert tuple(path.get_extents().intervalx) == ddi.bounds("0.1")
    assert not ddi.plot.boxes([], [], ax).get_paths()


def test_failures_are_named(ax, monkeypatch):
    with pytest.raises(ValueError, match="one length"):
        ddi.plot.band([1, 2], [1], ax)
    with monkeypatch.context() as patch, pytest.raises(ImportError, match="needs matplotlib"):
        patch.setitem(sys.modules, "matplotlib", None)
        ddi.plot.boxes(1, 1)
