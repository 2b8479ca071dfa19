#include "geometry/curve/numeric.h"

const Node numeric_nodes[NUMERIC_NODES] = {
    {0, 1.0 / 42},
    {0.08488805186071653506, 0.13841302368078297401},
    {0.26557560326464289310, 0.21587269060493131171},
    {0.5, 128.0 / 525},
    {0.73442439673535710690, 0.21587269060493131171},
    {0.91511194813928346494, 0.13841302368078297401},
    {1, 1.0 / 42},
};

/* Elimination gives each x[i] as value + coupling x[0], and then the first row gives x[0]. */
void numeric_solve(Equation *rows, size_t count) {
    if (count == 0) {
        return;
    }
    Equation first = rows[0];
    rows[0] = (Equation){.coupling = 1};
    for (size_t i = 1; i < count; i++) {
        Equation *row = &rows[i];
        const Equation *last = &rows[i - 1];
        double pivot = row->own - row->before * last->after;
        row->value = vector_divide(vector_along(row->value, last->value, -row->before), pivot);
        row->coupling = -row->before * last->coupling / pivot;
        row->after /= pivot;
    }
    for (size_t i = count - 1; i > 0; i--) {
        const Equation *next = &rows[(i + 1) % count];
        rows[i].value = vector_along(rows[i].value, next->value, -rows[i].after);
        rows[i].coupling -= rows[i].after * next->coupling;
    }
    const Equation *second = &rows[1 % count], *final = &rows[count - 1];
    Vector rest = vector_along(vector_along(first.value, second->value, -first.after), final->value,
                               -first.before);
    Vector x = vector_divide(rest, first.own + first.after * second->coupling +
                                       first.before * final->coupling);
    for (size_t i = 0; i < count; i++) {
        rows[i].value = vector_along(rows[i].value, x, rows[i].coupling);
    }
}
