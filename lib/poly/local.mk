topic_HEADERS += include/ddinterval/poly.h

common_sources += \
    lib/poly/eval.c \
    lib/poly/search.c \
    lib/poly/taylor.c lib/poly/taylor.h
