/* Failures, as exceptions. Under -fno-exceptions they print their message and abort. */
#ifndef DDINTERVAL_CPP_ERROR_HPP
#define DDINTERVAL_CPP_ERROR_HPP

#include <ddinterval/types.h>

#include <cstdio>
#include <cstdlib>
#include <stdexcept>
#include <string>

namespace ddi {

/* what() names the cause, and status() is what the C interface calls it. */
class error : public std::runtime_error {
public:
    error(ddi_status_t status, const std::string &message)
        : std::runtime_error(message), status_(status)
    {
    }

    ddi_status_t status() const noexcept
    {
        return status_;
    }

private:
    ddi_status_t status_;
};

namespace detail {

template <class Error> [[noreturn]] void raise(const Error &failure)
{
#ifdef __cpp_exceptions
    throw failure;
#else
    std::fprintf(stderr, "%s\n", failure.what());
    std::abort();
#endif
}

[[noreturn, gnu::cold, gnu::noinline]] inline void fail(ddi_status_t status, const char *where,
                                                        const char *cause)
{
    detail::raise(error(status, std::string(where) + ": " + cause));
}

/* Throws unless the status is DDI_OK. */
inline void check(ddi_status_t status, const char *where)
{
    if (status != DDI_OK)
        fail(status, where, ddi_status_message(status));
}

/* Throws DDI_ERR_ARGUMENT unless the condition holds. */
inline void require(bool condition, const char *where, const char *cause)
{
    if (!condition)
        fail(DDI_ERR_ARGUMENT, where, cause);
}

/* For C, which would stop reading at a null character. */
inline const char *c_string(const std::string &text, const char *where)
{
    if (text.find('\0') != std::string::npos)
        fail(DDI_ERR_SYNTAX, where, "the text holds a null character");
    return text.c_str();
}

} // namespace detail
} // namespace ddi

#endif
