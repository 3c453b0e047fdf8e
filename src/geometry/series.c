#include "geometry/series.h"

static Vec2 value_at(const Formula *const formulas[2], double t)
{
    const Jet variable = {t, 0, 0};
    return (Vec2){formula_at(formulas[0], &variable).value,
                  formula_at(formulas[1], &variable).value};
}

/* Turns the values at the nodes into divided differences, and those into coefficients. */
static void interpolate(const double nodes[SERIES_TERMS], Vec2 terms[SERIES_TERMS])
{
    for (int order = 1; order < SERIES_TERMS; order++)
        for (int i = SERIES_TERMS - 1; i >= order; i--)
            terms[i] =
                vec2_scale(vec2_sub(terms[i], terms[i - 1]), 1 / (nodes[i] - nodes[i - order]));
    for (int order = SERIES_TERMS - 2; order >= 0; order--)
        for (int i = order; i < SERIES_TERMS - 1; i++)
            terms[i] = vec2_step(terms[i], terms[i + 1], -nodes[order]);
}

/* The nodes are Chebyshev's, between which the error peaks at both ends and in the middle. */
Series *series_fit(const Formula *const formulas[2], double direction, Interval range,
                   double tolerance)
{
    Series series = {.middle = interval_middle(range), .per_unit = 2 / interval_width(range)};
    double nodes[SERIES_TERMS];
    for (int i = 0; i < SERIES_TERMS; i++) {
        nodes[i] = cos(G_PI * (2 * i + 1) / (2 * SERIES_TERMS));
        series.terms[i] =
            value_at(formulas, direction * (series.middle + nodes[i] / series.per_unit));
    }
    interpolate(nodes, series.terms);
    for (int i = 0; i <= 2; i++) {
        const double t = interval_at(range, i / 2.0);
        Jet jets[2];
        series_jets(&series, t, jets);
        if (!(vec2_distance((Vec2){jets[0].value, jets[1].value},
                            value_at(formulas, direction * t)) <= tolerance))
            return NULL;
    }
    return g_memdup2(&series, sizeof series);
}
