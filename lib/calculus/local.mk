topic_HEADERS += include/ddinterval/ode.h

common_sources += \
    lib/calculus/ode.c \
    lib/calculus/ode_basis.c \
    lib/calculus/ode_field.c lib/calculus/ode_field.h \
    lib/calculus/ode_pace.c lib/calculus/ode_pace.h \
    lib/calculus/ode_set.c lib/calculus/ode_set.h \
    lib/calculus/ode_step.c lib/calculus/ode_step.h
