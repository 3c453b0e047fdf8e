#include "intersect/border-points.h"

#include "geometry/foot.h"
#include "geometry/level.h"
#include "geometry/pierce.h"
#include "geometry/tolerance.h"
#include "intersect/poles.h"

/* A curve is searched in at least this many cells, and enough to be this many times shorter than
 * the carrier is large. A cell is halved until the height above the carrier turns at most once. */
enum {
    FEWEST_CELLS = 48,
    CELLS_PER_RADIUS = 12,
    MOST_CELLS = 1 << 16,
    MAX_DEPTH = 20,
};

enum {
    CLING_HALVINGS = 12,
    CLING_PROBES = 12,
    INFLECTION_STEPS = 30,
};

/* A border clings while it is within this many tolerances: twice as far as any face holds a point.
 */
static const double CLING_HEIGHT = 16;
/* Shares of the size. What is shorter is a plain point of contact, and what reaches farther either
 * way is no point at all. */
static const double SHORTEST_CLING = 2e-4;
static const double LONGEST_CLING = 1e-2;
/* A height below this share of the tolerance is rounding. */
static const double FLUSH = 1e-3;

/* A slope is nearly linear if it departs from a line by less than this share of its change. */
static const double NEARLY_LINEAR = 1.0 / 16;

/* The signed distance from a carrier, along a curve. */
typedef struct {
    ScalarFunction base;
    const PlaneCurve *curve;
    const Object *carrier;
} Height;

typedef struct {
    const Height *height;
    const GArray *poles; /* Vec3: those of the carrier */
    double tolerance;
    double start, start_height; /* of the stretch whose roots are not yet given */
    GArray *turns;              /* double: those of that stretch */
    GArray *roots;              /* Root */
} Search;

static void add_roots(const PlaneCurve *curve, const GArray *roots, GArray *points)
{
    for (guint i = 0; i < roots->len; i++)
        g_array_append_vals(points,
                            (Vec3[]){plane_curve_point(curve, g_array_index(roots, Root, i).t)}, 1);
}

static void cross_plane(const PlaneCurve *curve, Line plane, double tolerance, GArray *roots)
{
    const LevelField height = {
        .gradient = {vec3_dot(curve->x, plane.direction), vec3_dot(curve->y, plane.direction)},
        .offset = line_height(plane, curve->origin)};
    if (vec2_length(height.gradient) > DBL_EPSILON * FEWEST_CELLS)
        level_roots(&height, &curve->piece, tolerance, roots);
}

static void pierce_carrier(const PlaneCurve *segment, const Object *carrier, double tolerance,
                           GArray *points)
{
    const Shear inverse = shear_inverse(&carrier->shear);
    const Line line =
        shear_line(&inverse, (Line){plane_curve_point(segment, segment->piece.range.lo),
                                    plane_curve_vector(segment, segment->piece.c[1])});
    g_autoptr(GArray) piercings = g_array_new(FALSE, FALSE, sizeof(Piercing));
    for (guint i = 0; i < meridian_length(carrier->meridian); i++)
        pierce_piece(&carrier->surface.frame, meridian_piece(carrier->meridian, i), line, tolerance,
                     piercings);
    for (guint i = 0; i < piercings->len; i++)
        g_array_append_vals(
            points,
            (Vec3[]){shear_point(&carrier->shear,
                                 line_at(line, g_array_index(piercings, Piercing, i).distance))},
            1);
}

static Jet height_at(const ScalarFunction *self, double t)
{
    const Height *height = (const Height *)self;
    const PieceJet jet = piece_jet(&height->curve->piece, t);
    const Vec3 point =
        vec3_add(height->curve->origin, plane_curve_vector(height->curve, jet.point));
    const SurfaceFoot foot = object_foot(height->carrier, point);
    return (Jet){vec3_dot(vec3_sub(point, foot.point), foot.normal),
                 vec3_dot(plane_curve_vector(height->curve, jet.velocity), foot.normal), 0};
}

static int count_cells(const Piece *piece, const Object *carrier)
{
    const double length =
        2 * vec2_distance(piece_start(piece), piece_at(piece, interval_middle(piece->range)));
    double radius = object_ball(carrier).radius;
    if (carrier->meridian != NULL)
        radius = fmin(interval_magnitude(carrier->meridian->box.x),
                      box2_diagonal(carrier->meridian->box) / 2);
    return radius > 0 ? (int)CLAMP(CELLS_PER_RADIUS * length / radius, FEWEST_CELLS, MOST_CELLS)
                      : FEWEST_CELLS;
}

/* Whether the height may turn more than once near zero, judged by its jets at the ends and the
 * middle of a cell. A slope that is nearly linear, or far from zero, changes sign at most once. */
static bool may_hide_roots(const Jet jets[3], double width, double tolerance)
{
    const double slopes[] = {jets[0].slope, 2 * (jets[1].value - jets[0].value) / width,
                             jets[1].slope, 2 * (jets[2].value - jets[1].value) / width,
                             jets[2].slope};
    const double change = jets[2].slope - jets[0].slope;
    Interval spread = INTERVAL_EMPTY;
    double bow = 0;
    for (int i = 0; i < (int)G_N_ELEMENTS(slopes); i++) {
        spread = interval_include(spread, slopes[i]);
        bow = fmax(bow, fabs(slopes[i] - jets[0].slope - change * i / 4));
    }
    return fabs(jets[1].value) <= interval_magnitude(spread) * width && bow * width > tolerance &&
           bow > NEARLY_LINEAR * fabs(change) && !interval_avoids_zero(spread, bow);
}

/* Gives the roots from the search's start up to `end`, and starts anew there. */
static void close_stretch(Search *search, double end, double height)
{
    if (search->turns->len > 0 || search->start_height * height < 0 ||
        fmin(fabs(search->start_height), fabs(height)) <= search->tolerance)
        roots_between_turns(&search->height->base, (Interval){search->start, end}, search->turns,
                            search->tolerance, search->roots);
    g_array_set_size(search->turns, 0);
    search->start = end;
    search->start_height = height;
}

/* Near a contact the height is within the tolerance for some way. A cell that ends there is joined
 * to the next, lest its end be taken for the contact. */
static void search_simple_cell(Search *search, Interval cell, Jet before, Jet after)
{
    const double nearest = fmin(fabs(before.value), fabs(after.value));
    const bool is_in_carrier = fmax(fabs(before.value), fabs(after.value)) <= search->tolerance;
    const bool has_root = search->turns->len > 0 || fabs(search->start_height) <= search->tolerance;
    if ((before.slope < 0) != (after.slope < 0) && !(is_in_carrier && has_root) &&
        nearest <=
            (fabs(before.slope) + fabs(after.slope)) * interval_width(cell) + search->tolerance) {
        const double turn = roots_refine_turn(&search->height->base, cell, before.slope < 0, NAN);
        g_array_append_val(search->turns, turn);
    }
    if (fabs(after.value) > search->tolerance)
        close_stretch(search, cell.hi, after.value);
}

/* A curve that passes by an apex may meet both nappes, however straight its height looks. */
static bool passes_pole(const Search *search, Interval cell)
{
    const Height *height = search->height;
    for (guint i = 0; i < search->poles->len; i++) {
        const Vec3 pole = g_array_index(search->poles, Vec3, i);
        const Vec3 from = plane_curve_point(height->curve, cell.lo);
        const Vec3 to = plane_curve_point(height->curve, cell.hi);
        if (vec3_distance_to_segment(pole, from, to) < vec3_distance(from, to))
            return true;
    }
    return false;
}

static void search_cell(Search *search, Interval cell, Jet before, Jet after, int depth)
{
    const Jet middle = height_at(&search->height->base, interval_middle(cell));
    if (depth < MAX_DEPTH &&
        (may_hide_roots((Jet[]){before, middle, after}, interval_width(cell), search->tolerance) ||
         passes_pole(search, cell))) {
        search_cell(search, interval_lower_half(cell), before, middle, depth + 1);
        search_cell(search, interval_upper_half(cell), middle, after, depth + 1);
    } else {
        search_simple_cell(search, cell, before, after);
    }
}

/* Vec3: where the carrier meets its axis. */
static GArray *list_poles(const Object *carrier)
{
    GArray *points = g_array_new(FALSE, FALSE, sizeof(Vec3));
    if (carrier->meridian == NULL)
        return points;
    g_autoptr(GArray) poles = poles_find(&carrier->surface, 2 * object_ball(carrier).radius);
    for (guint i = 0; i < poles->len; i++) {
        const Vec3 point = shear_point(&carrier->shear, g_array_index(poles, Ball, i).centre);
        g_array_append_val(points, point);
    }
    return points;
}

static void cross_any(const PlaneCurve *curve, const Object *carrier, double tolerance,
                      GArray *roots)
{
    const Height height = {{height_at, NULL}, curve, carrier};
    const Interval range = curve->piece.range;
    const int cells = count_cells(&curve->piece, carrier);
    g_autoptr(GArray) turns = g_array_new(FALSE, FALSE, sizeof(double));
    Jet before = height_at(&height.base, range.lo);
    g_autoptr(GArray) poles = list_poles(carrier);
    Search search = {&height, poles, tolerance, range.lo, before.value, turns, roots};
    for (int i = 1; i <= cells; i++) {
        /* Cells begin at no round angle, where a contact would be likely. */
        const Interval cell = {interval_at(range, fmax(0, i - 1 - 1 / G_E) / (cells - 1 / G_E)),
                               interval_at(range, (i - 1 / G_E) / (cells - 1 / G_E))};
        const Jet after = height_at(&height.base, cell.hi);
        search_cell(&search, cell, before, after, 0);
        before = after;
    }
    if (fabs(before.value) <= tolerance)
        close_stretch(&search, range.hi, before.value);
}

void border_points_find(const PlaneCurve *border, const Object *carrier, double tolerance,
                        GArray *points)
{
    const Interval range = border->piece.range;
    g_autoptr(GArray) roots = g_array_new(FALSE, FALSE, sizeof(Root));
    if (border->piece.kind != PIECE_ARC || interval_width(range) < 2 * G_PI)
        g_array_append_vals(roots, (Root[]){{range.lo, ROOT_AT_END}, {range.hi, ROOT_AT_END}}, 2);
    if (object_is_plane(carrier))
        cross_plane(border, carrier->line, tolerance, roots);
    else if (border->piece.kind == PIECE_SEGMENT && carrier->meridian != NULL)
        pierce_carrier(border, carrier, tolerance, points);
    else
        cross_any(border, carrier, tolerance, roots);
    add_roots(border, roots, points);
}

static double clearance_at(const Height *height, double t)
{
    return fabs(height_at(&height->base, t).value);
}

/* The first parameter from `t` toward `limit` at which the height exceeds `most`, or else `limit`.
 * The steps double from `step`, which has the sign of that way. */
static double end_of_cling(const Height *height, double t, double step, double limit, double most)
{
    const Interval way = interval_between(t, limit);
    double inner = t;
    double outer = interval_clamp(way, t + step);
    while (clearance_at(height, outer) <= most) {
        if (outer == limit)
            return limit;
        inner = outer;
        step *= 2;
        outer = interval_clamp(way, t + step);
    }
    for (int i = 0; i < CLING_HALVINGS; i++) {
        const double middle = (inner + outer) / 2;
        if (clearance_at(height, middle) <= most)
            inner = middle;
        else
            outer = middle;
    }
    return outer;
}

/* Whether a good part of the stretch is on the carrier to rounding, as a curve of contact is. */
static bool lies_flush(const Height *height, Interval range, double tolerance)
{
    int flush = 0;
    for (int i = 0; i < CLING_PROBES; i++)
        flush +=
            clearance_at(height, interval_at(range, (i + 0.5) / CLING_PROBES)) <= FLUSH * tolerance;
    return 3 * flush > CLING_PROBES;
}

/* Where the slope, times `sign`, is least. */
static double find_inflection(const Height *height, Interval range, double sign)
{
    for (int i = 0; i < INFLECTION_STEPS; i++) {
        const Interval inner = {interval_at(range, 0.4), interval_at(range, 0.6)};
        if (sign * height_at(&height->base, inner.lo).slope <
            sign * height_at(&height->base, inner.hi).slope)
            range.hi = inner.hi;
        else
            range.lo = inner.lo;
    }
    return interval_middle(range);
}

/* For a height that passes through the carrier: where it crosses it, and where it comes nearest
 * otherwise. Rounding moves a turn much less than a root close by, so where the turns give the root
 * as those of a cubic that touches zero do, that is taken. */
static void place_crossing(const Height *height, Interval range, double tolerance, double t[2])
{
    const ScalarFunction *function = &height->base;
    const bool rises = height_at(function, range.hi).value > 0;
    const double inflection = find_inflection(height, range, rises ? 1 : -1);
    t[0] = t[1] = inflection;
    if ((height_at(function, inflection).slope < 0) == rises) {
        const double turns[] = {
            roots_refine_turn(function, (Interval){range.lo, inflection}, !rises, NAN),
            roots_refine_turn(function, (Interval){inflection, range.hi}, rises, NAN)};
        const int nearer = clearance_at(height, turns[1]) < clearance_at(height, turns[0]);
        t[1] = turns[nearer];
        t[0] = t[1] + 3 * (turns[1 - nearer] - t[1]) / 2;
        range = nearer == 0 ? (Interval){turns[1], range.hi} : (Interval){range.lo, turns[0]};
    }
    if (clearance_at(height, t[0]) > FLUSH * tolerance)
        t[0] = roots_refine(function, range, rises, NAN);
}

static void place_centres(const Height *height, Interval range, double tolerance, double t[2])
{
    const bool ends_above = height_at(&height->base, range.hi).value > 0;
    if ((height_at(&height->base, range.lo).value > 0) == ends_above)
        t[0] = t[1] = roots_refine_turn(&height->base, range, ends_above, NAN);
    else
        place_crossing(height, range, tolerance, t);
}

bool border_points_find_cling(const PlaneCurve *border, double t, const Object *carrier,
                              double size, Cling *cling)
{
    const Height height = {{height_at, NULL}, border, carrier};
    const double tolerance = TOLERANCE_COMPUTED * size;
    const double most = CLING_HEIGHT * tolerance;
    const Jet jet = height_at(&height.base, t);
    const double speed = vec2_length(piece_jet(&border->piece, t).velocity);
    if (!(fabs(jet.value) <= most && fabs(jet.slope) < TOLERANCE_KINK * speed))
        return false;
    const Interval reach = interval_widen(interval_point(t), LONGEST_CLING * size / speed);
    const bool is_circle =
        border->piece.kind == PIECE_ARC && interval_width(border->piece.range) >= 2 * G_PI;
    const Interval limits = is_circle ? reach : interval_meet(reach, border->piece.range);
    const double step = TOLERANCE_WELD * size / speed;
    const Interval range = {end_of_cling(&height, t, -step, limits.lo, most),
                            end_of_cling(&height, t, step, limits.hi, most)};
    const bool is_cut_short[] = {range.lo == limits.lo, range.hi == limits.hi};
    if (range.lo == reach.lo || range.hi == reach.hi || (is_cut_short[0] && is_cut_short[1]) ||
        interval_width(range) * speed < SHORTEST_CLING * size ||
        lies_flush(&height, range, tolerance))
        return false;
    double centres[2];
    centres[0] = centres[1] = is_cut_short[0] ? range.lo : range.hi;
    if (!is_cut_short[0] && !is_cut_short[1])
        place_centres(&height, range, tolerance, centres);
    if (clearance_at(&height, centres[0]) > tolerance)
        return false;
    const Vec3 ends[] = {plane_curve_point(border, range.lo), plane_curve_point(border, range.hi)};
    *cling =
        (Cling){border,
                {vec3_lerp(ends[0], ends[1], 0.5),
                 vec3_distance(ends[0], ends[1]) / 2 + TOLERANCE_WELD * size},
                {plane_curve_point(border, centres[0]), plane_curve_point(border, centres[1])}};
    return true;
}
