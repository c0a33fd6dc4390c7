topic_HEADERS += include/ddinterval/text.h

common_sources += \
    lib/text/decimal.c lib/text/decimal.h \
    lib/text/enclose.c lib/text/enclose.h \
    lib/text/enclose_short.c \
    lib/text/format.c \
    lib/text/numeral.c lib/text/numeral.h \
    lib/text/parse.c lib/text/parse.h
