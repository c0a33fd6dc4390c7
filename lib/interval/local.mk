topic_HEADERS += \
    include/ddinterval/arithmetic.h \
    include/ddinterval/construct.h \
    include/ddinterval/decorated.h \
    include/ddinterval/mpfi.h \
    include/ddinterval/mpfr.h \
    include/ddinterval/numeric.h \
    include/ddinterval/piecewise.h \
    include/ddinterval/reverse.h \
    include/ddinterval/set.h

common_sources += \
    lib/interval/arithmetic.c \
    lib/interval/arrays.h \
    lib/interval/compare.c \
    lib/interval/construct.c \
    lib/interval/convert.c \
    lib/interval/decorate.h \
    lib/interval/decorated.c \
    lib/interval/decorated_functions.c \
    lib/interval/domain.c lib/interval/domain.h \
    lib/interval/flags.c lib/interval/flags.h \
    lib/interval/integers.c lib/interval/integers.h \
    lib/interval/multiprecision.c lib/interval/multiprecision.h \
    lib/interval/numeric.c \
    lib/interval/piecewise.c \
    lib/interval/relation.c \
    lib/interval/reverse.c \
    lib/interval/set.c \
    lib/interval/shape.h \
    lib/interval/status.c \
    lib/interval/words.h
