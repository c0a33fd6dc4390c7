# The headers that have no source in lib/: inline arithmetic and C++.
include_HEADERS += include/ddinterval.hpp
topic_HEADERS += include/ddinterval/eigen.hpp include/ddinterval/inline.h

inline_HEADERS += \
    include/ddinterval/inline/common_case.h \
    include/ddinterval/inline/guards.h \
    include/ddinterval/inline/neon.h \
    include/ddinterval/inline/primitives.h \
    include/ddinterval/inline/x86.h

cppdir = $(topicdir)/cpp
cpp_HEADERS = \
    include/ddinterval/cpp/arrays.hpp \
    include/ddinterval/cpp/compare.hpp \
    include/ddinterval/cpp/complex.hpp \
    include/ddinterval/cpp/error.hpp \
    include/ddinterval/cpp/formula.hpp \
    include/ddinterval/cpp/functions.hpp \
    include/ddinterval/cpp/integrate.hpp \
    include/ddinterval/cpp/interval.hpp \
    include/ddinterval/cpp/limits.hpp \
    include/ddinterval/cpp/linalg.hpp \
    include/ddinterval/cpp/numeric.hpp \
    include/ddinterval/cpp/ode.hpp \
    include/ddinterval/cpp/options.hpp \
    include/ddinterval/cpp/poly.hpp \
    include/ddinterval/cpp/search.hpp \
    include/ddinterval/cpp/span.hpp \
    include/ddinterval/cpp/system.hpp \
    include/ddinterval/cpp/text.hpp
