/* Interval arithmetic for C++17, on top of <ddinterval.h>. Each header below is its topic's
 * reference. <ddinterval/eigen.hpp> is left out. */
#ifndef DDINTERVAL_HPP
#define DDINTERVAL_HPP

#if __cplusplus < 201703L
#error "<ddinterval.hpp> needs C++17 or later"
#endif

#include <ddinterval.h>

#include <ddinterval/cpp/arrays.hpp>
#include <ddinterval/cpp/compare.hpp>
#include <ddinterval/cpp/complex.hpp>
#include <ddinterval/cpp/error.hpp>
#include <ddinterval/cpp/formula.hpp>
#include <ddinterval/cpp/functions.hpp>
#include <ddinterval/cpp/integrate.hpp>
#include <ddinterval/cpp/interval.hpp>
#include <ddinterval/cpp/limits.hpp>
#include <ddinterval/cpp/linalg.hpp>
#include <ddinterval/cpp/numeric.hpp>
#include <ddinterval/cpp/ode.hpp>
#include <ddinterval/cpp/options.hpp>
#include <ddinterval/cpp/poly.hpp>
#include <ddinterval/cpp/search.hpp>
#include <ddinterval/cpp/span.hpp>
#include <ddinterval/cpp/system.hpp>
#include <ddinterval/cpp/text.hpp>

#endif
