topic_HEADERS += include/ddinterval/poly.h

common_sources += \
    lib/poly/eval.c \
    lib/poly/precise.c lib/poly/precise.h \
    lib/poly/search.c \
    lib/poly/taylor.c lib/poly/taylor.h \
    lib/poly/tight.c lib/poly/tight.h

topic_HEADERS += include/ddinterval/complex_poly.h

common_sources += \
    lib/poly/aberth.c lib/poly/aberth.h \
    lib/poly/complex_eval.c \
    lib/poly/complex_roots.c \
    lib/poly/root_discs.c
