#include "geometry/roots.h"

#include "geometry/tolerance.h"

#include <float.h>

enum {
    MAX_DEPTH = 46,       /* a cell this deep is a few units in the last place wide */
    MAX_CELLS = 1 << 20,  /* past this many, cells are judged by their ends */
    MAX_ITERATIONS = 100, /* enough for bisection alone */
    POLISHING_STEPS = 5,
    PARABOLA_STEPS = 4,
};

/* In tolerances; see is_constant(). */
static const double CONSTANT_BOUND = 1e6;

/* A walk from left to right that notes where the slope changes sign. */
typedef struct {
    const ScalarFunction *function;
    double tolerance;
    bool only_near_zero; /* turning points far from zero may be placed loosely */
    int cells;
    int sign; /* of the slope just passed; 0 before it is known */
    GArray *turns;
} TurnSearch;

typedef struct {
    ScalarFunction base;
    const ScalarFunction *of;
} Derivative;

static Jet derivative_at(const ScalarFunction *self, double t)
{
    const ScalarFunction *of = ((const Derivative *)self)->of;
    const Jet jet = of->at(of, t);
    return (Jet){jet.slope, jet.bend, 0};
}

static int sign_of(double value)
{
    return (value > 0) - (value < 0);
}

double roots_refine(const ScalarFunction *function, Interval bracket, bool rising, double guess)
{
    const double resolution = 2 * DBL_EPSILON * interval_magnitude(bracket);
    double t = interval_holds(bracket, guess) ? guess : interval_middle(bracket);
    double last_step = INFINITY;
    for (int i = 0; i < MAX_ITERATIONS && interval_width(bracket) > resolution; i++) {
        const Jet jet = function->at(function, t);
        if (jet.value == 0)
            break;
        if ((jet.value < 0) == rising)
            bracket.lo = t;
        else
            bracket.hi = t;
        const double step = isfinite(jet.slope) ? -jet.value / jet.slope : NAN;
        const bool trusts_newton = interval_holds(bracket, t + step) && fabs(step) < last_step / 2;
        /* Newton's next error is about step² bend / slope; when that is nothing, stop. */
        const double remainder =
            jet.bend != 0 ? fabs(step * step * jet.bend / jet.slope) : fabs(step);
        if (trusts_newton && remainder <= resolution &&
            fabs(step) <= sqrt(DBL_EPSILON) * interval_magnitude(bracket))
            return t + step;
        last_step = trusts_newton ? fabs(step) : INFINITY;
        t = trusts_newton ? t + step : interval_middle(bracket);
    }
    return t;
}

bool roots_polish(const ScalarFunction *function, Interval range, bool rising, double *t)
{
    const double scale = interval_magnitude(range);
    for (int i = 0; i < POLISHING_STEPS; i++) {
        const Jet jet = function->at(function, *t);
        const double slope_at_root =
            (rising ? 1 : -1) * sqrt(jet.slope * jet.slope - 2 * jet.value * jet.bend);
        /* Of the two ways to write the parabola's root, the one that does not cancel. */
        const double step = jet.slope * slope_at_root > 0
                                ? -2 * jet.value / (jet.slope + slope_at_root)
                                : (slope_at_root - jet.slope) / jet.bend;
        *t += step;
        if (!interval_holds(range, *t))
            return false;
        if (fabs(step) <= sqrt(DBL_EPSILON) * scale &&
            fabs(step * step * jet.bend) <= 2 * DBL_EPSILON * scale * fabs(slope_at_root))
            return true;
    }
    return false;
}

/* The smaller root of the jet's parabola, as a step. */
static double parabola_step(Jet jet)
{
    return -2 * jet.value /
           (jet.slope +
            copysign(sqrt(jet.slope * jet.slope - 2 * jet.value * jet.bend), jet.slope));
}

/* Each step cubes the error. If they wander, the careful search takes over. */
double roots_refine_smooth(const ScalarFunction *function, Interval bracket, const Jet ends[2])
{
    const double last_step = TOLERANCE_PARABOLA_STEP * interval_width(bracket);
    const int nearer = fabs(ends[1].value) < fabs(ends[0].value);
    const double secant = interval_at(bracket, ends[0].value / (ends[0].value - ends[1].value));
    double t = interval_at(bracket, nearer) + parabola_step(ends[nearer]);
    if (!interval_holds(bracket, t))
        t = secant;
    for (int i = 0; i < PARABOLA_STEPS && interval_holds(bracket, t); i++) {
        const double step = parabola_step(function->at(function, t));
        t += step;
        if (fabs(step) <= last_step && interval_holds(bracket, t))
            return t;
    }
    return roots_refine(function, bracket, ends[0].value < 0, secant);
}

double roots_refine_turn(const ScalarFunction *function, Interval bracket, bool is_minimum,
                         double guess)
{
    const Derivative slope = {{derivative_at, NULL}, function};
    return roots_refine(&slope.base, bracket, is_minimum, guess);
}

static void pass_slope(TurnSearch *search, double t, int sign)
{
    if (sign == 0)
        return;
    if (search->sign == -sign)
        g_array_append_val(search->turns, t);
    search->sign = sign;
}

/* The cell holds at most one turning point that matters. */
static void pass_simple_cell(TurnSearch *search, Interval cell)
{
    const ScalarFunction *function = search->function;
    const int before = sign_of(function->at(function, cell.lo).slope);
    const int after = sign_of(function->at(function, cell.hi).slope);
    pass_slope(search, cell.lo, before);
    if (before * after < 0)
        pass_slope(search, roots_refine_turn(function, cell, after > 0, NAN), after);
    else
        pass_slope(search, cell.lo, after);
}

/* The function's own bounds, tightened by the mean value theorem. */
static JetBounds tight_bounds(const ScalarFunction *function, Interval cell)
{
    const Jet middle = function->at(function, interval_middle(cell));
    return jet_bounds_tighten(function->over(function, cell), middle, cell);
}

static void pass_cell(TurnSearch *search, Interval cell, int depth)
{
    const JetBounds bounds = tight_bounds(search->function, cell);
    const Interval slope = bounds.slope;
    const Interval value = bounds.value;
    if (interval_avoids_zero(slope, 0)) {
        pass_slope(search, cell.lo, sign_of(slope.lo));
    } else if (search->only_near_zero && interval_avoids_zero(value, search->tolerance)) {
        /* Pretend that the function swings away from zero and back. */
        pass_slope(search, cell.lo, sign_of(value.lo));
        pass_slope(search, interval_middle(cell), -sign_of(value.lo));
    } else if (interval_avoids_zero(bounds.bend, 0) ||
               interval_width(value) <= search->tolerance / 4 || depth == MAX_DEPTH ||
               ++search->cells > MAX_CELLS) {
        pass_simple_cell(search, cell);
    } else {
        pass_cell(search, interval_lower_half(cell), depth + 1);
        pass_cell(search, interval_upper_half(cell), depth + 1);
    }
}

static bool stays_at(const ScalarFunction *function, Interval cell, double value, double tolerance,
                     int depth)
{
    if (!(fabs(function->at(function, interval_at(cell, 1 / G_E)).value - value) <= tolerance))
        return false;
    if (depth == MAX_DEPTH ||
        interval_width(tight_bounds(function, cell).value) <= CONSTANT_BOUND * tolerance)
        return true;
    return stays_at(function, interval_lower_half(cell), value, tolerance, depth + 1) &&
           stays_at(function, interval_upper_half(cell), value, tolerance, depth + 1);
}

/* Bounds close in on a constant only slowly. So a function that keeps its value to the tolerance
 * wherever it is tried is called constant once the bounds leave no room for more than a speck. */
static bool is_constant(const ScalarFunction *function, Interval range, double tolerance)
{
    const double first = function->at(function, range.lo).value;
    return fabs(function->at(function, range.hi).value - first) <= tolerance && tolerance > 0 &&
           stays_at(function, range, first, tolerance, 0);
}

/* Keeps the turns from `first` on that stand out from their neighbours by more than `tolerance`. */
static void drop_ripples(const ScalarFunction *function, Interval range, double tolerance,
                         GArray *turns, guint first)
{
    double *t = &g_array_index(turns, double, 0);
    guint kept = first;
    for (guint i = first; i <= turns->len; i++) {
        const bool is_end = i == turns->len;
        const double here = is_end ? range.hi : t[i];
        const double before = kept > first ? t[kept - 1] : range.lo;
        const double rise =
            function->at(function, here).value - function->at(function, before).value;
        if (fabs(rise) > tolerance && !is_end)
            t[kept++] = here;
        else if (fabs(rise) <= tolerance && kept > first)
            kept--;
    }
    g_array_set_size(turns, kept);
}

void roots_find_turns(const ScalarFunction *function, Interval range, double tolerance,
                      GArray *turns)
{
    if (is_constant(function, range, tolerance))
        return;
    const guint first = turns->len;
    TurnSearch search = {.function = function, .tolerance = tolerance, .turns = turns};
    pass_cell(&search, range, 0);
    if (turns->len > first)
        drop_ripples(function, range, tolerance, turns, first);
}

/* A turning point, or an end of the range. */
typedef struct {
    double t, value;
} Station;

static Station station_at(const ScalarFunction *function, Interval range, const GArray *turns,
                          guint index)
{
    const double t = index < turns->len ? g_array_index(turns, double, index) : range.hi;
    return (Station){t, function->at(function, t).value};
}

static Root crossing_between(const ScalarFunction *function, Station from, Station to)
{
    const Interval bracket = {from.t, to.t};
    const double guess = interval_at(bracket, from.value / (from.value - to.value));
    return (Root){roots_refine(function, bracket, to.value > 0, guess), ROOT_CROSSING};
}

/* The root at the second of four stations, a turn within the tolerance. If the third is such a turn
 * too, the function may pass through zero in the end. Unless rounding hides where, that is the
 * root.
 */
static Root root_at_turn(const ScalarFunction *function, const Station around[4], double tolerance)
{
    const Station deeper = around[fabs(around[2].value) > fabs(around[1].value) ? 2 : 1];
    if (fabs(deeper.value) > tolerance || fabs(deeper.value) <= TOLERANCE_NOISE * tolerance ||
        fabs(around[3].value) <= tolerance || around[0].value * around[3].value > 0)
        return (Root){around[1].t, ROOT_TOUCHING};
    return around[0].value * deeper.value < 0 ? crossing_between(function, around[0], deeper)
                                              : crossing_between(function, deeper, around[3]);
}

void roots_between_turns(const ScalarFunction *function, Interval range, const GArray *turns,
                         double tolerance, GArray *roots)
{
    Station before = {range.lo, function->at(function, range.lo).value};
    if (fabs(before.value) <= tolerance)
        g_array_append_vals(roots, &(Root){range.lo, ROOT_AT_END}, 1);
    for (guint i = 0; i <= turns->len; i++) {
        const Station here = station_at(function, range, turns, i);
        const bool is_zero = fabs(here.value) <= tolerance;
        const bool was_clear = fabs(before.value) > tolerance;
        if (is_zero && i == turns->len) {
            g_array_append_vals(roots, &(Root){here.t, ROOT_AT_END}, 1);
        } else if (is_zero && was_clear) {
            const Station around[] = {before, here, station_at(function, range, turns, i + 1),
                                      station_at(function, range, turns, i + 2)};
            g_array_append_vals(roots, (Root[]){root_at_turn(function, around, tolerance)}, 1);
        } else if (was_clear && (before.value < 0) != (here.value < 0)) {
            g_array_append_vals(roots, (Root[]){crossing_between(function, before, here)}, 1);
        }
        before = here;
    }
}

void roots_find_turns_near_zero(const ScalarFunction *function, Interval range, double tolerance,
                                GArray *turns)
{
    TurnSearch search = {
        .function = function, .tolerance = tolerance, .only_near_zero = true, .turns = turns};
    if (!is_constant(function, range, tolerance))
        pass_cell(&search, range, 0);
}

/* Rounding hides a triple root over a long way, but the slope and the bend still point to it. */
static double sharpened(const ScalarFunction *function, Interval range, double tolerance,
                        double root)
{
    const Jet jet = function->at(function, root);
    const double step = -2 * jet.slope / jet.bend;
    if (!(fabs(step * jet.slope) <= tolerance) || !interval_holds(range, root + step))
        return root;
    const Jet there = function->at(function, root + step);
    const bool is_triple =
        fabs(there.value) <= TOLERANCE_NOISE * tolerance && fabs(there.slope) < fabs(jet.slope) / 2;
    return is_triple ? root + step : root;
}

void roots_find(const ScalarFunction *function, Interval range, double tolerance, GArray *roots)
{
    const guint first = roots->len;
    g_autoptr(GArray) turns = g_array_new(FALSE, FALSE, sizeof(double));
    roots_find_turns_near_zero(function, range, tolerance, turns);
    roots_between_turns(function, range, turns, tolerance, roots);
    for (guint i = first; i < roots->len; i++) {
        Root *root = &g_array_index(roots, Root, i);
        if (root->kind == ROOT_CROSSING)
            root->t = sharpened(function, range, tolerance, root->t);
    }
}
