#include "intersect/strip.h"

#include "geometry/order.h"
#include "geometry/tolerance.h"

#include <float.h>

/* A ridge that bends less than this share of the fibres is level. */
static const double LEVEL_RIDGE = 1e-3;

/* A value and slope below this share of the mean over a stretch may hide two turns. */
static const double CREEPING = 0.2;

/* Along a curve of contact, the ridge's bend accounts for less than this many slacks. */
static const double CONTACT_RISE = 16;

/* A value above this share of the slack is no rounding. */
static const double SOUND_SHARE = 0.02;
/* A share of the size. */
static const double THINNEST_SWING = 4 * TOLERANCE_WELD;

enum {
    MAX_DEPTH_BY_BENDS = 5, /* which may be all rounding */
    MAX_RIDGE_DEPTH = 8,
    MAX_DEPTH_AT_ZERO = 20, /* where the ridge may reach zero */
};

/* A function of one parameter of the strip, the other being fixed. */
typedef struct {
    ScalarFunction base;
    const Strip *strip;
    double fixed;
} Restriction;

static FieldJet jet_at(const Strip *strip, double u, double v)
{
    double t[2];
    strip_parameters(strip, u, v, t);
    return strip->field->at(strip->field, t);
}

static Jet along_fibre(const ScalarFunction *self, double v)
{
    const Strip *strip = ((const Restriction *)self)->strip;
    double t[2];
    strip_parameters(strip, ((const Restriction *)self)->fixed, v, t);
    if (strip->field->along != NULL)
        return strip->field->along(strip->field, t, strip->across);
    const FieldJet jet = strip->field->at(strip->field, t);
    return (Jet){jet.value, jet.slope[strip->across], jet.bend[strip->across]};
}

static Jet slope_along_fibre(const ScalarFunction *self, double v)
{
    const Jet jet = along_fibre(self, v);
    return (Jet){jet.slope, jet.bend, 0};
}

double strip_ridge(const Strip *strip, double u)
{
    const Interval range = strip->cell.range[strip->across];
    if (!strip->has_ridge)
        return range.lo;
    const Restriction slope = {{slope_along_fibre, NULL}, strip, u};
    const double low = strip->sign * slope_along_fibre(&slope.base, range.lo).value;
    const double high = strip->sign * slope_along_fibre(&slope.base, range.hi).value;
    if (!(low < 0 && high > 0))
        return low >= 0 ? range.lo : range.hi;
    return roots_refine(&slope.base, range, strip->sign > 0,
                        interval_at(range, low / (low - high)));
}

/* The field along the ridge, from its jet there. The ridge is found only to rounding; this takes
 * the error out again. */
static Jet ridge_course(const FieldJet *jet, int across)
{
    const double shift = jet->slope[across] / jet->bend[across];
    return (Jet){jet->value - shift * jet->slope[across] / 2,
                 jet->slope[1 - across] - shift * jet->twist,
                 jet->bend[1 - across] - jet->twist * jet->twist / jet->bend[across]};
}

/* The field along a border or along the ridge, from its jet at `v`. */
static Jet course_of(const Strip *strip, const FieldJet *jet, double v)
{
    const int across = strip->across;
    if (v == strip->cell.range[across].lo || v == strip->cell.range[across].hi)
        return (Jet){jet->value, jet->slope[1 - across], jet->bend[1 - across]};
    return ridge_course(jet, across);
}

static Jet course_at(const Strip *strip, double u, double v)
{
    const FieldJet jet = jet_at(strip, u, v);
    return course_of(strip, &jet, v);
}

/* The chord in space between the points that are these steps before and after `t`. */
static Vec3 span_about(const Strip *strip, const double t[2], double du, double dv)
{
    const int across = strip->across;
    double ends[2][2];
    strip_parameters(strip, t[1 - across] - du, t[across] - dv, ends[0]);
    strip_parameters(strip, t[1 - across] + du, t[across] + dv, ends[1]);
    return vec3_sub(strip->field->point(strip->field, ends[0]),
                    strip->field->point(strip->field, ends[1]));
}

/* Whether a swing of the ridge past zero is too long for a point of contact, and too wide for its
 * sides to be welded. */
static bool is_large_swing(const Strip *strip, const double t[2], const FieldJet *jet, Jet course)
{
    const double steep = jet->bend[strip->across];
    const double along = sqrt(-2 * course.value / course.bend);
    const Vec3 length = span_about(strip, t, along, -along * jet->twist / steep);
    const Vec3 fibre = span_about(strip, t, 0, sqrt(fabs(2 * course.value / steep)));
    return vec3_length(length) > TOLERANCE_CONTACT * strip->field->size &&
           vec3_length(vec3_cross(fibre, vec3_unit(length))) > THINNEST_SWING * strip->field->size;
}

/* Whether the ridge passes zero for too long to be a point of contact, and bends too much to be a
 * curve of contact. Unless it is rounding, that is a loop or the gap between two, however shallow.
 * A `value` on a border counts if it is as good as the ridge's. */
static bool is_long_swing(const Strip *strip, const double t[2], const FieldJet *jet, double value)
{
    const Field *field = strip->field;
    const Jet course = ridge_course(jet, strip->across);
    const double width = interval_width(field->domain.range[1 - strip->across]);
    const double rise = fabs(course.bend) * width * width / 2;
    return strip->has_ridge && fabs(course.value - value) <= fabs(value) / 2 &&
           rise > CONTACT_RISE * field->usual_slack && course.value * course.bend < 0 &&
           fabs(course.value) > SOUND_SHARE * field->slack(field, t) &&
           is_large_swing(strip, t, jet, course);
}

/* The value on a border or the ridge, times the strip's sign; zero where the objects touch. */
static double snapped(const Strip *strip, double u, double v)
{
    double t[2];
    strip_parameters(strip, u, v, t);
    const FieldJet jet = strip->field->at(strip->field, t);
    const Jet course = course_of(strip, &jet, v);
    const bool touches = field_touches_zero(strip->field, t, &jet, course.value) &&
                         !is_long_swing(strip, t, &jet, course.value);
    return touches ? 0 : strip->sign * course.value;
}

Fibre strip_fibre(const Strip *strip, double u)
{
    const Interval range = strip->cell.range[strip->across];
    const double ridge = strip_ridge(strip, u);
    Fibre fibre = {u,
                   {range.lo, ridge, range.hi},
                   {snapped(strip, u, range.lo), 0, snapped(strip, u, range.hi)}};
    if (ridge == range.lo || ridge == range.hi)
        fibre.value[PLACE_RIDGE] = fibre.value[ridge == range.lo ? PLACE_LOW : PLACE_HIGH];
    else
        fibre.value[PLACE_RIDGE] = snapped(strip, u, ridge);
    return fibre;
}

static double root_between(const Strip *strip, double u, double ridge, Place end, double guess)
{
    const Interval range = strip->cell.range[strip->across];
    const Restriction line = {{along_fibre, NULL}, strip, u};
    const Interval bracket =
        end == PLACE_LOW ? (Interval){range.lo, ridge} : (Interval){ridge, range.hi};
    return roots_refine(&line.base, bracket, (strip->sign > 0) == (end == PLACE_HIGH), guess);
}

double fibre_root(const Strip *strip, const Fibre *fibre, Place end)
{
    const double ridge = fibre->value[PLACE_RIDGE];
    if (ridge >= 0)
        return fibre->v[PLACE_RIDGE];
    if (fibre->value[end] <= 0)
        return fibre->v[end];
    const double share = ridge / (ridge - fibre->value[end]);
    const double guess = fibre->v[PLACE_RIDGE] + (strip->has_ridge ? sqrt(share) : share) *
                                                     (fibre->v[end] - fibre->v[PLACE_RIDGE]);
    return root_between(strip, fibre->u, fibre->v[PLACE_RIDGE], end, guess);
}

double strip_root(const Strip *strip, double u, Place end, double guess)
{
    const Restriction fibre = {{along_fibre, NULL}, strip, u};
    double root = guess;
    if (roots_polish(&fibre.base, strip->cell.range[strip->across],
                     (strip->sign > 0) == (end == PLACE_HIGH), &root))
        return root;
    return root_between(strip, u, strip_ridge(strip, u), end, guess);
}

static Jet along_border(const ScalarFunction *self, double u)
{
    return course_at(((const Restriction *)self)->strip, u, ((const Restriction *)self)->fixed);
}

static Cell border_cell(const Restriction *line, Interval range)
{
    Cell cell;
    cell.range[1 - line->strip->across] = range;
    cell.range[line->strip->across] = interval_point(line->fixed);
    return cell;
}

static JetBounds over_border(const ScalarFunction *self, Interval range)
{
    const int along = 1 - ((const Restriction *)self)->strip->across;
    const Field *field = ((const Restriction *)self)->strip->field;
    const Cell cell = border_cell((const Restriction *)self, range);
    const FieldBounds bounds = field->over(field, &cell);
    return (JetBounds){bounds.value, bounds.slope[along], bounds.bend[along]};
}

static Jet ridge_jet(const Strip *strip, double u)
{
    return course_at(strip, u, strip_ridge(strip, u));
}

static Jet along_ridge(const ScalarFunction *self, double u)
{
    return ridge_jet(((const Restriction *)self)->strip, u);
}

static Jet ridge_slope(const ScalarFunction *self, double u)
{
    const Jet jet = along_ridge(self, u);
    return (Jet){jet.slope, jet.bend, 0};
}

bool strip_has_level_ridge(const Strip *strip)
{
    const Interval along = strip->cell.range[1 - strip->across];
    const Interval across = strip->cell.range[strip->across];
    const FieldJet jet =
        jet_at(strip, interval_middle(along), strip_ridge(strip, interval_middle(along)));
    const double steep = jet.bend[strip->across];
    const double level = jet.bend[1 - strip->across] - jet.twist * jet.twist / steep;
    return fabs(level) * pow(interval_width(along), 2) <=
           LEVEL_RIDGE * fabs(steep) * pow(interval_width(across), 2);
}

/* Zero where the ridge passes through a border. */
static Jet slope_on_border(const ScalarFunction *self, double u)
{
    const Restriction *line = (const Restriction *)self;
    const FieldJet jet = jet_at(line->strip, u, line->fixed);
    return (Jet){jet.slope[line->strip->across], jet.twist, 0};
}

static JetBounds slope_over_border(const ScalarFunction *self, Interval range)
{
    const Field *field = ((const Restriction *)self)->strip->field;
    const Cell cell = border_cell((const Restriction *)self, range);
    const FieldBounds bounds = field->over(field, &cell);
    return (JetBounds){bounds.slope[((const Restriction *)self)->strip->across], bounds.twist,
                       INTERVAL_WHOLE};
}

/* Whether the jets at the ends of a stretch leave doubt about how often the ridge turns in it: its
 * slope is far from straight, or small against the way it changes, or it creeps up to zero. */
static bool is_in_doubt(Jet from, Jet to, double width)
{
    const double mean_slope = (to.value - from.value) / width;
    const double bow = 3 * fabs(mean_slope - (from.slope + to.slope) / 2);
    const double change = fabs(to.slope - from.slope);
    if ((from.slope < 0) != (to.slope < 0))
        return 4 * bow > change;
    const Jet flatter = fabs(from.slope) < fabs(to.slope) ? from : to;
    const bool creeps_to_zero =
        fmax(fabs(flatter.slope), fabs(flatter.value) / width) < CREEPING * fabs(mean_slope);
    return bow > fabs(flatter.slope) || creeps_to_zero;
}

/* Whether the ridge changes too little over the stretch for its turns to matter: by less than the
 * slack, or than its distance from zero. Near a pole the slack is far below the usual. */
static bool is_settled(const Strip *strip, Interval range, Jet from, Jet to)
{
    const double change = MAX(fabs(from.slope), fabs(to.slope)) * interval_width(range);
    if (change > strip->field->usual_slack)
        return false;
    if (interval_avoids_zero(interval_between(from.value, to.value), change))
        return true;
    double t[2];
    strip_parameters(strip, range.lo, strip_ridge(strip, range.lo), t);
    return change <= strip->field->slack(strip->field, t);
}

/* With nearly parallel axes, the ridge's slope and bend have fewer digits than its value. */
static bool has_sound_slope(const Strip *strip, const FieldJet *jet)
{
    const int along = 1 - strip->across;
    const double step = CELL_STEP * interval_width(strip->cell.range[along]);
    return DBL_EPSILON * fabs(jet->bend[along]) * step * step <= strip->field->usual_slack;
}

/* Whether the ridge's value, which is `here` at `u`, goes straight on there. */
static bool is_false_turn(const Strip *strip, double u, double here)
{
    const Interval along = strip->cell.range[1 - strip->across];
    const double step = CELL_STEP * interval_width(along);
    const double rises[] = {here - ridge_jet(strip, interval_clamp(along, u - step)).value,
                            ridge_jet(strip, interval_clamp(along, u + step)).value - here};
    return interval_avoids_zero(interval_between(rises[0], rises[1]),
                                CELL_STEP * strip->field->usual_slack);
}

static void add_ridge_turns(const Strip *strip, Interval range, Jet from, Jet to, int depth,
                            GArray *turns);

/* A turn near zero may be one of a cluster, as where the surfaces touch beside an apex. So the way
 * to it from `u` is searched in ever shorter steps, until the turn's own parabola accounts for it.
 */
static void add_turns_toward(const Strip *strip, double turn, Jet at_turn, double u, Jet jet,
                             int depth, GArray *turns)
{
    for (; depth < MAX_RIDGE_DEPTH; depth++) {
        const double rise = jet.value - at_turn.value;
        const double expected = at_turn.bend * (u - turn) * (u - turn) / 2;
        if (fabs(at_turn.value) > fabs(rise) || fabs(expected - rise) <= fabs(rise) / 2 ||
            is_settled(strip, interval_between(turn, u), at_turn, jet))
            return;
        const double nearer = (turn + u) / 2;
        const Jet inner = ridge_jet(strip, nearer);
        if (u < turn)
            add_ridge_turns(strip, (Interval){u, nearer}, jet, inner, depth + 1, turns);
        else
            add_ridge_turns(strip, (Interval){nearer, u}, inner, jet, depth + 1, turns);
        u = nearer;
        jet = inner;
    }
}

/* Whether the bends at the ends are so unlike those of the cubic through the values and slopes that
 * the slope may reach zero between them, as it does beside an apex. */
static bool bends_oddly(Jet from, Jet to, double width)
{
    const double mean_slope = (to.value - from.value) / width;
    const double misfit =
        fabs(from.bend * width - (6 * mean_slope - 4 * from.slope - 2 * to.slope)) +
        fabs(to.bend * width + (6 * mean_slope - 2 * from.slope - 4 * to.slope));
    return misfit > 4 * fmin(fabs(from.slope), fabs(to.slope));
}

/* Two turns close together near zero are a double point and its small loop. */
static bool may_hide_turns(const Strip *strip, Interval range, Jet from, Jet to, int depth)
{
    const double width = interval_width(range);
    const double change = MAX(fabs(from.slope), fabs(to.slope)) * width;
    const bool nears_zero = fmin(fabs(from.value), fabs(to.value)) <= change;
    const bool is_odd = nears_zero && depth < MAX_DEPTH_BY_BENDS && bends_oddly(from, to, width);
    return depth < (nears_zero ? MAX_DEPTH_AT_ZERO : MAX_RIDGE_DEPTH) &&
           (is_odd || is_in_doubt(from, to, width)) && !is_settled(strip, range, from, to);
}

static Jet ridge_bend(const ScalarFunction *self, double u)
{
    return (Jet){along_ridge(self, u).bend, NAN, 0};
}

/* Two turns that are too shallow to show in the jets at the ends still have an inflection between
 * them, where the slope has the other sign. Returns it, or NAN. */
static double between_shallow_turns(const Strip *strip, Interval range, Jet from, Jet to)
{
    const double width = interval_width(range);
    const double rise = fabs(to.bend - from.bend) * width * width;
    if (!(from.bend * from.slope < 0 && to.bend * to.slope > 0) ||
        rise <= CELL_STEP * strip->field->usual_slack ||
        fmin(fabs(from.value), fabs(to.value)) > rise)
        return NAN;
    const Restriction bend = {{ridge_bend, NULL}, strip, NAN};
    const double u = roots_refine(&bend.base, range, from.bend < 0, NAN);
    return ridge_jet(strip, u).slope * from.slope < 0 ? u : NAN;
}

/* Where to divide a stretch of the ridge that may hold more than one turn, or NAN. */
static double ridge_cut(const Strip *strip, Interval range, Jet from, Jet to, int depth)
{
    if (depth == 0 || may_hide_turns(strip, range, from, to, depth))
        return interval_at(range, 1 / G_E);
    return from.slope * to.slope > 0 ? between_shallow_turns(strip, range, from, to) : NAN;
}

/* The ridge's turning points between two of its jets. */
static void add_ridge_turns(const Strip *strip, Interval range, Jet from, Jet to, int depth,
                            GArray *turns)
{
    const double cut = ridge_cut(strip, range, from, to, depth);
    if (!isnan(cut)) {
        const Jet inner = ridge_jet(strip, cut);
        add_ridge_turns(strip, (Interval){range.lo, cut}, from, inner, depth + 1, turns);
        add_ridge_turns(strip, (Interval){cut, range.hi}, inner, to, depth + 1, turns);
        return;
    }
    if ((from.slope < 0) == (to.slope < 0))
        return;
    const Restriction slope = {{ridge_slope, NULL}, strip, NAN};
    const double turn = roots_refine(&slope.base, range, from.slope < 0,
                                     interval_at(range, from.slope / (from.slope - to.slope)));
    const double v = strip_ridge(strip, turn);
    const FieldJet jet = jet_at(strip, turn, v);
    const Jet at_turn = course_of(strip, &jet, v);
    if (!has_sound_slope(strip, &jet)) {
        if (!is_false_turn(strip, turn, at_turn.value))
            g_array_append_val(turns, turn);
        return;
    }
    g_array_append_val(turns, turn);
    add_turns_toward(strip, turn, at_turn, range.lo, from, depth, turns);
    add_turns_toward(strip, turn, at_turn, range.hi, to, depth, turns);
}

static double border_at(const Strip *strip, Place end)
{
    return interval_end(strip->cell.range[strip->across], end == PLACE_HIGH);
}

static double snapped_at_place(const Strip *strip, double u, Place place)
{
    return snapped(strip, u,
                   place == PLACE_RIDGE ? strip_ridge(strip, u) : border_at(strip, place));
}

/* The zeros along a border or the ridge, where the field is monotone between `turns`. */
static void add_zeros(const Strip *strip, Place place, const GArray *turns, GArray *events)
{
    const Interval along = strip->cell.range[1 - strip->across];
    const Restriction course = {
        {place == PLACE_RIDGE ? along_ridge : along_border, NULL}, strip, border_at(strip, place)};
    Interval stretch = interval_point(along.lo);
    double after = snapped_at_place(strip, along.lo, place);
    for (guint i = 0; i <= turns->len; i++) {
        const double before = after;
        stretch.lo = stretch.hi;
        stretch.hi = i < turns->len ? g_array_index(turns, double, i) : along.hi;
        after = snapped_at_place(strip, stretch.hi, place);
        if (after == 0 && i < turns->len) {
            g_array_append_vals(events, &(StripEvent){stretch.hi, N_PLACES}, 1);
        } else if ((before < 0 && after > 0) || (before > 0 && after < 0)) {
            const double u = roots_refine(&course.base, stretch, strip->sign * after > 0,
                                          interval_at(stretch, before / (before - after)));
            g_array_append_vals(events, &(StripEvent){u, place}, 1);
        }
    }
}

static bool is_zero_throughout(const Strip *strip, double fixed)
{
    const Interval range = strip->cell.range[1 - strip->across];
    return snapped(strip, interval_at(range, 1 / G_E), fixed) == 0 &&
           snapped(strip, range.lo, fixed) == 0 && snapped(strip, range.hi, fixed) == 0;
}

static void add_border_events(const Strip *strip, const FieldBounds *bounds, Place end,
                              GArray *turns, GArray *events)
{
    const double fixed = border_at(strip, end);
    const int along = 1 - strip->across;
    const Restriction border = {{along_border, over_border}, strip, fixed};
    g_array_set_size(turns, 0);
    if (!interval_avoids_zero(bounds->slope[along], 0)) {
        if (is_zero_throughout(strip, fixed))
            return;
        roots_find_turns_near_zero(&border.base, strip->cell.range[along],
                                   strip->field->usual_slack, turns);
    }
    add_zeros(strip, end, turns, events);
}

/* Where the ridge passes through a border, unless it runs along it. */
static void add_ridge_exits(const Strip *strip, const FieldBounds *bounds, double fixed,
                            GArray *exits)
{
    const Interval along = strip->cell.range[1 - strip->across];
    const Restriction slope = {{slope_on_border, slope_over_border}, strip, fixed};
    const double tolerance =
        strip->field->usual_slack / interval_width(strip->cell.range[strip->across]);
    const double middle = slope_on_border(&slope.base, interval_middle(along)).value;
    if (interval_avoids_zero(interval_mean_value(middle, bounds->twist, along), tolerance))
        return;
    g_autoptr(GArray) turns = g_array_new(FALSE, FALSE, sizeof(double));
    g_autoptr(GArray) roots = g_array_new(FALSE, FALSE, sizeof(Root));
    if (!interval_avoids_zero(bounds->twist, 0) && !is_zero_throughout(strip, fixed))
        roots_find_turns_near_zero(&slope.base, along, tolerance, turns);
    roots_between_turns(&slope.base, along, turns, tolerance, roots);
    for (guint i = 0; i < roots->len; i++)
        if (g_array_index(roots, Root, i).kind == ROOT_CROSSING)
            g_array_append_val(exits, g_array_index(roots, Root, i).t);
}

/* Where the ridge passes through a border both have one slope, but the border's is ruined by
 * rounding if the ridge is sharp. Their bends differ, so `is_inside` says which is wanted. */
static Jet exit_jet(const Strip *strip, double u, bool is_inside)
{
    const double v = strip_ridge(strip, u);
    const FieldJet jet = jet_at(strip, u, v);
    const Jet ridge = ridge_course(&jet, strip->across);
    return (Jet){course_of(strip, &jet, v).value, ridge.slope,
                 is_inside ? ridge.bend : jet.bend[1 - strip->across]};
}

static bool has_ridge_inside(const Strip *strip, double u)
{
    const Restriction slope = {{slope_along_fibre, NULL}, strip, u};
    const Interval range = strip->cell.range[strip->across];
    return strip->sign * slope_along_fibre(&slope.base, range.lo).value < 0 &&
           strip->sign * slope_along_fibre(&slope.base, range.hi).value > 0;
}

/* The ridge's value is a different function wherever the ridge lies along a border. */
static void add_ridge_events(const Strip *strip, const FieldBounds *bounds, GArray *turns,
                             GArray *events)
{
    const Interval along = strip->cell.range[1 - strip->across];
    add_ridge_exits(strip, bounds, strip->cell.range[strip->across].lo, turns);
    add_ridge_exits(strip, bounds, strip->cell.range[strip->across].hi, turns);
    const guint exits = turns->len;
    g_array_sort(turns, compare_doubles);
    for (guint i = 0; i < exits; i++)
        g_array_append_vals(events, &(StripEvent){g_array_index(turns, double, i), N_PLACES}, 1);

    Interval stretch = interval_point(along.lo);
    for (guint i = 0; i <= exits; i++) {
        stretch = (Interval){stretch.hi, i < exits ? g_array_index(turns, double, i) : along.hi};
        const bool is_inside = exits > 0 && has_ridge_inside(strip, interval_middle(stretch));
        const Jet from =
            i > 0 ? exit_jet(strip, stretch.lo, is_inside) : ridge_jet(strip, along.lo);
        const Jet to =
            i < exits ? exit_jet(strip, stretch.hi, is_inside) : ridge_jet(strip, along.hi);
        add_ridge_turns(strip, stretch, from, to, 0, turns);
    }
    g_array_sort(turns, compare_doubles);
    add_zeros(strip, PLACE_RIDGE, turns, events);
}

void strip_find_events(const Strip *strip, const FieldBounds *bounds, GArray *events)
{
    const Interval along = strip->cell.range[1 - strip->across];
    g_autoptr(GArray) turns = g_array_new(FALSE, FALSE, sizeof(double));
    g_array_set_size(events, 0);
    g_array_append_vals(events, (StripEvent[]){{along.lo, N_PLACES}, {along.hi, N_PLACES}}, 2);
    add_border_events(strip, bounds, PLACE_LOW, turns, events);
    add_border_events(strip, bounds, PLACE_HIGH, turns, events);
    if (strip->has_ridge)
        add_ridge_events(strip, bounds, g_array_set_size(turns, 0), events);
    g_array_sort(events, compare_doubles);
}
