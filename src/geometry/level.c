#include "geometry/level.h"

#include <float.h>

/* A level is computed to this many units in its last place. */
static const double ROUNDING_STEPS = 32;

typedef struct {
    ScalarFunction base;
    LevelField field;
    const Piece *piece;
} Course;

/* Along a segment the level is constant + first t + second t², and along an arc it is
 * constant + first cos t + second sin t. */
typedef struct {
    double constant, first, second;
} ClosedForm;

JetBounds level_bounds(const LevelField *field, const PieceBounds *bounds)
{
    const Box2 offset = {interval_shift(bounds->point.x, -field->origin.x),
                         interval_shift(bounds->point.y, -field->origin.y)};
    if (field->curvature == 0)
        return (JetBounds){interval_shift(box2_dot(offset, field->gradient), field->offset),
                           box2_dot(bounds->velocity, field->gradient),
                           box2_dot(bounds->acceleration, field->gradient)};
    const Box2 gradient = {
        interval_shift(interval_scale(offset.x, field->curvature), field->gradient.x),
        interval_shift(interval_scale(offset.y, field->curvature), field->gradient.y)};
    const Interval value = interval_add(interval_scale(box2_square(offset), field->curvature / 2),
                                        box2_dot(offset, field->gradient));
    return (JetBounds){
        interval_shift(value, field->offset), box2_dot_box(gradient, bounds->velocity),
        interval_add(box2_dot_box(gradient, bounds->acceleration),
                     interval_scale(box2_square(bounds->velocity), field->curvature))};
}

static Jet course_at(const ScalarFunction *self, double t)
{
    const Course *course = (const Course *)self;
    const PieceJet jet = piece_jet(course->piece, t);
    return level_jet(&course->field, &jet);
}

static JetBounds course_over(const ScalarFunction *self, Interval range)
{
    const Course *course = (const Course *)self;
    const PieceBounds bounds = piece_bounds(course->piece, range);
    return level_bounds(&course->field, &bounds);
}

static Course course_of(const LevelField *field, const Piece *piece)
{
    return (Course){{course_at, course_over}, *field, piece};
}

static ClosedForm closed_form(const LevelField *field, const Piece *piece)
{
    const Vec2 *c = piece->c;
    const Vec2 gradient = level_gradient(field, c[0]);
    const double spread = field->curvature * vec2_dot(c[1], c[1]) / 2;
    if (piece->kind == PIECE_SEGMENT)
        return (ClosedForm){level_at(field, c[0]), vec2_dot(gradient, c[1]), spread};
    return (ClosedForm){level_at(field, c[0]) + spread, vec2_dot(gradient, c[1]),
                        vec2_dot(gradient, c[2])};
}

JetBounds level_bounds_on_arc(const LevelField *field, const Piece *arc, Interval range)
{
    const ClosedForm form = closed_form(field, arc);
    const double height = vec2_length((Vec2){form.first, form.second});
    const Interval turned = interval_shift(range, -atan2(form.second, form.first));
    const Interval wave = interval_scale(interval_cos(turned), height);
    const double reach = vec2_distance(arc->c[0], field->origin) + vec2_length(arc->c[1]);
    const double rounding =
        ROUNDING_STEPS * DBL_EPSILON *
        (fabs(field->offset) +
         (fabs(field->curvature) * reach + vec2_length(field->gradient)) * reach);
    return (JetBounds){interval_widen(interval_shift(wave, form.constant), rounding),
                       interval_widen(interval_scale(interval_sin(turned), -height), rounding),
                       interval_widen(interval_scale(wave, -1), rounding)};
}

LevelField level_field_of(const Piece *elementary)
{
    const Vec2 *c = elementary->c;
    if (elementary->kind == PIECE_SEGMENT)
        return (LevelField){.origin = c[0], .gradient = vec2_perpendicular(vec2_unit(c[1]))};
    const double radius = vec2_length(c[1]);
    return (LevelField){.origin = c[0], .curvature = 1 / radius, .offset = -radius / 2};
}

double level_slack(const LevelField *field, double level, double distance)
{
    const double steepness =
        vec2_dot(field->gradient, field->gradient) + 2 * field->curvature * (level - field->offset);
    return distance * (sqrt(MAX(steepness, 0)) + field->curvature * distance / 2);
}

/* A turn whose level is that of an end of the piece is that end. */
static void add_inner_turn(const LevelField *field, const Piece *piece, double t, double tolerance,
                           GArray *turns)
{
    const Interval range = piece->range;
    if (!(t > range.lo && t < range.hi))
        return;
    const double end = t < interval_middle(range) ? range.lo : range.hi;
    const bool may_return = piece->kind == PIECE_ARC && fabs(end - t) > G_PI;
    const double rise = level_at(field, piece_at(piece, t)) - level_at(field, piece_at(piece, end));
    if (may_return || fabs(rise) > tolerance)
        g_array_append_val(turns, t);
}

void level_turns(const LevelField *field, const Piece *piece, double tolerance, GArray *turns)
{
    if (!piece_is_elementary(piece)) {
        const Course course = course_of(field, piece);
        roots_find_turns(&course.base, piece->range, tolerance, turns);
        return;
    }
    const ClosedForm form = closed_form(field, piece);
    if (piece->kind == PIECE_SEGMENT) {
        if (form.second != 0)
            add_inner_turn(field, piece, -form.first / (2 * form.second), tolerance, turns);
        return;
    }
    if (2 * vec2_length((Vec2){form.first, form.second}) <= tolerance)
        return;
    const double crest = atan2(form.second, form.first);
    const double first = crest + G_PI * ceil((piece->range.lo - crest) / G_PI);
    for (int i = 0; first + i * G_PI < piece->range.hi; i++)
        add_inner_turn(field, piece, first + i * G_PI, tolerance, turns);
}

void level_roots(const LevelField *field, const Piece *piece, double tolerance, GArray *roots)
{
    const Course course = course_of(field, piece);
    if (!piece_is_elementary(piece)) {
        roots_find(&course.base, piece->range, tolerance, roots);
        return;
    }
    g_autoptr(GArray) turns = g_array_new(FALSE, FALSE, sizeof(double));
    level_turns(field, piece, 0, turns);
    roots_between_turns(&course.base, piece->range, turns, tolerance, roots);
}

static double solve_segment(ClosedForm form, bool rising, double level)
{
    const double constant = form.constant - level;
    if (form.second == 0 && form.first != 0)
        return -constant / form.first;
    const double discriminant = form.first * form.first - 4 * form.second * constant;
    const double slope = (rising ? 1 : -1) * sqrt(MAX(discriminant, 0));
    /* Of the two ways to write the root, the one that does not cancel. */
    if (slope * form.first > 0)
        return -2 * constant / (form.first + slope);
    return (slope - form.first) / (2 * form.second);
}

static double solve_arc(ClosedForm form, Interval bracket, bool rising, double level)
{
    const double along = level - form.constant;
    const double square = form.first * form.first + form.second * form.second - along * along;
    const double across = (rising ? -1 : 1) * sqrt(MAX(square, 0));
    const double t =
        atan2(along * form.second + across * form.first, along * form.first - across * form.second);
    return t + 2 * G_PI * round((interval_middle(bracket) - t) / (2 * G_PI));
}

double level_solve(const LevelField *field, const Piece *piece, Interval bracket, bool rising,
                   double level)
{
    if (!piece_is_elementary(piece)) {
        Course course = course_of(field, piece);
        course.field.offset -= level;
        return roots_refine(&course.base, bracket, rising, NAN);
    }
    const ClosedForm form = closed_form(field, piece);
    const double t = piece->kind == PIECE_SEGMENT ? solve_segment(form, rising, level)
                                                  : solve_arc(form, bracket, rising, level);
    return isnan(t) ? interval_middle(bracket) : interval_clamp(bracket, t);
}

/* Whether the level neither turns along the piece, nor ends more than `rise` from its start. */
static bool is_steady(const LevelField *field, const Piece *piece, double rise, double tolerance)
{
    if (!(fabs(level_at(field, piece_end(piece)) - level_at(field, piece_start(piece))) <= rise))
        return false;
    g_autoptr(GArray) turns = g_array_new(FALSE, FALSE, sizeof(double));
    level_turns(field, piece, tolerance, turns);
    return turns->len == 0;
}

Piece level_as_arc(const Piece *piece, double tolerance)
{
    if (piece->kind != PIECE_FORMULA)
        return *piece;
    const Vec2 ends[] = {piece_start(piece), piece_end(piece)};
    const Vec2 inner = piece_at(piece, interval_at(piece->range, 1 / G_E));
    const Vec2 centre = {0, (vec2_dot(ends[1], ends[1]) - vec2_dot(ends[0], ends[0])) /
                                (2 * (ends[1].y - ends[0].y))};
    const double radius = vec2_distance(ends[0], centre);
    const LevelField around = level_field_around(centre);
    const LevelField height = level_field_along((Vec2){0, 1});
    if (!(fabs(vec2_distance(inner, centre) - radius) <= tolerance) ||
        fmin(inner.x, fmin(ends[0].x, ends[1].x)) < -tolerance ||
        !is_steady(&around, piece, radius * tolerance, radius * tolerance) ||
        !is_steady(&height, piece, INFINITY, tolerance))
        return *piece;
    return piece_arc(centre, radius, atan2(ends[0].y - centre.y, ends[0].x),
                     atan2(ends[1].y - centre.y, ends[1].x));
}

static double nearer(const Piece *piece, Vec2 point, double s, double t)
{
    return vec2_distance(piece_at(piece, s), point) <= vec2_distance(piece_at(piece, t), point) ? s
                                                                                                : t;
}

double level_nearest(const Piece *piece, Vec2 point)
{
    const Vec2 *c = piece->c;
    const Vec2 offset = vec2_sub(point, c[0]);
    const Interval range = piece->range;
    if (piece->kind == PIECE_SEGMENT)
        return interval_clamp(range, vec2_dot(offset, c[1]) / vec2_dot(c[1], c[1]));
    if (piece->kind == PIECE_ARC) {
        const double angle = atan2(vec2_dot(offset, c[2]), vec2_dot(offset, c[1]));
        return interval_clamp(
            range, angle + 2 * G_PI * round((interval_middle(range) - angle) / (2 * G_PI)));
    }
    const LevelField field = level_field_around(point);
    const double ends[] = {level_at(&field, piece_start(piece)),
                           level_at(&field, piece_end(piece))};
    const double scale = ends[0] + level_at(&field, piece_at(piece, interval_middle(range)));
    /* Seen from its centre, a circle that is given by a formula has no turns but those of rounding.
     */
    const double rounding =
        DBL_EPSILON * (ROUNDING_STEPS * fmin(ends[0], ends[1]) + DBL_EPSILON * scale);
    g_autoptr(GArray) turns = g_array_new(FALSE, FALSE, sizeof(double));
    level_turns(&field, piece, rounding, turns);
    double best = nearer(piece, point, range.lo, range.hi);
    for (guint i = 0; i < turns->len; i++)
        best = nearer(piece, point, best, g_array_index(turns, double, i));
    return best;
}
