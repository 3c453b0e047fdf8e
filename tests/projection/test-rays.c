/* Holds the drawn lines of seeded random parts against rays. EPURE_SEED sets the first seed. */
#include "geometry/polyline.h"
#include "part/edges.h"
#include "projection/lines.h"
#include "support/random.h"
#include "support/rays.h"
#include "support/support.h"

/* In millimetres on the paper. */
static const double SLACK = 0.05;     /* between a drawn line and the true one */
static const double HALF_WIDTH = 120; /* of the square that is scanned */
static const double SCAN_STEP = 1.7;  /* along a scan line */
static const double SCAN_PITCH = 9.3; /* between scan lines */
static const double HAIR = 1e-5;      /* between two rays on either side of a change */
static const double LEAST_JUMP = 0.5; /* in depth, over that hair */
static const double SMOOTH_COSINE = 0.99;

enum {
    TRIES_ON_A_LINE = 8
};

typedef struct {
    const RaySolid *solid;
    View view;
    GArray *lines;  /* ViewLine */
    guint compared; /* points of true lines */
} Scan;

static Line ray_at(const Scan *scan, Vec2 at)
{
    return (Line){view_direction(&scan->view, at), vec3_scale(scan->view.toward, -1)};
}

static Hits cast(const Scan *scan, Vec2 at)
{
    return ray_solid_cast(scan->solid, ray_at(scan, at));
}

static bool meet_same_faces(const Hits *a, const Hits *b)
{
    return a->count == b->count && memcmp(a->bounds, b->bounds, a->count * sizeof(guint)) == 0;
}

/* Whether the solid jumps or creases between two neighbouring rays, at their hit of this rank. */
static bool breaks_at(const Scan *scan, Vec2 at, const Hits hits[2], guint rank)
{
    if (rank >= hits[0].count || rank >= hits[1].count)
        return hits[0].count != hits[1].count;
    const Vec3 point = line_at(ray_at(scan, at), hits[0].depths[rank]);
    return fabs(hits[0].depths[rank] - hits[1].depths[rank]) > LEAST_JUMP ||
           fabs(vec3_dot(ray_solid_normal(scan->solid, hits[0].bounds[rank], point),
                         ray_solid_normal(scan->solid, hits[1].bounds[rank], point))) <
               SMOOTH_COSINE;
}

static bool is_drawn(const Scan *scan, Vec2 at, bool must_be_seen)
{
    for (guint i = 0; i < scan->lines->len; i++) {
        const ViewLine *line = view_line(scan->lines, i);
        const GArray *points = line->curve.points;
        for (guint k = 1; k < points->len && !(must_be_seen && line->is_hidden); k++)
            if (vec2_distance_to_segment(at, view_point(&scan->view, polyline_point(points, k - 1)),
                                         view_point(&scan->view, polyline_point(points, k))) <=
                SLACK)
                return true;
    }
    return false;
}

/* Narrows down a change of faces between two rays. If the solid breaks there, a line must be drawn.
 */
static void check_change(Scan *scan, Vec2 from, Vec2 to)
{
    Hits hits[] = {cast(scan, from), cast(scan, to)};
    while (vec2_distance(from, to) > HAIR) {
        const Vec2 middle = vec2_lerp(from, to, 0.5);
        const Hits between = cast(scan, middle);
        const bool is_before = meet_same_faces(&hits[0], &between);
        hits[!is_before] = between;
        if (is_before)
            from = middle;
        else
            to = middle;
    }
    for (guint rank = 0; rank < MAX(hits[0].count, hits[1].count); rank++) {
        if (!breaks_at(scan, from, hits, rank))
            continue;
        scan->compared++;
        if (!is_drawn(scan, from, rank == 0))
            g_test_fail_printf("a %s line is missing at (%g, %g)", rank == 0 ? "seen" : "hidden",
                               from.x, from.y);
        return;
    }
}

/* The scan lines slant, so that none runs along an edge. */
static void check_none_is_missing(Scan *scan, double slant)
{
    const Vec2 run = vec2_polar(slant);
    for (int row = 0; row * SCAN_PITCH < 2 * HALF_WIDTH; row++) {
        Vec2 at = vec2_step(vec2_scale(run, -HALF_WIDTH), vec2_perpendicular(run),
                            row * SCAN_PITCH - HALF_WIDTH);
        Hits before = cast(scan, at);
        for (int i = 0; i * SCAN_STEP < 2 * HALF_WIDTH; i++) {
            const Vec2 next = vec2_step(at, run, SCAN_STEP);
            const Hits after = cast(scan, next);
            if (!meet_same_faces(&before, &after))
                check_change(scan, at, next);
            at = next;
            before = after;
        }
    }
}

/* Whether the faces that the rays meet, or the first of them, change round the point. */
static bool changes_round(const Scan *scan, Vec2 at, bool in_sight)
{
    const int spokes = 7;
    const double radii[] = {HAIR, 100 * HAIR, SLACK / 5, SLACK};
    const Hits first = cast(scan, vec2_step(at, vec2_polar(1), HAIR));
    for (guint i = 0; i < spokes * G_N_ELEMENTS(radii); i++) {
        const Hits hits = cast(scan, vec2_step(at, vec2_polar(i), radii[i / spokes]));
        for (guint rank = 0; rank < MAX(first.count, hits.count) && !(in_sight && rank > 0); rank++)
            if (rank >= MIN(first.count, hits.count) || first.bounds[rank] != hits.bounds[rank] ||
                fabs(first.depths[rank] - hits.depths[rank]) > LEAST_JUMP)
                return true;
    }
    return false;
}

/* A curve is tried at its inner vertices, which are exact, and a straight line along its length. */
static Vec3 point_to_try(const GArray *points, guint index)
{
    if (points->len > 2)
        return polyline_point(points, 1 + index);
    return vec3_lerp(polyline_point(points, 0), polyline_point(points, 1),
                     (index + 1 / G_E) / TRIES_ON_A_LINE);
}

/* Rays find nothing at the tip of a sliver, so it takes two points in a row to make a line wrong.
 */
static void check_stands_for_something(const Scan *scan, const ViewLine *line)
{
    const GArray *points = line->curve.points;
    Vec2 idle = {NAN, NAN};
    for (guint k = 0; k < (points->len > 2 ? points->len - 2 : TRIES_ON_A_LINE); k++) {
        const Vec3 point = point_to_try(points, k);
        const Vec2 at = view_point(&scan->view, point);
        if (changes_round(scan, at, !line->is_hidden))
            idle.x = NAN;
        else if (isnan(idle.x))
            idle = at;
        else if (vec2_distance(idle, at) > 2 * SLACK)
            g_test_fail_printf("a %s line through (%g, %g, %g) stands for nothing",
                               line->is_hidden ? "hidden" : "seen", point.x, point.y, point.z);
    }
}

/* In the three principal views, and from a random side. Returns how many points were compared. */
static guint check_part(guint32 seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    g_autoptr(GString) xml = g_string_new(NULL);
    g_auto(RaySolid) solid = ray_solid_random(random, xml);
    g_autoptr(Scene) scene = scene_from_text(xml->str);
    g_autoptr(Part) part = part_new_with_edges(scene, SHOWING_MATERIAL, NULL);
    const Frame3 any = random_frame(random);
    const View front = view_front((Vec3){0, 0, 0}, 1);
    const View views[] = {front,
                          view_adjoining(&front, (Vec3){0, 0, 1}),
                          view_adjoining(&front, (Vec3){-1, 0, 0}),
                          {.right = any.x, .up = any.y, .toward = any.z, .scale = 1}};
    guint compared = 0;
    for (guint i = 0; i < G_N_ELEMENTS(views) && !g_test_failed(); i++) {
        g_autoptr(GArray) lines = view_lines_of(part, &views[i], WITH_OUTLINES | WITH_CURVES, NULL);
        Scan scan = {&solid, views[i], lines, 0};
        check_none_is_missing(&scan, 1 / G_E);
        check_none_is_missing(&scan, 2);
        for (guint k = 0; k < lines->len; k++)
            check_stands_for_something(&scan, view_line(lines, k));
        compared += scan.compared;
        if (g_test_failed())
            g_test_message("seed %u, view %u: %s", seed, i, xml->str);
    }
    return compared;
}

static void test_lines_agree_with_rays(void)
{
    const guint rounds = property_rounds(40);
    guint compared = 0;
    for (guint i = 0; i < rounds && !g_test_failed(); i++)
        compared += check_part(property_first_seed() + i);
    g_assert_true(g_test_failed() || compared > 100 * rounds);
}

int main(int argc, char **argv)
{
    tests_init(&argc, &argv);
    g_test_add_func("/rays/random-parts", test_lines_agree_with_rays);
    return g_test_run();
}
