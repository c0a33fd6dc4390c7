#include "support/fenced.h"

#include <check.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

enum {
    MARGIN = 64,
    MARK = 0xff /* as a double, a NaN */
};

static size_t page_size(void)
{
    return (size_t)sysconf(_SC_PAGESIZE);
}

fenced_t fenced_create(size_t bytes)
{
    size_t page = page_size();
    size_t capacity = (MARGIN + bytes + MARGIN + page - 1) / page * page;
    unsigned char *memory =
        mmap(NULL, capacity + page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED || mprotect(memory + capacity, page, PROT_NONE) != 0)
        ck_abort_msg("cannot map %zu bytes", bytes);
    return (fenced_t){.memory = memory, .capacity = capacity};
}

void fenced_destroy(fenced_t *fenced)
{
    munmap(fenced->memory, fenced->capacity + page_size());
}

void *fenced_place(fenced_t *fenced, size_t bytes, size_t shift)
{
    fenced->size = bytes;
    fenced->start = fenced->capacity - shift * sizeof(double) - bytes;
    size_t first_mark = fenced->start - MARGIN;
    memset(fenced->memory + first_mark, MARK, fenced->capacity - first_mark);
    return fenced->memory + fenced->start;
}

static bool is_marked(const fenced_t *fenced, size_t from, size_t to)
{
    for (size_t i = from; i < to; i++)
        if (fenced->memory[i] != MARK)
            return false;
    return true;
}

bool fenced_marks_intact(const fenced_t *fenced)
{
    return is_marked(fenced, fenced->start - MARGIN, fenced->start) &&
           is_marked(fenced, fenced->start + fenced->size, fenced->capacity);
}
