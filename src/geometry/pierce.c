#include "geometry/pierce.h"

#include "geometry/level.h"

/* Below this sine the line is taken to be square to the axis. */
static const double LEVEL_LINE = 1e-10;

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
    if (fabs(line->rise) < LEVEL_LINE)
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
    const double steep = 1e-3;
    const double by_height = (point.y - line->height) / line->rise;
    if (fabs(line->rise) >= steep)
        return by_height;
    const double throat = distance_to_throat(line);
    return throat + copysign(MAX(reach_to_radius(line, point.x, 0), 0), by_height - throat);
}

bool pierce_piece(const Frame3 *frame, const Piece *piece, Line line, double tolerance,
                  GArray *piercings)
{
    const Vec3 start = frame3_local(frame, line.origin);
    const Vec3 run = frame3_local_vector(frame, line.direction);
    const Hyperbola hyperbola = {
        {hyperbola_at, hyperbola_over}, piece, {start.x, start.y}, {run.x, run.y}, start.z, run.z};
    g_autoptr(GArray) roots = g_array_new(FALSE, FALSE, sizeof(Root));
    if (fabs(run.z) < LEVEL_LINE)
        return pierce_level(&hyperbola, tolerance, roots, piercings);

    const double inner = interval_at(piece->range, 1 / G_E);
    const double slack =
        2 * tolerance * fabs(run.z) * MAX(fabs(piece_at(piece, inner).x), fabs(piece_end(piece).x));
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
    if (fabs(line->rise) >= LEVEL_LINE) {
        piercings[0] = (Piercing){distance_to(line, point), touches};
        return 1;
    }
    const double reach = reach_to_radius(line, point.x, tolerance);
    piercings[0] = (Piercing){distance_to_throat(line) - reach, touches};
    piercings[1] = (Piercing){distance_to_throat(line) + reach, touches};
    return reach > 0 ? 2 : 0;
}

/* A turning point within the slack is a graze, and gives nothing. */
guint pierce_stretch(const Stretch *stretch, LocalLine line, double tolerance,
                     Piercing piercings[MAX_STRETCH_PIERCINGS])
{
    const Hyperbola hyperbola = {
        {hyperbola_at, NULL},     &stretch->piece, {line.start.x, line.start.y},
        {line.run.x, line.run.y}, line.start.z,    line.run.z};
    const double slack = fabs(line.run.z) < LEVEL_LINE ? tolerance
                                                       : 2 * tolerance * fabs(line.run.z) *
                                                             interval_magnitude(stretch->box.x);
    const Jet ends[] = {hyperbola_jet(&hyperbola, &stretch->ends[0]),
                        hyperbola_jet(&hyperbola, &stretch->ends[1])};
    const bool dips = ends[0].value * ends[0].slope <= 0 || ends[0].value * ends[1].value <= 0 ||
                      fabs(ends[0].value) <= slack || fabs(ends[1].value) <= slack;
    const double turn = dips ? stretch_turn(stretch, &hyperbola.base, ends) : NAN;
    const double at[] = {stretch->piece.range.lo, isnan(turn) ? stretch->piece.range.lo : turn,
                         stretch->piece.range.hi};
    const Jet jets[] = {ends[0], isnan(turn) ? ends[0] : hyperbola_at(&hyperbola.base, turn),
                        ends[1]};
    guint count = 0;
    for (int i = 0; i < 2; i++) {
        if (fabs(ends[i].value) <= slack) {
            count +=
                piercings_at(&hyperbola, at[i == 0 ? 0 : 2], true, tolerance, piercings + count);
        }
        if (MIN(fabs(jets[i].value), fabs(jets[i + 1].value)) > slack &&
            jets[i].value * jets[i + 1].value < 0) {
            const double root =
                stretch_root(&hyperbola.base, (Interval){at[i], at[i + 1]}, &jets[i]);
            count += piercings_at(&hyperbola, root, false, tolerance, piercings + count);
        }
    }
    return count;
}
