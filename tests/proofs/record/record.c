#include "record.h"

#include <inttypes.h>
#include <stdio.h>

/* A name is a quiet NaN that holds its number twice, so that work on its bits cannot go unseen. */
static double name_of(uint64_t number)
{
    const uint64_t pattern = UINT64_C(0x7ff8) << 48 | number << 24 | (number ^ 0xffffff);
    double name;
    memcpy(&name, &pattern, sizeof name);
    return name;
}

static uint64_t steps;

static void print_operand(vec v, int lane)
{
    const uint64_t pattern = ((bits)v)[lane], number = pattern >> 24 & 0xffffff;
    if (!isnan(v[lane]))
        printf(" %a", v[lane]);
    else if (pattern == ((bits)vec_splat(name_of(number)))[0])
        printf(" t%" PRIu64, number);
    else
        printf(" unrecorded");
}

void record_begin(const char *program)
{
    steps = 0;
    printf("program %s\n", program);
}

vec record_input(const char *name)
{
    printf("t%" PRIu64 " input %s\n", ++steps, name);
    return vec_splat(name_of(steps));
}

void record_output(const char *name, vec value)
{
    printf("output %s", name);
    print_operand(value, 0);
    putchar('\n');
}

/* Lanes with the same operands share one step. */
vec record_step(const char *primitive, const char *function, size_t count, const vec *operands)
{
    bool lanes_differ = false;
    for (size_t i = 0; i < count; i++)
        lanes_differ |= ((bits)operands[i])[0] != ((bits)operands[i])[1];
    const uint64_t first = steps + 1;
    for (int lane = 0; lane <= lanes_differ; lane++) {
        printf("t%" PRIu64 " %s %s", ++steps, primitive, function);
        for (size_t i = 0; i < count; i++)
            print_operand(operands[i], lane);
        putchar('\n');
    }
    return vec_pair(name_of(first), name_of(steps));
}
