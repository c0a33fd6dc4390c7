topic_HEADERS += include/ddinterval/text.h

common_sources += \
    lib/text/ball.c lib/text/ball.h \
    lib/text/decimal.c lib/text/decimal.h \
    lib/text/enclose.c lib/text/enclose.h \
    lib/text/enclose_short.c \
    lib/text/format.c \
    lib/text/format_mid_rad.c \
    lib/text/layout.h \
    lib/text/numeral.c lib/text/numeral.h \
    lib/text/parse.c lib/text/parse.h
