#include "support/backends.h"

#include <ddinterval/backend.h>

#include <check.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#define MODEL_LABEL "avx512-model"
#define MODEL_RUN_VARIABLE "DDI_TEST_MODEL_RUN"

/* Only the model library defines it. */
extern const int ddi_avx512_is_model __attribute__((weak));

static backend_t backends[MAX_BACKENDS];
static size_t count;
static const backend_t *current;

bool is_model_run(void)
{
    return getenv(MODEL_RUN_VARIABLE) != NULL;
}

static bool is_word(const char *word, size_t length, const char *label)
{
    return length == strlen(label) && strncmp(word, label, length) == 0;
}

/* A mistyped name would skip everything and look like success. */
static void require_known(const char *word, size_t length)
{
    bool known = length == 0 || is_word(word, length, MODEL_LABEL);
    for (size_t i = 0; ddi_backend_name(i); i++)
        known |= is_word(word, length, ddi_backend_name(i));
    if (!known) {
        fprintf(stderr, "DDI_TEST_BACKENDS: there is no backend '%.*s'\n", (int)length, word);
        exit(EXIT_FAILURE);
    }
}

static bool is_wanted(const char *label)
{
    const char *list = getenv("DDI_TEST_BACKENDS");
    if (!list || !*list)
        return true;
    bool wanted = false;
    while (*list) {
        size_t length = strcspn(list, ", ");
        require_known(list, length);
        wanted |= is_word(list, length, label);
        list += length + (list[length] != '\0');
    }
    return wanted;
}

static bool has_model(void)
{
    return &ddi_avx512_is_model != NULL;
}

static void add_backend(const char *name)
{
    bool static_rounding = strcmp(name, "avx512") == 0;
    const char *label = static_rounding && (is_model_run() || has_model()) ? MODEL_LABEL : name;
    backend_t backend = {.name = name,
                         .label = label,
                         .slack = static_rounding ? 1 : 2,
                         .rounds_as_soft = !static_rounding,
                         .slow = strcmp(name, "soft") == 0};
    if (is_model_run() && !has_model())
        backend.skipped = "this program cannot load the model library";
    else if (ddi_backend_check(name) != DDI_OK)
        backend.skipped = "this machine cannot run it";
    else if (!is_wanted(label))
        backend.skipped = "not in DDI_TEST_BACKENDS";
    backends[count++] = backend;
}

size_t backend_count(void)
{
    if (count == 0 && is_model_run())
        add_backend("avx512");
    else if (count == 0)
        while (count < MAX_BACKENDS && ddi_backend_name(count))
            add_backend(ddi_backend_name(count));
    return count;
}

const backend_t *backend_at(size_t index)
{
    return index < backend_count() ? &backends[index] : NULL;
}

void use_backend(const backend_t *backend)
{
    if (ddi_backend_select(backend->name) != DDI_OK || strcmp(ddi_backend(), backend->name) != 0)
        ck_abort_msg("cannot select the backend %s", backend->label);
    current = backend;
}

const backend_t *current_backend(void)
{
    return current;
}

bool run_on_model(void)
{
#ifdef MODEL_DIRECTORY
    if (is_model_run() || has_model() || !is_wanted(MODEL_LABEL))
        return true;
    fflush(NULL);
    pid_t child = fork();
    if (child == 0) {
        /* The model has the library's own soname, so the search path swaps it in. */
        const char *old_path = getenv("LD_LIBRARY_PATH");
        char *path;
        if (asprintf(&path, "%s%s%s", MODEL_DIRECTORY, old_path ? ":" : "",
                     old_path ? old_path : "") >= 0) {
            setenv("LD_LIBRARY_PATH", path, 1);
            setenv(MODEL_RUN_VARIABLE, "1", 1);
            execl("/proc/self/exe", MODEL_LABEL, (char *)NULL);
        }
        perror("cannot start the run on " MODEL_LABEL);
        _exit(EXIT_FAILURE);
    }
    int status;
    return child > 0 && waitpid(child, &status, 0) == child && status == 0;
#else
    return true;
#endif
}
