topic_HEADERS += \
    include/ddinterval/arithmetic.h \
    include/ddinterval/construct.h \
    include/ddinterval/mpfi.h \
    include/ddinterval/mpfr.h \
    include/ddinterval/numeric.h \
    include/ddinterval/piecewise.h \
    include/ddinterval/reverse.h \
    include/ddinterval/set.h

common_sources += \
    lib/interval/arithmetic.c \
    lib/interval/arrays.h \
    lib/interval/construct.c \
    lib/interval/convert.c \
    lib/interval/integers.c lib/interval/integers.h \
    lib/interval/numeric.c \
    lib/interval/piecewise.c \
    lib/interval/relation.c lib/interval/relation.h \
    lib/interval/reverse.c \
    lib/interval/selection.h \
    lib/interval/set.c \
    lib/interval/split.c lib/interval/split.h \
    lib/interval/steps.h
