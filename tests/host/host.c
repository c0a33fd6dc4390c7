/* host LIBRARY STEP...: a program that uses the library as plugins and servers do. It takes the
 * steps in order, and exits with 0 if all went well.
 *
 *     load, unload   dlopen and dlclose
 *     call           a large ddi_exp_n, whose results it checks
 *     region         an OpenMP region of its own
 *     fork           goes on in a child
 *     thread         goes on in a new thread
 *     set=N          ddi_set_thread_count(N)
 *     count=N        requires that ddi_thread_count() is N
 *     running=N      requires that the process has N threads */
#include <ddinterval/types.h>

#include <dirent.h>
#include <dlfcn.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    LENGTH = 100000,
    PATIENCE_SECONDS = 60
};

static const char *path;
static void *library;

static bool call(void)
{
    static ddi_t x[LENGTH], out[LENGTH];
    void (*exp_n)(ddi_t *, const ddi_t *, size_t) = dlsym(library, "ddi_exp_n");
    memset(out, 0, sizeof out);
    exp_n(out, x, LENGTH);
    for (size_t i = 0; i < LENGTH; i++) {
        if (out[i].inf.hi != 1 || out[i].sup.hi != 1)
            return false;
    }
    return true;
}

static bool run_region(void)
{
    int members = 0;
#ifdef _OPENMP
#pragma omp parallel num_threads(2) reduction(+ : members)
#endif
    members++;
    return members == 2;
}

/* A thread that was joined may stay in the list for a moment. */
static bool is_running(size_t expected)
{
    for (int attempt = 0; attempt < 500; attempt++, usleep(10000)) {
        DIR *tasks = opendir("/proc/self/task");
        if (!tasks)
            return false;
        size_t count = 0;
        for (const struct dirent *task; (task = readdir(tasks));)
            count += task->d_name[0] != '.';
        closedir(tasks);
        if (count == expected)
            return true;
    }
    return false;
}

static bool take_step(const char *step)
{
    const char *equals = strchr(step, '=');
    const size_t number = equals ? strtoul(equals + 1, NULL, 10) : 0;
    if (strcmp(step, "load") == 0)
        return (library = dlopen(path, RTLD_NOW)) != NULL;
    if (strcmp(step, "unload") == 0)
        return dlclose(library) == 0 && usleep(50000) == 0;
    if (strcmp(step, "call") == 0)
        return call();
    if (strcmp(step, "region") == 0)
        return run_region();
    if (strncmp(step, "set=", 4) == 0) {
        ((void (*)(size_t))dlsym(library, "ddi_set_thread_count"))(number);
        return true;
    }
    if (strncmp(step, "count=", 6) == 0)
        return ((size_t(*)(void))dlsym(library, "ddi_thread_count"))() == number;
    return strncmp(step, "running=", 8) == 0 && is_running(number);
}

/* Returns the step that failed, or NULL. */
static void *take_steps(void *list)
{
    alarm(PATIENCE_SECONDS);
    for (char **step = list; *step; step++) {
        if (strcmp(*step, "fork") == 0) {
            int status;
            const pid_t child = fork();
            if (child == 0)
                _exit(take_steps(step + 1) != NULL);
            return child > 0 && waitpid(child, &status, 0) == child && status == 0 ? NULL : *step;
        }
        if (strcmp(*step, "thread") == 0) {
            pthread_t thread;
            void *failed = *step;
            if (pthread_create(&thread, NULL, take_steps, step + 1) == 0)
                pthread_join(thread, &failed);
            return failed;
        }
        if (!take_step(*step)) {
            fprintf(stderr, "the step '%s' failed\n", *step);
            return *step;
        }
    }
    return NULL;
}

int main(int argc, char **argv)
{
    if (argc < 3)
        return EXIT_FAILURE;
    path = argv[1];
    return take_steps(argv + 2) ? EXIT_FAILURE : EXIT_SUCCESS;
}
