/* Random parts with round sizes, so that many faces touch or coincide by chance. */
#include "support/rays.h"

static const int WALL = 3;

/* A body as it is written and as it is bounded, side by side. */
typedef struct {
    GRand *random;
    GString *xml;
    RaySolid *solid;
    guint body;
    Frame3 frame;
} Maker;

/* A body between two ends that are square to its axis. */
typedef struct {
    int heights[2], radii[2], shift[2];
} Span;

static int tens(GRand *random, int low, int high)
{
    return 10 * g_rand_int_range(random, low, high + 1);
}

static bool one_in(GRand *random, int count)
{
    return g_rand_int_range(random, 0, count) == 0;
}

static void add_bound(const Maker *maker, Bound bound)
{
    bound.body = maker->body;
    g_array_append_val(maker->solid->bounds, bound);
}

static void add_plane(const Maker *maker, Vec3 point, Vec3 outward)
{
    const Line normal = {frame3_point(&maker->frame, point),
                         vec3_unit(frame3_vector(&maker->frame, outward))};
    add_bound(maker, (Bound){.kind = BOUND_PLANE, .frame = frame3_about(normal)});
}

static Span add_span(const Maker *maker, bool may_lean)
{
    GRand *random = maker->random;
    Span span = {{tens(random, -4, 0), 0}, {0, 0}, {0, 0}};
    span.heights[1] = tens(random, 3, 7);
    span.radii[0] = span.radii[1] = tens(random, 1, 4);
    for (int i = 0; i < 2 && may_lean; i++)
        span.shift[i] = tens(random, -1, 2);
    add_plane(maker, (Vec3){0, 0, span.heights[0]}, (Vec3){0, 0, -1});
    add_plane(maker, (Vec3){0, 0, span.heights[1]}, (Vec3){0, 0, 1});
    return span;
}

static void write_span(const Maker *maker, const Span *span)
{
    g_string_append_printf(maker->xml, " h1='%d' h2='%d' du='%d' dv='%d'/>", span->heights[0],
                           span->heights[1], span->shift[0], span->shift[1]);
}

static void add_round(const Maker *maker, bool has_wall)
{
    Span span = add_span(maker, !has_wall && one_in(maker->random, 3));
    if (!has_wall && g_rand_boolean(maker->random))
        span.radii[1] = tens(maker->random, 0, 1);
    const double height = span.heights[1] - span.heights[0];
    Bound mantle = {BOUND_CONE,
                    maker->frame,
                    {span.radii[0], (span.radii[1] - span.radii[0]) / height},
                    .lean = {span.shift[0] / height, span.shift[1] / height}};
    mantle.frame.origin = frame3_point(&maker->frame, (Vec3){0, 0, span.heights[0]});
    add_bound(maker, mantle);
    mantle.sizes[0] -= WALL;
    mantle.is_bore = true;
    if (has_wall)
        add_bound(maker, mantle);
    g_string_append_printf(maker->xml, "<cone r1='%d' r2='%d'", span.radii[0], span.radii[1]);
    write_span(maker, &span);
}

static void add_polyhedron(const Maker *maker)
{
    const Span span = add_span(maker, one_in(maker->random, 4));
    const int sides = g_rand_int_range(maker->random, 3, 7);
    const int spin = 15 * g_rand_int_range(maker->random, 0, 4);
    const bool is_pyramid = one_in(maker->random, 3);
    for (int i = 0; i < sides; i++) {
        const Vec2 from =
            vec2_scale(vec2_polar(G_PI * (spin / 180.0 + 2.0 * i / sides)), span.radii[0]);
        const Vec2 to =
            vec2_scale(vec2_polar(G_PI * (spin / 180.0 + 2.0 * (i + 1) / sides)), span.radii[0]);
        const Vec3 edge = {span.shift[0] - is_pyramid * from.x, span.shift[1] - is_pyramid * from.y,
                           span.heights[1] - span.heights[0]};
        add_plane(maker, (Vec3){from.x, from.y, span.heights[0]},
                  vec3_cross((Vec3){to.x - from.x, to.y - from.y, 0}, edge));
    }
    g_string_append_printf(maker->xml, "<%s sides='%d' radius='%d' spin='%d'",
                           is_pyramid ? "pyramid" : "prism", sides, span.radii[0], spin);
    write_span(maker, &span);
}

static void add_ball_or_ring(const Maker *maker)
{
    const int major = tens(maker->random, 3, 5);
    const int minor = tens(maker->random, 0, 2);
    add_bound(maker,
              (Bound){minor > 0 ? BOUND_RING : BOUND_BALL, maker->frame, .sizes = {major, minor}});
    if (minor > 0)
        g_string_append_printf(maker->xml, "<torus major='%d' minor='%d'/>", major, minor);
    else
        g_string_append_printf(maker->xml, "<sphere radius='%d'/>", major);
}

/* Writes the attributes of a point and a direction, and gives their frame as the format has it. */
static Frame3 write_axis(const Maker *maker, char letter)
{
    static const int directions[][3] = {{0, 0, 1}, {1, 0, 0}, {0, 1, 0}, {1, 0, 1},
                                        {1, 1, 0}, {3, 0, 4}, {0, 1, 1}, {0, 0, 1}};
    const int *d = directions[g_rand_int_range(maker->random, 0, G_N_ELEMENTS(directions))];
    int p[3];
    for (int i = 0; i < 3; i++) {
        p[i] = g_rand_boolean(maker->random) ? tens(maker->random, -2, 2) : 0;
        g_string_append_printf(maker->xml, " %c='%d' %c%c='%d'", 'x' + i, p[i], letter, 'x' + i,
                               d[i]);
    }
    const Vec3 z = vec3_unit((Vec3){d[0], d[1], d[2]});
    const Vec3 u = d[0] == 0 && d[2] == 0 ? (Vec3){1, 0, 0} : vec3_unit((Vec3){d[2], 0, -d[0]});
    return (Frame3){{p[0], p[1], p[2]}, u, vec3_cross(z, u), z};
}

static void add_body(Maker *maker, bool is_pipe)
{
    const bool cuts = maker->body > 0 && one_in(maker->random, 3);
    const bool has_wall = is_pipe && !cuts;
    const int kind = has_wall ? 0 : g_rand_int_range(maker->random, 0, 5);
    maker->solid->is_cutter[maker->body] = cuts;
    g_string_append_printf(maker->xml, "<surface id='%c'%s", 'A' + maker->body,
                           cuts ? " cuts='*'" : "");
    if (has_wall)
        g_string_append_printf(maker->xml, " wall='%d'", WALL);
    else if (kind < 4)
        g_string_append(maker->xml, " caps='both'");
    g_string_append(maker->xml, "><axis");
    maker->frame = write_axis(maker, 'd');
    g_string_append(maker->xml, "/>");
    if (kind < 2)
        add_round(maker, has_wall);
    else if (kind < 4)
        add_polyhedron(maker);
    else
        add_ball_or_ring(maker);
    g_string_append(maker->xml, "</surface>");
}

static void add_trim(Maker *maker)
{
    maker->solid->is_cutter[maker->body] = true;
    g_string_append(maker->xml, "<plane id='P' cuts='*'");
    maker->frame = write_axis(maker, 'n');
    g_string_append(maker->xml, "/>");
    add_plane(maker, (Vec3){0, 0, 0}, (Vec3){0, 0, -1});
}

RaySolid ray_solid_random(GRand *random, GString *xml)
{
    RaySolid solid = {g_array_new(FALSE, FALSE, sizeof(Bound)), {false}};
    Maker maker = {.random = random, .xml = xml, .solid = &solid};
    const bool is_pipe = one_in(random, 4);
    const guint count = g_rand_int_range(random, 2, RAY_BODIES);
    for (; maker.body < count; maker.body++)
        add_body(&maker, is_pipe);
    if (one_in(random, 4))
        add_trim(&maker);
    return solid;
}
