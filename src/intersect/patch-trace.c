/* A patch with a plane or an equation: the tracer, on the patch's own parameters. */
#include "geometry/foot.h"
#include "geometry/tolerance.h"
#include "intersect/patches.h"
#include "intersect/tracer.h"

enum {
    FINE_DEPTH = 5,
    PROBES = 5,
    PATHS = 3, /* along u, along v, and along both, which gives the mixed derivative */
};

typedef struct {
    Field base;
    const Patch *patch;
    const Formula *equation;
    Tracer *tracer;
} PatchField;

/* Over a rectangle, which may be a single point. */
static FieldBounds patch_over(const Field *self, const Cell *cell)
{
    const PatchField *field = (const PatchField *)self;
    const PatchTerms terms = patch_terms(
        field->patch, (Vec2){interval_middle(cell->range[0]), interval_middle(cell->range[1])});
    const Vec2 half = {interval_width(cell->range[0]) / 2, interval_width(cell->range[1]) / 2};
    Interval by[PATCH_ORDER][PATCH_ORDER][3];
    for (int i = 0; i < PATCH_ORDER; i++)
        for (int j = 0; i + j < PATCH_ORDER; j++)
            patch_bounds(&terms, half, i, j, by[i][j]);

    JetBounds paths[PATHS][3], f[PATHS];
    for (int axis = 0; axis < 3; axis++) {
        paths[0][axis] = (JetBounds){by[0][0][axis], by[1][0][axis], by[2][0][axis]};
        paths[1][axis] = (JetBounds){by[0][0][axis], by[0][1][axis], by[0][2][axis]};
        paths[2][axis] = jet_bounds_add(
            paths[0][axis],
            (JetBounds){{0, 0},
                        by[0][1][axis],
                        interval_add(by[0][2][axis], interval_scale(by[1][1][axis], 2))});
    }
    for (int path = 0; path < PATHS; path++)
        f[path] = formula_over(field->equation, paths[path]);
    tracer_spend(field->tracer, PATHS);
    return field_bounds_of_paths(f);
}

static FieldJet patch_at(const Field *self, const double t[2])
{
    const FieldBounds at = patch_over(self, &(Cell){{interval_point(t[0]), interval_point(t[1])}});
    return (FieldJet){
        at.value.lo, {at.slope[0].lo, at.slope[1].lo}, {at.bend[0].lo, at.bend[1].lo}, at.twist.lo};
}

static Jet patch_along(const Field *self, const double t[2], int parameter)
{
    const PatchField *field = (const PatchField *)self;
    const PatchTerms terms = patch_terms(field->patch, (Vec2){t[0], t[1]});
    tracer_spend(field->tracer, 1);
    const gsize u = parameter == 0, v = parameter == 1;
    return equation_along(field->equation, terms.of[0][0], terms.of[u][v],
                          vec3_scale(terms.of[2 * u][2 * v], 2));
}

static Vec3 patch_field_point(const Field *self, const double t[2])
{
    return patch_point(((const PatchField *)self)->patch, (Vec2){t[0], t[1]});
}

static double patch_slack(const Field *self, const double t[2])
{
    return self->usual_slack;
}

/* Sets the slack by the gentlest gradient, and returns whether the whole patch satisfies the
 * equation. */
static bool calibrate(PatchField *field, double tolerance)
{
    double gentlest = INFINITY, largest = 0;
    for (int i = 0; i < PROBES * PROBES; i++) {
        const int row = i / PROBES;
        double value = 0;
        const double gradient = vec3_length(
            equation_gradient(field->equation,
                              patch_point(field->patch, (Vec2){(i % PROBES + 1 / G_E) / PROBES,
                                                               (row + 1 / G_E) / PROBES}),
                              &value));
        if (gradient > 0)
            gentlest = fmin(gentlest, gradient);
        largest = fmax(largest, isfinite(value) ? fabs(value) : INFINITY);
    }
    field->base.usual_slack = isfinite(gentlest) ? tolerance * gentlest : DBL_MIN;
    return largest <= field->base.usual_slack;
}

void patch_trace(const Patch *patch, const Formula *equation, const SolveOptions *options,
                 Graph *graph)
{
    const Ball ball = patch_ball(patch);
    const DomainSide rim = {SPECIAL_RIM, false};
    PatchField field = {{.at = patch_at,
                         .along = patch_along,
                         .over = patch_over,
                         .slack = patch_slack,
                         .point = patch_field_point,
                         .domain = {{{0, 1}, {0, 1}}},
                         .borders = {{rim, rim}, {rim, rim}},
                         .fine_depth = FINE_DEPTH},
                        patch,
                        equation,
                        tracer_new(graph, 2 * ball.radius, options)};
    graph->overlap = calibrate(&field, tolerance_for(2 * ball.radius, vec3_length(ball.centre)));
    do {
        if (!graph->overlap)
            tracer_trace(field.tracer, &field.base, &field.base.domain);
    } while (tracer_begin_again(field.tracer));
    tracer_finish(field.tracer);
}
