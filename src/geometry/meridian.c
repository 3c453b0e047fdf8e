#include "geometry/meridian.h"

#include "geometry/tolerance.h"

#include <glib/gi18n.h>

G_DEFINE_QUARK(epure - meridian - error, meridian_error)

enum {
    MAX_SURVEY_DEPTH = 50,
    FINE_SURVEY_DEPTH = 26,
    MAX_SURVEY_CELLS = 8000,
};

/* A walk along a formula that proves it finite and finds its extent. */
typedef struct {
    const Piece *piece;
    double extent;
    int cells;
    Box2 box;
} Survey;

Meridian *meridian_new(void)
{
    Meridian *meridian = g_new(Meridian, 1);
    *meridian = (Meridian){g_array_new(FALSE, FALSE, sizeof(Piece)), NULL, BOX2_EMPTY,
                           stretches_new(), NULL};
    return meridian;
}

void meridian_free(Meridian *meridian)
{
    g_array_unref(meridian->pieces);
    g_clear_pointer(&meridian->formulas, g_ptr_array_unref);
    g_array_unref(meridian->stretches);
    g_clear_pointer(&meridian->bundles, g_array_unref);
    g_free(meridian);
}

static bool fail_undefined(const Piece *piece, double t, GError **error)
{
    const double shown =
        fabs(t) < TOLERANCE_GIVEN * interval_width(piece->range) ? 0 : piece->direction * t;
    g_set_error(error, MERIDIAN_ERROR, MERIDIAN_ERROR_UNDEFINED,
                _("the curve is undefined or endless near t = %g"), shown);
    return false;
}

static bool survey_point(Survey *survey, double t, GError **error)
{
    const Vec2 point = piece_at(survey->piece, t);
    return vec2_length(point) <= LARGEST_LENGTH || fail_undefined(survey->piece, t, error);
}

static bool survey_range(Survey *survey, Interval range, int depth, GError **error)
{
    const double middle = interval_middle(range);
    if (!survey_point(survey, middle, error))
        return false;
    if (piece_is_gentle(survey->piece, range,
                        survey->extent *
                            (depth < FINE_SURVEY_DEPTH ? TOLERANCE_WAVE : TOLERANCE_DETAIL))) {
        survey->box = box2_hull(survey->box, piece_bounds(survey->piece, range).point);
        return true;
    }
    if (depth == MAX_SURVEY_DEPTH &&
        !(box2_magnitude(piece_bounds(survey->piece, range).point) <= LARGEST_LENGTH))
        return fail_undefined(survey->piece, middle, error);
    if (depth == MAX_SURVEY_DEPTH || ++survey->cells > MAX_SURVEY_CELLS) {
        g_set_error(error, MERIDIAN_ERROR, MERIDIAN_ERROR_UNDEFINED,
                    _("the curve waves too fast to follow near t = %g"),
                    survey->piece->direction * middle);
        return false;
    }
    return survey_range(survey, interval_lower_half(range), depth + 1, error) &&
           survey_range(survey, interval_upper_half(range), depth + 1, error);
}

static bool measure(const Piece *piece, Box2 *box, GError **error)
{
    if (piece->kind != PIECE_FORMULA) {
        *box = piece_bounds(piece, piece->range).point;
        return true;
    }

    const Vec2 inner = piece_at(piece, interval_at(piece->range, 1 / G_E));
    const double extent =
        vec2_distance(piece_start(piece), inner) + vec2_distance(inner, piece_end(piece));
    Survey survey = {piece, extent, 0, BOX2_EMPTY};
    if (!survey_point(&survey, piece->range.lo, error) ||
        !survey_point(&survey, piece->range.hi, error) ||
        !survey_range(&survey, piece->range, 0, error))
        return false;
    *box = survey.box;
    return true;
}

static double given_tolerance(const Meridian *meridian)
{
    return TOLERANCE_GIVEN * box2_diagonal(meridian->box);
}

static bool check_joint(const Meridian *meridian, const Piece *next, GError **error)
{
    if (meridian_length(meridian) == 0)
        return true;
    const Vec2 end = meridian_joint(meridian, meridian_length(meridian));
    const Vec2 start = piece_start(next);
    if (vec2_distance(end, start) <= given_tolerance(meridian))
        return true;
    g_set_error(error, MERIDIAN_ERROR, MERIDIAN_ERROR_GAP,
                _("this piece starts at r = %.9g, h = %.9g, but the one before it ends at r = "
                  "%.9g, h = %.9g"),
                start.x, start.y, end.x, end.y);
    return false;
}

bool meridian_append(Meridian *meridian, const Piece *piece, GError **error)
{
    Box2 box = BOX2_EMPTY;
    if (!measure(piece, &box, error))
        return false;
    if (!(box2_diagonal(box) >= SMALLEST_LENGTH)) {
        g_set_error_literal(error, MERIDIAN_ERROR, MERIDIAN_ERROR_DEGENERATE,
                            _("this piece has no length"));
        return false;
    }
    meridian->box = box2_hull(meridian->box, box);
    if (!check_joint(meridian, piece, error))
        return false;
    g_array_append_vals(meridian->pieces, piece, 1);
    return true;
}

bool meridian_append_formula(Meridian *meridian, Formula *x, Formula *y, double from, double to,
                             const Frame2 *frame, GError **error)
{
    if (meridian->formulas == NULL)
        meridian->formulas = g_ptr_array_new_with_free_func((GDestroyNotify)formula_unref);
    g_ptr_array_add(meridian->formulas, formula_ref(x));
    g_ptr_array_add(meridian->formulas, formula_ref(y));
    const Piece piece = piece_formula(x, y, from, to);
    const Piece placed = piece_placed(&piece, frame);
    return meridian_append(meridian, &placed, error);
}

/* The second derivatives at the points, by the Thomas algorithm. */
static Vec2 *spline_bends(const Vec2 *points, guint count)
{
    Vec2 *bends = g_new0(Vec2, count);
    g_autofree double *upper = g_new0(double, count);
    for (guint i = 1; i + 1 < count; i++) {
        const Vec2 before = vec2_sub(points[i], points[i - 1]);
        const Vec2 after = vec2_sub(points[i + 1], points[i]);
        const double lower = vec2_length(before);
        const double pivot = 2 * (lower + vec2_length(after)) - lower * upper[i - 1];
        const Vec2 load = vec2_scale(vec2_sub(vec2_unit(after), vec2_unit(before)), 6);
        upper[i] = vec2_length(after) / pivot;
        bends[i] = vec2_scale(vec2_step(load, bends[i - 1], -lower), 1 / pivot);
    }
    for (guint i = count - 2; i > 0; i--)
        bends[i] = vec2_step(bends[i], bends[i + 1], -upper[i]);
    return bends;
}

static Piece spline_span(const Vec2 points[2], const Vec2 bends[2])
{
    const Vec2 chord = vec2_sub(points[1], points[0]);
    const double length = vec2_length(chord);
    const Vec2 velocity =
        vec2_step(vec2_unit(chord), vec2_step(bends[1], bends[0], 2), -length / 6);
    return (Piece){.kind = PIECE_CUBIC,
                   .range = {0, length},
                   .c = {points[0], velocity, vec2_scale(bends[0], 0.5),
                         vec2_scale(vec2_sub(bends[1], bends[0]), 1 / (6 * length))}};
}

bool meridian_append_spline(Meridian *meridian, const GArray *points, GError **error)
{
    g_return_val_if_fail(points->len >= 2, false);
    const Vec2 *point = &g_array_index(points, Vec2, 0);
    for (guint i = 1; i < points->len; i++) {
        if (vec2_distance(point[i - 1], point[i]) < SMALLEST_LENGTH) {
            g_set_error(error, MERIDIAN_ERROR, MERIDIAN_ERROR_DEGENERATE,
                        _("points %u and %u of the spline are the same"), i, i + 1);
            return false;
        }
    }
    g_autofree Vec2 *bends = spline_bends(point, points->len);
    for (guint i = 0; i + 1 < points->len; i++) {
        const Piece span = spline_span(&point[i], &bends[i]);
        if (!meridian_append(meridian, &span, error))
            return false;
    }
    return true;
}

void meridian_add_caps(Meridian *meridian, Caps caps)
{
    const Vec2 start = meridian_joint(meridian, 0);
    const Vec2 end = meridian_joint(meridian, meridian_length(meridian));
    const bool caps_start = (caps & CAPS_START) && meridian_joint_kind(meridian, 0) == JOINT_RIM;
    const bool caps_end =
        (caps & CAPS_END) && meridian_joint_kind(meridian, meridian_length(meridian)) == JOINT_RIM;
    if (caps_start) {
        const Piece disc = piece_segment((Vec2){0, start.y}, start);
        g_array_prepend_val(meridian->pieces, disc);
    }
    if (caps_end) {
        const Piece disc = piece_segment(end, (Vec2){0, end.y});
        g_array_append_val(meridian->pieces, disc);
    }
    if (caps_start || caps_end)
        meridian->box.x = interval_include(meridian->box.x, 0);
}

void meridian_finish(Meridian *meridian)
{
    for (guint i = 0; i < meridian_length(meridian); i++)
        stretches_append(meridian_piece(meridian, i), box2_diagonal(meridian->box),
                         meridian->stretches);
    meridian->bundles = bundles_of(meridian->stretches);
    meridian->box = BOX2_EMPTY;
    for (guint i = 0; i < meridian->stretches->len; i++)
        meridian->box =
            box2_hull(meridian->box, g_array_index(meridian->stretches, Stretch, i).box);
}

Meridian *meridian_of_piece(const Piece *piece)
{
    g_autoptr(Meridian) meridian = meridian_new();
    if (!meridian_append(meridian, piece, NULL))
        return NULL;
    meridian_finish(meridian);
    return g_steal_pointer(&meridian);
}

Meridian *meridian_of_run(const Meridian *whole, guint first, guint end)
{
    Meridian *run = meridian_new();
    g_array_append_vals(run->pieces, meridian_piece(whole, first), end - first);
    run->box = whole->box;
    meridian_finish(run);
    return run;
}

Vec2 meridian_joint(const Meridian *meridian, guint index)
{
    if (index < meridian_length(meridian))
        return piece_start(meridian_piece(meridian, index));
    return piece_end(meridian_piece(meridian, index - 1));
}

bool meridian_is_closed(const Meridian *meridian)
{
    return vec2_distance(meridian_joint(meridian, 0),
                         meridian_joint(meridian, meridian_length(meridian))) <=
           given_tolerance(meridian);
}

JointKind meridian_joint_kind(const Meridian *meridian, guint index)
{
    const guint count = meridian_length(meridian);
    const bool is_end = index == 0 || index == count;
    if (is_end && !meridian_is_closed(meridian))
        return fabs(meridian_joint(meridian, index).x) <= given_tolerance(meridian) ? JOINT_POLE
                                                                                    : JOINT_RIM;
    const Piece *before = meridian_piece(meridian, is_end ? count - 1 : index - 1);
    const Piece *after = meridian_piece(meridian, is_end ? 0 : index);
    const double kink = vec2_distance(piece_tangent(before, before->range.hi),
                                      piece_tangent(after, after->range.lo));
    return kink > TOLERANCE_KINK ? JOINT_EDGE : JOINT_SMOOTH;
}
