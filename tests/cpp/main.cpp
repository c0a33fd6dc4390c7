/* Runs the tests of check.hpp. */
#include "check.hpp"

#include <cstdio>
#include <utility>

static int failures;

static auto &tests()
{
    static std::vector<std::pair<const char *, void (*)()>> all;
    return all;
}

bool add_test(const char *name, void (*run)())
{
    tests().emplace_back(name, run);
    return true;
}

void expect(bool holds, const char *condition, const char *file, int line)
{
    if (!holds) {
        std::printf("%s:%d: on %s, this is false: %s\n", file, line, ddi_backend(), condition);
        failures++;
    }
}

bool same_bits(ddi_t x, ddi_t y)
{
    return ddi::to_hex_string(x) == ddi::to_hex_string(y);
}

bool is_tight_around(const interval &x, std::string_view truth, double relative_width)
{
    return !disjoint(x, interval(truth)) && rel_wid(x) <= relative_width;
}

int main()
{
    for (std::size_t i = 0; const char *backend = ddi_backend_name(i); i++) {
        if (backend == std::string_view("soft") || ddi_backend_select(backend) != DDI_OK)
            continue;
        for (const auto &[name, run] : tests()) {
            try {
                run();
            } catch (const std::exception &failure) {
                std::printf("%s: on %s, it threw: %s\n", name, backend, failure.what());
                failures++;
            }
        }
    }
    return failures > 0 || tests().empty();
}
