/* Intervals in MPI messages and reductions. <ddinterval.h> does not include this header. Its
 * functions are inline, so the library needs no MPI and a program may use any. */
#ifndef DDINTERVAL_MPI_H
#define DDINTERVAL_MPI_H

#include <ddinterval/arithmetic.h>
#include <ddinterval/set.h>

#include <mpi.h>

/* The operations work on arrays of `type`, element by element, and on no other datatype. */
typedef struct {
    MPI_Datatype type; /* one ddi_t */
    MPI_Op sum;        /* ddi_add */
    MPI_Op hull;       /* ddi_hull */
} ddi_mpi_t;

/* NOLINTBEGIN(readability-non-const-parameter): MPI fixes these signatures. */
static inline void ddip_mpi_sum(void *in, void *inout, int *count, MPI_Datatype *type)
{
    (void)type;
    ddi_add_n((ddi_t *)inout, (const ddi_t *)in, (const ddi_t *)inout, (size_t)*count);
}

static inline void ddip_mpi_hull(void *in, void *inout, int *count, MPI_Datatype *type)
{
    (void)type;
    ddi_t *hull = (ddi_t *)inout;
    for (int i = 0; i < *count; i++)
        hull[i] = ddi_hull(((const ddi_t *)in)[i], hull[i]);
}
/* NOLINTEND(readability-non-const-parameter) */

/* Frees the handles, before MPI_Finalize, and makes them null. Returns MPI's first error code. */
static inline int ddi_mpi_free(ddi_mpi_t *mpi)
{
    const int type = mpi->type == MPI_DATATYPE_NULL ? MPI_SUCCESS : MPI_Type_free(&mpi->type);
    const int sum = mpi->sum == MPI_OP_NULL ? MPI_SUCCESS : MPI_Op_free(&mpi->sum);
    const int hull = mpi->hull == MPI_OP_NULL ? MPI_SUCCESS : MPI_Op_free(&mpi->hull);
    if (type != MPI_SUCCESS)
        return type;
    return sum != MPI_SUCCESS ? sum : hull;
}

/* Makes the handles, after MPI_Init, without communicating. Returns MPI_SUCCESS, or MPI's error
 * code with every handle null. */
static inline int ddi_mpi_create(ddi_mpi_t *mpi)
{
    /* The last bits of a sum depend on the order, so MPI must keep that of the ranks. */
    const int commutes = 0;
    mpi->type = MPI_DATATYPE_NULL;
    mpi->sum = mpi->hull = MPI_OP_NULL;
    int code = MPI_Type_contiguous((int)(sizeof(ddi_t) / sizeof(double)), MPI_DOUBLE, &mpi->type);
    if (code == MPI_SUCCESS)
        code = MPI_Type_commit(&mpi->type);
    if (code == MPI_SUCCESS)
        code = MPI_Op_create(ddip_mpi_sum, commutes, &mpi->sum);
    if (code == MPI_SUCCESS)
        code = MPI_Op_create(ddip_mpi_hull, commutes, &mpi->hull);
    if (code != MPI_SUCCESS)
        ddi_mpi_free(mpi);
    return code;
}

#endif
