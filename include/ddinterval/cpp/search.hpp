/* Ranges and roots, as in <ddinterval/search.h>.
 *
 * A result is valid even where the search fell short, so that is no exception: its status is then
 * DDI_UNPROVED, DDI_WORK_LIMIT or DDI_CANCELLED. Any other failure throws. */
#ifndef DDINTERVAL_CPP_SEARCH_HPP
#define DDINTERVAL_CPP_SEARCH_HPP

#include <ddinterval/cpp/formula.hpp>
#include <ddinterval/cpp/options.hpp>
#include <ddinterval/search.h>

#include <memory>
#include <vector>

namespace ddi {

/* The fields of ddi_range_t. argmin and argmax have no elements where no point was found. */
struct range_result {
    ddi_status_t status;
    interval range, minimum, maximum;
    std::vector<interval> argmin, argmax;
    std::uint64_t work;
    bool continuous, positive;
};

/* A proved enclosure holds exactly one root. Any other may hold any number, for the cause given. */
struct root {
    interval enclosure;
    bool proved;
    ddi_cause_t cause;
};

/* In ascending order. There is no root outside them. */
struct roots_result {
    ddi_status_t status;
    std::vector<root> roots;
    std::uint64_t work;
};

namespace detail {

inline std::vector<interval> copy_of(const ddi_t *first, std::size_t count)
{
    return first ? std::vector<interval>(first, first + count) : std::vector<interval>();
}

/* search(&result, options) calls the library. */
template <class Search>
range_result run_range(Search search, std::size_t nvars, const options &settings, const char *where)
{
    long_call call(settings, where);
    ddi_range_t *found = nullptr;
    const ddi_status_t status = search(&found, call.c_options());
    const std::unique_ptr<ddi_range_t, void (*)(ddi_range_t *)> owner(found, ddi_range_free);
    call.finish_search(status);
    return {status,
            found->range,
            found->minimum,
            found->maximum,
            copy_of(found->argmin, nvars),
            copy_of(found->argmax, nvars),
            found->work,
            found->continuous,
            found->positive};
}

template <class Search>
roots_result run_roots(Search search, const options &settings, const char *where)
{
    long_call call(settings, where);
    ddi_roots_t *found = nullptr;
    const ddi_status_t status = search(&found, call.c_options());
    const std::unique_ptr<ddi_roots_t, void (*)(ddi_roots_t *)> owner(found, ddi_roots_free);
    call.finish_search(status);
    roots_result result{status, std::vector<root>(found->count), found->work};
    for (std::size_t i = 0; i < found->count; i++)
        result.roots[i] = {found->enclosure[i], found->proved[i], found->cause[i]};
    return result;
}

} // namespace detail

/* Variable i ranges over box[i]. */
inline range_result range(const formula &f, const_span box, const options &settings = {})
{
    detail::require(box.size() == f.nvars(), "ddi::range",
                    "it needs one interval for each variable");
    const auto search = [&](ddi_range_t **found, const ddi_search_options_t *c_options) {
        return ddi_expr_range(found, f.c_expr(), box.data(), c_options);
    };
    return detail::run_range(search, f.nvars(), settings, "ddi::range");
}

inline range_result poly_range(const_span coef, const interval &x, const options &settings = {})
{
    const auto search = [&](ddi_range_t **found, const ddi_search_options_t *c_options) {
        return ddi_poly_range(found, coef.data(), coef.size(), x, c_options);
    };
    return detail::run_range(search, 1, settings, "ddi::poly_range");
}

inline roots_result roots(const formula &f, const interval &x, const options &settings = {})
{
    detail::require(f.nvars() == 1, "ddi::roots", "the formula must have one variable");
    const auto search = [&](ddi_roots_t **found, const ddi_search_options_t *c_options) {
        return ddi_expr_roots(found, f.c_expr(), x, c_options);
    };
    return detail::run_roots(search, settings, "ddi::roots");
}

inline roots_result poly_roots(const_span coef, const interval &x, const options &settings = {})
{
    const auto search = [&](ddi_roots_t **found, const ddi_search_options_t *c_options) {
        return ddi_poly_roots(found, coef.data(), coef.size(), x, c_options);
    };
    return detail::run_roots(search, settings, "ddi::poly_roots");
}

} // namespace ddi

#endif
