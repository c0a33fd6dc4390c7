/* Compiled once for each set of -m flags, as NAME, and once as the program that links them all.
 * A linker keeps one copy of an inline function, which must not be the one for another processor.
 */
#include <ddinterval/cpp/interval.hpp>

using ddi::interval;
using product_t = interval (*)(const interval &, const interval &);

#ifdef NAME
product_t NAME()
{
    return ddi::operator*;
}
#else
product_t for_avx512(), for_avx2();

int main()
{
    const product_t for_any = ddi::operator*;
    if (for_avx512() == for_avx2() || for_avx2() == for_any || for_any == for_avx512())
        return 1;
    const interval third("1/3");
    return ddi_is_member_double(1, for_any(third, 3)) ? 0 : 1;
}
#endif
