check_PROGRAMS += tests/systems/systems_test
TESTS += tests/systems/systems_test
tests_systems_systems_test_SOURCES = tests/systems/awkward.c tests/systems/near.c \
    tests/systems/planted.c tests/systems/pruning.c tests/systems/systems.c tests/systems/systems.h
tests_systems_systems_test_CPPFLAGS = $(test_cppflags)
tests_systems_systems_test_LDADD = tests/verified/libreference.a $(test_ldadd) -lgmp
tests_systems_systems_test_LDFLAGS = $(test_ldflags)
