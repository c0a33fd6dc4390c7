/* Interval arithmetic on double-double endpoints. Each header below is its topic's reference. */
#ifndef DDINTERVAL_H
#define DDINTERVAL_H

#include <ddinterval/arithmetic.h>
#include <ddinterval/backend.h>
#include <ddinterval/complex.h>
#include <ddinterval/complex_poly.h>
#include <ddinterval/construct.h>
#include <ddinterval/decorated.h>
#include <ddinterval/doubleword.h>
#include <ddinterval/elementary.h>
#include <ddinterval/elementary_reverse.h>
#include <ddinterval/expr.h>
#include <ddinterval/integrate.h>
#include <ddinterval/linalg.h>
#include <ddinterval/numeric.h>
#include <ddinterval/ode.h>
#include <ddinterval/options.h>
#include <ddinterval/piecewise.h>
#include <ddinterval/poly.h>
#include <ddinterval/reverse.h>
#include <ddinterval/search.h>
#include <ddinterval/set.h>
#include <ddinterval/system.h>
#include <ddinterval/text.h>
#include <ddinterval/types.h>
#include <ddinterval/version.h>

#endif
