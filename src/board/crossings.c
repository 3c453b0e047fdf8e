#include "board/crossings.h"

#include "geometry/tolerance.h"

static const PaperCrossing NONE = {.exists = false};

static PaperCrossing of_lines(const Result *first, const Result *second)
{
    const double sine = vec2_cross(first->direction, second->direction);
    if (fabs(sine) < TOLERANCE_CROSSING)
        return NONE;
    const double along = vec2_cross(vec2_sub(second->at, first->at), second->direction) / sine;
    return (PaperCrossing){true, result_point(first, along), fabs(sine)};
}

static PaperCrossing of_line_and_circle(const Result *line, const Result *circle, Vec2 near,
                                        double exact)
{
    const double middle = result_along(line, circle->at);
    const double distance = vec2_distance(result_point(line, middle), circle->at);
    if (distance > circle->radius + exact)
        return NONE;
    const double half_chord = distance > circle->radius - exact
                                  ? 0
                                  : sqrt((circle->radius - distance) * (circle->radius + distance));
    return (PaperCrossing){
        true, result_point(line, middle + copysign(half_chord, result_along(line, near) - middle)),
        half_chord / circle->radius};
}

static PaperCrossing of_circles(const Result *first, const Result *second, Vec2 near, double exact)
{
    const double apart = vec2_distance(first->at, second->at);
    if (apart <= exact)
        return NONE;
    const Vec2 toward = vec2_unit(vec2_sub(second->at, first->at));
    const double to_chord =
        (apart + (first->radius - second->radius) * (first->radius + second->radius) / apart) / 2;
    const Result chord = {RESULT_LINE, vec2_step(first->at, toward, to_chord),
                          .direction = vec2_perpendicular(toward)};
    PaperCrossing crossing = of_line_and_circle(&chord, first, near, exact);
    crossing.sine *= apart / second->radius;
    return crossing;
}

static Result chord_of(const GArray *path, guint index)
{
    const Vec2 from = g_array_index(path, Vec2, index);
    const Vec2 run = vec2_sub(g_array_index(path, Vec2, index + 1), from);
    return (Result){RESULT_LINE, from, vec2_unit(run), .span = {0, vec2_length(run)}};
}

/* Of lines and circles, the line first. */
static PaperCrossing of_elementary(const Result *first, const Result *second, Vec2 near,
                                   double exact)
{
    if (second->kind == RESULT_LINE)
        return of_lines(first, second);
    return first->kind == RESULT_LINE ? of_line_and_circle(first, second, near, exact)
                                      : of_circles(first, second, near, exact);
}

static PaperCrossing nearer(PaperCrossing a, PaperCrossing b, Vec2 near)
{
    return !b.exists || (a.exists && vec2_distance(a.at, near) <= vec2_distance(b.at, near)) ? a
                                                                                             : b;
}

static PaperCrossing of_path(const GArray *path, const Result *other, Vec2 near, double exact)
{
    PaperCrossing best = NONE;
    for (guint i = 0; i + 1 < path->len; i++) {
        const Result chord = chord_of(path, i);
        const PaperCrossing crossing =
            chord.span.hi > exact ? of_elementary(&chord, other, near, exact) : NONE;
        if (interval_holds(interval_widen(chord.span, exact), result_along(&chord, crossing.at)))
            best = nearer(best, crossing, near);
    }
    return best;
}

static PaperCrossing of_paths(const GArray *first, const GArray *second, Vec2 near, double exact)
{
    PaperCrossing best = NONE;
    for (guint i = 0; i + 1 < second->len; i++) {
        const Result chord = chord_of(second, i);
        if (chord.span.hi <= exact ||
            (best.exists &&
             vec2_distance(chord.at, near) > vec2_distance(best.at, near) + chord.span.hi))
            continue;
        const PaperCrossing crossing = of_path(first, &chord, chord.at, exact);
        if (interval_holds(interval_widen(chord.span, exact), result_along(&chord, crossing.at)))
            best = nearer(best, crossing, near);
    }
    return best;
}

PaperCrossing results_cross(const Result *first, const Result *second, Vec2 near, double exact)
{
    const Result *simpler = first->kind <= second->kind ? first : second;
    const Result *other = first->kind <= second->kind ? second : first;
    if (simpler->kind == RESULT_POINT)
        return NONE;
    if (other->kind != RESULT_CURVE)
        return of_elementary(simpler, other, near, exact);
    return simpler->kind == RESULT_CURVE ? of_paths(simpler->path, other->path, near, exact)
                                         : of_path(other->path, simpler, near, exact);
}

Vec2 curve_foot(const GArray *path, Vec2 near)
{
    Vec2 best = g_array_index(path, Vec2, 0);
    for (guint i = 0; i + 1 < path->len; i++) {
        const Result chord = chord_of(path, i);
        const Vec2 foot =
            result_point(&chord, interval_clamp(chord.span, result_along(&chord, near)));
        if (vec2_distance(foot, near) < vec2_distance(best, near))
            best = foot;
    }
    return best;
}
