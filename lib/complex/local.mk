topic_HEADERS += include/ddinterval/complex.h

common_sources += \
    lib/complex/arithmetic.c \
    lib/complex/blocks.c lib/complex/blocks.h \
    lib/complex/box.h \
    lib/complex/branches.c \
    lib/complex/exponential.c \
    lib/complex/power.c \
    lib/complex/quotient.c \
    lib/complex/text.c
