/* Splits [0, 10] over MPI ranks, to enclose the range and the integral of exp(-x / 4) sin(3 x).
 *
 *     mpicc mpi_range.c $(pkg-config --cflags --libs ddinterval) && mpirun -n 2 ./a.out */
#include <ddinterval.h>
#include <ddinterval/mpi.h>

#include <stdio.h>

enum {
    LENGTH = 10,
    PIECES = 100000
};

static ddi_t f(ddi_t x)
{
    return ddi_mul(ddi_exp(ddi_div_double(x, -4)), ddi_sin(ddi_mul_double(x, 3)));
}

/* Neighbours overlap a little, so the pieces cover every real of the domain. */
static ddi_t piece(int64_t index)
{
    return ddi_hull(ddi_from_ratio(index * LENGTH, PIECES),
                    ddi_from_ratio((index + 1) * LENGTH, PIECES));
}

static void show(const char *label, ddi_t x)
{
    char text[64];
    ddi_format(text, sizeof text, x, 8);
    printf("%-9s %s\n", label, text);
}

int main(int argc, char **argv)
{
    int rank, ranks;
    ddi_mpi_t mpi;
    MPI_Init(&argc, &argv);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);
    if (ddi_mpi_create(&mpi) != MPI_SUCCESS)
        MPI_Abort(MPI_COMM_WORLD, 1);

    ddi_t my_range = ddi_empty(), my_total = ddi_from_double(0);
    for (int64_t index = rank; index < PIECES; index += ranks) {
        const ddi_t values = f(piece(index));
        my_range = ddi_hull(my_range, values);
        my_total = ddi_add(my_total, values);
    }

    ddi_t range, total;
    MPI_Reduce(&my_range, &range, 1, mpi.type, mpi.hull, 0, MPI_COMM_WORLD);
    MPI_Reduce(&my_total, &total, 1, mpi.type, mpi.sum, 0, MPI_COMM_WORLD);
    if (rank == 0) {
        show("range", range);
        show("integral", ddi_mul(total, ddi_from_ratio(LENGTH, PIECES)));
    }

    ddi_mpi_free(&mpi);
    MPI_Finalize();
    return 0;
}
