/* Prisms, pyramids, oblique bodies and closed sweeps, with each other, with surfaces of revolution,
 * with planes and with lines. */
#include "geometry/faces/shell.h"
#include "intersect/properties.h"

enum {
    N_SOLIDS = 8,
    N_PATHS = 6,
    PATH_STEPS = 12,
    HALVINGS = 44,
};

/* Where on a body the other one is brought to lie. */
typedef enum {
    SITE_NONE,
    SITE_FACE,
    SITE_EDGE,
    SITE_CORNER,
} Site;

typedef struct {
    const char *name;
    const char *element; /* "plane" or "line" in place of the second body, or NULL */
    Site sites[2];       /* which are made to coincide */
    bool is_square;      /* otherwise: the axes are along those of the world, at round offsets */
} Placing;

static const Placing PLACINGS[] = {
    {"anyhow", NULL, {SITE_NONE, SITE_NONE}, false},
    {"square", NULL, {SITE_NONE, SITE_NONE}, true},
    {"face-on-face", NULL, {SITE_FACE, SITE_FACE}, false},
    {"edge-in-face", NULL, {SITE_FACE, SITE_EDGE}, false},
    {"corner-on-face", NULL, {SITE_FACE, SITE_CORNER}, false},
    {"edge-along-edge", NULL, {SITE_EDGE, SITE_EDGE}, false},
    {"corner-on-edge", NULL, {SITE_EDGE, SITE_CORNER}, false},
    {"corner-on-corner", NULL, {SITE_CORNER, SITE_CORNER}, false},
    {"plane", "plane", {SITE_NONE, SITE_NONE}, false},
    {"square-plane", "plane", {SITE_NONE, SITE_NONE}, true},
    {"plane-on-face", "plane", {SITE_FACE, SITE_NONE}, false},
    {"plane-along-edge", "plane", {SITE_EDGE, SITE_NONE}, false},
    {"plane-through-corner", "plane", {SITE_CORNER, SITE_NONE}, false},
    {"line", "line", {SITE_NONE, SITE_NONE}, false},
    {"square-line", "line", {SITE_NONE, SITE_NONE}, true},
    {"line-on-face", "line", {SITE_FACE, SITE_NONE}, false},
    {"line-along-edge", "line", {SITE_EDGE, SITE_NONE}, false},
    {"line-through-corner", "line", {SITE_CORNER, SITE_NONE}, false},
};

static const Frame3 WORLD = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

/* The numbers of a body, from which it can be written in any frame and at any scale. */
typedef struct {
    int kind;
    double sizes[4];
    Vec2 shift;
    int sides;
    double spin, sweep; /* in degrees */
    bool has_caps;
    guint32 seed; /* of its meridian */
} Solid;

static Solid random_solid(GRand *random)
{
    Solid solid = {.kind = g_rand_int_range(random, 0, N_SOLIDS)};
    const bool is_whole = g_rand_boolean(random);
    for (size_t i = 0; i < G_N_ELEMENTS(solid.sizes); i++)
        solid.sizes[i] =
            is_whole ? 10.0 * g_rand_int_range(random, 1, 5) : g_rand_double_range(random, 8, 45);
    solid.shift.x = whole_or_any(random, 30);
    solid.shift.y = g_rand_boolean(random) ? whole_or_any(random, 30) : 0;
    solid.sides = g_rand_int_range(random, 3, 7);
    solid.spin = is_whole ? 45 * g_rand_int_range(random, 0, 8) : whole_or_any(random, 180);
    solid.sweep =
        is_whole ? 90 * g_rand_int_range(random, 1, 4) : g_rand_double_range(random, 40, 320);
    solid.has_caps = g_rand_int_range(random, 0, 4) > 0;
    solid.seed = g_rand_int(random);
    return solid;
}

static Vec2 turned(Vec2 vector, double angle)
{
    return vec2_step(vec2_scale(vector, cos(angle)), vec2_perpendicular(vector), sin(angle));
}

/* A rectangle, or an L. */
static void append_corners(GString *xml, const Solid *solid, double scale, double twist)
{
    const double u = scale * solid->sizes[0];
    const double v = scale * solid->sizes[3];
    const Vec2 corners[] = {{-u, v}, {-u, -v}, {u, -v}, {u, 0}, {0, 0}, {0, v}};
    const bool is_rectangle = solid->sides % 2 == 0;
    for (size_t i = 0; i < (is_rectangle ? 4 : G_N_ELEMENTS(corners)); i++) {
        const Vec2 corner = turned(is_rectangle && i == 3 ? (Vec2){u, v} : corners[i], twist);
        g_string_append_printf(xml, "<corner u='%.17g' v='%.17g'/>", corner.x, corner.y);
    }
}

static void append_meridian(GString *xml, const Solid *solid, double scale, bool may_cross_axis)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(solid->seed);
    for (;;) {
        g_autofree char *shape = random_shape(random, scale);
        if (may_cross_axis || strstr(shape, "r2='-") == NULL) {
            g_string_append(xml, shape);
            return;
        }
    }
}

/* `twist` is the angle from the direction that the document calls 0° to the solid's own. */
static void append_shape(GString *xml, const Solid *solid, double scale, double twist)
{
    const double *sizes = solid->sizes;
    const bool is_upright = solid->kind < 4 && solid->seed % 2 == 0;
    const Vec2 shift = turned(vec2_scale(solid->shift, is_upright ? 0 : scale), twist);
    const char *polyhedron = solid->kind % 2 == 0 ? "prism" : "pyramid";
    g_autofree char *ends = g_strdup_printf("h1='%.17g' h2='%.17g' du='%.17g' dv='%.17g'",
                                            -scale * sizes[1], scale * sizes[2], shift.x, shift.y);
    if (solid->kind < 2) {
        g_string_append_printf(xml, "<%s sides='%d' radius='%.17g' spin='%.17g' %s/>", polyhedron,
                               solid->sides, scale * sizes[0], solid->spin + twist / DEGREE, ends);
    } else if (solid->kind < 4) {
        g_string_append_printf(xml, "<%s %s>", polyhedron, ends);
        append_corners(xml, solid, scale, twist);
        g_string_append_printf(xml, "</%s>", polyhedron);
    } else if (solid->kind == 4) {
        g_string_append_printf(xml, "<cylinder radius='%.17g' %s/>", scale * sizes[0], ends);
    } else if (solid->kind == 5) {
        g_string_append_printf(xml, "<cone r1='%.17g' r2='%.17g' %s/>", scale * sizes[0],
                               solid->sides == 3 ? scale * sizes[3] : 0, ends);
    } else {
        append_meridian(xml, solid, scale, solid->kind == 7);
    }
}

static void append_solid(GString *xml, const char *id, const Solid *solid, const Frame3 *frame,
                         double scale)
{
    const Frame3 given = frame3_about((Line){frame->origin, frame->z});
    const double twist = atan2(vec3_dot(frame->x, given.y), vec3_dot(frame->x, given.x));
    const double from = solid->spin + twist / DEGREE;
    g_string_append_printf(xml, "<surface id='%s' caps='%s'", id,
                           solid->has_caps ? "both" : "none");
    if (solid->kind == 6)
        g_string_append_printf(xml, " flats='yes' from='%.17g' to='%.17g'", from,
                               from + solid->sweep);
    g_string_append_printf(
        xml, "><axis x='%.17g' y='%.17g' z='%.17g' dx='%.17g' dy='%.17g' dz='%.17g'/>",
        frame->origin.x, frame->origin.y, frame->origin.z, frame->z.x, frame->z.y, frame->z.z);
    append_shape(xml, solid, scale, twist);
    g_string_append(xml, "</surface>");
}

static const Face *random_face(GRand *random, const Shell *shell)
{
    for (;;) {
        const Face *face =
            shell_face(shell, (guint)g_rand_int_range(random, 0, (int)shell->faces->len));
        if (face->is_given)
            return face;
    }
}

static Vec3 random_border_point(GRand *random, const Face *face)
{
    const Border *border =
        g_ptr_array_index(face->borders, g_rand_int_range(random, 0, (int)face->borders->len));
    return plane_curve_point(&border->curve, interval_at(border->curve.piece.range,
                                                         g_rand_double_range(random, 0.1, 0.9)));
}

/* A path on a face's carrier, from 0 to 1: a parallel, or a straight line. */
typedef struct {
    const Object *carrier; /* NULL if it is straight */
    Vec2 on_meridian;
    Vec3 from, to;
} Path;

static Path random_path(GRand *random, const Face *face)
{
    Path path = {0};
    if (face->run == NULL) {
        path.from = random_border_point(random, face);
        path.to = random_border_point(random, face);
        return path;
    }
    const Piece *piece = meridian_piece(
        face->run, (guint)g_rand_int_range(random, 0, (int)meridian_length(face->run)));
    path.carrier = &face->carrier;
    path.on_meridian =
        piece_at(piece, interval_at(piece->range, g_rand_double_range(random, 0.1, 0.9)));
    return path;
}

static Vec3 path_point(const Path *path, double share)
{
    if (path->carrier == NULL)
        return vec3_lerp(path->from, path->to, share);
    const Surface *surface = &path->carrier->surface;
    return shear_point(&path->carrier->shear, surface_point(surface, path->on_meridian,
                                                            interval_at(surface->sweep, share)));
}

/* At a face, z is the normal. At an edge, x is the tangent. A smooth body offers only a face. */
static Frame3 random_site(GRand *random, const Solid *solid, Site site)
{
    g_autoptr(GString) xml = g_string_new(NULL);
    append_solid(xml, "A", solid, &WORLD, 1);
    g_autoptr(Scene) scene = scene_from_text(xml->str);
    g_autoptr(Shell) shell = shell_new(scene_object(scene, 0), NULL);
    const Face *face = random_face(random, shell);
    const Vec3 aside = random_direction(random);
    if (site == SITE_FACE || face->borders->len == 0) {
        const Path path = random_path(random, face);
        const Vec3 point = path_point(&path, g_rand_double_range(random, 0.1, 0.9));
        const Vec3 normal = face->kind->foot(face, point).normal;
        return frame3_toward((Line){point, vec3_scale(normal, g_rand_boolean(random) ? 1 : -1)},
                             aside);
    }
    const Border *border =
        g_ptr_array_index(face->borders, g_rand_int_range(random, 0, (int)face->borders->len));
    const PlaneCurve *curve = &border->curve;
    const double t =
        interval_at(curve->piece.range, site == SITE_EDGE ? g_rand_double_range(random, 0.1, 0.9)
                                                          : g_rand_boolean(random));
    const Vec3 along = site == SITE_EDGE
                           ? plane_curve_vector(curve, piece_tangent(&curve->piece, t))
                           : random_direction(random);
    return frame3_toward((Line){plane_curve_point(curve, t), vec3_unit(vec3_reject(aside, along))},
                         along);
}

/* The frame `inner`, scaled and then moved into `outer`. */
static Frame3 frame_in(const Frame3 *outer, const Frame3 *inner, double scale)
{
    return (Frame3){frame3_point(outer, vec3_scale(inner->origin, scale)),
                    frame3_vector(outer, inner->x), frame3_vector(outer, inner->y),
                    frame3_vector(outer, inner->z)};
}

static Frame3 inverse_of(const Frame3 *frame)
{
    return (Frame3){frame3_local(frame, WORLD.origin), frame3_local_vector(frame, WORLD.x),
                    frame3_local_vector(frame, WORLD.y), frame3_local_vector(frame, WORLD.z)};
}

/* The second object's frame. A plane is its xy plane, and a line is its x axis. */
static Frame3 place(GRand *random, const Placing *placing, const Solid solids[2])
{
    if (placing->sites[0] != SITE_NONE) {
        const Frame3 first = random_site(random, &solids[0], placing->sites[0]);
        if (placing->element != NULL)
            return first;
        const Frame3 second = random_site(random, &solids[1], placing->sites[1]);
        const Frame3 back = inverse_of(&second);
        return frame_in(&first, &back, 1);
    }
    Frame3 frame = random_frame(random);
    frame.origin = random_point(random, 20);
    if (!placing->is_square)
        return frame;
    const Vec3 axes[] = {WORLD.x, WORLD.y, WORLD.z};
    const int up = g_rand_int_range(random, 0, 3);
    const Vec3 origin = {10 * round(frame.origin.x / 10), 10 * round(frame.origin.y / 15),
                         10 * round(frame.origin.z / 10)};
    return frame3_toward((Line){origin, axes[up]}, axes[(up + 1 + g_rand_boolean(random)) % 3]);
}

/* The same seed gives the same pair, scaled and then moved into `frame`. */
static Scene *random_pair(const Placing *placing, guint32 seed, const Frame3 *frame, double scale)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    Solid solids[2];
    for (int side = 0; side < 2; side++)
        solids[side] = random_solid(random);
    const Frame3 local = place(random, placing, solids);
    const Frame3 second = frame_in(frame, &local, scale);
    g_autoptr(GString) xml = g_string_new(NULL);
    append_solid(xml, "A", &solids[0], frame, scale);
    if (placing->element == NULL)
        append_solid(xml, "B", &solids[1], &second, scale);
    else
        append_flat(
            xml, placing->element,
            (Line){second.origin, g_str_equal(placing->element, "line") ? second.x : second.z});
    g_test_message("seed %u: %s", seed, xml->str);
    return scene_from_text(xml->str);
}

/* Looks for common points without the solver: where a path on one object enters or leaves the
 * other. Any that it finds must be in the answer. */
static void assert_path_is_met(const Scene *scene, const Intersection *answer, const Path *path,
                               const Shell *other)
{
    for (int step = 0; step < PATH_STEPS; step++) {
        Interval shares = {(double)step / PATH_STEPS, (step + 1.0) / PATH_STEPS};
        const bool starts_inside = other->contains(other, path_point(path, shares.lo));
        if (other->contains(other, path_point(path, shares.hi)) == starts_inside)
            continue;
        for (int i = 0; i < HALVINGS; i++) {
            if (other->contains(other, path_point(path, interval_middle(shares))) == starts_inside)
                shares = interval_upper_half(shares);
            else
                shares = interval_lower_half(shares);
        }
        const Vec3 point = path_point(path, shares.lo);
        if (distance_to_object(scene_object(scene, 0), point) <= RESIDUAL / 100 &&
            distance_to_object(scene_object(scene, 1), point) <= RESIDUAL / 100)
            g_assert_cmpfloat(distance_to_answer(answer, point), <=, CHORD_TOLERANCE);
    }
}

static void assert_nothing_is_missed(const Scene *scene, const Intersection *answer, GRand *random)
{
    g_autoptr(Shell) first = shell_new(scene_object(scene, 0), NULL);
    const Object *object = scene_object(scene, 1);
    if (object_is_line(object)) {
        const Path line = {.from = line_at(object->line, -150), .to = line_at(object->line, 160)};
        assert_path_is_met(scene, answer, &line, first);
        return;
    }
    g_auto(Extent) surroundings = extent_new();
    shell_add_to_extent(first, &surroundings);
    g_autoptr(Shell) second = shell_new(object, &surroundings);
    for (int i = 0; i < N_PATHS; i++) {
        const Path path = random_path(random, random_face(random, i % 2 == 0 ? first : second));
        assert_path_is_met(scene, answer, &path, i % 2 == 0 ? second : first);
    }
}

static bool check_bodies(gconstpointer placing, guint32 seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(~seed);
    g_autoptr(Scene) scene = random_pair(placing, seed, &WORLD, 1);
    g_autoptr(Intersection) answer = solve_two(scene, 0, 1);
    assert_well_formed(scene, answer, RESIDUAL);
    if (!answer->overlap)
        assert_nothing_is_missed(scene, answer, random);

    g_autoptr(Intersection) swapped = solve_two(scene, 1, 0);
    assert_same_answer(answer, swapped, &WORLD, 1, false);

    const Frame3 frame = random_frame(random);
    const double scale = g_rand_double_range(random, 0.3, 3);
    g_autoptr(Scene) other_scene = random_pair(placing, seed, &frame, scale);
    g_autoptr(Intersection) other = solve_two(other_scene, 0, 1);
    assert_same_answer(answer, other, &frame, scale, false);
    return !intersection_is_empty(answer) || answer->overlap;
}

static void test_placing(gconstpointer placing)
{
    run_rounds(check_bodies, placing);
}

/* Pairs that are too rare for the usual rounds to come upon. */
static void test_rare_pairs(void)
{
    static const struct {
        const char *placing;
        guint32 seed;
    } rounds[] = {
        {"face-on-face", 265},        /* a rim that touches a face at the end of a searched cell */
        {"face-on-face", 1766},       /* a common area with only sharp corners */
        {"face-on-face", 2000004054}, /* a double point a hair from an edge */
        {"square", 2000005106},       /* one contact that two faces place differently */
        {"square", 4294965338},       /* an apex a hair inside another oblique cone */
        {"corner-on-face", 4294965018},  /* a rim through both nappes, beside the apex */
        {"square", 777001015},           /* one cone's apex on another's rim */
        {"square", 1500002059},          /* a double point on a rim that lies in the other body */
        {"edge-in-face", 4123457558},    /* branches that stay close either side of an edge */
        {"edge-along-edge", 4123459521}, /* a rim that touches with nearly the same curvature */
        {"edge-along-edge", 900003074},  /* a point of contact that one face draws out */
        {"edge-along-edge", 2200007463}, /* three vertices in a row, each a weld from the next */
        {"edge-in-face", 2300001752},    /* a double point that two faces place differently */
        {"edge-in-face", 2300003245},    /* a branch that cuts a hair off a face's corner */
        {"corner-on-face", 3300002583},  /* a curve that leaves a sweep beyond an oblique cone */
        {"corner-on-face", 210003436},   /* an isolated point a hair from a branch */
        {"edge-along-edge", 3300000031}, /* a branch of which just half is a contact */
        {"edge-along-edge", 3300001416}, /* the same, along a prism */
        {"edge-along-edge", 100000972},  /* a contact with a crossing close beside it */
        {"edge-along-edge", 210002189},  /* the same, on a flat of a sweep */
        {"edge-along-edge", 100001746},  /* a rim that touches and then crosses */
        {"edge-in-face", 3300003833},    /* an isolated point that three faces place differently */
        {"edge-in-face", 330003453},     /* a branch that grazes the end of a sweep */
        {"face-on-face", 320002195},     /* a common area that is a sliver */
        {"face-on-face", 420000207},     /* two arcs with the same ends, close beside each other */
        {"face-on-face", 470002236},     /* a contact that ends where a section leaves a face */
        {"edge-in-face", 420002325},     /* an edge that touches a hair from a rim */
        {"edge-in-face", 430003178},     /* an edge that is all but square to a cone's axis */
        {"edge-along-edge", 480000325},  /* a junction of six arcs that faces place differently */
        {"square", 220001912},           /* a crossing that goes on from a rim as a contact */
        {"square", 240001483},           /* a curve that clings to the end of a sweep */
        {"square", 550001502},           /* a section that touches a rim from within */
        {"square", 560003513},           /* two curves of contact that meet */
        {"edge-in-face", 550000816},     /* a branch that leaves a sweep at a tiny angle */
        {"edge-in-face", 580002052},     /* a double point drawn out along an edge */
        {"edge-along-edge", 560001948},  /* the same, on a rim that lies in a sphere */
        {"edge-in-face", 520000755},     /* an edge that crosses a face close to where it touches */
        {"face-on-face", 540000065},     /* a contact that is cut just short of a rim */
        {"edge-along-edge", 611003831},  /* a graze of a sweep's end, by faces all but tangent */
        {"edge-along-edge", 644000700},  /* a curve that crosses a sweep's end, then touches it */
        {"square", 4185570724},     /* a contact along a rim that one face takes for a crossing */
        {"square", 11240576},       /* the end of a sweep on the border of a shared area */
        {"square", 3019430967},     /* a rim that clings to a face, up to a pole */
        {"face-on-face", 43001776}, /* a point of contact beside a rim that a branch just misses */
    };
    for (size_t i = 0; i < G_N_ELEMENTS(rounds); i++)
        for (size_t k = 0; k < G_N_ELEMENTS(PLACINGS); k++)
            if (g_str_equal(PLACINGS[k].name, rounds[i].placing))
                check_bodies(&PLACINGS[k], rounds[i].seed);
}

void add_body_tests(void)
{
    g_test_add_func("/properties/bodies/rare-pairs", test_rare_pairs);
    for (size_t i = 0; i < G_N_ELEMENTS(PLACINGS); i++)
        g_test_add_data_func(phrase_printf("/properties/bodies/%s", PLACINGS[i].name).text,
                             &PLACINGS[i], test_placing);
}
