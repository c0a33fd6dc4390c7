# pip builds the Python package, so make only distributes it.
EXTRA_DIST += lib/python/MANIFEST.in lib/python/pyproject.toml lib/python/setup.py \
    lib/python/extension lib/python/src/ddinterval tests/python
