# shellcheck shell=bash disable=SC2154
# The MPI header, its example and its page, over shared memory.

# build_with_mpi COMPILER PROGRAM SOURCE...
build_with_mpi() {
    "$1" -O1 -Wall -Wextra -Werror -DOMPI_SKIP_MPICXX -I"$project_dir/include" -o "$2" "${@:3}" \
        -L"$build_dir/.libs" -Wl,-rpath,"$build_dir/.libs" -lddinterval
}

# The launcher keeps to this machine and its loopback interface.
on_two_ranks() {
    local options=(--host localhost:2 --oversubscribe --bind-to none --mca plm isolated
        --mca pml ob1 --mca btl 'self,vader' --mca oob_tcp_if_include lo)
    ((EUID != 0)) || options+=(--allow-run-as-root)
    mpirun "${options[@]}" -n 2 "$@"
}

check_mpi() {
    local source example=$project_dir/examples/mpi_range.c
    require_packages mpi
    if readelf -d "$build_dir/.libs/libddinterval.so" | grep 'NEEDED.*mpi'; then
        fail "The library links MPI"
    fi

    build_with_mpi mpicc reductions "$here/mpi_reductions.c"
    build_with_mpi mpicxx reductions++ -x c++ "$here/mpi_reductions.c"
    on_two_ranks ./reductions
    on_two_ranks ./reductions++

    # In a communicator of its own, each rank does the whole example alone.
    sed s/MPI_COMM_WORLD/MPI_COMM_SELF/ "$example" >alone.c
    build_with_mpi mpicc alone alone.c
    build_with_mpi mpicc shared "$example"
    on_two_ranks ./alone | sort -u >alone.txt
    on_two_ranks ./shared | sort | diff alone.txt -
    # The integral is (3 - exp(-5/2) (sin(30) / 4 + 3 cos(30))) / (145/16) = 0.32908...
    awk -F '[][,]' '/^integral/ && $2 < 0.32908 && 0.32909 < $3 && $3 - $2 < 0.001' alone.txt | grep .

    rm -f mpi-*
    extract_examples . "$project_dir/docs/mpi.md"
    for source in mpi-*.c; do
        build_with_mpi mpicc program "$source"
        run_program "$source" on_two_ranks ./program
    done
}
