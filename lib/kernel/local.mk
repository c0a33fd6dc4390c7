kernel_sources += \
    lib/kernel/arithmetic.h \
    lib/kernel/careful.c lib/kernel/careful.h \
    lib/kernel/dd.h \
    lib/kernel/elementwise.c lib/kernel/elementwise.h \
    lib/kernel/factor.h \
    lib/kernel/horner.c lib/kernel/horner.h \
    lib/kernel/ival.h
