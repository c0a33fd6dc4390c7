#!/usr/bin/env bash
# Prints C with one work for each public function whose signature says how to call it: numbers and
# intervals go in, as values or as the arrays of an _n form, and come out. See workload.h.
set -euo pipefail

echo '#include "portability/workload.h"'
bash "$(dirname "${BASH_SOURCE[0]}")/declarations.sh" | awk -F '[(),] ?' '
    BEGIN { number = "(ddi_t|ddi_dec_t|ddi_dd_t|double)" }
    {
        split($1, head, " ")
        type = head[1]; name = head[2]
        if (type ~ /^(bool|int|ddi_overlap_t)$/) type = "int"
        else if (type !~ "^(" number "|void)$") next
        is_array = name ~ /_n$/
        count = is_array ? "WORK_BATCH" : 1
        before = after = arguments = ""; column = 0
        for (i = 2; i < NF; i++) {
            split($i, word, " ")
            if ($i ~ "^(" number "|int64_t|int) [a-z_]+$")
                argument = "operands->column[" column++ "].of_" word[1] "[i]"
            else if (is_array && $i ~ "^const " number " [*]")
                argument = "operands->column[" column++ "].of_" word[2] " + i"
            else if (is_array && $i == "size_t n")
                argument = count
            else if (type == "void" && $i ~ "^" number " [*]") {
                argument = "out" i
                before = before word[1] " " argument "[" count "]; "
                after = after " for (size_t k = 0; k < " count "; k++) digest_" word[1] "(digest, " argument "[k]);"
            } else if ($i == "void" && type != "void")
                argument = ""
            else
                next
            arguments = arguments (i > 2 ? ", " : "") argument
        }
        call = name "(" arguments ")"
        if (type != "void") call = "digest_" type "(digest, " call ")"
        print "static void run_" name "(digest_t *digest, const operands_t *operands) {"
        print "    for (size_t i = 0; i + " count " <= operands->count; i += " count ") {"
        print "        " before call ";" after "\n    }\n}"
        table = table "    {\"" name "\", run_" name "},\n"
    }
    END { print "const work_t declared_works[] = {\n" table "    {NULL, NULL}};" }'
