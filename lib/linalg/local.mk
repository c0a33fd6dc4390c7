topic_HEADERS += \
    include/ddinterval/doubleword.h \
    include/ddinterval/linalg.h

common_sources += \
    lib/linalg/arguments.c lib/linalg/arguments.h \
    lib/linalg/blocking.c lib/linalg/blocking.h \
    lib/linalg/convert.c \
    lib/linalg/doubleword.c \
    lib/linalg/inverse.c lib/linalg/inverse.h \
    lib/linalg/matrix.c \
    lib/linalg/scaling.c lib/linalg/scaling.h \
    lib/linalg/solve.c \
    lib/linalg/steps.h \
    lib/linalg/vector.c
