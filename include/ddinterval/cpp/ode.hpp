/* Differential equations, as in <ddinterval/ode.h>.
 *
 * A proof that ends early is no exception: the status is then DDI_UNPROVED, DDI_WORK_LIMIT or
 * DDI_CANCELLED, and reached() tells how far it came. Any other failure throws. */
#ifndef DDINTERVAL_CPP_ODE_HPP
#define DDINTERVAL_CPP_ODE_HPP

#include <ddinterval/cpp/formula.hpp>
#include <ddinterval/cpp/options.hpp>
#include <ddinterval/ode.h>

#include <memory>
#include <utility>
#include <vector>

namespace ddi {

/* An integration under way. It can be moved, but not copied. An exception from the progress
 * callback ends it: later calls throw that again. */
class ode {
public:
    /* The derivative is row-major, and has no elements without DDI_ODE_DERIVATIVE. */
    struct enclosure {
        ddi_status_t status;
        std::vector<interval> x, derivative;
    };

    struct step_result {
        ddi_status_t status;
        interval times; /* empty after a failure, and past the end */
    };

    /* The fields of ddi_ode_reached_t. */
    struct position {
        interval time;
        std::vector<interval> x;
        std::uint64_t steps;
        ddi_ode_cause_t cause;
        const char *message;
    };

    /* The formulas' variables are x, then optionally the time, and then the parameters. */
    ode(const std::vector<formula> &f, const_span initial, const interval &start,
        const interval &end, const_span parameters = {}, unsigned flags = 0, options settings = {})
        : session_(std::make_unique<session>(std::move(settings))), n_(f.size()), flags_(flags)
    {
        detail::require(n_ > 0 && initial.size() == n_, where,
                        "it needs one initial value for each formula");
        const std::size_t nvars = f[0].nvars();
        detail::require(nvars >= n_ && parameters.size() == (nvars > n_ ? nvars - n_ - 1 : 0),
                        where,
                        "the formulas' variables must be x, then the time, then the parameters");
        std::vector<const ddi_expr_t *> c_formulas(n_);
        for (std::size_t i = 0; i < n_; i++)
            c_formulas[i] = f[i].c_expr();
        ddi_ode_t *made = nullptr;
        detail::check(ddi_ode_new(&made, c_formulas.data(), n_, initial.data(), parameters.data(),
                                  start, end, flags, session_->call.c_options()),
                      where);
        ode_.reset(made);
    }

    /* Ask for times in the order of integration. */
    enclosure enclose(const interval &t)
    {
        const bool wanted = (flags_ & DDI_ODE_DERIVATIVE) != 0;
        enclosure result{DDI_OK, std::vector<interval>(n_),
                         std::vector<interval>(wanted ? n_ * n_ : 0)};
        result.status = session_->call.finish_search(
            ddi_ode_enclose(c_array(result.x.data()),
                            wanted ? c_array(result.derivative.data()) : nullptr, ode_.get(), t));
        return result;
    }

    step_result step()
    {
        ddi_t times;
        const ddi_status_t status = session_->call.finish_search(ddi_ode_step(&times, ode_.get()));
        return {status, times};
    }

    position reached() const
    {
        const ddi_ode_reached_t &at = *ddi_ode_reached(ode_.get());
        return {at.time, std::vector<interval>(at.x, at.x + n_), at.steps, at.cause, at.message};
    }

private:
    static constexpr const char *where = "ddi::ode";

    /* The library keeps its address. */
    struct session {
        explicit session(options given) : settings(std::move(given)), call(settings, where)
        {
        }

        options settings;
        detail::long_call call;
    };

    std::unique_ptr<session> session_;
    std::unique_ptr<ddi_ode_t, void (*)(ddi_ode_t *)> ode_{nullptr, ddi_ode_free};
    std::size_t n_;
    unsigned flags_;
};

} // namespace ddi

#endif
