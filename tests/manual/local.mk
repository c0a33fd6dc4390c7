TESTS += tests/manual/manual.sh
EXTRA_DIST += tests/manual/blocks.sh tests/manual/manual.sh

AM_TESTS_ENVIRONMENT = export \
    MANUAL_LINK='$(LIBTOOL) --quiet --tag=CC --mode=link $(CC) $(test_cppflags) \
        $(CPPFLAGS) $(AM_CFLAGS) $(CFLAGS) $(test_ldflags) $(LDFLAGS)' \
    MANUAL_LIBS='$(test_ldadd) $(LIBS)';
