kernel_sources += \
    lib/kernel/linalg/accurate.c lib/kernel/linalg/accurate.h \
    lib/kernel/linalg/accurate_sum.h \
    lib/kernel/linalg/compensated_gemm.c \
    lib/kernel/linalg/dd_gemm.c \
    lib/kernel/linalg/doubleword.c lib/kernel/linalg/doubleword.h \
    lib/kernel/linalg/eigenvectors.c lib/kernel/linalg/eigenvectors.h \
    lib/kernel/linalg/gemm.c \
    lib/kernel/linalg/inverse.c lib/kernel/linalg/inverse.h \
    lib/kernel/linalg/limb_gemm.c \
    lib/kernel/linalg/nearest.h \
    lib/kernel/linalg/nearest_gemm.h \
    lib/kernel/linalg/patch.h \
    lib/kernel/linalg/product.h \
    lib/kernel/linalg/rows.h \
    lib/kernel/linalg/strided.h \
    lib/kernel/linalg/strips.c lib/kernel/linalg/strips.h \
    lib/kernel/linalg/tile.h \
    lib/kernel/linalg/vector.c lib/kernel/linalg/vector.h
