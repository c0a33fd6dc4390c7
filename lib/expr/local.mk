topic_HEADERS += include/ddinterval/expr.h

common_sources += \
    lib/expr/affine.c lib/expr/affine.h \
    lib/expr/build.c \
    lib/expr/curvature.c lib/expr/curvature.h \
    lib/expr/complex_roots.c \
    lib/expr/continuation.c lib/expr/continuation.h \
    lib/expr/derivative.c lib/expr/derivative.h \
    lib/expr/dissect.c lib/expr/dissect.h \
    lib/expr/eval.c lib/expr/eval.h \
    lib/expr/expand.c lib/expr/expand.h \
    lib/expr/extension.c lib/expr/extension.h \
    lib/expr/function.c lib/expr/function.h \
    lib/expr/germ.c lib/expr/germ.h \
    lib/expr/germ_rules.c lib/expr/germ_rules.h \
    lib/expr/hessian.c \
    lib/expr/parse.c \
    lib/expr/power.c lib/expr/power.h \
    lib/expr/preimage.c lib/expr/preimage.h \
    lib/expr/program.c lib/expr/program.h \
    lib/expr/propagate.c lib/expr/propagate.h \
    lib/expr/segments.c lib/expr/segments.h \
    lib/expr/series.c lib/expr/series.h \
    lib/expr/sharpen.c lib/expr/sharpen.h \
    lib/expr/singular.c lib/expr/singular.h \
    lib/expr/system.c \
    lib/expr/terms.c lib/expr/terms.h \
    lib/expr/taylor.c lib/expr/taylor.h \
    lib/expr/rule.h \
    lib/expr/search.c
