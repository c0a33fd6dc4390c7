/* Tolerances, the work limit and the progress callback, for every call that may take long. */
#ifndef DDINTERVAL_CPP_OPTIONS_HPP
#define DDINTERVAL_CPP_OPTIONS_HPP

#include <ddinterval/cpp/error.hpp>
#include <ddinterval/options.h>

#include <exception>
#include <functional>

namespace ddi {

/* The fields of ddi_search_options_t. Zero takes the default. */
struct options {
    double abs_tol = 0, rel_tol = 0;
    std::uint64_t work_limit = 0;
    ddi_goal_t goal = DDI_GOAL_RANGE;

    /* Returning false cancels the call. An exception cancels it too, and then reaches its caller.
     */
    std::function<bool(const ddi_progress_t &)> progress;
};

namespace detail {

/* One long call: pass c_options() to it, and its status to finish() or finish_search(). */
class long_call {
public:
    long_call(const options &settings, const char *where) : settings_(settings), where_(where)
    {
        c_options_.abs_tol = settings.abs_tol;
        c_options_.rel_tol = settings.rel_tol;
        c_options_.work_limit = settings.work_limit;
        c_options_.goal = settings.goal;
        c_options_.progress = settings.progress ? report : nullptr;
        c_options_.context = this;
    }

    long_call(const long_call &) = delete;
    long_call &operator=(const long_call &) = delete;

    const ddi_search_options_t *c_options() const noexcept
    {
        return &c_options_;
    }

    /* Runs the user's code inside a callback, where an exception must not cross C's frames. False
     * if this or earlier code threw. */
    template <class Code> bool shield(Code &&code) noexcept
    {
        if (thrown_)
            return false;
#ifdef __cpp_exceptions
        try {
            code();
        } catch (...) {
            thrown_ = std::current_exception();
        }
#else
        code();
#endif
        return !thrown_;
    }

    /* Throws what a callback threw, or else any status but DDI_OK. */
    void finish(ddi_status_t status) const
    {
        if (thrown_)
            std::rethrow_exception(thrown_);
        check(status, where_);
    }

    /* The same, but it returns the four statuses that come with a valid result. */
    ddi_status_t finish_search(ddi_status_t status) const
    {
        const bool fell_short =
            status == DDI_UNPROVED || status == DDI_WORK_LIMIT || status == DDI_CANCELLED;
        finish(fell_short ? DDI_OK : status);
        return status;
    }

private:
    static bool report(const ddi_progress_t *progress, void *context) noexcept
    {
        auto &call = *static_cast<long_call *>(context);
        bool go_on = false;
        return call.shield([&] { go_on = call.settings_.progress(*progress); }) && go_on;
    }

    const options &settings_;
    const char *where_;
    ddi_search_options_t c_options_ = DDI_SEARCH_OPTIONS_INIT;
    std::exception_ptr thrown_;
};

} // namespace detail
} // namespace ddi

#endif
