topic_HEADERS += include/ddinterval/decorated.h

common_sources += \
    lib/decorated/construct.c \
    lib/decorated/decorate.h \
    lib/decorated/domain.c lib/decorated/domain.h \
    lib/decorated/functions.c \
    lib/decorated/numeric.c \
    lib/decorated/reverse.c \
    lib/decorated/sets.c \
    lib/decorated/text.c
