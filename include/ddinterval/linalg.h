/* Vectors, matrices and linear algebra. Each result contains the exact result for every choice of
 * reals from the operands, whose entries may be wide, unbounded or empty.
 *
 * Large calls use OpenMP threads; on one backend the bits do not depend on how many. An array of no
 * elements may be NULL. */
#ifndef DDINTERVAL_LINALG_H
#define DDINTERVAL_LINALG_H

#include <ddinterval/search.h>
#include <ddinterval/types.h>

DDI_BEGIN_DECLS

/* Elementwise ddi_from_double, ddi_from_doubles, ddi_inf_double and ddi_sup_double. The output must
 * not overlap an input. */
DDI_API void ddi_from_double_n(ddi_t *out, const double *x, size_t n);
DDI_API void ddi_from_doubles_n(ddi_t *out, const double *inf, const double *sup, size_t n);
DDI_API void ddi_inf_double_n(double *out, const ddi_t *x, size_t n);
DDI_API void ddi_sup_double_n(double *out, const ddi_t *x, size_t n);

/* No terms give 0, and an empty term gives the empty set. */
DDI_API ddi_t ddi_sum(const ddi_t *x, size_t n);
DDI_API ddi_t ddi_dot(const ddi_t *x, const ddi_t *y, size_t n);

/* The dot product, summed in three words and rounded once. So it keeps the last bits of a result
 * whose terms cancel in up to about 12 digits, which matters only if they are points or nearly so.
 * It takes two or three times as long as ddi_dot, and uses one thread. */
DDI_API ddi_t ddi_dot_accurate(const ddi_t *x, const ddi_t *y, size_t n);

/* The Euclidean norm. It overflows or underflows only where the norm itself does. */
DDI_API ddi_t ddi_nrm2(const ddi_t *x, size_t n);

/* y = alpha x + y, with the bits of ddi_mul_add(x[i], alpha, y[i]). y may be x, but must not
 * overlap it in any other way. */
DDI_API void ddi_axpy(ddi_t *y, ddi_t alpha, const ddi_t *x, size_t n);

/* The values of CBLAS. Every entry is real, so DDI_CONJ_TRANS is DDI_TRANS. */
typedef enum {
    DDI_ROW_MAJOR = 101,
    DDI_COL_MAJOR = 102
} ddi_layout_t;

typedef enum {
    DDI_NO_TRANS = 111,
    DDI_TRANS = 112,
    DDI_CONJ_TRANS = 113
} ddi_trans_t;

/* C = alpha op(A) op(B) + beta C, where C is m by n and op(A) is m by k. As in CBLAS, C is not read
 * where beta is the point 0, nor are A and B where alpha is. C must not overlap A or B.
 *
 * Returns DDI_ERR_ARGUMENT for an unknown layout or transposition, a leading dimension shorter than
 * the row or column that it spans, a matrix larger than memory can address, or a NULL array that is
 * needed; or DDI_ERR_NO_MEMORY. C is then untouched. */
DDI_API ddi_status_t ddi_gemm(ddi_layout_t layout, ddi_trans_t ta, ddi_trans_t tb, size_t m,
                              size_t n, size_t k, ddi_t alpha, const ddi_t *a, size_t lda,
                              const ddi_t *b, size_t ldb, ddi_t beta, ddi_t *c, size_t ldc);

/* y = alpha op(A) x + beta y, where A is m by n, under the rules of ddi_gemm. incx and incy are the
 * distances between elements and must not be 0; a negative one runs backward through the same
 * memory. Where x has no elements, y becomes beta y. It does not allocate. */
DDI_API ddi_status_t ddi_gemv(ddi_layout_t layout, ddi_trans_t ta, size_t m, size_t n, ddi_t alpha,
                              const ddi_t *a, size_t lda, const ddi_t *x, ptrdiff_t incx,
                              ddi_t beta, ddi_t *y, ptrdiff_t incy);

/* Solves A X = B. All are dense and row-major: a is n by n, and b and x are n by nrhs. x may be b.
 *
 *   DDI_OK             every real matrix in A is proved nonsingular, and x holds the solution of
 *                      every real system in A and B
 *   DDI_UNPROVED       A holds a singular matrix, or is too ill-conditioned or too wide for a
 *                      proof; every entry of x is the whole line
 *   DDI_ERR_ARGUMENT   an empty entry, a NULL array or an impossible size; x is untouched
 *   DDI_ERR_NO_MEMORY  x is untouched */
DDI_API ddi_status_t ddi_solve(ddi_t *x, const ddi_t *a, const ddi_t *b, size_t n, size_t nrhs);

/* The same, under the work limit and the callback of the options, which may be NULL. Their other
 * fields are checked but not used, and a work limit of 0 sets none.
 *
 * Work is counted in 2 n + nrhs steps of about n^2 operations each: n to invert A, n to prove it
 * nonsingular, and one for each column of B. Both are asked before each batch of at most 128 steps.
 * After DDI_WORK_LIMIT or DDI_CANCELLED, the finished columns of x are as for DDI_OK, and every
 * other entry is the whole line. */
DDI_API ddi_status_t ddi_solve_with_options(ddi_t *x, const ddi_t *a, const ddi_t *b, size_t n,
                                            size_t nrhs, const ddi_search_options_t *options);

/* In what follows, matrices are dense and row-major, and the options, which may be NULL, serve as
 * in ddi_solve_with_options. DDI_ERR_ARGUMENT and DDI_ERR_NO_MEMORY are as for ddi_solve, and every
 * error leaves the outputs untouched. After any other status they enclose, if only as the whole
 * line. */

/* Encloses the inverse of every real matrix in A, which is n by n. inverse may be a. The statuses
 * and the 3 n steps are those of solving A X = I. */
DDI_API ddi_status_t ddi_inverse(ddi_t *inverse, const ddi_t *a, size_t n,
                                 const ddi_search_options_t *options);

/* The determinant of every real matrix in A lies in *det times 2 to the power *exponent, so no size
 * overflows. The exponent is 0 for a determinant within 2^+-900, and otherwise brings *det near 1.
 * If exponent is NULL, *det is the determinant itself, rounded outward into the range of doubles.
 * It takes at most 5 n steps.
 *
 *   DDI_OK         every real matrix in A is proved nonsingular
 *   DDI_UNPROVED   *det holds zero: A is singular, or too ill-conditioned or too wide to tell */
DDI_API ddi_status_t ddi_det(ddi_t *det, int64_t *exponent, const ddi_t *a, size_t n,
                             const ddi_search_options_t *options);

/* Least squares: a is m by n, b is m by nrhs and x is n by nrhs. For m >= n, each column of X makes
 * the Euclidean norm of A x - b least. For m < n, it is the solution of A x = b of least norm. x
 * may be b, if that has room. It takes 3 min(m, n) + nrhs steps, or those of ddi_solve if m = n.
 *
 *   DDI_OK         every real matrix in A is proved to have full rank, and x holds the solution of
 *                  every real problem in A and B
 *   DDI_UNPROVED   A is rank-deficient, or too ill-conditioned or too wide for a proof; every
 *                  entry of x is the whole line */
DDI_API ddi_status_t ddi_lstsq(ddi_t *x, const ddi_t *a, const ddi_t *b, size_t m, size_t n,
                               size_t nrhs, const ddi_search_options_t *options);

/* The eigenvalues of a symmetric n by n matrix, in ascending order and with their multiplicities:
 * values[i] holds eigenvalue i of every real symmetric matrix in A. Enclosures may overlap. Both
 * triangles are read. It takes 5 n steps, or 15 n if A is wide.
 *
 *   DDI_OK               values is as described
 *   DDI_UNPROVED         an entry is unbounded; every value is the whole line
 *   DDI_ERR_ASYMMETRIC   some a[i][j] and a[j][i] have no member in common */
DDI_API ddi_status_t ddi_eigvalsh(ddi_t *values, const ddi_t *a, size_t n,
                                  const ddi_search_options_t *options);

/* DDI_OK if every real symmetric matrix in A is proved positive definite, and DDI_UNPROVED if one
 * is not, or is too near one that is not. The rest is as for ddi_eigvalsh. This scales the rows and
 * columns first, so it succeeds even where their units hide the sign of the least eigenvalue. */
DDI_API ddi_status_t ddi_prove_positive_definite(const ddi_t *a, size_t n,
                                                 const ddi_search_options_t *options);

DDI_END_DECLS

#endif
