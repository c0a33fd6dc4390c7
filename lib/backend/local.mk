topic_HEADERS += include/ddinterval/backend.h
inline_HEADERS += include/ddinterval/inline/scope.h

common_sources += \
    lib/backend/dispatch.c lib/backend/dispatch.h \
    lib/backend/environment.c lib/backend/environment.h \
    lib/backend/host.c lib/backend/host.h \
    lib/backend/mpfr_session.c lib/backend/mpfr_session.h \
    lib/backend/multiprecision.c lib/backend/multiprecision.h \
    lib/backend/processor.h \
    lib/backend/scope.c lib/backend/scope.h \
    lib/backend/soft_rounding.c lib/backend/soft_rounding.h \
    lib/backend/team.c \
    lib/backend/threads.c lib/backend/threads.h

kernel_sources += \
    lib/backend/avx2.h \
    lib/backend/avx512.h \
    lib/backend/fused.h \
    lib/backend/mode_env.h \
    lib/backend/neon.h \
    lib/backend/portable.h \
    lib/backend/primitives.h \
    lib/backend/services.c lib/backend/services.h \
    lib/backend/soft.h \
    lib/backend/two_lanes.h
