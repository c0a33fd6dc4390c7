topic_HEADERS += include/ddinterval/search.h

common_sources += \
    lib/search/batch.c lib/search/batch.h \
    lib/search/cause.c lib/search/cause.h \
    lib/search/bound.c lib/search/bound.h \
    lib/search/costly.c lib/search/costly.h \
    lib/search/curvature.c lib/search/curvature.h \
    lib/search/descent.c lib/search/descent.h \
    lib/search/extremes.c lib/search/extremes.h \
    lib/search/findings.c lib/search/findings.h \
    lib/search/local.c lib/search/local.h \
    lib/search/quadratic.c lib/search/quadratic.h \
    lib/search/newton.c lib/search/newton.h \
    lib/search/parts.c lib/search/parts.h \
    lib/search/pieces.c lib/search/pieces.h \
    lib/search/queue.c lib/search/queue.h \
    lib/search/range.c \
    lib/search/roots.c \
    lib/search/rounds.c lib/search/rounds.h \
    lib/search/search.h \
    lib/search/split.c lib/search/split.h \
    lib/search/tolerance.c lib/search/tolerance.h
