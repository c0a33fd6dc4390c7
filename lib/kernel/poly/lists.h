/* Lists of the elements of a block, for a stage that takes only some of them. */
#ifndef DDI_KERNEL_POLY_LISTS_H
#define DDI_KERNEL_POLY_LISTS_H

#include "kernel/poly/operands.h"

enum {
    BLOCK = 128,
    /* The most entries that are written past a list's end. */
    LIST_PADDING = 2 * LANES
};

typedef struct {
    size_t count;
    uint8_t at[BLOCK + LIST_PADDING];
} list_t;

INLINE size_t vector_length(size_t from, size_t end)
{
    return end - from < LANES ? end - from : LANES;
}

/* Appends the elements in some lanes of the vector that starts at `from`. It takes four lanes at a
 * time from a table, as a branch on each would seldom be predicted. */
INLINE void list_append(list_t *list, unsigned lanes, size_t from)
{
    enum {
        A = 0,
        B = PAIRS,
        C = 1,
        D = PAIRS + 1
    }; /* element_in_lane */
    static const uint8_t counts[16] = {0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4};
    static const uint8_t elements[16][4] = {
        {0}, {A},    {B},    {A, B},    {C},    {A, C},    {B, C},    {A, B, C},
        {D}, {A, D}, {B, D}, {A, B, D}, {C, D}, {A, C, D}, {B, C, D}, {A, B, C, D}};
    size_t n = list->count;
    UNROLLED
    for (size_t lane = 0; lane < LANES; lane += 4) {
        uint32_t four;
        memcpy(&four, elements[lanes >> lane & 15], sizeof four);
        four += (uint32_t)(from + element_in_lane(lane)) * 0x01010101U;
        memcpy(list->at + n, &four, sizeof four);
        n += counts[lanes >> lane & 15];
    }
    list->count = n;
}

/* Turns the entries from `first` on, which are places in `among`, into its elements. */
INLINE void list_look_up(list_t *list, size_t first, const list_t *among)
{
    for (size_t i = first, n = list->count; i < n; i++)
        list->at[i] = among->at[list->at[i]];
}

/* Repeats the last entry, so that whole vectors can be read. */
INLINE void list_pad(list_t *list)
{
    memset(list->at + list->count, list->at[list->count - 1], LIST_PADDING);
}

/* In one move where the vectors are that long, which an assignment is not. */
INLINE void copy_interval(ddi_t *to, const ddi_t *from)
{
    double words __attribute__((vector_size(sizeof(ddi_t))));
    if (LANES < 4) {
        *to = *from;
        return;
    }
    memcpy(&words, from, sizeof words);
    memcpy(to, &words, sizeof words);
}

INLINE void list_pack(ddi_t *packed, const ddi_t *array, const list_t *list)
{
    for (size_t i = 0, n = list->count; i < n; i++)
        copy_interval(&packed[i], &array[list->at[i]]);
}

INLINE void list_unpack(ddi_t *array, const ddi_t *packed, const list_t *list)
{
    for (size_t i = 0, n = list->count; i < n; i++)
        copy_interval(&array[list->at[i]], &packed[i]);
}

/* A vector of the elements from `from` on, in a padded list. */
INLINE bounds list_gather(const ddi_t *array, const list_t *list, size_t from)
{
    const double *inf[LANES], *sup[LANES];
    UNROLLED
    for (size_t lane = 0; lane < LANES; lane++) {
        const ddi_t *const x = &array[list->at[from + element_in_lane(lane)]];
        inf[lane] = (const double *)&x->inf;
        sup[lane] = (const double *)&x->sup;
    }
    bounds x;
    vec_gather_words(&x.negated_inf.hi, &x.negated_inf.lo, inf);
    vec_gather_words(&x.sup.hi, &x.sup.lo, sup);
    x.negated_inf = dd_neg(x.negated_inf);
    return x;
}

INLINE void list_scatter(ddi_t *array, const list_t *list, size_t from, bounds x)
{
    ddi_t packed[LANES];
    bounds_store(packed, x, LANES);
    UNROLLED
    for (size_t i = 0; i < LANES; i++)
        copy_interval(&array[list->at[from + i]], &packed[i]);
}

#endif
