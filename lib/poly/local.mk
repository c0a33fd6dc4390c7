topic_HEADERS += include/ddinterval/poly.h

common_sources += lib/poly/eval.c
