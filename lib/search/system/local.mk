topic_HEADERS += include/ddinterval/system.h

common_sources += \
    lib/search/system/boxes.c lib/search/system/boxes.h \
    lib/search/system/contract.c lib/search/system/contract.h \
    lib/search/system/diagnose.c lib/search/system/diagnose.h \
    lib/search/system/equations.h \
    lib/search/system/examine.c lib/search/system/examine.h \
    lib/search/system/face.c lib/search/system/face.h \
    lib/search/system/groups.c lib/search/system/groups.h \
    lib/search/system/near.c \
    lib/search/system/prove.c lib/search/system/prove.h \
    lib/search/system/report.c lib/search/system/report.h \
    lib/search/system/search.c \
    lib/search/system/sides.h \
    lib/search/system/split.c lib/search/system/split.h \
    lib/search/system/weights.c
