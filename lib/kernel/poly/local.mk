kernel_sources += lib/kernel/poly/horner.c lib/kernel/poly/horner.h
