/* Integrals, as in <ddinterval/integrate.h>. */
#ifndef DDINTERVAL_CPP_INTEGRATE_HPP
#define DDINTERVAL_CPP_INTEGRATE_HPP

#include <ddinterval/cpp/formula.hpp>
#include <ddinterval/cpp/options.hpp>
#include <ddinterval/integrate.h>

namespace ddi {

/* Valid even where the status is DDI_UNPROVED, DDI_WORK_LIMIT or DDI_CANCELLED. Any other failure
 * throws. */
struct integral_result {
    ddi_status_t status;
    interval value, doubt;
};

inline integral_result integrate(const formula &f, const interval &a, const interval &b,
                                 const options &settings = {})
{
    detail::require(f.nvars() == 1, "ddi::integrate", "the formula must have one variable");
    detail::require(ddi_is_common_interval(a) && ddi_is_common_interval(b), "ddi::integrate",
                    "both ends must be bounded and not empty");
    detail::long_call call(settings, "ddi::integrate");
    ddi_t value{}, doubt{};
    const ddi_status_t status =
        call.finish_search(ddi_integrate(&value, &doubt, f.c_expr(), a, b, call.c_options()));
    return {status, value, doubt};
}

} // namespace ddi

#endif
