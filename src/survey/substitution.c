#include "survey/substitution.h"

#include "geometry/foot.h"
#include "geometry/implicit.h"
#include "geometry/roots.h"
#include "geometry/tolerance.h"

typedef struct {
    ScalarFunction base;
    const Formula *equation;
    PlaneCurve line;
} Substituted;

static double thickness_of(const Object *object)
{
    return object_is_revolved(object) ? interval_magnitude(object->meridian->box.x) : INFINITY;
}

int substitution_side(const Object *const objects[2])
{
    bool can_give[2];
    for (int side = 0; side < 2; side++) {
        g_autoptr(GPtrArray) equations = implicit_equations_of(objects[1 - side]);
        can_give[side] = equations != NULL && objects[side]->equation == NULL;
    }
    if (can_give[0] && can_give[1])
        return thickness_of(objects[1]) < thickness_of(objects[0]);
    return can_give[0] ? 0 : can_give[1] ? 1 : -1;
}

Jet substitution_value(const Formula *equation, const PlaneCurve *line, double along)
{
    const PieceJet jet = piece_jet(&line->piece, along);
    return equation_along(equation, vec3_add(line->origin, plane_curve_vector(line, jet.point)),
                          plane_curve_vector(line, jet.velocity),
                          plane_curve_vector(line, jet.acceleration));
}

static Jet substituted_at(const ScalarFunction *self, double t)
{
    const Substituted *function = (const Substituted *)self;
    return substitution_value(function->equation, &function->line, t);
}

static JetBounds substituted_over(const ScalarFunction *self, Interval range)
{
    const Substituted *function = (const Substituted *)self;
    const PlaneCurve *line = &function->line;
    const PieceBounds on = piece_bounds(&line->piece, range);
    JetBounds coordinates[3];
    for (int axis = 0; axis < 3; axis++) {
        const Vec2 row = {vec3_part(line->x, axis), vec3_part(line->y, axis)};
        coordinates[axis] =
            (JetBounds){interval_shift(box2_dot(on.point, row), vec3_part(line->origin, axis)),
                        box2_dot(on.velocity, row), box2_dot(on.acceleration, row)};
    }
    return formula_over(function->equation, coordinates);
}

/* An equation holds beyond its object's rims too, so each root is tried on the object. */
static void add_roots(const Substitution *substitution, const Substituted *function, GArray *points)
{
    const Interval range = function->line.piece.range;
    const double scale = fabs(substituted_at(&function->base, range.lo).value) +
                         fabs(substituted_at(&function->base, interval_middle(range)).value);
    const double reach = TOLERANCE_WELD * substitution->size;
    g_autoptr(GArray) roots = g_array_new(FALSE, FALSE, sizeof(Root));
    roots_find(&function->base, range, TOLERANCE_COMPUTED * (isfinite(scale) ? scale : 1), roots);
    for (guint i = 0; i < roots->len; i++) {
        const Vec3 point = plane_curve_point(&function->line, g_array_index(roots, Root, i).t);
        if (objects_hold(substitution->ladder.objects, point, reach))
            ladder_add_point(points, point, reach);
    }
}

static bool cut_line(const Ladder *self, double at, GArray *points)
{
    const Substitution *substitution = (const Substitution *)self;
    for (guint i = 0; i < substitution->charts->len; i++)
        for (guint k = 0; k < substitution->equations->len; k++)
            add_roots(
                substitution,
                &(Substituted){{substituted_at, substituted_over},
                               g_ptr_array_index(substitution->equations, k),
                               chart_line(&g_array_index(substitution->charts, Chart, i), at)},
                points);
    return true;
}

Substitution substitution_new(const Object *const objects[2])
{
    const int side = substitution_side(objects);
    const Ball ball = objects_ball(objects);
    GArray *charts = charts_of(objects[side], ball);
    return (Substitution){{cut_line, objects, g_array_index(charts, Chart, 0).range[1],
                           2 * G_PI * fmin(ball.radius, thickness_of(objects[side]))},
                          side,
                          charts,
                          implicit_equations_of(objects[1 - side]),
                          2 * ball.radius};
}

void substitution_clear(Substitution *substitution)
{
    g_array_unref(substitution->charts);
    g_ptr_array_unref(substitution->equations);
}

void substitution_intersect(const Object *const *objects, const SolveOptions *options, Graph *graph)
{
    g_auto(Substitution) substitution = substitution_new(objects);
    ladder_climb(&substitution.ladder, options, graph);
}
