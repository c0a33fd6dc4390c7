kernel_sources += lib/kernel/arithmetic/elementwise.c lib/kernel/arithmetic/elementwise.h
kernel_sources += lib/kernel/arithmetic/complex_product.c lib/kernel/arithmetic/complex_product.h
