#include "projection/development.h"

#include "geometry/order.h"
#include "geometry/polyline.h"
#include "geometry/tolerance.h"
#include "part/material.h"

#include <float.h>
#include <gio/gio.h>
#include <glib/gi18n.h>

enum {
    SEAM_TRIALS = 360
};

/* Unwound angles are right to this, in radians; and shares of a chord to its root. */
static const double ANGLE_ERROR = 2e-13;

/* A point of the mantle is (angle about the axis, distance along the ruling). */
typedef struct {
    const Part *part;
    const PartFace *face;
    const Surface *surface;
    double margin;     /* within which a point is on the axis or on a rim */
    Vec2 start, along; /* the ruling, upward, with positive radii */
    double length;
    double flip;             /* π if the meridian was given with negative radii */
    Interval angles;         /* from the seam round to the seam */
    GPtrArray *edges, *rims; /* polylines of such points, their angles unwound */
} Mantle;

static Vec3 mantle_point(const Mantle *mantle, Vec2 place)
{
    return surface_point(mantle->surface, vec2_step(mantle->start, mantle->along, place.y),
                         place.x + mantle->flip);
}

static bool exists(const Mantle *mantle, Vec2 place)
{
    const Vec3 point = mantle_point(mantle, place);
    const Vec3 along =
        vec3_sub(mantle_point(mantle, (Vec2){place.x, place.y + mantle->length}), point);
    return part_face_exists_beside(mantle->part, mantle->face, (Line){point, vec3_unit(along)});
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
    return vec2_scale(flat, mantle->part->scene->millimetres_per_unit);
}

static Vec2 offset_of(const Mantle *mantle, Vec3 point)
{
    const Vec3 local = frame3_local(&mantle->surface->frame, point);
    return vec2_sub((Vec2){hypot(local.x, local.y), local.z}, mantle->start);
}

/* The places (Vec2) of points on the mantle. An apex takes the angle of its neighbour. */
static GArray *unwound(const Mantle *mantle, const GArray *points)
{
    GArray *places = g_array_sized_new(FALSE, FALSE, sizeof(Vec2), points->len);
    double angle = NAN;
    for (guint i = 0; i < points->len; i++) {
        const Vec3 local = frame3_local(&mantle->surface->frame, polyline_point(points, i));
        const double bearing = atan2(local.y, local.x) - mantle->flip;
        if (hypot(local.x, local.y) > mantle->margin)
            angle = isnan(angle) ? bearing : angle + remainder(bearing - angle, 2 * G_PI);
        g_array_append_vals(
            places,
            &(Vec2){angle, vec2_dot(offset_of(mantle, polyline_point(points, i)), mantle->along)},
            1);
    }
    for (guint i = places->len - 1; i > 0; i--)
        if (isnan(g_array_index(places, Vec2, i - 1).x))
            g_array_index(places, Vec2, i - 1).x = g_array_index(places, Vec2, i).x;
    return places;
}

static bool runs_along_rim(const Mantle *mantle, const GArray *places)
{
    Interval distances = INTERVAL_EMPTY;
    for (guint i = 0; i < places->len; i++)
        distances = interval_include(distances, g_array_index(places, Vec2, i).y);
    return distances.hi <= mantle->margin || distances.lo >= mantle->length - mantle->margin;
}

/* The ends of a partial sweep are left to the first and the last ruling. */
static void add_edge(const Mantle *mantle, const Edge *edge)
{
    if (!(edge->faces[0] == mantle->face && edge->bounds[0]) &&
        !(edge->faces[1] == mantle->face && edge->bounds[1]))
        return;
    g_autoptr(GArray) places = unwound(mantle, edge->curve.points);
    if (edge->is_intersection != runs_along_rim(mantle, places))
        g_ptr_array_add(edge->is_intersection ? mantle->edges : mantle->rims,
                        g_steal_pointer(&places));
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
                angle + 2 * G_PI * ceil((MIN(from.x, to.x) - ANGLE_ERROR - angle) / (2 * G_PI));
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
        if (interval_width(part) > mantle->part->chord_tolerance &&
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
            mantle->margin * clear;
        if (cost < least - mantle->margin / 2) {
            best = i;
            least = cost;
        }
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
        if (interval_width(shown) <= sqrt(ANGLE_ERROR)) {
            part = NULL;
            continue;
        }
        if (part == NULL)
            part = begin_polyline(flat, flatten(mantle, vec2_step(from, run, shown.lo)));
        g_array_append_vals(part, (Vec2[]){flatten(mantle, vec2_step(from, run, shown.hi))}, 1);
    }
}

static GPtrArray *flatten_all(const Mantle *mantle, const GPtrArray *edges)
{
    GPtrArray *flat = polylines_new();
    for (guint i = 0; i < edges->len; i++) {
        const GArray *edge = g_ptr_array_index(edges, i);
        Interval angles = INTERVAL_EMPTY;
        for (guint k = 0; k < edge->len; k++)
            angles = interval_include(angles, g_array_index(edge, Vec2, k).x);
        if (angles.lo > angles.hi)
            continue;
        for (int turns = (int)floor((mantle->angles.lo - angles.hi) / (2 * G_PI));
             angles.lo + 2 * G_PI * turns <= mantle->angles.hi; turns++)
            flatten_edge(mantle, edge, 2 * G_PI * turns, flat);
    }
    return flat;
}

static bool find_mantle(const Part *part, guint index, Mantle *mantle, GError **error)
{
    const Object *object = scene_object(part->scene, index);
    const Piece *ruling = object_ruling(object);
    if (ruling == NULL || piece_start(ruling).x * piece_end(ruling).x < 0) {
        g_set_error(
            error, G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED,
            ruling != NULL
                ? _("%s is a double cone. Give each half as a cone of its own to lay it flat.")
                : _("%s cannot be laid flat here: Epure unrolls only a single upright cylinder or "
                    "cone."),
            object->name);
        return false;
    }
    const bool rises = ruling->c[1].y > 0;
    const Vec2 low = rises ? piece_start(ruling) : piece_end(ruling);
    const Vec2 high = rises ? piece_end(ruling) : piece_start(ruling);
    const Vec2 run = {fabs(high.x) - fabs(low.x), high.y - low.y};
    *mantle = (Mantle){.part = part,
                       .surface = &object->surface,
                       .margin = TOLERANCE_GIVEN * part->size,
                       .start = {fabs(low.x), low.y},
                       .along = vec2_unit(run),
                       .length = vec2_length(run),
                       .flip = low.x + high.x < 0 ? G_PI : 0,
                       .angles = object->surface.sweep};
    mantle->face = part_nearest_face(
        part, index,
        mantle_point(mantle, (Vec2){interval_middle(mantle->angles), mantle->length / 2}));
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
                               mantle->part->scene->millimetres_per_unit);
    }
}

Development *development_new(const Part *part, guint object, double seam, GError **error)
{
    Mantle mantle;
    if (!find_mantle(part, object, &mantle, error))
        return NULL;
    g_autoptr(GPtrArray) edges = polylines_new();
    g_autoptr(GPtrArray) rims = polylines_new();
    mantle.edges = edges;
    mantle.rims = rims;
    for (guint i = 0; i < part->edges->len; i++)
        add_edge(&mantle, part_edge(part, i));
    if (!surface_is_partial(mantle.surface))
        mantle.angles = interval_shift(mantle.angles, isnan(seam) ? choose_seam(&mantle)
                                                                  : remainder(seam, 2 * G_PI));

    Development *development = g_new(Development, 1);
    *development = (Development){.edges = flatten_all(&mantle, edges),
                                 .rims = flatten_all(&mantle, rims),
                                 .seam = mantle.angles.lo};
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
