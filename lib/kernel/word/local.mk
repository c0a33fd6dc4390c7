inline_HEADERS += include/ddinterval/inline/steps.h

kernel_sources += \
    lib/kernel/word/arithmetic.h \
    lib/kernel/word/careful.c lib/kernel/word/careful.h \
    lib/kernel/word/dd.h \
    lib/kernel/word/factor.h \
    lib/kernel/word/ival.h
