EXTRA_DIST += tests/cpp
