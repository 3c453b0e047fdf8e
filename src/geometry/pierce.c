#include "geometry/pierce.h"

#include "geometry/level.h"
#include "geometry/tolerance.h"

enum {
    MAX_MONOTONE_PARTS = 4
};

static const double SHALLOW_RISE = 0.1;

/* Turned about the axis, the line sweeps a hyperboloid, whose meridian is the zero set of
 *   (rise r)² − |rise start + (h − height) run|².
 * For a line square to the axis, h − height serves instead.
 * The line passes `start` at `height` and goes on by `run` across the axis and `rise` along it. */
typedef struct {
    ScalarFunction base;
    const Piece *piece;
    Vec2 start, run;
    double height, rise;
} Hyperbola;

static Jet hyperbola_jet(const Hyperbola *line, const PieceJet *on)
{
    const PieceJet jet = *on;
    if (fabs(line->rise) < TOLERANCE_LEVEL)
        return (Jet){jet.point.y - line->height, jet.velocity.y, jet.acceleration.y};
    const Jet r = jet_scale((Jet){jet.point.x, jet.velocity.x, jet.acceleration.x}, line->rise);
    const Jet h = {jet.point.y - line->height, jet.velocity.y, jet.acceleration.y};
    const Vec2 reach = vec2_step(vec2_scale(line->start, line->rise), line->run, h.value);
    const Jet square = {vec2_dot(reach, reach), 2 * vec2_dot(reach, line->run),
                        2 * vec2_dot(line->run, line->run)};
    return jet_add(jet_mul(r, r), jet_scale(jet_compose(square, h), -1));
}

static Jet hyperbola_at(const ScalarFunction *self, double t)
{
    const Hyperbola *line = (const Hyperbola *)self;
    const PieceJet jet = piece_jet(line->piece, t);
    return hyperbola_jet(line, &jet);
}

static JetBounds hyperbola_over(const ScalarFunction *self, Interval range)
{
    const Hyperbola *line = (const Hyperbola *)self;
    const PieceBounds bounds = piece_bounds(line->piece, range);
    const JetBounds r = {bounds.point.x, bounds.velocity.x, bounds.acceleration.x};
    const JetBounds h = {interval_shift(bounds.point.y, -line->height), bounds.velocity.y,
                         bounds.acceleration.y};
    const JetBounds x = jet_bounds_add(jet_bounds_constant(line->rise * line->start.x),
                                       jet_bounds_scale(h, line->run.x));
    const JetBounds y = jet_bounds_add(jet_bounds_constant(line->rise * line->start.y),
                                       jet_bounds_scale(h, line->run.y));
    return jet_bounds_add(
        jet_bounds_square(jet_bounds_scale(r, line->rise)),
        jet_bounds_scale(jet_bounds_add(jet_bounds_square(x), jet_bounds_square(y)), -1));
}

/* How far along the line it is nearest to the axis. */
static double distance_to_throat(const Hyperbola *line)
{
    return -vec2_dot(line->start, line->run) / vec2_dot(line->run, line->run);
}

/* How far from its throat the line is at `radius` from the axis. Negative if it never is. */
static double reach_to_radius(const Hyperbola *line, double radius, double tolerance)
{
    const double throat = fabs(vec2_cross(line->start, vec2_unit(line->run)));
    const double spare = fabs(radius) - throat;
    if (spare <= tolerance)
        return spare < -tolerance ? -1 : 0;
    return sqrt(spare * (fabs(radius) + throat)) / vec2_length(line->run);
}

static void add_piercing(GArray *piercings, double distance, bool touches)
{
    g_array_append_vals(piercings, &(Piercing){distance, touches}, 1);
}

static bool holds_throughout(const GArray *roots)
{
    return roots->len == 2 && g_array_index(roots, Root, 0).kind == ROOT_AT_END &&
           g_array_index(roots, Root, 1).kind == ROOT_AT_END;
}

/* A line square to the axis meets each parallel at its own height twice, or never. */
static bool pierce_level(const Hyperbola *line, double tolerance, GArray *roots, GArray *piercings)
{
    const LevelField height = {.gradient = {0, 1}, .offset = -line->height};
    const guint before = piercings->len;
    level_roots(&height, line->piece, tolerance, roots);
    for (guint i = 0; i < roots->len; i++) {
        const Root *root = &g_array_index(roots, Root, i);
        const double reach = reach_to_radius(line, piece_at(line->piece, root->t).x, tolerance);
        if (reach >= 0)
            add_piercing(piercings, distance_to_throat(line) - reach,
                         reach == 0 || root->kind != ROOT_CROSSING);
        if (reach > 0)
            add_piercing(piercings, distance_to_throat(line) + reach, root->kind != ROOT_CROSSING);
    }
    const Vec2 inner = piece_at(line->piece, interval_at(line->piece->range, 1 / G_E));
    return piercings->len > before && holds_throughout(roots) &&
           fabs(inner.y - line->height) <= tolerance;
}

/* A steep line is located by the height of the point, a shallow one by its radius. */
static double distance_to(const Hyperbola *line, Vec2 point)
{
    const double by_height = (point.y - line->height) / line->rise;
    if (fabs(line->rise) >= WELL_CONDITIONED)
        return by_height;
    const double throat = distance_to_throat(line);
    return throat + copysign(MAX(reach_to_radius(line, point.x, 0), 0), by_height - throat);
}

/* The function over its gradient: near the hyperbola, the distance from it. */
static Jet clearance_at(const ScalarFunction *self, double t)
{
    const Hyperbola *line = (const Hyperbola *)self;
    const PieceJet jet = piece_jet(line->piece, t);
    const Vec2 reach =
        vec2_step(vec2_scale(line->start, line->rise), line->run, jet.point.y - line->height);
    const double steepness =
        2 * hypot(line->rise * line->rise * jet.point.x, vec2_dot(reach, line->run));
    const Jet value = hyperbola_jet(line, &jet);
    return steepness > 0 ? jet_scale(value, 1 / steepness) : value;
}

/* The function of a shallow line is far flatter at the throat than elsewhere, so no one slack tells
 * there whether the line touches. */
static void find_shallow_roots(const Hyperbola *line, double slack, double tolerance, GArray *roots)
{
    g_autoptr(GArray) turns = g_array_new(FALSE, FALSE, sizeof(double));
    roots_find_turns_near_zero(&line->base, line->piece->range, slack, turns);
    Hyperbola clearance = *line;
    clearance.base = (ScalarFunction){clearance_at, NULL};
    roots_between_turns(&clearance.base, line->piece->range, turns, tolerance, roots);
}

bool pierce_piece(const Frame3 *frame, const Piece *piece, Line line, double tolerance,
                  GArray *piercings)
{
    const Vec3 start = frame3_local(frame, line.origin);
    const Vec3 run = frame3_local_vector(frame, line.direction);
    const Hyperbola hyperbola = {
        {hyperbola_at, hyperbola_over}, piece, {start.x, start.y}, {run.x, run.y}, start.z, run.z};
    g_autoptr(GArray) roots = g_array_new(FALSE, FALSE, sizeof(Root));
    if (fabs(run.z) < TOLERANCE_LEVEL)
        return pierce_level(&hyperbola, tolerance, roots, piercings);

    const double inner = interval_at(piece->range, 1 / G_E);
    const double slack =
        2 * tolerance * fabs(run.z) * MAX(fabs(piece_at(piece, inner).x), fabs(piece_end(piece).x));
    if (fabs(run.z) < SHALLOW_RISE)
        find_shallow_roots(&hyperbola, slack, tolerance, roots);
    else
        roots_find(&hyperbola.base, piece->range, slack, roots);
    for (guint i = 0; i < roots->len; i++) {
        const Root *root = &g_array_index(roots, Root, i);
        add_piercing(piercings, distance_to(&hyperbola, piece_at(piece, root->t)),
                     root->kind != ROOT_CROSSING);
    }
    return holds_throughout(roots) && fabs(hyperbola_at(&hyperbola.base, inner).value) <= slack;
}

static guint piercings_at(const Hyperbola *line, double t, bool touches, double tolerance,
                          Piercing *piercings)
{
    const Vec2 point = piece_at(line->piece, t);
    if (fabs(line->rise) >= TOLERANCE_LEVEL) {
        piercings[0] = (Piercing){distance_to(line, point), touches};
        return 1;
    }
    const double reach = reach_to_radius(line, point.x, tolerance);
    piercings[0] = (Piercing){distance_to_throat(line) - reach, touches};
    piercings[1] = (Piercing){distance_to_throat(line) + reach, touches};
    return reach > 0 ? 2 : 0;
}

bool pierce_may_enter(LocalLine line, Box2 box, Interval along)
{
    along = interval_meet(along, interval_shares_within(box.y, line.start.z, line.run.z));
    if (along.lo > along.hi)
        return false;
    const Vec2 start = {line.start.x, line.start.y};
    const Vec2 run = {line.run.x, line.run.y};
    const Vec2 ends[] = {vec2_step(start, run, along.lo), vec2_step(start, run, along.hi)};
    const Interval radii = {vec2_distance_to_segment((Vec2){0, 0}, ends[0], ends[1]),
                            fmax(vec2_length(ends[0]), vec2_length(ends[1]))};
    return interval_overlaps(radii, interval_abs(box.x));
}

/* Places on a stretch, ascending, between which the hyperbola's function is monotone. */
typedef struct {
    double t[MAX_MONOTONE_PARTS + 1];
    Jet jets[MAX_MONOTONE_PARTS + 1];
    int count;
} Stations;

/* At an end that is flat, as the vertex of a paraboloid is, the bend tells which way the function
 * goes. */
static double inner_slope(Jet jet, double inward)
{
    return jet.slope + jet.bend * inward;
}

/* Goes on to `t`, by way of a turning point if there is one that may reach zero. */
static void add_station(Stations *stations, const Hyperbola *line, double t, Jet jet)
{
    const Interval range = {stations->t[stations->count - 1], t};
    const Jet before = stations->jets[stations->count - 1];
    const double inward = TOLERANCE_END * interval_width(range);
    double slopes[] = {inner_slope(before, inward), inner_slope(jet, -inward)};
    for (int end = 0; end < 2; end++)
        if (!isfinite(slopes[end]))
            slopes[end] =
                hyperbola_at(&line->base, end == 0 ? range.lo + inward : range.hi - inward).slope;
    const bool turns_away = before.value * slopes[0] > 0 && before.value * jet.value > 0;
    if (slopes[0] * slopes[1] < 0 && !turns_away) {
        const double turn =
            roots_refine_turn(&line->base, range, slopes[1] > 0,
                              interval_at(range, slopes[0] / (slopes[0] - slopes[1])));
        stations->t[stations->count] = turn;
        stations->jets[stations->count++] = hyperbola_at(&line->base, turn);
    }
    stations->t[stations->count] = t;
    stations->jets[stations->count++] = jet;
}

/* A stretch is too short for more than one inflection, and has at most one turn on each side of it.
 */
static Stations stations_on(const Stretch *stretch, const Hyperbola *line)
{
    const Interval range = stretch->piece.range;
    const Jet ends[] = {hyperbola_jet(line, &stretch->ends[0]),
                        hyperbola_jet(line, &stretch->ends[1])};
    Stations stations = {{range.lo}, {ends[0]}, 1};
    if (ends[0].bend * ends[1].bend < 0 && isfinite(ends[0].bend - ends[1].bend)) {
        const double inflection = interval_at(range, ends[0].bend / (ends[0].bend - ends[1].bend));
        add_station(&stations, line, inflection, hyperbola_at(&line->base, inflection));
    }
    add_station(&stations, line, range.hi, ends[1]);
    return stations;
}

/* A turning point that only reaches zero is a graze, and gives nothing. */
guint pierce_stretch(const Stretch *stretch, LocalLine line, double tolerance,
                     Piercing piercings[MAX_STRETCH_PIERCINGS])
{
    const Hyperbola hyperbola = {
        {hyperbola_at, NULL},     &stretch->piece, {line.start.x, line.start.y},
        {line.run.x, line.run.y}, line.start.z,    line.run.z};
    const double slack =
        fabs(line.run.z) < TOLERANCE_LEVEL
            ? tolerance
            : 2 * tolerance * fabs(line.run.z) * interval_magnitude(stretch->box.x);
    const Stations stations = stations_on(stretch, &hyperbola);
    const Jet *jets = stations.jets;
    guint count = 0;
    for (int i = 0; i < stations.count; i++) {
        if ((i == 0 || i == stations.count - 1) && fabs(jets[i].value) <= slack)
            count += piercings_at(&hyperbola, stations.t[i], true, tolerance, piercings + count);
        if (i > 0 && jets[i - 1].value * jets[i].value < 0) {
            const double root = roots_refine_smooth(
                &hyperbola.base, (Interval){stations.t[i - 1], stations.t[i]}, &jets[i - 1]);
            count += piercings_at(&hyperbola, root, false, tolerance, piercings + count);
        }
    }
    return count;
}
