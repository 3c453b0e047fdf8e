#include "intersect/equation.h"

#include "geometry/foot.h"
#include "geometry/tolerance.h"
#include "intersect/poles.h"
#include "intersect/tracer.h"

enum {
    FINE_DEPTH = 5,
    PROBES = 7,
};

/* The turn starts at an angle that no drawing favours. */
static const double SEAM = 0.3317;
/* The surroundings of a pole grow by this factor, up to this share of the size. */
static const double POLE_GROWTH = 1.2;
static const double WIDEST_POLE = 0.1;

typedef struct {
    Field base;
    const Surface *surface;
    const Formula *equation;
    const Piece *piece;
    double tolerance;
    Tracer *tracer;
} EquationField;

/* f along a path on which the radius, the height and the angle change as given. */
static Jet along(const EquationField *field, Jet radius, Jet height, Jet cosine, Jet sine)
{
    const Frame3 *frame = &field->surface->frame;
    const Jet u = jet_mul(radius, cosine);
    const Jet v = jet_mul(radius, sine);
    const Vec3 point = frame3_point(frame, (Vec3){u.value, v.value, height.value});
    const Vec3 slope = frame3_vector(frame, (Vec3){u.slope, v.slope, height.slope});
    const Vec3 bend = frame3_vector(frame, (Vec3){u.bend, v.bend, height.bend});
    tracer_spend(field->tracer, 1);
    return equation_along(field->equation, point, slope, bend);
}

static Jet equation_by(const Field *self, const double t[2], int parameter)
{
    const EquationField *field = (const EquationField *)self;
    const PieceJet on = piece_jet(field->piece, t[0]);
    const Vec2 turn = vec2_polar(t[1]);
    if (parameter == 0)
        return along(field, (Jet){on.point.x, on.velocity.x, on.acceleration.x},
                     (Jet){on.point.y, on.velocity.y, on.acceleration.y}, (Jet){turn.x, 0, 0},
                     (Jet){turn.y, 0, 0});
    return along(field, (Jet){on.point.x, 0, 0}, (Jet){on.point.y, 0, 0},
                 (Jet){turn.x, -turn.y, -turn.x}, (Jet){turn.y, turn.x, -turn.y});
}

/* The mixed derivative comes from a third path, along the diagonal. */
static FieldJet equation_at(const Field *self, const double t[2])
{
    const EquationField *field = (const EquationField *)self;
    const PieceJet on = piece_jet(field->piece, t[0]);
    const Vec2 turn = vec2_polar(t[1]);
    const Jet radius = {on.point.x, on.velocity.x, on.acceleration.x};
    const Jet height = {on.point.y, on.velocity.y, on.acceleration.y};
    const Jet cosine = {turn.x, -turn.y, -turn.x};
    const Jet sine = {turn.y, turn.x, -turn.y};
    const Jet first = along(field, radius, height, (Jet){turn.x, 0, 0}, (Jet){turn.y, 0, 0});
    const Jet second =
        along(field, (Jet){radius.value, 0, 0}, (Jet){height.value, 0, 0}, cosine, sine);
    const Jet both = along(field, radius, height, cosine, sine);
    return (FieldJet){first.value,
                      {first.slope, second.slope},
                      {first.bend, second.bend},
                      (both.bend - first.bend - second.bend) / 2};
}

/* One coordinate is origin + lean height + reach radius cos(angle − phase). */
static void coordinate_bounds(const PieceBounds *on, Interval angles, double origin, Vec3 row,
                              JetBounds paths[3])
{
    const double reach = vec2_length((Vec2){row.x, row.y});
    const Interval turned = interval_shift(angles, -atan2(row.y, row.x));
    const Interval cosine = interval_scale(interval_cos(turned), reach);
    const JetBounds wave = {cosine, interval_scale(interval_sin(turned), -reach),
                            interval_scale(cosine, -1)};
    const JetBounds radius = {on->point.x, on->velocity.x, on->acceleration.x};
    const JetBounds rise = jet_bounds_add(
        jet_bounds_constant(origin),
        jet_bounds_scale((JetBounds){on->point.y, on->velocity.y, on->acceleration.y}, row.z));
    paths[0] = jet_bounds_add(rise, jet_bounds_mul(radius, (JetBounds){.value = cosine}));
    const JetBounds fixed_rise = {.value = rise.value};
    const JetBounds fixed_radius = {.value = radius.value};
    paths[1] = jet_bounds_add(fixed_rise, jet_bounds_mul(fixed_radius, wave));
    paths[2] = jet_bounds_add(rise, jet_bounds_mul(radius, wave));
}

static FieldBounds equation_over(const Field *self, const Cell *cell)
{
    const EquationField *field = (const EquationField *)self;
    const Frame3 *frame = &field->surface->frame;
    const PieceBounds on = piece_bounds(field->piece, cell->range[0]);
    JetBounds x[3], y[3], z[3], f[3];
    coordinate_bounds(&on, cell->range[1], frame->origin.x,
                      (Vec3){frame->x.x, frame->y.x, frame->z.x}, x);
    coordinate_bounds(&on, cell->range[1], frame->origin.y,
                      (Vec3){frame->x.y, frame->y.y, frame->z.y}, y);
    coordinate_bounds(&on, cell->range[1], frame->origin.z,
                      (Vec3){frame->x.z, frame->y.z, frame->z.z}, z);
    for (int path = 0; path < 3; path++)
        f[path] = formula_over(field->equation, (JetBounds[]){x[path], y[path], z[path]});
    tracer_spend(field->tracer, G_N_ELEMENTS(f));
    return field_bounds_of_paths(f);
}

static Vec3 equation_point(const Field *self, const double t[2])
{
    const EquationField *field = (const EquationField *)self;
    return surface_point(field->surface, piece_at(field->piece, t[0]), t[1]);
}

static double equation_slack(const Field *self, const double t[2])
{
    const EquationField *field = (const EquationField *)self;
    double value = 0;
    const double slack =
        field->tolerance *
        vec3_length(equation_gradient(field->equation, equation_point(self, t), &value));
    /* Where the gradient vanishes, room is left for rounding. */
    return fmax(isfinite(slack) ? slack : 0, TOLERANCE_NOISE * self->usual_slack + DBL_MIN);
}

/* Sets the usual slack, which is the least that is not zero: far from its surface, f may be steep
 * beyond measure. Returns whether f is zero all over the piece. */
static bool calibrate(EquationField *field)
{
    double least = INFINITY;
    bool is_zero = true;
    for (int i = 0; i < PROBES * PROBES; i += 3) {
        const int row = i / PROBES;
        const double t[] = {interval_at(field->base.domain.range[0], (row + 1 / G_E) / PROBES),
                            SEAM + i};
        const double slack = equation_slack(&field->base, t);
        if (slack > DBL_MIN)
            least = MIN(least, slack);
        is_zero = is_zero && fabs(equation_at(&field->base, t).value) <= slack;
    }
    field->base.usual_slack = isfinite(least) ? least : DBL_MIN;
    return is_zero;
}

static bool lies_on_equation(const Formula *equation, Vec3 point, double margin)
{
    double value = 0;
    const Vec3 gradient = equation_gradient(equation, point, &value);
    return fabs(value) <= margin * vec3_length(gradient);
}

/* Whether the parallel of this radius about a pole is as good as level with it, and within a weld
 * of the equation's surface all round. */
static bool clings_round(const Surface *surface, const Formula *equation, Ball pole, double weld,
                         double chord_tolerance)
{
    for (int i = 0; i < PROBES; i++) {
        const Vec2 spoke = vec2_scale(vec2_polar(SEAM + 2 * G_PI * i / PROBES), pole.radius);
        const SurfaceFoot foot = surface_foot(
            surface,
            vec3_add(pole.centre, frame3_vector(&surface->frame, (Vec3){spoke.x, spoke.y, 0})));
        if (foot.distance > fmin(chord_tolerance, WELL_CONDITIONED * pole.radius) ||
            !lies_on_equation(equation, foot.point, weld))
            return false;
    }
    return true;
}

/* Where the surfaces agree at a pole to a high order, they cannot be told apart for some way round
 * it, and all of that is the pole. */
static void add_poles(Tracer *tracer, const Surface *surface, const Formula *equation,
                      double tolerance, double chord_tolerance)
{
    const double size = 2 * surface_ball(surface).radius;
    g_autoptr(GArray) poles = poles_find(surface, size);
    for (guint i = 0; i < poles->len; i++) {
        Ball pole = g_array_index(poles, Ball, i);
        if (!lies_on_equation(equation, pole.centre, tolerance))
            continue;
        while (pole.radius < WIDEST_POLE * size &&
               clings_round(surface, equation, (Ball){pole.centre, POLE_GROWTH * pole.radius},
                            TOLERANCE_WELD * size, chord_tolerance))
            pole.radius *= POLE_GROWTH;
        tracer_add_singularity(tracer, pole);
    }
}

/* Returns whether a piece lies in the equation's surface. */
static bool trace_pieces(Tracer *tracer, const Surface *surface, const Formula *equation,
                         double tolerance)
{
    bool overlaps = false;
    for (guint i = 0; i < meridian_length(surface->meridian); i++) {
        EquationField field = {{.at = equation_at,
                                .along = equation_by,
                                .over = equation_over,
                                .slack = equation_slack,
                                .point = equation_point,
                                .fine_depth = FINE_DEPTH},
                               surface,
                               equation,
                               meridian_piece(surface->meridian, i),
                               tolerance,
                               tracer};
        field_set_borders(&field.base, 0, surface->meridian, i);
        field.base.domain.range[1] = (Interval){SEAM, SEAM + 2 * G_PI};
        field.base.borders[1][0].is_borrowed = true;
        if (calibrate(&field))
            overlaps = true;
        else
            tracer_trace(tracer, &field.base, &field.base.domain);
    }
    return overlaps;
}

void equation_intersect(const Surface *surface, const Formula *equation,
                        const SolveOptions *options, Graph *graph)
{
    const Ball ball = surface_ball(surface);
    const double tolerance = tolerance_for(2 * ball.radius, vec3_length(ball.centre));
    Tracer *tracer = tracer_new(graph, 2 * ball.radius, options);
    do {
        graph->overlap = trace_pieces(tracer, surface, equation, tolerance);
        add_poles(tracer, surface, equation, tolerance, options->chord_tolerance);
    } while (tracer_begin_again(tracer));
    tracer_finish(tracer);
}
