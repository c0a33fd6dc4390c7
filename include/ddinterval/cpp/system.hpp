/* Systems of n equations in n unknowns, as in <ddinterval/system.h>. */
#ifndef DDINTERVAL_CPP_SYSTEM_HPP
#define DDINTERVAL_CPP_SYSTEM_HPP

#include <ddinterval/cpp/formula.hpp>
#include <ddinterval/cpp/options.hpp>
#include <ddinterval/system.h>

#include <functional>
#include <memory>
#include <optional>
#include <vector>

namespace ddi {

/* A proved enclosure holds exactly one solution. Any other may hold any number, for that cause. */
struct solution {
    std::vector<interval> enclosure;
    bool proved;
    ddi_cause_t cause;
};

/* There is no solution outside them, even where the status says that the search fell short. */
struct solutions_result {
    ddi_status_t status;
    std::vector<solution> solutions;
    std::uint64_t work;
};

/* As ddi_system_fn, but it returns whether the equations are defined and differentiable on all of
 * x. The row-major jacobian is null where it is not wanted. An exception ends the call. */
using system_function = std::function<bool(interval *value, interval *jacobian, const interval *x)>;

namespace detail {

inline std::vector<const ddi_expr_t *> square_system(const std::vector<formula> &equations,
                                                     const_span x, const char *where)
{
    require(x.size() > 0 && equations.size() == x.size(), where,
            "it needs one equation and one interval for each variable");
    std::vector<const ddi_expr_t *> compiled;
    for (const formula &equation : equations) {
        require(equation.nvars() == x.size(), where, "each equation must name all the variables");
        compiled.push_back(equation.c_expr());
    }
    return compiled;
}

/* prove(x) calls the library on a copy of the guess. */
template <class Prove>
std::optional<std::vector<interval>> run_near(Prove prove, const_span guess, const long_call &call)
{
    std::vector<interval> x(guess.begin(), guess.end());
    const ddi_status_t status = prove(c_array(x.data()));
    call.finish(status == DDI_UNPROVED ? DDI_OK : status);
    return status == DDI_OK ? std::optional(std::move(x)) : std::nullopt;
}

} // namespace detail

/* Every solution while variable i ranges over box[i]. */
inline solutions_result solutions(const std::vector<formula> &equations, const_span box,
                                  const options &settings = {})
{
    const auto compiled = detail::square_system(equations, box, "ddi::solutions");
    detail::long_call call(settings, "ddi::solutions");
    ddi_solutions_t *found = nullptr;
    const ddi_status_t status =
        ddi_expr_solutions(&found, compiled.data(), box.data(), box.size(), call.c_options());
    const std::unique_ptr<ddi_solutions_t, void (*)(ddi_solutions_t *)> owner(found,
                                                                              ddi_solutions_free);
    call.finish_search(status);
    solutions_result result{status, std::vector<solution>(found->count), found->work};
    for (std::size_t k = 0; k < found->count; k++) {
        const ddi_t *first = found->enclosure + k * found->nvars;
        result.solutions[k] = {std::vector<interval>(first, first + found->nvars), found->proved[k],
                               found->cause[k]};
    }
    return result;
}

/* A box with exactly one solution, found from the guess; or nothing, if none was proved. The work
 * limit and a cancellation throw. */
inline std::optional<std::vector<interval>>
solution_near(const std::vector<formula> &equations, const_span guess, const options &settings = {})
{
    const auto compiled = detail::square_system(equations, guess, "ddi::solution_near");
    detail::long_call call(settings, "ddi::solution_near");
    const auto prove = [&](ddi_t *x) {
        return ddi_expr_solution_near(x, compiled.data(), x, guess.size(), call.c_options());
    };
    return detail::run_near(prove, guess, call);
}

inline std::optional<std::vector<interval>>
solution_near(const system_function &system, const_span guess, const options &settings = {})
{
    detail::require(static_cast<bool>(system), "ddi::solution_near", "the function is empty");
    detail::long_call call(settings, "ddi::solution_near");
    auto evaluate = [&](ddi_t *value, ddi_t *jacobian, const ddi_t *x) {
        bool smooth = false;
        const bool returned = call.shield([&] {
            smooth =
                system(reinterpret_cast<interval *>(value), reinterpret_cast<interval *>(jacobian),
                       reinterpret_cast<const interval *>(x));
        });
        return !returned ? DDI_CANCELLED : smooth ? DDI_OK : DDI_UNPROVED;
    };
    const auto from_c = [](ddi_t *value, ddi_t *jacobian, const ddi_t *x, std::size_t, void *self) {
        return (*static_cast<decltype(evaluate) *>(self))(value, jacobian, x);
    };
    const auto prove = [&](ddi_t *x) {
        return ddi_solution_near(x, from_c, &evaluate, x, guess.size(), call.c_options());
    };
    return detail::run_near(prove, guess, call);
}

} // namespace ddi

#endif
