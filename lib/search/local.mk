topic_HEADERS += include/ddinterval/search.h
