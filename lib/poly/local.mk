topic_HEADERS += include/ddinterval/poly.h

common_sources += lib/poly/eval.c
common_sources += lib/poly/search.c lib/poly/taylor.c lib/poly/taylor.h
