topic_HEADERS += include/ddinterval/expr.h
