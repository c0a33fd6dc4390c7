topic_HEADERS += include/ddinterval/elementary.h

common_sources += lib/elementary/functions.c
