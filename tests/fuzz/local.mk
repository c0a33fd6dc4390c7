EXTRA_DIST += \
    tests/fuzz/fuzz.h tests/fuzz/run.sh \
    tests/fuzz/formula.c tests/fuzz/formula.seeds \
    tests/fuzz/literal.c tests/fuzz/literal.seeds \
    tests/fuzz/matrix.c tests/fuzz/matrix.flags tests/fuzz/matrix.seeds \
    tests/fuzz/reader.c tests/fuzz/reader.flags tests/fuzz/reader.seeds
