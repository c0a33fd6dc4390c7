#define _POSIX_C_SOURCE 200809L

#include "backend/host.h"

#include <errno.h>
#include <fcntl.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#if __has_include(<sys/single_threaded.h>)
#include <sys/single_threaded.h>

bool ddip_has_had_threads(void)
{
    return !__libc_single_threaded;
}
#else
bool ddip_has_had_threads(void)
{
    return true;
}
#endif

/* In Linux's /proc/self/stat, the flags are the seventh field after the name's closing bracket. */
enum {
    FIELDS_TO_FLAGS = 7,
    FORKED_WITHOUT_EXEC = 0x40
};

bool ddip_is_forked_copy(void)
{
    const int saved_errno = errno;
    char text[256] = {0};
    const int file = open("/proc/self/stat", O_RDONLY | O_CLOEXEC);
    const char *field = NULL;
    if (file >= 0) {
        if (read(file, text, sizeof text - 1) > 0)
            field = strrchr(text, ')');
        close(file);
    }
    for (int i = 0; field && i < FIELDS_TO_FLAGS; i++)
        field = strchr(field + 1, ' ');
    const bool forked = field && (strtoul(field, NULL, 10) & FORKED_WITHOUT_EXEC) != 0;
    errno = saved_errno;
    return forked;
}

/* A number of kilobytes, or of the unit that follows it. 0 if there is no number. */
static size_t parse_size(const char *text)
{
    static const char units[] = "bBkKmMgGtT";
    char *end;
    const unsigned long long number = strtoull(text, &end, 10);
    end += strspn(end, " \t");
    const char *unit = *end ? strchr(units, *end) : NULL;
    const int shift = unit ? 10 * (int)((unit - units) / 2) : 10;
    return number > (unsigned long long)SIZE_MAX >> shift ? SIZE_MAX : (size_t)(number << shift);
}

size_t ddip_openmp_stack_size(void)
{
    /* Runtimes disagree on which one counts, so the largest does. */
    static const char *const names[] = {"OMP_STACKSIZE", "OMP_STACKSIZE_ALL", "GOMP_STACKSIZE",
                                        "KMP_STACKSIZE"};
    const int saved_errno = errno;
    size_t largest = 0;
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        const char *text = getenv(names[i]);
        const size_t size = text ? parse_size(text) : 0;
        largest = size > largest ? size : largest;
    }
    errno = saved_errno;
    return largest;
}
