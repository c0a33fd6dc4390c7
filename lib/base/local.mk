topic_HEADERS += \
    include/ddinterval/options.h \
    include/ddinterval/types.h

common_sources += \
    lib/base/compare.c \
    lib/base/compiler.h \
    lib/base/control.c lib/base/control.h \
    lib/base/flags.c lib/base/flags.h \
    lib/base/shape.h \
    lib/base/status.c \
    lib/base/words.h
