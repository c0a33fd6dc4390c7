topic_HEADERS += include/ddinterval/elementary.h

common_sources += \
    lib/elementary/functions.c \
    lib/elementary/reduce.c lib/elementary/reduce.h \
    lib/elementary/tables.c lib/elementary/tables.h

kernel_sources += \
    lib/kernel/elementary/angle.c \
    lib/kernel/elementary/directed.h \
    lib/kernel/elementary/entry.c lib/kernel/elementary/entry.h \
    lib/kernel/elementary/exponential.c \
    lib/kernel/elementary/hyperbolic.c \
    lib/kernel/elementary/logarithm.c \
    lib/kernel/elementary/power.c \
    lib/kernel/elementary/ranges.h \
    lib/kernel/elementary/series.h \
    lib/kernel/elementary/trigonometric.c
