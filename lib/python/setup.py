"""Builds the extension, with a private copy of the C library linked into it.

The library is built by its own configure and Makefile, which alone list its sources and its flags,
and which refuse flags such as -ffast-math. With DDI_LIBRARY_DIR set, the extension uses the shared
library in that folder instead.
"""

import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext
from setuptools.command.sdist import sdist
from setuptools.errors import ExecError

HERE = Path(__file__).resolve().parent
BUNDLE = "libddinterval"  # the folder of a source archive that carries the C library
PROJECT = HERE / BUNDLE if (HERE / BUNDLE).is_dir() else HERE.parent.parent
PACKAGES = "gcc libc6-dev make autoconf automake libtool pkg-config libmpfr-dev python3-dev"


def read_version():
    header = (PROJECT / "include/ddinterval/version.h").read_text(encoding="utf-8")
    return re.search(r'define DDI_VERSION_STRING "(.*)"', header)[1]


def makefile_parts(name):
    """An Automake file, and all that it includes."""
    yield PROJECT / name
    text = (PROJECT / name).read_text(encoding="utf-8")
    for included in re.findall(r"^include (\S+)", text, re.MULTILINE):
        yield from makefile_parts(included)


def copy_library(destination):
    """Copy what builds the C library, and nothing that an earlier build has left."""
    files = [PROJECT / "configure.ac", *makefile_parts("Makefile.am")]
    for pattern in "include/**/*.h", "lib/**/*.[ch]", "lib/package/*.in":
        files += [
            file for file in PROJECT.glob(pattern) if PROJECT / "lib/python" not in file.parents
        ]
    for file in files:
        copy = destination / file.relative_to(PROJECT)
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(file, copy)


def run(folder, *command):
    print(shlex.join(command), flush=True)
    try:
        done = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
    except OSError as error:
        problem = str(error)
    else:
        if done.returncode == 0:
            return done.stdout
        problem = done.stdout[-2000:] + done.stderr[-6000:]
    raise ExecError(f"{command[0]} failed:\n{problem}\nOn Debian, the build needs: {PACKAGES}")


def build_library(folder):
    """Build the static library. Return it, and the flags to compile and to link with it."""
    copy_library(folder)
    flags = "CFLAGS=-O2 " + os.environ.get("CFLAGS", "")
    jobs = os.environ.get("DDI_JOBS") or os.cpu_count() or 1
    run(folder, "autoreconf", "-i")
    options = "--disable-shared", "--with-pic", "--disable-dependency-tracking"
    run(folder, "./configure", *options, flags)
    run(folder, "make", f"-j{jobs}", "libddinterval.la")

    def variables(text):
        rule = f"--eval=show: ; @echo {text}"
        return shlex.split(run(folder, "make", "-s", "--no-print-directory", rule, "show"))

    link_flags = variables("$(library_libs) $(OPENMP_CFLAGS) $(LIBS) $(NODELETE_LDFLAGS)")
    return str(folder / ".libs/libddinterval.a"), variables("$(MPFR_CFLAGS)"), link_flags


class BuildExtension(build_ext):
    def run(self):
        # Both parts must have one compiler, since each brings its own OpenMP.
        os.environ.setdefault("CC", "cc")
        super().run()

    def build_extension(self, extension):
        if prebuilt := os.environ.get("DDI_LIBRARY_DIR"):
            folder = os.path.abspath(prebuilt)
            extension.libraries += ["ddinterval", "mpfr", "gmp", "m"]
            extension.library_dirs.append(folder)
            extension.runtime_library_dirs.append(folder)
        else:
            archive, compile_flags, link_flags = build_library(Path(scratch, BUNDLE))
            extension.extra_objects.append(archive)
            extension.extra_compile_args += compile_flags
            extension.extra_link_args += link_flags
        super().build_extension(extension)


class SourceArchive(sdist):
    def make_release_tree(self, base_dir, files):
        super().make_release_tree(base_dir, files)
        copy_library(Path(base_dir, BUNDLE))


core = Extension(
    "ddinterval._core",
    sorted(f"extension/{file.name}" for file in HERE.glob("extension/*.c")),
    include_dirs=[str(PROJECT / "include"), numpy.get_include()],
    extra_compile_args=["-std=c11", "-O2", "-fvisibility=hidden", "-fno-fast-math"],
    # Calls stay within the private copy, even if the process has loaded another.
    extra_link_args=["-Wl,-Bsymbolic"] if sys.platform == "linux" else [],
)

with tempfile.TemporaryDirectory(prefix="ddinterval-") as scratch:
    setup(
        version=read_version(),
        ext_modules=[core],
        cmdclass={"build_ext": BuildExtension, "sdist": SourceArchive},
        options={"build": {"build_base": scratch}},
    )
