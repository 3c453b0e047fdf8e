#include "intersect/column.h"

#include "geometry/order.h"

/* A value farther from zero than this many usual slacks is not near it anywhere. */
static const double FAR_FROM_ZERO = 1e12;

/* A ridge that bends less than this share of the columns is level. */
static const double LEVEL_RIDGE = 1e-3;

enum {
    MAX_RIDGE_DEPTH = 8
};

/* A function of one parameter of the strip, the other being fixed. */
typedef struct {
    ScalarFunction base;
    const Strip *strip;
    double fixed;
} Slice;

static FieldJet jet_at(const Strip *strip, double u, double v)
{
    double t[2];
    strip_parameters(strip, u, v, t);
    return strip->field->at(strip->field, t);
}

static double slack_at(const Strip *strip, double u, double v)
{
    double t[2];
    strip_parameters(strip, u, v, t);
    return strip->field->slack(strip->field, t);
}

static Jet along_column(const ScalarFunction *self, double v)
{
    const Strip *strip = ((const Slice *)self)->strip;
    double t[2];
    strip_parameters(strip, ((const Slice *)self)->fixed, v, t);
    if (strip->field->along != NULL)
        return strip->field->along(strip->field, t, strip->across);
    const FieldJet jet = strip->field->at(strip->field, t);
    return (Jet){jet.value, jet.slope[strip->across], jet.bend[strip->across]};
}

static Jet slope_along_column(const ScalarFunction *self, double v)
{
    const Jet jet = along_column(self, v);
    return (Jet){jet.slope, jet.bend, 0};
}

double strip_ridge(const Strip *strip, double u)
{
    const Interval range = strip->cell.range[strip->across];
    if (!strip->has_ridge)
        return range.lo;
    const Slice slope = {{slope_along_column, NULL}, strip, u};
    const double low = strip->sign * slope_along_column(&slope.base, range.lo).value;
    const double high = strip->sign * slope_along_column(&slope.base, range.hi).value;
    if (!(low < 0 && high > 0))
        return low >= 0 ? range.lo : range.hi;
    return roots_refine(&slope.base, range, strip->sign > 0,
                        interval_at(range, low / (low - high)));
}

/* Inside the cell, the ridge is found only to rounding; this takes the error out again. */
static Jet ridge_jet(const Strip *strip, double u, double v)
{
    const int across = strip->across;
    const FieldJet jet = jet_at(strip, u, v);
    if (v == strip->cell.range[across].lo || v == strip->cell.range[across].hi)
        return (Jet){jet.value, jet.slope[1 - across], jet.bend[1 - across]};
    const double shift = jet.slope[across] / jet.bend[across];
    return (Jet){jet.value - shift * jet.slope[across] / 2,
                 jet.slope[1 - across] - shift * jet.twist,
                 jet.bend[1 - across] - jet.twist * jet.twist / jet.bend[across]};
}

static double snapped(const Strip *strip, double u, double v)
{
    const double value = strip->sign * ridge_jet(strip, u, v).value;
    return fabs(value) < FAR_FROM_ZERO * strip->field->usual_slack &&
                   fabs(value) <= slack_at(strip, u, v)
               ? 0
               : value;
}

Column strip_column(const Strip *strip, double u)
{
    const Interval range = strip->cell.range[strip->across];
    const double ridge = strip_ridge(strip, u);
    Column column = {u,
                     {range.lo, ridge, range.hi},
                     {snapped(strip, u, range.lo), 0, snapped(strip, u, range.hi)}};
    if (ridge == range.lo || ridge == range.hi)
        column.value[PLACE_RIDGE] = column.value[ridge == range.lo ? PLACE_LOW : PLACE_HIGH];
    else
        column.value[PLACE_RIDGE] = snapped(strip, u, ridge);
    return column;
}

static double root_between(const Strip *strip, double u, double ridge, Place end, double guess)
{
    const Interval range = strip->cell.range[strip->across];
    const Slice slice = {{along_column, NULL}, strip, u};
    const Interval bracket =
        end == PLACE_LOW ? (Interval){range.lo, ridge} : (Interval){ridge, range.hi};
    return roots_refine(&slice.base, bracket, (strip->sign > 0) == (end == PLACE_HIGH), guess);
}

double column_root(const Strip *strip, const Column *column, Place end)
{
    const double ridge = column->value[PLACE_RIDGE];
    if (ridge >= 0)
        return column->v[PLACE_RIDGE];
    if (column->value[end] <= 0)
        return column->v[end];
    const double share = ridge / (ridge - column->value[end]);
    const double guess = column->v[PLACE_RIDGE] + (strip->has_ridge ? sqrt(share) : share) *
                                                      (column->v[end] - column->v[PLACE_RIDGE]);
    return root_between(strip, column->u, column->v[PLACE_RIDGE], end, guess);
}

double strip_root(const Strip *strip, double u, Place end, double guess)
{
    return root_between(strip, u, strip_ridge(strip, u), end, guess);
}

static Jet along_border(const ScalarFunction *self, double u)
{
    return ridge_jet(((const Slice *)self)->strip, u, ((const Slice *)self)->fixed);
}

static FieldBounds border_bounds(const Slice *slice, Interval range)
{
    Cell cell;
    cell.range[1 - slice->strip->across] = range;
    cell.range[slice->strip->across] = interval_point(slice->fixed);
    return field_over(slice->strip->field, &cell);
}

static JetBounds over_border(const ScalarFunction *self, Interval range)
{
    const int along = 1 - ((const Slice *)self)->strip->across;
    const FieldBounds bounds = border_bounds((const Slice *)self, range);
    return (JetBounds){bounds.value, bounds.slope[along], bounds.bend[along]};
}

/* Measured in slacks. A slice without a fixed parameter follows the ridge. */
static Jet in_slacks(const ScalarFunction *self, double u)
{
    const Slice *slice = (const Slice *)self;
    const double v = isnan(slice->fixed) ? strip_ridge(slice->strip, u) : slice->fixed;
    return jet_scale(ridge_jet(slice->strip, u, v), 1 / slack_at(slice->strip, u, v));
}

static Jet along_ridge(const Strip *strip, double u)
{
    return ridge_jet(strip, u, strip_ridge(strip, u));
}

static Jet ridge_slope(const ScalarFunction *self, double u)
{
    const Jet jet = along_ridge(((const Slice *)self)->strip, u);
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
    const Slice *slice = (const Slice *)self;
    const FieldJet jet = jet_at(slice->strip, u, slice->fixed);
    return (Jet){jet.slope[slice->strip->across], jet.twist, 0};
}

static JetBounds slope_over_border(const ScalarFunction *self, Interval range)
{
    const FieldBounds bounds = border_bounds((const Slice *)self, range);
    return (JetBounds){bounds.slope[((const Slice *)self)->strip->across], bounds.twist,
                       INTERVAL_WHOLE};
}

/* Whether the jets at the ends of a stretch leave doubt about how often the ridge turns in it: its
 * slope is far from straight, or small against the way it changes. */
static bool is_in_doubt(Jet from, Jet to, double width)
{
    const double mean_slope = (to.value - from.value) / width;
    const double bow = 3 * fabs(mean_slope - (from.slope + to.slope) / 2);
    const double change = fabs(to.slope - from.slope);
    if ((from.slope < 0) != (to.slope < 0))
        return 4 * bow > change;
    return bow > MIN(fabs(from.slope), fabs(to.slope));
}

/* The ridge's turning points between two of its jets. */
static void add_ridge_turns(const Strip *strip, Interval range, Jet from, Jet to, int depth,
                            GArray *turns)
{
    const bool has_turn = (from.slope < 0) != (to.slope < 0);
    const bool is_level =
        MAX(fabs(from.slope), fabs(to.slope)) * interval_width(range) <= strip->field->usual_slack;
    if (depth == 0 ||
        (depth < MAX_RIDGE_DEPTH && !is_level && is_in_doubt(from, to, interval_width(range)))) {
        const double cut = interval_at(range, 1 / G_E);
        const Jet inner = along_ridge(strip, cut);
        add_ridge_turns(strip, (Interval){range.lo, cut}, from, inner, depth + 1, turns);
        add_ridge_turns(strip, (Interval){cut, range.hi}, inner, to, depth + 1, turns);
    } else if (has_turn) {
        const Slice slope = {{ridge_slope, NULL}, strip, NAN};
        const double turn = roots_refine(&slope.base, range, from.slope < 0,
                                         interval_at(range, from.slope / (from.slope - to.slope)));
        g_array_append_val(turns, turn);
    }
}

static void add_roots(const Strip *strip, double fixed, const GArray *turns, GArray *events)
{
    const Slice slice = {{in_slacks, NULL}, strip, fixed};
    g_autoptr(GArray) roots = g_array_new(FALSE, FALSE, sizeof(Root));
    roots_between_turns(&slice.base, strip->cell.range[1 - strip->across], turns, 1, roots);
    for (guint i = 0; i < roots->len; i++)
        if (g_array_index(roots, Root, i).kind != ROOT_AT_END)
            g_array_append_val(events, g_array_index(roots, Root, i).t);
}

static bool is_zero_throughout(const Strip *strip, double fixed)
{
    const Interval range = strip->cell.range[1 - strip->across];
    return snapped(strip, interval_at(range, 1 / G_E), fixed) == 0 &&
           snapped(strip, range.lo, fixed) == 0 && snapped(strip, range.hi, fixed) == 0;
}

static void add_border_events(const Strip *strip, const FieldBounds *bounds, double fixed,
                              GArray *turns, GArray *events)
{
    const int along = 1 - strip->across;
    const Slice border = {{along_border, over_border}, strip, fixed};
    g_array_set_size(turns, 0);
    if (!interval_avoids_zero(bounds->slope[along], 0)) {
        if (is_zero_throughout(strip, fixed))
            return;
        roots_find_turns_near_zero(&border.base, strip->cell.range[along],
                                   strip->field->usual_slack, turns);
    }
    add_roots(strip, fixed, turns, events);
}

/* Where the ridge passes through a border, unless it runs along it. */
static void add_ridge_exits(const Strip *strip, const FieldBounds *bounds, double fixed,
                            GArray *exits)
{
    const Interval along = strip->cell.range[1 - strip->across];
    const Slice slope = {{slope_on_border, slope_over_border}, strip, fixed};
    const double tolerance =
        strip->field->usual_slack / interval_width(strip->cell.range[strip->across]);
    g_autoptr(GArray) turns = g_array_new(FALSE, FALSE, sizeof(double));
    g_autoptr(GArray) roots = g_array_new(FALSE, FALSE, sizeof(Root));
    if (!interval_avoids_zero(bounds->twist, 0) && !is_zero_throughout(strip, fixed))
        roots_find_turns_near_zero(&slope.base, along, tolerance, turns);
    roots_between_turns(&slope.base, along, turns, tolerance, roots);
    for (guint i = 0; i < roots->len; i++)
        if (g_array_index(roots, Root, i).kind == ROOT_CROSSING)
            g_array_append_val(exits, g_array_index(roots, Root, i).t);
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
    g_array_append_vals(events, turns->data, exits);

    Interval stretch = interval_point(along.lo);
    Jet to = along_ridge(strip, along.lo);
    for (guint i = 0; i <= exits; i++) {
        const Jet from = to;
        stretch = (Interval){stretch.hi, i < exits ? g_array_index(turns, double, i) : along.hi};
        to = along_ridge(strip, stretch.hi);
        add_ridge_turns(strip, stretch, from, to, 0, turns);
    }
    g_array_sort(turns, compare_doubles);
    add_roots(strip, NAN, turns, events);
}

void strip_find_events(const Strip *strip, const FieldBounds *bounds, GArray *events)
{
    const Interval along = strip->cell.range[1 - strip->across];
    const Interval across = strip->cell.range[strip->across];
    g_autoptr(GArray) turns = g_array_new(FALSE, FALSE, sizeof(double));
    g_array_append_vals(events, (double[]){along.lo, along.hi}, 2);
    add_border_events(strip, bounds, across.lo, turns, events);
    add_border_events(strip, bounds, across.hi, turns, events);
    if (strip->has_ridge)
        add_ridge_events(strip, bounds, g_array_set_size(turns, 0), events);
}
