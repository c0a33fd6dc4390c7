/* Plain double-double arithmetic, rounded to nearest whatever the caller's mode. These results are
 * approximations, not bounds. With u = 2^-53, the errors below hold to first order while nothing
 * underflows. An overflow, or an operand that is not finite, gives words that are not finite.
 *
 * Operands are normalized, |lo| <= ulp(hi) / 2, unless a function says otherwise. So are results.
 */
#ifndef DDINTERVAL_DOUBLEWORD_H
#define DDINTERVAL_DOUBLEWORD_H

#include <ddinterval/linalg.h>
#include <ddinterval/types.h>

DDI_BEGIN_DECLS

/* 2Sum and 2Prod: exactly a + b and a b. */
DDI_API ddi_dd_t ddi_dd_two_sum(double a, double b);
DDI_API ddi_dd_t ddi_dd_two_product(double a, double b);

/* Fast2Sum: exactly a + b, if a is a multiple of ulp(b), as when |a| >= |b|. It normalizes words
 * that overlap. */
DDI_API ddi_dd_t ddi_dd_fast_two_sum(double a, double b);

/* The sloppy addition errs by at most 3 u^2 (|x| + |y|), and the accurate one by 3 u^2 |x + y|.
 * Both also take unnormalized products, at a slightly larger error. */
DDI_API ddi_dd_t ddi_dd_add(ddi_dd_t x, ddi_dd_t y);
DDI_API ddi_dd_t ddi_dd_add_accurate(ddi_dd_t x, ddi_dd_t y);

/* Both have the same value, within 6 u^2 |x y|. The second leaves |lo| as large as 3 u |hi|, so it
 * is fit only for an addition. */
DDI_API ddi_dd_t ddi_dd_mul(ddi_dd_t x, ddi_dd_t y);
DDI_API ddi_dd_t ddi_dd_mul_unnormalized(ddi_dd_t x, ddi_dd_t y);

/* The unnormalized product, then the sloppy addition: x y + z within 13 u^2 (|x y| + |z|). */
DDI_API ddi_dd_t ddi_dd_mul_add(ddi_dd_t x, ddi_dd_t y, ddi_dd_t z);

/* A matrix product on ddi_dd_mul_add, with the arguments and statuses of ddi_gemm. */
DDI_API ddi_status_t ddi_dd_gemm(ddi_layout_t layout, ddi_trans_t ta, ddi_trans_t tb, size_t m,
                                 size_t n, size_t k, ddi_dd_t alpha, const ddi_dd_t *a, size_t lda,
                                 const ddi_dd_t *b, size_t ldb, ddi_dd_t beta, ddi_dd_t *c,
                                 size_t ldc);

/* The dot product of doubles, within (n + 1)^2 u^2 times the sum of |x[i] y[i]|. Its high word is
 * the result as a double. */
DDI_API ddi_dd_t ddi_compensated_dot(const double *x, const double *y, size_t n);

/* A matrix product of doubles, with the arguments and statuses of ddi_gemm. Each entry is a
 * compensated dot product, scaled in double-double and then rounded once. */
DDI_API ddi_status_t ddi_compensated_gemm(ddi_layout_t layout, ddi_trans_t ta, ddi_trans_t tb,
                                          size_t m, size_t n, size_t k, double alpha,
                                          const double *a, size_t lda, const double *b, size_t ldb,
                                          double beta, double *c, size_t ldc);

DDI_END_DECLS

#endif
