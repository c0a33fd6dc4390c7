common_sources += \
    lib/kernel/elementary/reduce.c lib/kernel/elementary/reduce.h \
    lib/kernel/elementary/tables.c lib/kernel/elementary/tables.h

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
