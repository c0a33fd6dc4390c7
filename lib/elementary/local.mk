topic_HEADERS += include/ddinterval/elementary.h include/ddinterval/elementary_reverse.h

common_sources += lib/elementary/functions.c lib/elementary/reverse.c lib/elementary/reverse.h
