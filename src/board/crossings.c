#include "board/crossings.h"

#include "geometry/tolerance.h"

enum {
    NEAR_CHORDS = 3
};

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

/* Its sign says on which side of a line or a circle the point is. */
static double side_of(const Result *figure, Vec2 point)
{
    const Vec2 offset = vec2_sub(point, figure->at);
    return figure->kind == RESULT_LINE
               ? vec2_cross(figure->direction, offset)
               : (vec2_dot(offset, offset) / figure->radius - figure->radius) / 2;
}

static PaperCrossing of_path(const GArray *path, const Result *other, Vec2 near, double exact)
{
    PaperCrossing best = NONE;
    double sides[] = {0, side_of(other, g_array_index(path, Vec2, 0))};
    for (guint i = 0; i + 1 < path->len; i++) {
        sides[0] = sides[1];
        sides[1] = side_of(other, g_array_index(path, Vec2, i + 1));
        if (MIN(sides[0], sides[1]) > exact || MAX(sides[0], sides[1]) < -exact)
            continue;
        const Result chord = chord_of(path, i);
        const PaperCrossing crossing =
            chord.span.hi > exact ? of_elementary(&chord, other, chord.at, exact) : NONE;
        if (interval_holds(interval_widen(chord.span, exact), result_along(&chord, crossing.at)))
            best = nearer(best, crossing, near);
    }
    return best;
}

/* The place of the chord that is nearest to a point. */
static guint nearest_chord(const GArray *path, Vec2 near)
{
    guint nearest = 0;
    double least = INFINITY;
    for (guint i = 0; i + 1 < path->len; i++) {
        const Vec2 from = g_array_index(path, Vec2, i);
        const Vec2 run = vec2_sub(g_array_index(path, Vec2, i + 1), from);
        const double share = vec2_dot(vec2_sub(near, from), run) / vec2_dot(run, run);
        const Vec2 gap = vec2_sub(vec2_step(from, run, CLAMP(share, 0, 1)), near);
        if (vec2_dot(gap, gap) < least) {
            least = vec2_dot(gap, gap);
            nearest = i;
        }
    }
    return nearest;
}

/* Two curves are crossed only within a few chords of `near`. */
static PaperCrossing of_paths(const GArray *first, const GArray *second, Vec2 near, double exact)
{
    const guint nearest = nearest_chord(second, near);
    PaperCrossing best = NONE;
    for (guint i = MAX(nearest, NEAR_CHORDS) - NEAR_CHORDS;
         i + 1 < second->len && i <= nearest + NEAR_CHORDS; i++) {
        const Result chord = chord_of(second, i);
        if (chord.span.hi <= exact)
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
    const Result chord = chord_of(path, nearest_chord(path, near));
    return result_point(&chord, interval_clamp(chord.span, result_along(&chord, near)));
}

double result_distance(const Result *result, Vec2 point)
{
    switch (result->kind) {
    case RESULT_LINE:
        return fabs(side_of(result, point));
    case RESULT_CURVE:
        return vec2_distance(curve_foot(result->path, point), point);
    default:
        return fabs(vec2_distance(result->at, point) - result->radius);
    }
}
