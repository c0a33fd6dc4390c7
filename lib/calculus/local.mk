topic_HEADERS += include/ddinterval/ode.h

common_sources += \
    lib/calculus/ode.c \
    lib/calculus/ode_basis.c \
    lib/calculus/ode_field.c lib/calculus/ode_field.h \
    lib/calculus/ode_map.c lib/calculus/ode_map.h \
    lib/calculus/ode_pace.c lib/calculus/ode_pace.h \
    lib/calculus/ode_series.c lib/calculus/ode_series.h \
    lib/calculus/ode_set.c lib/calculus/ode_set.h \
    lib/calculus/ode_step.c lib/calculus/ode_step.h

topic_HEADERS += include/ddinterval/integrate.h

common_sources += \
    lib/calculus/cuts.c lib/calculus/cuts.h \
    lib/calculus/gauss.c lib/calculus/gauss.h \
    lib/calculus/gauss_rules.c lib/calculus/gauss_rules.h \
    lib/calculus/germ.c lib/calculus/germ.h \
    lib/calculus/germ_power.c lib/calculus/germ_power.h \
    lib/calculus/germ_series.c lib/calculus/germ_series.h \
    lib/calculus/integrand.h lib/calculus/integrands.c \
    lib/calculus/integrate.c \
    lib/calculus/linear_zero.c lib/calculus/linear_zero.h \
    lib/calculus/pieces.c lib/calculus/pieces.h \
    lib/calculus/running_sum.h \
    lib/calculus/singular_end.c lib/calculus/singular_end.h
