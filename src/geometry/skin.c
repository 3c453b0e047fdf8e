#include "geometry/skin.h"

#include "geometry/contour.h"
#include "geometry/polyline.h"
#include "geometry/tolerance.h"

enum {
    FIRST_CHORDS = 48,
    MAX_HALVINGS = 14,
    SEAM_CHORDS = 180,
    PATCH_LINES = 8,
    COMPOUND_LINES = 24,
    PATCH_CELLS = 40,
    COMPOUND_CELLS = 110,
    POLISHINGS = 2,
    APEX_CELLS = 3,
};

/* A line of sight that meets the surface more steeply than this sine is at an edge, not an outline.
 */
static const double GRAZING = 0.02;
static const Interval UNIT = {0, 1};

typedef struct {
    Relief base;
    const Object *object;
    const Eye *eye;
} Facing;

static void refine(const Object *object, Vec2 from, Vec2 to, double tolerance, int depth,
                   GArray *line)
{
    const Vec2 middle = vec2_lerp(from, to, 0.5);
    const Vec3 end = object_skin_point(object, to);
    if (depth < MAX_HALVINGS &&
        vec3_distance_to_segment(object_skin_point(object, middle),
                                 polyline_point(line, line->len - 1), end) > tolerance) {
        refine(object, from, middle, tolerance, depth + 1, line);
        refine(object, middle, to, tolerance, depth + 1, line);
    } else {
        g_array_append_val(line, end);
    }
}

GArray *skin_line(const Object *object, Vec2 from, Vec2 to, double chord_tolerance)
{
    GArray *line =
        g_array_append_vals(polyline_new(), (Vec3[]){object_skin_point(object, from)}, 1);
    for (int i = 0; i < FIRST_CHORDS; i++)
        refine(object, vec2_lerp(from, to, (double)i / FIRST_CHORDS),
               vec2_lerp(from, to, (i + 1.0) / FIRST_CHORDS), chord_tolerance, 0, line);
    return line;
}

GArray *skin_seam(const Compound *compound, const Join *join)
{
    GArray *seam = polyline_new();
    for (int i = 0; i <= SEAM_CHORDS; i++)
        g_array_append_vals(seam,
                            (Vec3[]){join_seam_point(compound, join, (double)i / SEAM_CHORDS)}, 1);
    return seam;
}

static bool is_closed(const Object *object)
{
    return object->kind == OBJECT_COMPOUND && object->compound->base == BASE_SPHERE;
}

static Circle top_of(const Join *join)
{
    return (Circle){vec3_step(join->frame.origin, join->frame.z, join->height), join->frame.z,
                    join->radius};
}

GArray *skin_edges_of(const Object *object, double chord_tolerance)
{
    static const Vec2 corners[] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}};
    GArray *edges = curves_new();
    for (size_t i = 1; i < G_N_ELEMENTS(corners) && !is_closed(object); i++)
        curves_add(edges, skin_line(object, corners[i - 1], corners[i], chord_tolerance));
    for (guint i = 0; object->kind == OBJECT_COMPOUND && i < object->compound->count; i++) {
        const Join *join = &object->compound->joins[i];
        const Circle top = top_of(join);
        curves_add(edges, skin_seam(object->compound, join));
        if (join->shape == SEGMENT_CYLINDER)
            curves_add(edges, polyline_of_arc(&top, (Interval){0, 2 * G_PI}, chord_tolerance));
        if (join->shape == SEGMENT_NOTCH)
            curves_add(edges,
                       g_array_append_vals(polyline_new(),
                                           (Vec3[]){join_seam_point(object->compound, join, 0),
                                                    join_seam_point(object->compound, join, 0.5)},
                                           2));
    }
    return edges;
}

GArray *skin_net_of(const Object *object, double chord_tolerance)
{
    const int across = object->kind == OBJECT_PATCH ? PATCH_LINES : COMPOUND_LINES;
    const int along = is_closed(object) ? 2 * across / 3 : across;
    GArray *net = curves_new();
    for (int i = !is_closed(object); i < across; i++)
        curves_add(net, skin_line(object, (Vec2){(double)i / across, 0},
                                  (Vec2){(double)i / across, 1}, chord_tolerance));
    for (int i = 1; i < along; i++)
        curves_add(net, skin_line(object, (Vec2){0, (double)i / along},
                                  (Vec2){1, (double)i / along}, chord_tolerance));
    return net;
}

/* A face that is seen edge on counts as turned away, or rounding would cover it with lines. */
static double facing_at(const Relief *self, Vec2 at)
{
    const Facing *facing = (const Facing *)self;
    const Vec3 point = object_skin_point(facing->object, at);
    const Vec3 normal = vec3_cross(
        vec3_sub(object_skin_point(facing->object, (Vec2){at.x + DIFFERENCE_STEP, at.y}), point),
        vec3_sub(object_skin_point(facing->object, (Vec2){at.x, at.y + DIFFERENCE_STEP}), point));
    return vec3_dot(normal, eye_toward(facing->eye, point)) / vec3_length(normal) -
           TOLERANCE_FACING;
}

static Vec2 polish(const Relief *relief, Vec2 at)
{
    const double step = 1.0 / relief->cells / 8;
    for (int i = 0; i < POLISHINGS; i++) {
        const double value = facing_at(relief, at);
        const Vec2 slope = {facing_at(relief, (Vec2){at.x + step, at.y}) - value,
                            facing_at(relief, (Vec2){at.x, at.y + step}) - value};
        const Vec2 move = vec2_scale(slope, -value * step / vec2_dot(slope, slope));
        if (vec2_length(move) < 1.0 / relief->cells)
            at = (Vec2){interval_clamp(UNIT, at.x + move.x), interval_clamp(UNIT, at.y + move.y)};
    }
    return at;
}

/* The grid loses a cone's outline a few cells short of the apex. */
static void reach_apex(const Compound *compound, const Join *join, GArray *line)
{
    const double cell =
        2 * (compound->base == BASE_PLANE ? 1 : G_PI) * compound->size / COMPOUND_CELLS;
    const double reach = APEX_CELLS * cell * hypot(1, join->height / join->radius);
    const Vec3 apex = top_of(join).centre;
    const double distances[] = {vec3_distance(polyline_point(line, 0), apex),
                                vec3_distance(polyline_point(line, line->len - 1), apex)};
    if (fmin(distances[0], distances[1]) <= fmin(reach, hypot(join->radius, join->height) / 2))
        g_array_insert_val(line, distances[0] < distances[1] ? 0 : line->len, apex);
}

static void reach_apexes(const Compound *compound, GArray *outlines)
{
    for (const Join *join = compound->joins; join < compound->joins + compound->count; join++)
        for (guint i = 0; i < outlines->len && join->shape == SEGMENT_CONE; i++)
            reach_apex(compound, join, g_array_index(outlines, Curve, i).points);
}

GArray *skin_silhouette_of(const Object *object, const Eye *eye)
{
    const Facing facing = {{facing_at,
                            {UNIT, interval_widen(UNIT, -TOLERANCE_DETAIL)},
                            object->kind == OBJECT_PATCH ? PATCH_CELLS : COMPOUND_CELLS},
                           object,
                           eye};
    g_autoptr(GPtrArray) lines = contour_lines(&facing.base);
    GArray *outlines = curves_new();
    for (guint i = 0; i < lines->len; i++) {
        const GArray *line = g_ptr_array_index(lines, i);
        GArray *run = NULL;
        for (guint k = 0; k < line->len; k++) {
            const Vec2 at = polish(&facing.base, g_array_index(line, Vec2, k));
            if (!(fabs(facing_at(&facing.base, at)) < GRAZING)) {
                run = NULL;
                continue;
            }
            if (run == NULL)
                curves_add(outlines, run = polyline_new());
            g_array_append_vals(run, (Vec3[]){object_skin_point(object, at)}, 1);
        }
    }
    if (object->kind == OBJECT_COMPOUND)
        reach_apexes(object->compound, outlines);
    return outlines;
}

static void add_ball(Extent *extent, Ball ball)
{
    for (int axis = 0; axis < 3; axis++)
        extent_add_circle(extent,
                          &(Circle){ball.centre, {axis == 0, axis == 1, axis == 2}, ball.radius});
}

/* A patch's control points are drawn too. */
void skin_add_to_extent(const Object *object, Extent *extent)
{
    const Compound *compound = object->compound;
    for (int i = 0; compound == NULL && i < PATCH_POINTS; i++)
        extent_add_point(extent, object->patch->control[i / PATCH_ORDER][i % PATCH_ORDER]);
    if (compound == NULL)
        return;
    for (int i = 0; i < 4 && !is_closed(object); i++)
        extent_add_point(extent, object_skin_point(object, (Vec2){i & 1, i >> 1}));
    if (is_closed(object))
        add_ball(extent, (Ball){{0, 0, 0}, compound->size});
    for (const Join *join = compound->joins; join < compound->joins + compound->count; join++) {
        const Circle top = top_of(join);
        if (join->shape == SEGMENT_CAP && join_uses_other_cap(join)) {
            const double centre = cap_centre(join->radius, join->height);
            add_ball(extent, (Ball){vec3_step(join->frame.origin, join->frame.z, centre),
                                    fabs(join->height - centre)});
        } else if (join->shape < SEGMENT_FLAT) {
            extent_add_circle(extent, &top);
        }
    }
}
