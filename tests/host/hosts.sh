#!/usr/bin/env bash
# The shared library in programs that unload it, fork, or run under limits. host.c has the steps.
set -uo pipefail
library=$PWD/.libs/libddinterval.so
if [[ ! -f $library || ! -d /proc/self/task ]] || ! tests/host/openmp_host - region 2>/dev/null; then
    echo "This needs Linux, the shared library and OpenMP"
    exit 77
fi
unset "${!OMP_@}" "${!GOMP_@}" "${!KMP_@}"
export OMP_NUM_THREADS=3
passed=0 failed=0 skipped=0

# try HOST STEP...
try() {
    if ([[ -z ${memory-} ]] || ulimit -v "$memory" && "tests/host/$1" "$library" "${@:2}"); then
        passed=$((passed + 1))
    else
        echo "FAILED: $* $(env | grep STACKSIZE)"
        failed=$((failed + 1))
    fi
}

try host load call running=3 unload load call unload
try host thread load call unload

try openmp_host load region fork count=1 call
try openmp_host region fork load count=1 call
try openmp_host load thread region fork call fork call
try host load call fork count=1 call
try host load fork count=3 call running=3
try host fork load count=3 call running=3

try host load count=3 set=1 count=1 call running=1 set=0 count=3
try host load set=1 thread count=1 call running=2
try host load set=5 thread count=5 call running=6
OMP_THREAD_LIMIT=2 try host load set=5 count=2 call running=2

OMP_STACKSIZE=16K try host load count=1 call running=1
OMP_STACKSIZE=128 try host load count=3 call running=3
# A sanitizer cannot start under a limit on the address space.
if (ulimit -v 1000000 && tests/host/host "$library" load) 2>/dev/null; then
    for size in 512M ' 512 m ' 524288 536870912B 2G; do
        OMP_NUM_THREADS=8 OMP_STACKSIZE=$size memory=1000000 try host load call running=1
    done
    OMP_NUM_THREADS=8 GOMP_STACKSIZE=524288 memory=1000000 try host load call running=1
    OMP_NUM_THREADS=8 OMP_STACKSIZE=330M memory=1000000 try host load call running=2
else
    skipped=1
fi
echo "hosts: $passed passed, $failed failed, $skipped skipped"
((failed == 0))
