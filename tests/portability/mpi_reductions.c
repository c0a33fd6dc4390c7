/* Under mpirun, as C or C++: every rank also computes the results alone, and compares. */
#include <ddinterval.h>
#include <ddinterval/mpi.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Long enough for MPI to send it in segments. */
enum {
    COUNT = 50001
};

static ddi_t mine[COUNT], sum[COUNT], hull[COUNT];

/* The first few are special, and the rest have low words. */
static ddi_t term(int rank, int i)
{
    if (i < 3 && rank == i % 2)
        return i < 2 ? ddi_empty() : ddi_entire();
    return ddi_from_ratio((int64_t)(rank % 2 ? -i : i) * 7 + rank, 3 * rank + 11);
}

static void require(bool holds, const char *what, int i)
{
    if (!holds) {
        fprintf(stderr, "wrong %s at element %d\n", what, i);
        MPI_Abort(MPI_COMM_WORLD, EXIT_FAILURE);
    }
}

static bool same_bits(const void *x, const void *y)
{
    return memcmp(x, y, sizeof(ddi_t)) == 0;
}

/* Sums are grouped as MPI likes, so each must hold the exact fraction and be narrow. */
static bool is_tight_sum(ddi_t result, int ranks, int i)
{
    int64_t numerator = 0, denominator = 1;
    for (int rank = 0; rank < ranks; rank++) {
        numerator = numerator * (3 * rank + 11) + denominator * ((rank % 2 ? -i : i) * 7 + rank);
        denominator *= 3 * rank + 11;
    }
    const ddi_t scaled = ddi_mul(result, ddi_from_int64(denominator));
    return ddi_subset(ddi_from_int64(numerator), scaled) && ddi_wid(result).hi < 1e-29 * (i + 1);
}

static void compare_with_one_process(int ranks)
{
    for (int i = 0; i < COUNT; i++) {
        ddi_t serial_sum = term(0, i), serial_hull = term(0, i);
        for (int rank = 1; rank < ranks; rank++) {
            serial_sum = ddi_add(serial_sum, term(rank, i));
            serial_hull = ddi_hull(serial_hull, term(rank, i));
        }
        require(ddi_equal(hull[i], serial_hull), "hull", i);
        if (i < 3 || ranks == 2)
            require(ddi_equal(sum[i], serial_sum), "sum", i);
        if (i >= 3)
            require(is_tight_sum(sum[i], ranks, i), "sum", i);
    }
}

int main(int argc, char **argv)
{
    int rank, ranks;
    ddi_mpi_t mpi;
    MPI_Init(&argc, &argv);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);
    require(ddi_mpi_create(&mpi) == MPI_SUCCESS, "status", 0);

    for (int i = 0; i < COUNT; i++)
        mine[i] = hull[i] = term(rank, i);
    MPI_Allreduce(mine, sum, COUNT, mpi.type, mpi.sum, MPI_COMM_WORLD);
    MPI_Allreduce(MPI_IN_PLACE, hull, COUNT, mpi.type, mpi.hull, MPI_COMM_WORLD);
    compare_with_one_process(ranks);

    /* Ranks that branch on a result must all have the same one. */
    memcpy(mine, sum, sizeof mine);
    MPI_Bcast(mine, COUNT, mpi.type, 0, MPI_COMM_WORLD);
    for (int i = 0; i < COUNT; i++)
        require(same_bits(&mine[i], &sum[i]), "copy of the sum", i);

    require(ddi_mpi_free(&mpi) == MPI_SUCCESS && mpi.type == MPI_DATATYPE_NULL &&
                mpi.sum == MPI_OP_NULL && ddi_mpi_free(&mpi) == MPI_SUCCESS,
            "release", 0);
    MPI_Finalize();
    return EXIT_SUCCESS;
}
