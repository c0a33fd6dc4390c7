topic_HEADERS += \
    include/ddinterval/arithmetic.h \
    include/ddinterval/construct.h \
    include/ddinterval/numeric.h

common_sources += \
    lib/interval/arithmetic.c \
    lib/interval/construct.c \
    lib/interval/flags.c lib/interval/flags.h \
    lib/interval/multiprecision.c lib/interval/multiprecision.h \
    lib/interval/numeric.c \
    lib/interval/status.c \
    lib/interval/words.h
