/* Prints lib/calculus/gauss_rules.c, from Arb's enclosures of the nodes and weights. */
#include <arb_hypgeom.h>

#include <stdio.h>

enum {
    PRECISION = 256
};

static const unsigned orders[] = {4, 8, 12, 16, 20, 24, 28, 32, 40, 48, 64};

static void print_enclosure(const arb_t x)
{
    const double hi = arf_get_d(arb_midref(x), ARF_RND_NEAR);
    arb_t rest;
    arf_t inf, sup;
    arb_init(rest);
    arf_init(inf);
    arf_init(sup);
    arb_set_d(rest, hi);
    arb_sub(rest, x, rest, PRECISION);
    arb_get_interval_arf(inf, sup, rest, PRECISION);
    printf("    BETWEEN(%a, %a, %a),\n", hi, arf_get_d(inf, ARF_RND_FLOOR),
           arf_get_d(sup, ARF_RND_CEIL));
    arb_clear(rest);
    arf_clear(inf);
    arf_clear(sup);
}

static void print_table(unsigned order, int of_weights)
{
    arb_t node, weight;
    arb_init(node);
    arb_init(weight);
    printf("\nstatic const ddi_t %s_%u[] = {\n", of_weights ? "weights" : "nodes", order);
    for (unsigned k = 0; k < order / 2; k++) {
        arb_hypgeom_legendre_p_ui_root(node, weight, order, k, PRECISION);
        print_enclosure(of_weights ? weight : node);
    }
    puts("};");
    arb_clear(node);
    arb_clear(weight);
}

int main(void)
{
    const size_t count = sizeof orders / sizeof *orders;
    puts("/* Written by tests/calculus/generate_gauss_rules.c; `make gauss-rules` renews it. */\n"
         "#include \"calculus/gauss_rules.h\"\n\n"
         "/* clang-format off */\n"
         "#define BETWEEN(hi, inf_lo, sup_lo) {{hi, inf_lo}, {hi, sup_lo}}");
    for (size_t i = 0; i < count; i++) {
        print_table(orders[i], 0);
        print_table(orders[i], 1);
    }
    puts("\nconst gauss_rule_t ddip_gauss_rules[GAUSS_RULES] = {");
    for (size_t i = 0; i < count; i++)
        printf("    {%u, nodes_%u, weights_%u},\n", orders[i] / 2, orders[i], orders[i]);
    puts("};\n/* clang-format on */");
    flint_cleanup();
    return 0;
}
