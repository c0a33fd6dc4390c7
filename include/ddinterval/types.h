/* Values, statuses and exception flags. */
#ifndef DDINTERVAL_TYPES_H
#define DDINTERVAL_TYPES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#if defined(__GNUC__)
#define DDI_API __attribute__((visibility("default")))
#else
#define DDI_API
#endif

#ifdef __cplusplus
#define DDI_BEGIN_DECLS extern "C" {
#define DDI_END_DECLS }
#else
#define DDI_BEGIN_DECLS
#define DDI_END_DECLS
#endif

DDI_BEGIN_DECLS

/* The real number hi + lo. It is valid when |lo| < ulp(hi), with lo = 0 where hi is zero or
 * infinite. One number can have several valid forms, so do not compare the words. */
typedef struct {
    double hi, lo;
} ddi_dd_t;

/* The reals from inf to sup: two valid numbers with inf <= sup. An infinite bound is not a member.
 * The empty set is stored as inf = +infinity, sup = -infinity. This layout is stable.
 *
 * Read the fields freely, but make intervals with a constructor: operations rely on their form. */
typedef struct {
    ddi_dd_t inf, sup;
} ddi_t;

typedef enum {
    DDI_OK = 0,
    DDI_ERR_SYNTAX = 1,      /* the text does not follow the grammar */
    DDI_ERR_BOUNDS = 2,      /* the bounds describe no interval */
    DDI_ERR_ARGUMENT = 3,    /* a null pointer, an unknown name or inconsistent sizes */
    DDI_ERR_LIMIT = 4,       /* the input is past a stated size limit */
    DDI_ERR_NO_MEMORY = 5,   /* an allocation failed */
    DDI_ERR_UNSUPPORTED = 6, /* this machine or build cannot do it */
    DDI_UNPROVED = 7,        /* the claim could not be proved at this precision */
    DDI_WORK_LIMIT = 8,      /* a search used up its work limit */
    DDI_CANCELLED = 9,       /* a search was stopped by its callback */
    DDI_ERR_ASYMMETRIC = 10  /* the matrix is not symmetric */
} ddi_status_t;

/* A short English description, in static storage. */
DDI_API const char *ddi_status_message(ddi_status_t status);

/* The exceptions of IEEE 1788, as sticky per-thread flags. An invalid construction gives the empty
 * set and raises DDI_FLAG_UNDEFINED_OPERATION, which tells it from a proof of emptiness. */
enum {
    DDI_FLAG_UNDEFINED_OPERATION = 1,
    DDI_FLAG_POSSIBLY_UNDEFINED_OPERATION = 2,
    DDI_FLAG_INTVL_PART_OF_NAI = 4
};

/* The flags raised on this thread since they were last cleared. */
DDI_API unsigned ddi_flags(void);
DDI_API void ddi_clear_flags(void);

DDI_END_DECLS

#endif
