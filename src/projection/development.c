#include "projection/development.h"

#include "geometry/order.h"
#include "geometry/polyline.h"
#include "intersect/intersection.h"

#include <float.h>
#include <gio/gio.h>
#include <glib/gi18n.h>

enum {
    SEAM_TRIALS = 360,
    RIM_CHORDS = 720,
};

/* A point of the mantle is (angle about the axis, distance along the ruling). */
typedef struct {
    const Bodies *bodies;
    guint object;
    const Surface *surface;
    Vec2 start, along; /* the ruling, upward, with positive radii */
    double length;
    double flip;      /* π if the meridian was given with negative radii */
    Interval angles;  /* from the seam round to the seam */
    GPtrArray *edges; /* of the mantle, their angles unwound */
} Mantle;

static Vec3 mantle_point(const Mantle *mantle, Vec2 place)
{
    return surface_point(mantle->surface, vec2_step(mantle->start, mantle->along, place.y),
                         place.x + mantle->flip);
}

static bool exists(const Mantle *mantle, Vec2 place)
{
    return bodies_keep(mantle->bodies, carried_by(mantle->object), mantle_point(mantle, place));
}

/* The middle ruling stands upright. */
static Vec2 flatten(const Mantle *mantle, Vec2 place)
{
    const double turn = place.x - interval_middle(mantle->angles);
    const double sine = mantle->along.x;
    const double radius = mantle->start.x + sine * place.y;
    Vec2 flat = {radius * turn, place.y};
    if (sine != 0)
        flat = (Vec2){radius / sine * sin(turn * sine),
                      place.y - 2 * radius / sine * pow(sin(turn * sine / 2), 2)};
    return vec2_scale(flat, mantle->bodies->scene->millimetres_per_unit);
}

/* The last point of a chord that is not inside a third body. */
static Vec3 where_edge_ends(const Mantle *mantle, Carriers carriers, Vec3 there, Vec3 gone)
{
    for (int i = 0; i < DBL_MANT_DIG / 2; i++) {
        const Vec3 middle = vec3_lerp(there, gone, 0.5);
        *(bodies_keep(mantle->bodies, carriers, middle) ? &there : &gone) = middle;
    }
    return there;
}

static Vec2 offset_of(const Mantle *mantle, Vec3 point)
{
    const Vec3 local = frame3_local(&mantle->surface->frame, point);
    return vec2_sub((Vec2){hypot(local.x, local.y), local.z}, mantle->start);
}

/* An edge in the making, and the angle that it has reached. */
typedef struct {
    GArray *places;
    double angle;
} Edge;

static void extend_edge(Mantle *mantle, Edge *edge, Vec3 point)
{
    const Vec3 local = frame3_local(&mantle->surface->frame, point);
    if (hypot(local.x, local.y) > bodies_exact_margin(mantle->bodies))
        edge->angle += remainder(atan2(local.y, local.x) - mantle->flip - edge->angle, 2 * G_PI);
    if (edge->places == NULL) {
        edge->places = g_array_new(FALSE, FALSE, sizeof(Vec2));
        g_ptr_array_add(mantle->edges, edge->places);
    }
    g_array_append_vals(edge->places,
                        &(Vec2){edge->angle, vec2_dot(offset_of(mantle, point), mantle->along)}, 1);
}

/* Leaves out what runs on a cap, or inside a third body. */
static void add_edges(Mantle *mantle, const Branch *branch, Carriers carriers)
{
    Edge edge = {NULL, 0};
    bool was_buried = false;
    for (guint i = 0; i < branch->points->len; i++) {
        const Vec3 point = branch_point(branch, i), before = branch_point(branch, MAX(i, 1) - 1);
        const bool is_on = fabs(vec2_cross(mantle->along, offset_of(mantle, point))) <=
                           bodies_exact_margin(mantle->bodies);
        const bool is_buried = is_on && !bodies_keep(mantle->bodies, carriers, point);
        if (is_buried && edge.places != NULL)
            extend_edge(mantle, &edge, where_edge_ends(mantle, carriers, before, point));
        if (is_on && !is_buried && was_buried)
            extend_edge(mantle, &edge, where_edge_ends(mantle, carriers, point, before));
        if (is_on && !is_buried)
            extend_edge(mantle, &edge, point);
        else
            edge.places = NULL;
        was_buried = is_buried;
    }
}

/* The parts (Interval) into which the edges cut a ruling, without those that are gone. */
static GArray *ruling_parts(const Mantle *mantle, double angle, guint *crossings)
{
    g_autoptr(GArray) cuts = g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(double)),
                                                 (double[]){0, mantle->length}, 2);
    for (guint i = 0; i < mantle->edges->len; i++) {
        const GArray *edge = g_ptr_array_index(mantle->edges, i);
        for (guint k = 1; k < edge->len; k++) {
            const Vec2 from = g_array_index(edge, Vec2, k - 1);
            const Vec2 to = g_array_index(edge, Vec2, k);
            const double near =
                angle +
                2 * G_PI *
                    ceil((MIN(from.x, to.x) - DBL_EPSILON * RIM_CHORDS - angle) / (2 * G_PI));
            if (near <= MAX(from.x, to.x) && from.x != to.x)
                g_array_append_vals(
                    cuts, (double[]){vec2_lerp(from, to, (near - from.x) / (to.x - from.x)).y}, 1);
        }
    }
    g_array_sort(cuts, compare_doubles);
    *crossings = cuts->len - 2;
    GArray *parts = g_array_new(FALSE, FALSE, sizeof(Interval));
    for (guint i = 1; i < cuts->len; i++) {
        const Interval part = {g_array_index(cuts, double, i - 1), g_array_index(cuts, double, i)};
        if (interval_width(part) > mantle->bodies->chord_tolerance &&
            exists(mantle, (Vec2){angle, interval_middle(part)}))
            g_array_append_val(parts, part);
    }
    return parts;
}

/* The length of a seam here. A hole does not shorten it; where the edge goes all round, the first
 * part does. */
static double seam_length(const Mantle *mantle, double angle, bool goes_round, guint *crossings)
{
    g_autoptr(GArray) parts = ruling_parts(mantle, angle, crossings);
    if (parts->len == 0)
        return 0;
    return g_array_index(parts, Interval, goes_round ? 0 : parts->len - 1).hi -
           g_array_index(parts, Interval, 0).lo;
}

/* The shortest ruling; among equals, the one farthest from any edge. */
static double choose_seam(const Mantle *mantle)
{
    const double step = 2 * G_PI / SEAM_TRIALS;
    double lengths[SEAM_TRIALS];
    guint crossings[SEAM_TRIALS];
    bool goes_round = true;
    for (int i = 0; i < SEAM_TRIALS; i++) {
        lengths[i] = seam_length(mantle, i * step, false, &crossings[i]);
        goes_round = goes_round && crossings[i] > 0;
    }
    int best = 0;
    double least = INFINITY;
    for (int i = 0; i < SEAM_TRIALS; i++) {
        int clear = 0;
        while (clear < SEAM_TRIALS / 2 &&
               crossings[(i + clear) % SEAM_TRIALS] +
                       crossings[(i + SEAM_TRIALS - clear) % SEAM_TRIALS] ==
                   0)
            clear++;
        guint unused = 0;
        const double cost =
            (goes_round ? seam_length(mantle, i * step, true, &unused) : lengths[i]) -
            bodies_exact_margin(mantle->bodies) * clear;
        best = cost < least - bodies_exact_margin(mantle->bodies) / 2 ? i : best;
        least = best == i ? cost : least;
    }
    return best * step;
}

static GArray *begin_polyline(GPtrArray *polylines, Vec2 first)
{
    GArray *polyline = g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(Vec2)), &first, 1);
    g_ptr_array_add(polylines, polyline);
    return polyline;
}

/* Lays flat what lies between the seams of an edge that is shifted by whole turns. */
static void flatten_edge(const Mantle *mantle, const GArray *edge, double shift, GPtrArray *flat)
{
    const Box2 between_seams = {mantle->angles, INTERVAL_WHOLE};
    GArray *part = NULL;
    for (guint k = 1; k < edge->len; k++) {
        const Vec2 from = vec2_add(g_array_index(edge, Vec2, k - 1), (Vec2){shift, 0});
        const Vec2 run = vec2_sub(g_array_index(edge, Vec2, k), g_array_index(edge, Vec2, k - 1));
        const Interval shown =
            interval_meet((Interval){0, 1}, box2_shares_within(between_seams, from, run));
        if (interval_width(shown) <= DBL_EPSILON * RIM_CHORDS * RIM_CHORDS) {
            part = NULL;
            continue;
        }
        part = part != NULL ? part
                            : begin_polyline(flat, flatten(mantle, vec2_step(from, run, shown.lo)));
        g_array_append_vals(part, (Vec2[]){flatten(mantle, vec2_step(from, run, shown.hi))}, 1);
    }
}

static double where_rim_ends(const Mantle *mantle, double distance, double there, double gone)
{
    for (int i = 0; i < DBL_MANT_DIG / 2; i++)
        *(exists(mantle, (Vec2){(there + gone) / 2, distance}) ? &there : &gone) =
            (there + gone) / 2;
    return there;
}

/* The rim is tried a hair inside the mantle, since it may lie in the other body's surface. */
static void flatten_rim(const Mantle *mantle, double distance, GPtrArray *flat)
{
    const double inside = interval_clamp(
        interval_widen((Interval){0, mantle->length}, -mantle->bodies->chord_tolerance), distance);
    GArray *part = NULL;
    for (int i = 0; i <= RIM_CHORDS &&
                    mantle->start.x + mantle->along.x * distance > mantle->bodies->chord_tolerance;
         i++) {
        const double before = interval_at(mantle->angles, (i - 1.0) / RIM_CHORDS);
        const double angle = interval_at(mantle->angles, (double)i / RIM_CHORDS);
        const bool is_there = exists(mantle, (Vec2){angle, inside});
        if (is_there && part == NULL)
            part = begin_polyline(
                flat, flatten(mantle,
                              (Vec2){i > 0 ? where_rim_ends(mantle, inside, angle, before) : angle,
                                     distance}));
        if (part != NULL && i > 0)
            g_array_append_vals(
                part,
                (Vec2[]){flatten(
                    mantle, (Vec2){is_there ? angle : where_rim_ends(mantle, inside, before, angle),
                                   distance})},
                1);
        part = is_there ? part : NULL;
    }
}

static bool find_mantle(const Bodies *bodies, guint index, Mantle *mantle, GError **error)
{
    const Object *object = scene_object(bodies->scene, index);
    const Piece *ruling = object_ruling(object);
    if (ruling == NULL || piece_start(ruling).x * piece_end(ruling).x < 0) {
        g_set_error(
            error, G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED,
            ruling != NULL
                ? _("%s is a double cone. Give each half as a cone of its own to lay it flat.")
                : _("%s cannot be laid flat: only a single cylinder or cone unrolls without "
                    "stretching."),
            object->name);
        return false;
    }
    const bool rises = ruling->c[1].y > 0;
    const Vec2 low = rises ? piece_start(ruling) : piece_end(ruling);
    const Vec2 high = rises ? piece_end(ruling) : piece_start(ruling);
    const Vec2 run = {fabs(high.x) - fabs(low.x), high.y - low.y};
    *mantle = (Mantle){bodies,
                       index,
                       &object->surface,
                       {fabs(low.x), low.y},
                       vec2_unit(run),
                       vec2_length(run),
                       low.x + high.x < 0 ? G_PI : 0,
                       object->surface.sweep,
                       NULL};
    return true;
}

static void flatten_rulings(const Mantle *mantle, Development *development)
{
    for (int i = 0; i <= DEVELOPMENT_RULINGS; i++) {
        const double angle = interval_at(mantle->angles, (double)i / DEVELOPMENT_RULINGS);
        guint crossings = 0;
        Ruling *ruling = &development->rulings[i];
        *ruling = (Ruling){
            {flatten(mantle, (Vec2){angle, 0}), flatten(mantle, (Vec2){angle, mantle->length})},
            ruling_parts(mantle, angle, &crossings)};
        for (guint k = 0; k < ruling->parts->len; k++)
            g_array_index(ruling->parts, Interval, k) =
                interval_scale(g_array_index(ruling->parts, Interval, k),
                               mantle->bodies->scene->millimetres_per_unit);
    }
}

Development *development_new(const Bodies *bodies, guint object, double seam, GError **error)
{
    Mantle mantle;
    if (!find_mantle(bodies, object, &mantle, error))
        return NULL;
    g_autoptr(GPtrArray) edges = polylines_new();
    mantle.edges = edges;
    for (guint i = 0; i < bodies->pairs->len; i++) {
        const Intersection *pair = g_ptr_array_index(bodies->pairs, i);
        for (guint k = 0;
             k < pair->branches->len && (pair->object[0] == object || pair->object[1] == object);
             k++)
            add_edges(&mantle, intersection_branch(pair, k),
                      (Carriers){pair->object[0], pair->object[1]});
    }
    if (!surface_is_partial(mantle.surface))
        mantle.angles = interval_shift(mantle.angles, isnan(seam) ? choose_seam(&mantle)
                                                                  : remainder(seam, 2 * G_PI));

    Development *development = g_new(Development, 1);
    *development =
        (Development){.edges = polylines_new(), .rims = polylines_new(), .seam = mantle.angles.lo};
    for (guint i = 0; i < edges->len; i++)
        for (int turns = -3; turns <= 4; turns++)
            flatten_edge(&mantle, g_ptr_array_index(edges, i), 2 * G_PI * turns,
                         development->edges);
    flatten_rim(&mantle, 0, development->rims);
    flatten_rim(&mantle, mantle.length, development->rims);
    flatten_rulings(&mantle, development);
    return development;
}

void development_free(Development *development)
{
    g_ptr_array_unref(development->edges);
    g_ptr_array_unref(development->rims);
    for (int i = 0; i <= DEVELOPMENT_RULINGS; i++)
        g_array_unref(development->rulings[i].parts);
    g_free(development);
}
