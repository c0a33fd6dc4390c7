kernel_sources += lib/kernel/arithmetic/elementwise.c lib/kernel/arithmetic/elementwise.h
