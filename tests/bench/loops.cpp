#include "loops.h"

#include <ddinterval/cpp/interval.hpp>

namespace {

struct called {
    ddi_t value;

    called() = default;
    called(ddi_t x) : value(x)
    {
    }
    called(int x) : value{{static_cast<double>(x), 0}, {static_cast<double>(x), 0}}
    {
    }
    operator ddi_t() const
    {
        return value;
    }
};

#define DEFINE_BINARY(symbol, name)                                                                \
    called operator symbol(const called &x, const called &y)                                       \
    {                                                                                              \
        return ddi_##name(x.value, y.value);                                                       \
    }

DEFINE_BINARY(+, add)
DEFINE_BINARY(-, sub)
DEFINE_BINARY(*, mul)
DEFINE_BINARY(/, div)

called fma(const called &x, const called &y, const called &z)
{
    return ddi_mul_add(x.value, y.value, z.value);
}

called sqrt(const called &x)
{
    return ddi_sqrt(x.value);
}

template <class T, bool fused> void horner(void *context)
{
    auto &data = *static_cast<loop_data_t *>(context);
    const auto *c = reinterpret_cast<const T *>(data.coef);
    const ddi::scope scope;
    for (int i = 0; i < LOOP_LENGTH; i++) {
        const T x = data.x[i];
        T s = c[LOOP_DEGREE];
        for (int k = LOOP_DEGREE - 1; k >= 0; k--) {
            if constexpr (fused)
                s = fma(s, x, c[k]);
            else
                s = s * x + c[k];
        }
        data.out[i] = s;
    }
}

/* x' = 10 (y - x), y' = x (28 - z) - y and z' = x y - 8/3 z, from (15, 15, 36). */
template <class T> void lorenz(void *context)
{
    auto &data = *static_cast<loop_data_t *>(context);
    auto *x = reinterpret_cast<T *>(data.out), *y = x + LORENZ_ORDER + 1, *z = y + LORENZ_ORDER + 1;
    const ddi::scope scope;
    const T beta = T(8) / 3;
    x[0] = y[0] = 15;
    z[0] = 36;
    for (int k = 0; k < LORENZ_ORDER; k++) {
        T xy = 0, xz = 0;
        for (int i = 0; i <= k; i++) {
            xy = xy + x[i] * y[k - i];
            xz = xz + x[i] * z[k - i];
        }
        x[k + 1] = 10 * (y[k] - x[k]) / (k + 1);
        y[k + 1] = (28 * x[k] - y[k] - xz) / (k + 1);
        z[k + 1] = (xy - beta * z[k]) / (k + 1);
    }
}

enum class operation {
    sum,
    product,
    quotient,
    root
};

template <class T, operation chosen> void independent(void *context)
{
    auto &data = *static_cast<loop_data_t *>(context);
    const auto *x = reinterpret_cast<const T *>(data.x), *y = reinterpret_cast<const T *>(data.y);
    const auto *positive = reinterpret_cast<const T *>(data.positive);
    auto *out = reinterpret_cast<T *>(data.out);
    const ddi::scope scope;
    for (int i = 0; i < LOOP_LENGTH; i++) {
        if constexpr (chosen == operation::sum)
            out[i] = x[i] + y[i];
        else if constexpr (chosen == operation::product)
            out[i] = x[i] * y[i];
        else if constexpr (chosen == operation::quotient)
            out[i] = x[i] / y[i];
        else
            out[i] = sqrt(positive[i]);
    }
}

template <class T>
constexpr loops_t loops_on = {horner<T, false>,
                              horner<T, true>,
                              lorenz<T>,
                              independent<T, operation::sum>,
                              independent<T, operation::product>,
                              independent<T, operation::quotient>,
                              independent<T, operation::root>};

} // namespace

const loop_build_t LOOP_BUILD = {loops_on<ddi::interval>, loops_on<called>};
