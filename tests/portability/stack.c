/* No call uses more stack than DDI_STACK_SIZE. */
#include "portability/workload.h"
#include "support/suite.h"

#include <pthread.h>
#include <stdio.h>
#include <string.h>

enum {
    STACK = 8 * DDI_STACK_SIZE,
    PAINT = 0xa5
};

static _Alignas(4096) unsigned char stack[STACK];
static operands_t operands;

static void *run(void *work)
{
    run_work(work, &operands);
    return NULL;
}

/* That counts the work's own arrays and the thread's own data too. */
static size_t stack_used_by(const work_t *work, size_t dirty)
{
    pthread_attr_t attributes;
    pthread_t thread;
    memset(stack + STACK - dirty, PAINT, dirty);
    REQUIRE(pthread_attr_init(&attributes) == 0 &&
                pthread_attr_setstack(&attributes, stack, STACK) == 0 &&
                pthread_create(&thread, &attributes, run, (void *)work) == 0 &&
                pthread_join(thread, NULL) == 0 && pthread_attr_destroy(&attributes) == 0,
            "no thread could run %s", work->name);
    size_t untouched = 0;
    while (stack[untouched] == PAINT)
        untouched++;
    return STACK - untouched;
}

START_TEST(every_work_fits)
{
    size_t most = 0, used = STACK;
    const char *deepest = NULL;
    operands = operands_create(WORK_BATCH);
    for (size_t i = 0; work_at(i); i++) {
        used = stack_used_by(work_at(i), used);
        REQUIRE(used < DDI_STACK_SIZE, "%s used %zu bytes", work_at(i)->name, used);
        if (used > most) {
            most = used;
            deepest = work_at(i)->name;
        }
    }
    printf("%s: %s used the most stack, %zu KB\n", ddi_backend(), deepest, most / 1024);
    operands_destroy(&operands);
}
END_TEST

#if defined(__has_feature)
#if __has_feature(address_sanitizer)
#define __SANITIZE_ADDRESS__ 1 /* NOLINT(bugprone-reserved-identifier): gcc's name for it */
#endif
#endif

int main(void)
{
    suite_begin("stack");
#if defined(__OPTIMIZE__) && !defined(__SANITIZE_ADDRESS__)
    suite_add(every_work_fits);
#else
    (void)every_work_fits;
    suite_skip("every_work_fits", "the limit is for optimized builds without sanitizers");
#endif
    return suite_run();
}
