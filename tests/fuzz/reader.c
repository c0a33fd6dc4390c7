/* The command's reader on any bytes. The first byte picks the options. */
#include "fuzz/fuzz.h"

#include "cli/input/lists.h"

static status_t read_bytes(value_list_t *list, const char *bytes, size_t size, unsigned choice)
{
    static const char marks[] = {0, 0, '.', ','};
    static const char *const columns[] = {NULL, NULL, "2", "x"};
    read_options_t options = {.decimal_mark = marks[choice & 3],
                              .column = columns[choice >> 2 & 3],
                              .flatten = (choice & 16) != 0,
                              .expect_rows = (choice & 32) != 0};
    source_t *source = NULL;
    reader_t *reader = NULL;
    require(source_open_text(&source, "input", bytes, size) == STATUS_OK);
    source->is_file = true;
    require(reader_adopt(&reader, source, &options) == STATUS_OK);

    size_t rows = 0;
    size_t width = 0;
    status_t status = options.expect_rows ? read_matrix(list, &rows, &width, SIZE_MAX, reader)
                                          : read_list(list, reader);
    reader_close(reader);
    require(status == STATUS_BAD_INPUT || (status == STATUS_OK && list->count != 0));
    require(status != STATUS_OK || !options.expect_rows || rows * width == list->count);
    return status;
}

/* ASCII must read the same as UTF-16. */
static void compare_with_utf16(const value_list_t *list, status_t status, const uint8_t *text,
                               size_t size, unsigned choice)
{
    char *wide = calloc(size + 1, 2);
    require(wide != NULL);
    wide[0] = '\xff';
    wide[1] = '\xfe';
    bool ascii = true;
    for (size_t k = 0; k < size; k++) {
        ascii &= text[k] < 0x80 && (text[k] >= ' ' || (text[k] >= '\t' && text[k] <= '\r'));
        wide[2 * k + 2] = (char)text[k];
    }
    value_list_t other = {0};
    if (ascii) {
        require(read_bytes(&other, wide, 2 * size + 2, choice) == status);
        require(other.count == list->count &&
                same_bytes(other.values, list->values, list->count * sizeof(ddi_t)));
    }
    free(other.values);
    free(wide);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size == 0)
        return 0;
    value_list_t list = {0};
    status_t status = read_bytes(&list, (const char *)data + 1, size - 1, data[0]);
    compare_with_utf16(&list, status, data + 1, size - 1, data[0]);
    free(list.values);
    return 0;
}
