check_PROGRAMS += tests/text/text_test
TESTS += tests/text/text_test
tests_text_text_test_SOURCES = tests/text/text.c tests/text/exact.c tests/text/exact.h
tests_text_text_test_CPPFLAGS = $(test_cppflags)
tests_text_text_test_LDADD = $(test_ldadd)
tests_text_text_test_LDFLAGS = $(test_ldflags)
EXTRA_tests_text_text_test_DEPENDENCIES = tests/text/locales/stamp

check_PROGRAMS += tests/text/mid_rad_test
TESTS += tests/text/mid_rad_test
tests_text_mid_rad_test_SOURCES = tests/text/mid_rad.c tests/text/exact.c tests/text/exact.h
tests_text_mid_rad_test_CPPFLAGS = $(test_cppflags)
tests_text_mid_rad_test_LDADD = $(test_ldadd)
tests_text_mid_rad_test_LDFLAGS = $(test_ldflags)

# A locale with a decimal comma. Where none can be made, its test is skipped.
tests/text/locales/stamp:
	$(AM_V_GEN)$(MKDIR_P) $(@D) && { localedef -i de_DE -f ISO-8859-1 $(@D)/de_DE || :; } && \
	    rm -rf $(@D)/de_DE/LC_MESSAGES && touch $@

CLEANFILES += tests/text/locales/stamp tests/text/locales/de_DE/LC_*
