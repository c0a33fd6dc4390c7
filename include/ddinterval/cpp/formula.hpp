/* Formulas in named variables, in the syntax of <ddinterval/expr.h>. */
#ifndef DDINTERVAL_CPP_FORMULA_HPP
#define DDINTERVAL_CPP_FORMULA_HPP

#include <ddinterval/cpp/span.hpp>
#include <ddinterval/expr.h>

#include <array>
#include <memory>
#include <string>
#include <vector>

namespace ddi {

/* It never changes, so copies and threads share one compiled form. A call with the wrong number of
 * variables throws. */
class formula {
public:
    struct derivatives {
        interval value;
        std::vector<interval> gradient;
        bool continuous;
    };

    struct series {
        std::vector<interval> coef;
        bool smooth;
    };

    struct second_derivatives {
        std::vector<interval> entries; /* row-major */
        bool smooth;
    };

    /* Bad text throws, naming the cause and the byte at fault. */
    formula(const std::string &text, const std::vector<std::string> &names) : nvars_(names.size())
    {
        std::vector<const char *> c_names(nvars_);
        for (std::size_t i = 0; i < nvars_; i++)
            c_names[i] = detail::c_string(names[i], where);
        ddi_expr_t *expr = nullptr;
        std::size_t offset = 0;
        const char *cause = nullptr;
        const ddi_status_t status = ddi_expr_compile(&expr, detail::c_string(text, where),
                                                     c_names.data(), nvars_, &offset, &cause);
        if (status == DDI_ERR_ARGUMENT || status == DDI_ERR_NO_MEMORY)
            detail::fail(status, where, cause);
        if (status != DDI_OK)
            detail::fail(status, where, (cause + (", at byte " + std::to_string(offset))).c_str());
        expr_.reset(expr, ddi_expr_free);
    }

    /* The only variable is x, unless they are listed. */
    explicit formula(const std::string &text, std::initializer_list<std::string> names = {"x"})
        : formula(text, std::vector<std::string>(names))
    {
    }

    std::size_t nvars() const noexcept
    {
        return nvars_;
    }

    /* For the C interface. It lasts as long as any copy of the formula. */
    const ddi_expr_t *c_expr() const noexcept
    {
        return expr_.get();
    }

    /* f(x, y), with one argument for each variable. */
    template <class... Values,
              std::enable_if_t<(std::is_convertible_v<const Values &, interval> && ...), int> = 0>
    interval operator()(const Values &...values) const
    {
        return eval(std::array<interval, sizeof...(Values)>{interval(values)...});
    }

    interval eval(const_span vars) const
    {
        require_nvars(vars.size());
        ddi_t value;
        detail::check(ddi_expr_eval(&value, c_expr(), vars.data()), where);
        return value;
    }

    /* In case j, variable i is vars[i][j]. */
    void eval_n(span out, const std::vector<const_span> &vars) const
    {
        require_nvars(vars.size());
        std::array<const ddi_t *, DDI_EXPR_MAX_VARIABLES> columns{};
        for (std::size_t i = 0; i < nvars_; i++) {
            detail::require_elementwise(out, {vars[i]}, where);
            columns[i] = vars[i].data();
        }
        if (out.size() > 0)
            detail::check(ddi_expr_eval_n(out.data(), c_expr(), columns.data(), out.size()), where);
    }

    derivatives eval_deriv(const_span vars) const
    {
        require_nvars(vars.size());
        derivatives result{{}, std::vector<interval>(nvars_), false};
        detail::check(ddi_expr_eval_deriv(c_array(&result.value), c_array(result.gradient.data()),
                                          &result.continuous, c_expr(), vars.data()),
                      where);
        return result;
    }

    series taylor(const_span vars, std::size_t order, std::size_t variable = 0) const
    {
        require_nvars(vars.size());
        series result{std::vector<interval>(order <= DDI_EXPR_MAX_ORDER ? order + 1 : 1), false};
        detail::check(ddi_expr_taylor(c_array(result.coef.data()), order, &result.smooth, c_expr(),
                                      vars.data(), variable),
                      where);
        return result;
    }

    second_derivatives hessian(const_span vars) const
    {
        require_nvars(vars.size());
        second_derivatives result{std::vector<interval>(nvars_ * nvars_), false};
        detail::check(
            ddi_expr_hessian(c_array(result.entries.data()), &result.smooth, c_expr(), vars.data()),
            where);
        return result;
    }

private:
    static constexpr const char *where = "ddi::formula";

    void require_nvars(std::size_t count) const
    {
        detail::require(count == nvars_, where, "it needs one interval for each variable");
    }

    std::shared_ptr<const ddi_expr_t> expr_;
    std::size_t nvars_;
};

} // namespace ddi

#endif
