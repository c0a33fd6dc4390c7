kernel_sources += \
    lib/kernel/poly/division.c lib/kernel/poly/division.h lib/kernel/poly/lists.h \
    lib/kernel/poly/exactness.h lib/kernel/poly/horner.c lib/kernel/poly/horner.h \
    lib/kernel/poly/long_horner.h lib/kernel/poly/long_step.h lib/kernel/poly/operands.h \
    lib/kernel/poly/series.c lib/kernel/poly/series.h \
    lib/kernel/poly/slots.h lib/kernel/poly/stages.h lib/kernel/poly/step.h \
    lib/kernel/poly/tight.c lib/kernel/poly/tight.h lib/kernel/poly/wide.c \
    lib/kernel/poly/window.c lib/kernel/poly/window.h
kernel_sources += \
    lib/kernel/poly/complex_horner.c lib/kernel/poly/complex_horner.h \
    lib/kernel/poly/complex_lanes.h \
    lib/kernel/poly/complex_steps.h \
    lib/kernel/poly/root_pairs.c lib/kernel/poly/root_pairs.h
