topic_HEADERS += include/ddinterval/elementary.h
