/* What a file of topics/ needs. They are all compiled as one, so their names must differ. Some
 * builds use -Ofast, where comparisons of doubles that are NaN, infinite or tiny are worthless. */
#ifndef DDI_TESTS_CPP_CHECK_HPP
#define DDI_TESTS_CPP_CHECK_HPP

#include <ddinterval.hpp>

#include <cstring>
#include <string_view>
#include <vector>

using ddi::equal, ddi::interval;
using namespace ddi::literals;

bool add_test(const char *name, void (*run)());
void expect(bool holds, const char *condition, const char *file, int line);

/* It runs once on each backend that the machine has, but soft. */
#define TEST(name)                                                                                 \
    static void name();                                                                            \
    static const bool name##_is_added = add_test(#name, name);                                     \
    static void name()

#define EXPECT(...) expect(static_cast<bool>(__VA_ARGS__), #__VA_ARGS__, __FILE__, __LINE__)

/* The expression throws a ddi::error with that status, whose message holds the text. */
#define EXPECT_ERROR(expected, text, ...)                                                          \
    do {                                                                                           \
        bool thrown = false;                                                                       \
        try {                                                                                      \
            static_cast<void>(__VA_ARGS__);                                                        \
        } catch (const ddi::error &failure) {                                                      \
            thrown = failure.status() == (expected) && std::strstr(failure.what(), text);          \
        }                                                                                          \
        expect(thrown, #__VA_ARGS__ " throws " #text, __FILE__, __LINE__);                         \
    } while (false)

bool same_bits(ddi_t x, ddi_t y);

/* Whether x meets the literal, which holds the truth, and is at most that wide beside it. Give the
 * literal more digits than x has. */
bool is_tight_around(const interval &x, std::string_view truth, double relative_width = 1e-29);

#endif
