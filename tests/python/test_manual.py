"""The examples in the manual, and the package's own documentation."""

import doctest
import re
import subprocess
import sys
from pathlib import Path

import matplotlib

import ddinterval as ddi

PROJECT = Path(__file__).parents[2]
PAGES = ["README.md", "docs/python.md"]


def test_examples_print_what_they_show(tmp_path, monkeypatch):
    matplotlib.use("agg")
    monkeypatch.chdir(tmp_path)
    text = "".join((PROJECT / page).read_text(encoding="utf-8") for page in PAGES)
    sessions = "\n".join(re.findall(r"^```pycon\n(.*?)^```", text, re.DOTALL | re.MULTILINE))
    examples = doctest.DocTestParser().get_doctest(sessions, {}, "the manual", None, 0)
    failed, attempted = doctest.DocTestRunner().run(examples)
    assert attempted > 0
    assert failed == 0


def test_the_docstring_prints_what_it_shows():
    assert doctest.testmod(ddi) == (0, 2)


def test_every_public_name_is_documented():
    manual = (PROJECT / "docs/python.md").read_text(encoding="utf-8")
    for name in set(ddi.__all__) - {"__version__"}:
        assert getattr(ddi, name).__doc__, name
        assert re.search(rf"[`.]{name}\b", manual), name


def test_the_stubs_match_the_extension(tmp_path):
    command = [sys.executable, "-m", "mypy.stubtest", "ddinterval._core"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout
