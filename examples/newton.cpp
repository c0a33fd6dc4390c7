/* Interval Newton on Kepler's equation, with functions that serve for double too.
 *
 *     c++ -std=c++17 -O2 -march=native newton.cpp $(pkg-config --cflags --libs ddinterval) */
#include <ddinterval.hpp>

#include <cmath>
#include <iomanip>
#include <iostream>

using ddi::interval;
using namespace ddi::literals;

template <class T> static T kepler(T anomaly, T eccentricity)
{
    using std::sin;
    return anomaly - eccentricity * sin(anomaly) - 1;
}

template <class T> static T slope(T anomaly, T eccentricity)
{
    using std::cos;
    return 1 - eccentricity * cos(anomaly);
}

int main()
{
    const interval eccentricity = 0.2056_ddi;
    interval x(0, 2);
    bool proved = false;
    for (int step = 0; step < 8; step++) {
        const ddi::scope scope;
        const interval next = mid(x) - kepler(mid(x), eccentricity) / slope(x, eccentricity);
        /* A step that lands inside x proves that x holds exactly one root. */
        proved = proved || (!is_empty(next) && interior(next, x));
        x = intersection(x, next);
    }
    std::cout << std::setprecision(30) << (proved ? "The root lies in " : "Any root lies in ") << x
              << '\n';
    return proved ? 0 : 1;
}
