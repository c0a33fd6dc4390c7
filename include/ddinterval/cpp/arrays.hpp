/* Elementwise functions on containers. ddi::NAME_n(out, x, ...) is ddi_NAME_n, and out may be one
 * of the inputs. Sizes that differ throw, and so does any other overlap. */
#ifndef DDINTERVAL_CPP_ARRAYS_HPP
#define DDINTERVAL_CPP_ARRAYS_HPP

#include <ddinterval/cpp/functions.hpp>
#include <ddinterval/cpp/span.hpp>

namespace ddi {

#define DDIP_DEFINE_UNARY(name)                                                                    \
    inline void name##_n(span out, const_span x)                                                   \
    {                                                                                              \
        detail::require_elementwise(out, {x}, "ddi::" #name "_n");                                 \
        ddi_##name##_n(out.data(), x.data(), out.size());                                          \
    }

#define DDIP_DEFINE_BINARY(name)                                                                   \
    inline void name##_n(span out, const_span x, const_span y)                                     \
    {                                                                                              \
        detail::require_elementwise(out, {x, y}, "ddi::" #name "_n");                              \
        ddi_##name##_n(out.data(), x.data(), y.data(), out.size());                                \
    }

DDIP_EACH_UNARY_FUNCTION(DDIP_DEFINE_UNARY)
DDIP_DEFINE_UNARY(neg)
DDIP_DEFINE_UNARY(sqr)
DDIP_DEFINE_UNARY(sqrt)

DDIP_DEFINE_BINARY(add)
DDIP_DEFINE_BINARY(sub)
DDIP_DEFINE_BINARY(add_accurate)
DDIP_DEFINE_BINARY(sub_accurate)
DDIP_DEFINE_BINARY(mul)
DDIP_DEFINE_BINARY(div)
DDIP_DEFINE_BINARY(hypot)
DDIP_DEFINE_BINARY(atan2)

#undef DDIP_DEFINE_UNARY
#undef DDIP_DEFINE_BINARY

inline void mul_add_n(span out, const_span x, const_span y, const_span z)
{
    detail::require_elementwise(out, {x, y, z}, "ddi::mul_add_n");
    ddi_mul_add_n(out.data(), x.data(), y.data(), z.data(), out.size());
}

/* These two give the bits of ddi::pow. */

inline void pow_n(span out, const_span x, const_span y)
{
    detail::power().eval_n(out, {x, y});
}

template <class Integer, std::enable_if_t<detail::fits_int64_v<Integer>, int> = 0>
void pow_n(span out, const_span x, Integer exponent)
{
    detail::require_elementwise(out, {x}, "ddi::pow_n");
    ddi_pown_n(out.data(), x.data(), exponent, out.size());
}

} // namespace ddi

#endif
