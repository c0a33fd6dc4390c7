/* Approximate eigenvectors of a symmetric matrix, in double-double to nearest: Householder's
 * reflections, and then the QL iteration with Wilkinson's shift. Both keep the vectors orthogonal
 * however close the eigenvalues are. No bound relies on this file. */
#include "kernel/linalg/rows.h"

#include "base/words.h"
#include "kernel/linalg/eigenvectors.h"

enum {
    MOST_SWEEPS = 60 /* for one eigenvalue, which usually takes two or three */
};

#define NEGLIGIBLE 0x1p-110 /* beside the largest entry */
#define VANISHED 0x1p-400   /* its square keeps a low word */

typedef ddi_dd_t number_t;

static const number_t zero = {0.0, 0.0}, one = {1.0, 0.0};

/* a b + c */
static NOINLINE number_t mul_add(number_t a, number_t b, number_t c)
{
    return dd_lane(dd_mul_add(dd_spread(a), dd_spread(b), dd_spread(c)), 0);
}

static NOINLINE number_t mul(number_t a, number_t b)
{
    return dd_lane(dd_mul(dd_spread(a), dd_spread(b)), 0);
}

static NOINLINE number_t add(number_t a, number_t b)
{
    return dd_lane(dd_add(dd_spread(a), dd_spread(b)), 0);
}

static number_t sub(number_t a, number_t b)
{
    return add(a, bound_neg(b));
}

static NOINLINE number_t divide(number_t a, number_t b)
{
    const dd divisor = dd_spread(b);
    return dd_lane(dd_neg_by_sign(dd_div(dd_spread(a), dd_abs(divisor)), divisor.hi), 0);
}

static NOINLINE number_t root(number_t square)
{
    return word_size(square.hi) == 0 ? zero : dd_lane(dd_signed_sqrt(dd_spread(square)), 0);
}

static number_t with_sign_of(number_t size, number_t x)
{
    return word_sign(x.hi) < 0 ? bound_neg(size) : size;
}

static bool is_below(number_t x, double size)
{
    return word_size(x.hi) < word_size(size);
}

static double *row_at(const spectrum_t *s, double *rows, size_t index)
{
    return rows + 2 * index * s->width;
}

static number_t entry(const spectrum_t *s, const double *row, size_t j)
{
    return (number_t){row[j], row[s->width + j]};
}

static void set_entry(const spectrum_t *s, double *row, size_t j, number_t x)
{
    row[j] = x.hi;
    row[s->width + j] = x.lo;
}

/* The entries before `first` may be left out. */
static NOINLINE void add_row(const spectrum_t *s, double *row, const double *other,
                             number_t multiplier, size_t first)
{
    add_multiple(row, other, dd_spread(multiplier), first - first % ROW_MULTIPLE, s->width);
}

static number_t dot_from(const spectrum_t *s, const double *x, const double *y, size_t first)
{
    number_t sum = zero;
    for (size_t j = first; j < s->n; j++)
        sum = mul_add(entry(s, x, j), entry(s, y, j), sum);
    return sum;
}

/* Leaves the sum of v[i] times row i, over i from `first` on, in the spare row. */
static void combine(const spectrum_t *s, double *rows, const double *v, size_t first, size_t column)
{
    memset(s->spare, 0, 2 * s->width * sizeof *s->spare);
    for (size_t i = first; i < s->n; i++)
        add_row(s, s->spare, row_at(s, rows, i), entry(s, v, i), column);
}

/* With H = I - v v', H A H = A - v q' - q v' for q = A v - (v' A v / 2) v. */
static void apply_reflection(const spectrum_t *s, const double *v, size_t first)
{
    double *q = s->spare;
    combine(s, s->matrix, v, first, first);
    add_row(s, q, v, mul(dot_from(s, v, q, first), (number_t){-0.5, 0.0}), first);
    for (size_t i = first; i < s->n; i++) {
        add_row(s, row_at(s, s->matrix, i), q, bound_neg(entry(s, v, i)), first);
        add_row(s, row_at(s, s->matrix, i), v, bound_neg(entry(s, q, i)), first);
    }
    combine(s, s->vectors, v, first, 0);
    for (size_t i = first; i < s->n; i++)
        add_row(s, row_at(s, s->vectors, i), s->spare, bound_neg(entry(s, v, i)), 0);
}

/* The row itself becomes the reflection's vector. */
static NOINLINE void reflect_row(const spectrum_t *s, size_t k)
{
    double *v = row_at(s, s->matrix, k);
    const number_t next = k + 1 < s->n ? entry(s, v, k + 1) : zero;
    const number_t rest = dot_from(s, v, v, k + 2);
    s->diagonal[k] = entry(s, v, k);
    s->beside[k] = next;
    if (is_below(rest, NEGLIGIBLE * NEGLIGIBLE))
        return;
    const number_t length = with_sign_of(root(mul_add(next, next, rest)), next);
    const number_t lead = add(next, length), scale = divide(one, root(mul(length, lead)));
    s->beside[k] = bound_neg(length);
    set_entry(s, v, k + 1, lead);
    for (size_t j = 0; j < s->n; j++)
        set_entry(s, v, j, j <= k ? zero : mul(entry(s, v, j), scale));
    apply_reflection(s, v, k + 1);
}

static NOINLINE void rotate_vectors(const spectrum_t *s, size_t i, number_t cosine, number_t sine)
{
    double *upper = row_at(s, s->vectors, i), *lower = row_at(s, s->vectors, i + 1);
    const dd along = dd_spread(cosine), across = dd_spread(sine);
    const size_t width = s->width;
    for (size_t j = 0; j < width; j += LANES) {
        const dd x = load_entries(upper + j, width), y = load_entries(lower + j, width);
        store_entries(upper + j, width, dd_mul_add(x, along, dd_product(y, dd_neg(across))));
        store_entries(lower + j, width, dd_mul_add(x, across, dd_product(y, along)));
    }
}

/* The eigenvalue of the 2 by 2 block at `first` that is nearer its first entry. */
static number_t nearer_eigenvalue(const spectrum_t *s, size_t first)
{
    const number_t *d = s->diagonal + first, beside = s->beside[first];
    const number_t ratio = divide(sub(d[1], d[0]), add(beside, beside));
    const number_t length = with_sign_of(root(mul_add(ratio, ratio, one)), ratio);
    return sub(d[0], divide(beside, add(ratio, length)));
}

/* Rotations chase a bulge from the block's last row up to its first. */
static void sweep(const spectrum_t *s, size_t first, size_t last)
{
    number_t *d = s->diagonal, *e = s->beside;
    number_t lead = sub(d[last], nearer_eigenvalue(s, first));
    number_t sine = one, cosine = one, moved = zero;
    size_t i = last;
    for (; i > first; i--) {
        const number_t bulge = mul(sine, e[i - 1]), kept = mul(cosine, e[i - 1]);
        const number_t length = root(mul_add(bulge, bulge, mul(lead, lead)));
        if (is_below(length, VANISHED)) {
            lead = zero;
            break;
        }
        e[i] = length;
        sine = divide(bulge, length);
        cosine = divide(lead, length);
        const number_t below = sub(d[i], moved);
        const number_t turn = mul_add(sub(d[i - 1], below), sine, mul(add(cosine, cosine), kept));
        moved = mul(sine, turn);
        d[i] = add(below, moved);
        lead = mul_add(cosine, turn, bound_neg(kept));
        rotate_vectors(s, i - 1, cosine, sine);
    }
    d[i] = sub(d[i], moved);
    e[i] = lead;
    e[last] = zero;
}

static NOINLINE void deflate_row(const spectrum_t *s, size_t first)
{
    for (int round = 0; round < MOST_SWEEPS; round++) {
        size_t last = first;
        while (last + 1 < s->n && !is_below(s->beside[last], NEGLIGIBLE))
            last++;
        if (last == first)
            return;
        sweep(s, first, last);
    }
}

#define DEFINE_STEP(name)                                                                          \
    static void name(const spectrum_t *spectrum, size_t index)                                     \
    {                                                                                              \
        fp_env_t env;                                                                              \
        fp_enter(&env);                                                                            \
        name##_row(spectrum, index);                                                               \
        fp_leave(&env);                                                                            \
    }

DEFINE_STEP(reflect)
DEFINE_STEP(deflate)

const eigenvectors_kernels_t BACKEND_SYMBOL(eigenvectors) = {reflect, deflate};
