/* The integral of a formula over a piece that has a singular point. */
#ifndef DDI_CALCULUS_SINGULAR_END_H
#define DDI_CALCULUS_SINGULAR_END_H

#include <ddinterval/expr.h>

#include "calculus/integrand.h"

/* Expands about the upper or the lower end. */
end_report_t ddip_expand_at_end(const ddi_expr_t *expr, ddi_t piece, bool upper);

/* Expands on both sides of the point where a part such as x - 0.1 vanishes, if there is one. */
end_report_t ddip_expand_at_linear_zero(const ddi_expr_t *expr, ddi_t piece);

#endif
