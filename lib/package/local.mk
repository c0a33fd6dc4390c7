topic_HEADERS += include/ddinterval/mpi.h include/ddinterval/version.h

common_sources += lib/package/version.c

pkgconfigdir = $(libdir)/pkgconfig
nodist_pkgconfig_DATA = ddinterval.pc

cmakedir = $(libdir)/cmake/ddinterval
nodist_cmake_DATA = ddinterval-config.cmake ddinterval-config-version.cmake
CLEANFILES += $(nodist_cmake_DATA)
EXTRA_DIST += lib/package/ddinterval-config.cmake.in \
    lib/package/ddinterval-config-version.cmake.in lib/package/exported.txt

# configure would leave ${prefix} unexpanded in the directories.
$(nodist_cmake_DATA): %: lib/package/%.in Makefile
	$(AM_V_GEN)$(SED) -e 's|[@]libdir@|$(libdir)|' -e 's|[@]includedir@|$(includedir)|' \
	    -e 's|[@]version@|$(VERSION)|' \
	    -e 's|[@]private_libs@|$(library_libs) $(OPENMP_CFLAGS) $(LIBS)|' $< >$@
