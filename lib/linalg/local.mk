topic_HEADERS += \
    include/ddinterval/doubleword.h \
    include/ddinterval/linalg.h

common_sources += \
    lib/linalg/accurate.c lib/linalg/accurate.h \
    lib/linalg/arguments.c lib/linalg/arguments.h \
    lib/linalg/blocking.c lib/linalg/blocking.h \
    lib/linalg/contraction.c lib/linalg/contraction.h \
    lib/linalg/convert.c \
    lib/linalg/dense.c lib/linalg/dense.h \
    lib/linalg/det.c \
    lib/linalg/doubleword.c \
    lib/linalg/eigenvalues.c \
    lib/linalg/eigenvectors.c lib/linalg/eigenvectors.h \
    lib/linalg/inverse.c lib/linalg/inverse.h \
    lib/linalg/lstsq.c \
    lib/linalg/matrix.c \
    lib/linalg/nonsingular.c lib/linalg/nonsingular.h \
    lib/linalg/scaling.c lib/linalg/scaling.h \
    lib/linalg/shifts.h \
    lib/linalg/solve.c \
    lib/linalg/steps.h \
    lib/linalg/vector.c \
    lib/linalg/wide.c lib/linalg/wide.h
