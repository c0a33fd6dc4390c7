topic_HEADERS += include/ddinterval/doubleword.h include/ddinterval/linalg.h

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

kernel_sources += \
    lib/kernel/accurate_sum.h \
    lib/kernel/compensated_gemm.c \
    lib/kernel/dd_gemm.c \
    lib/kernel/doubleword.c lib/kernel/doubleword.h \
    lib/kernel/gemm.c \
    lib/kernel/inverse.c lib/kernel/inverse.h \
    lib/kernel/nearest.h \
    lib/kernel/nearest_gemm.h \
    lib/kernel/product.h \
    lib/kernel/residual.c lib/kernel/residual.h \
    lib/kernel/strided.h \
    lib/kernel/tile.h \
    lib/kernel/vector.c lib/kernel/vector.h
