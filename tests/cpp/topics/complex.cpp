#include "../check.hpp"

#include <sstream>

TEST(complex_numbers_mix_with_reals)
{
    const ddi::complex z(3, 4), i("i");
    ddi::complex w = (2 * z - interval(1)) / i + std::complex<double>(0, 1);
    EXPECT(equal(w.real(), 8) && equal(w.imag(), -4) && equal(abs(z), 5));
    w *= conj(w);
    std::ostringstream text;
    text << -w;
    EXPECT(text.str() == "[-80, -80] + [0, 0]i" && to_string(sqr(i)) == "[-1, -1] + [0, 0]i");
    EXPECT(is_tight_around(pow(i, i).real(), "0.20787957635076190854695561983497877003?"));
    EXPECT(equal(ddi::exp(0.0), 1) && equal(pown(i, 3).imag(), -1));

    bool holomorphic = true;
    EXPECT(equal(sqrt(z, &holomorphic).real(), 2) && holomorphic);
    EXPECT(equal(sqrt(ddi::complex(-4), &holomorphic).imag(), 2) && !holomorphic);
    EXPECT_ERROR(DDI_ERR_SYNTAX, "ddi::complex", ddi::complex("1+"));
}

TEST(complex_polynomials)
{
    EXPECT(equal(ddi::complex_poly_eval({1, 0, 1}, {0, 2}).real(), -3));
    const ddi::complex_roots_result found = ddi::complex_poly_roots({0, 0, 2, 0, 1});
    EXPECT(found.status == DDI_UNPROVED && found.roots.at(1).multiplicity == 2);
    EXPECT(is_tight_around(found.roots.at(2).enclosure.imag(),
                           "1.41421356237309504880168872420969807857?"));
    EXPECT_ERROR(DDI_ERR_ARGUMENT, "ddi::complex_poly_roots", ddi::complex_poly_roots({0}));
}

TEST(integrals)
{
    const ddi::integral_result area = integrate(ddi::formula("sqrt(x)"), 0, 1);
    EXPECT(area.status == DDI_OK && is_tight_around(area.value, "2/3"));
    const ddi::integral_result pole = integrate(ddi::formula("1/x"), -1, 1);
    EXPECT(pole.status == DDI_UNPROVED && subset(0, pole.doubt));
    EXPECT_ERROR(DDI_ERR_ARGUMENT, "ends", integrate(ddi::formula("x"), 0, interval::entire()));
}
