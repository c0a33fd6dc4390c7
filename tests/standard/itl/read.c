#include "standard/itl/read.h"

#include "support/shorthand.h"

#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    itl_cases_t *cases;
    const char *path, *next;
    int line;
} reader_t;

#define EXPECT(reader, condition, what)                                                            \
    REQUIRE(condition, "%s:%d: expected %s", (reader)->path, (reader)->line, what)

/* Makes room for one more element. The capacity is the next power of two. */
static void *grown(void *array, size_t count, size_t size)
{
    if ((count & (count - 1)) != 0)
        return array;
    void *larger = realloc(array, (count ? 2 * count : 1) * size);
    REQUIRE(larger, "out of memory");
    return larger;
}

static char *keep(itl_cases_t *cases, const char *text, size_t length)
{
    char *copy = strndup(text, length);
    REQUIRE(copy, "out of memory");
    cases->strings = grown(cases->strings, cases->string_count, sizeof *cases->strings);
    return cases->strings[cases->string_count++] = copy;
}

static void advance_to(reader_t *reader, const char *end)
{
    for (; reader->next < end; reader->next++)
        reader->line += *reader->next == '\n';
}

static void advance_past(reader_t *reader, const char *closer)
{
    const char *end = strstr(reader->next, closer);
    EXPECT(reader, end, closer);
    advance_to(reader, end + strlen(closer));
}

/* The first character after any white space and comments. */
static char peek(reader_t *reader)
{
    for (;;) {
        if (isspace((unsigned char)*reader->next))
            advance_to(reader, reader->next + 1);
        else if (strncmp(reader->next, "//", 2) == 0)
            reader->next += strcspn(reader->next, "\n");
        else if (strncmp(reader->next, "/*", 2) == 0)
            advance_past(reader, "*/");
        else
            return *reader->next;
    }
}

static bool accept(reader_t *reader, const char *token)
{
    peek(reader);
    if (strncmp(reader->next, token, strlen(token)) != 0)
        return false;
    reader->next += strlen(token);
    return true;
}

static const char *read_word(reader_t *reader)
{
    peek(reader);
    const size_t length = strcspn(reader->next, " \t\r\n,;=[]{}\"");
    EXPECT(reader, length > 0, "a word");
    reader->next += length;
    return keep(reader->cases, reader->next - length, length);
}

static bool is_number(const char *word, ddi_dd_t *number)
{
    char *end;
    *number = (ddi_dd_t){strtod(word, &end), 0};
    return *end == '\0';
}

static ddi_dd_t read_number(reader_t *reader)
{
    ddi_dd_t number;
    EXPECT(reader, is_number(read_word(reader), &number), "a number");
    return number;
}

ddi_decoration_t itl_decoration(const char *word)
{
    static const char *const names[] = {"ill", "trv", "def", "dac", "com"};
    static const ddi_decoration_t values[] = {DDI_ILL, DDI_TRV, DDI_DEF, DDI_DAC, DDI_COM};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (strcmp(word, names[i]) == 0)
            return values[i];
    ck_abort_msg("%s is not a decoration", word);
    return DDI_ILL;
}

/* After the opening bracket. */
static itl_value_t read_interval(reader_t *reader)
{
    itl_value_t value = {ITL_BARE, .set = {EMPTY, DDI_ILL}};
    ddi_t *x = &value.set.interval;
    if (accept(reader, "nai")) {
        value.kind = ITL_DECORATED;
    } else if (accept(reader, "entire")) {
        *x = DOUBLES(-INFINITY, INFINITY);
    } else if (!accept(reader, "empty")) {
        x->inf = read_number(reader);
        x->sup = accept(reader, ",") ? read_number(reader) : x->inf;
        EXPECT(reader, is_valid_interval(*x), "the bounds of an interval");
    }
    EXPECT(reader, accept(reader, "]"), "]");
    if (accept(reader, "_")) {
        value.kind = ITL_DECORATED;
        value.set.decoration = itl_decoration(read_word(reader));
    }
    return value;
}

static itl_value_t read_enclosed(reader_t *reader, itl_kind_t kind, const char *closer)
{
    const char *start = reader->next;
    advance_past(reader, closer);
    return (itl_value_t){kind,
                         .text = keep(reader->cases, start, (size_t)(reader->next - start) - 1)};
}

static itl_value_t read_value(reader_t *reader)
{
    if (accept(reader, "["))
        return read_interval(reader);
    if (accept(reader, "\""))
        return read_enclosed(reader, ITL_TEXT, "\"");
    if (accept(reader, "{"))
        return read_enclosed(reader, ITL_LIST, "}");
    const char *word = read_word(reader);
    ddi_dd_t number;
    if (is_number(word, &number))
        return (itl_value_t){ITL_NUMBER, .number = number};
    return (itl_value_t){ITL_WORD, .text = word};
}

static void append_value(reader_t *reader, itl_values_t *values)
{
    EXPECT(reader, values->count < ITL_MAX_VALUES, "fewer values");
    values->at[values->count++] = read_value(reader);
}

static unsigned read_signal(reader_t *reader)
{
    if (accept(reader, "UndefinedOperation"))
        return DDI_FLAG_UNDEFINED_OPERATION;
    if (accept(reader, "PossiblyUndefinedOperation"))
        return DDI_FLAG_POSSIBLY_UNDEFINED_OPERATION;
    EXPECT(reader, accept(reader, "IntvlPartOfNaI"), "the name of an exception");
    return DDI_FLAG_INTVL_PART_OF_NAI;
}

static void read_case(reader_t *reader)
{
    itl_case_t c = {.path = reader->path, .operation = read_word(reader)};
    c.line = reader->line;
    while (!accept(reader, "="))
        append_value(reader, &c.operands);
    while (!accept(reader, ";")) {
        if (accept(reader, "signal"))
            c.expected.flags |= read_signal(reader);
        else
            append_value(reader, &c.expected.values);
    }
    itl_cases_t *cases = reader->cases;
    cases->at = grown(cases->at, cases->count, sizeof *cases->at);
    cases->at[cases->count++] = c;
}

static char *load(const char *path)
{
    FILE *file = fopen(path, "r");
    REQUIRE(file, "%s: %s", path, strerror(errno));
    char *text = NULL;
    size_t capacity = 0;
    const ssize_t length = getdelim(&text, &capacity, '\0', file);
    REQUIRE(length > 0 && feof(file), "%s is empty, unreadable or not text", path);
    fclose(file);
    return text;
}

void itl_read(itl_cases_t *cases, const char *path)
{
    char *text = load(path);
    reader_t reader = {cases, keep(cases, path, strlen(path)), text, 1};
    while (peek(&reader) != '\0') {
        EXPECT(&reader, accept(&reader, "testcase"), "testcase");
        read_word(&reader);
        EXPECT(&reader, accept(&reader, "{"), "{");
        while (!accept(&reader, "}"))
            read_case(&reader);
    }
    free(text);
}

void itl_free(itl_cases_t *cases)
{
    for (size_t i = 0; i < cases->string_count; i++)
        free(cases->strings[i]);
    free(cases->strings);
    free(cases->at);
}
