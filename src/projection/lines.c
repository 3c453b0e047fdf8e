#include "projection/lines.h"

#include "geometry/foot.h"
#include "geometry/polyline.h"
#include "geometry/tolerance.h"
#include "intersect/intersection.h"
#include "projection/coincidence.h"
#include "projection/net.h"
#include "projection/outline.h"
#include "projection/shade.h"
#include "projection/skin.h"
#include "projection/stand-in.h"

/* A line is probed this often along the size of the scene, or of its thinnest body. */
static const double PROBES_PER_SIZE = 40;
static const double PROBES_PER_WIDTH = 3;
static const double CLOSEST_PROBES = 1.0 / 400;
/* A chord's point is moved onto its surface, where the ray may graze it for this many tolerances.
 */
static const double OWN_CHORDS = 6;

typedef enum {
    STATE_SEEN,
    STATE_HIDDEN,
    STATE_GONE,
} State;

typedef struct {
    const Bodies *bodies;
    const View *view;
    double spacing;
    GArray *lines, *changes;
} Cutter;

/* A line, and how far along it each vertex lies. */
typedef struct {
    const ViewLine *line;
    double *lengths;
    Vec3 *sag; /* of a curve: from the chord to the last point settled, which the next is near */
} Course;

static void view_line_clear(ViewLine *line)
{
    g_array_unref(line->points);
}

GArray *view_lines_new(void)
{
    GArray *lines = g_array_new(FALSE, FALSE, sizeof(ViewLine));
    g_array_set_clear_func(lines, (GDestroyNotify)view_line_clear);
    return lines;
}

static guint chord_at(const Course *course, double length)
{
    guint low = 0;
    guint high = course->line->points->len - 1;
    while (high > low + 1)
        *(course->lengths[(low + high) / 2] <= length ? &low : &high) = (low + high) / 2;
    return low;
}

/* The true line's point, not the chord's. */
static Vec3 point_at(const Cutter *cutter, const Course *course, double length)
{
    const ViewLine *line = course->line;
    const guint chord = chord_at(course, length);
    const Vec3 from = polyline_point(line->points, chord);
    const Vec3 along = vec3_unit(vec3_sub(polyline_point(line->points, chord + 1), from));
    const Vec3 point = vec3_step(from, along, length - course->lengths[chord]);
    const Object *objects[] = {scene_object(cutter->bodies->scene, line->carriers.first),
                               scene_object(cutter->bodies->scene, line->carriers.second)};
    if (line->is_parallel)
        return vec3_step(line->parallel.centre, vec3_unit(vec3_sub(point, line->parallel.centre)),
                         line->parallel.radius);
    if (line->kind == LINE_CURVE) {
        const Vec3 settled =
            settle_on_both(objects, (Line){point, along}, vec3_add(point, *course->sag),
                           tolerance_for(cutter->bodies->size, vec3_length(point)));
        *course->sag = vec3_sub(settled, point);
        return settled;
    }
    return objects[0]->kind == OBJECT_SURFACE ? object_foot(objects[0], point).point : point;
}

static State state_of(const Cutter *cutter, const ViewLine *line, Vec3 point)
{
    const Bodies *bodies = cutter->bodies;
    const bool is_exact = line->kind == LINE_CURVE || line->is_parallel;
    if (scene_object(bodies->scene, line->carriers.first)->kind == OBJECT_SURFACE &&
        !bodies_keep(bodies, line->carriers, point))
        return STATE_GONE;
    return bodies_hide(bodies, cutter->view, point,
                       is_exact ? bodies_exact_margin(bodies)
                                : OWN_CHORDS * bodies->chord_tolerance)
               ? STATE_HIDDEN
               : STATE_SEEN;
}

/* A probe costs least at a vertex, which is on the true line already. */
static State probe(const Cutter *cutter, const Course *course, double *length, double leeway)
{
    const guint chord = chord_at(course, *length);
    const guint vertex =
        chord + (course->lengths[chord + 1] - *length < *length - course->lengths[chord]);
    if (vertex == 0 || vertex + 1 == course->line->points->len ||
        fabs(course->lengths[vertex] - *length) >= leeway)
        return state_of(cutter, course->line, point_at(cutter, course, *length));
    *length = course->lengths[vertex];
    *course->sag = (Vec3){0, 0, 0};
    return state_of(cutter, course->line, polyline_point(course->line->points, vertex));
}

/* Halves the bracket round the first change from `before`, and gives the state past it. */
static State find_change(const Cutter *cutter, const Course *course, Interval *bracket,
                         State before, State after)
{
    const Bodies *bodies = cutter->bodies;
    const double finest = course->line->kind == LINE_CURVE
                              ? TOLERANCE_GIVEN * bodies->size
                              : bodies->chord_tolerance * (course->line->kind == LINE_NET ? 16 : 1);
    while (interval_width(*bracket) > finest) {
        double middle = interval_middle(*bracket);
        const State state = probe(cutter, course, &middle, interval_width(*bracket) / 4);
        *(state == before ? &bracket->lo : &bracket->hi) = middle;
        after = state == before ? after : state;
    }
    return after;
}

static void add_run(const Cutter *cutter, const Course *course, Interval run, const Vec3 ends[2],
                    State state)
{
    if (state == STATE_GONE || (state == STATE_HIDDEN && course->line->kind == LINE_NET) ||
        interval_width(run) <= 2 * cutter->bodies->chord_tolerance)
        return;
    const guint first = chord_at(course, run.lo) + 1;
    const guint last = chord_at(course, run.hi);
    ViewLine line = *course->line;
    line.is_hidden = state == STATE_HIDDEN;
    line.points = g_array_append_vals(polyline_new(), &ends[0], 1);
    g_array_append_vals(line.points, &g_array_index(course->line->points, Vec3, first),
                        last + 1 - first);
    g_array_append_vals(line.points, &ends[1], 1);
    g_array_append_val(cutter->lines, line);
}

static void note_change(const Cutter *cutter, const ViewLine *line, Vec3 point)
{
    ViewLine change = *line;
    change.points = g_array_append_vals(polyline_new(), &point, 1);
    g_array_append_val(cutter->changes, change);
}

static void cut_course(const Cutter *cutter, const Course *course)
{
    const GArray *points = course->line->points;
    const double total = course->lengths[points->len - 1];
    const double margin = MIN(total / 8, 8 * cutter->bodies->chord_tolerance);
    const int probes =
        2 + (int)(total / cutter->spacing * (course->line->kind == LINE_NET ? 0.5 : 1));
    Vec3 ends[2] = {polyline_point(points, 0), polyline_point(points, 0)};
    Interval run = {0, margin};
    State state = probe(cutter, course, &run.hi, 0);
    for (int i = 1; i <= probes; i++) {
        double next = margin + (total - 2 * margin) * i / probes;
        const State ahead = probe(cutter, course, &next, i < probes ? total / probes / 3 : 0);
        for (Interval bracket = {run.hi, next}; state != ahead;
             bracket = (Interval){bracket.hi, next}) {
            const State after = find_change(cutter, course, &bracket, state, ahead);
            ends[1] = point_at(cutter, course, interval_middle(bracket));
            add_run(cutter, course, (Interval){run.lo, interval_middle(bracket)}, ends, state);
            if (cutter->changes != NULL && course->line->kind == LINE_CURVE &&
                state != STATE_GONE && after != STATE_GONE)
                note_change(cutter, course->line, ends[1]);
            ends[0] = ends[1];
            run.lo = interval_middle(bracket);
            state = after;
        }
        run.hi = next;
    }
    ends[1] = polyline_point(points, points->len - 1);
    add_run(cutter, course, (Interval){run.lo, total}, ends, state);
}

static void cut_line(const Cutter *cutter, const ViewLine *line)
{
    if (line->points->len < 2)
        return;
    g_autofree double *lengths = g_new0(double, line->points->len);
    for (guint i = 1; i < line->points->len; i++)
        lengths[i] = lengths[i - 1] + vec3_distance(polyline_point(line->points, i - 1),
                                                    polyline_point(line->points, i));
    if (lengths[line->points->len - 1] > 0)
        cut_course(cutter, &(Course){line, lengths, &(Vec3){0, 0, 0}});
}

static void cut_outlines(const Cutter *cutter, const GArray *outlines, guint object, LineKind kind)
{
    for (guint i = 0; i < outlines->len; i++) {
        const Outline *outline = &g_array_index(outlines, Outline, i);
        cut_line(cutter, &(ViewLine){outline->points, kind, carried_by(object), false,
                                     outline->is_parallel, outline->parallel});
    }
}

static void cut_skin(const Cutter *cutter, guint index, LineChoice choice)
{
    const Object *object = scene_object(cutter->bodies->scene, index);
    g_autoptr(GArray) edges = skin_edges_of(object, cutter->bodies->chord_tolerance);
    g_autoptr(GArray) silhouette = skin_silhouette_of(object, cutter->view);
    g_autoptr(GArray) net =
        choice & WITH_NET ? skin_net_of(object, cutter->bodies->chord_tolerance) : outlines_new();
    cut_outlines(cutter, edges, index, LINE_OUTLINE);
    cut_outlines(cutter, silhouette, index, LINE_OUTLINE);
    cut_outlines(cutter, net, index, LINE_NET);
}

static void cut_shade(const Cutter *cutter, guint index, LineChoice choice)
{
    const Scene *scene = cutter->bodies->scene;
    const Object *object = scene_object(scene, index);
    g_autoptr(GArray) lines =
        shade_lines_of(object, &scene->light, cutter->bodies->chord_tolerance);
    g_autoptr(GArray) hatching =
        (choice & WITH_HATCHING) && object->kind == OBJECT_SURFACE
            ? shade_hatching_of(&object->surface, &scene->light, cutter->bodies->chord_tolerance)
            : outlines_new();
    cut_outlines(cutter, lines, index, LINE_SHADE);
    cut_outlines(cutter, hatching, index, LINE_NET);
}

static void cut_object(const Cutter *cutter, guint index, LineChoice choice)
{
    const Bodies *bodies = cutter->bodies;
    const Object *object = scene_object(bodies->scene, index);
    if ((choice & WITH_CURVES) && bodies->scene->light.source != LIGHT_NONE)
        cut_shade(cutter, index, choice);
    if (object->mesh != NULL) {
        cut_skin(cutter, index, choice);
        return;
    }
    if (object->kind == OBJECT_SURFACE) {
        g_autoptr(GArray) outlines =
            outlines_of(&object->surface, cutter->view, bodies->chord_tolerance);
        g_autoptr(GArray) net =
            choice & WITH_NET ? net_of(&object->surface, bodies->chord_tolerance) : outlines_new();
        cut_outlines(cutter, outlines, index, LINE_OUTLINE);
        cut_outlines(cutter, net, index, LINE_NET);
        return;
    }
    g_autoptr(GPtrArray) lines =
        stand_in_lines(bodies->scene, object, cutter->view, bodies->chord_tolerance);
    for (guint i = 0; i < lines->len; i++)
        cut_line(cutter,
                 &(ViewLine){.points = g_ptr_array_index(lines, i),
                             .kind = object->kind == OBJECT_IMPLICIT ? LINE_NET : LINE_OUTLINE,
                             .carriers = carried_by(index)});
}

static double probe_spacing(const Bodies *bodies)
{
    double spacing = bodies->size / PROBES_PER_SIZE;
    for (guint i = 0; i < scene_length(bodies->scene); i++) {
        const Meridian *meridian = scene_object(bodies->scene, i)->meridian;
        if (meridian != NULL)
            spacing = MIN(spacing, 2 * interval_magnitude(meridian->box.x) / PROBES_PER_WIDTH);
    }
    return MAX(spacing, CLOSEST_PROBES * bodies->size);
}

GArray *view_lines_of(const Bodies *bodies, const View *view, LineChoice choice, GArray *changes)
{
    g_autoptr(GArray) lines = view_lines_new();
    const Cutter cutter = {bodies, view, probe_spacing(bodies), lines, changes};
    for (guint i = 0; i < scene_length(bodies->scene) && (choice & WITH_OUTLINES); i++)
        cut_object(&cutter, i, choice);
    for (guint i = 0; i < bodies->pairs->len && (choice & WITH_CURVES); i++) {
        const Intersection *pair = g_ptr_array_index(bodies->pairs, i);
        for (guint k = 0; k < pair->branches->len && pair->method != METHOD_PIERCING; k++)
            cut_line(&cutter, &(ViewLine){.points = intersection_branch(pair, k)->points,
                                          .kind = LINE_CURVE,
                                          .carriers = {pair->object[0], pair->object[1]}});
    }
    return choice & WITH_NET ? g_steal_pointer(&lines) : coincidence_drop(lines, view, bodies);
}

static void fill_one(gpointer data, gpointer unused)
{
    LinesWanted *wanted = data;
    wanted->lines = view_lines_of(wanted->bodies, wanted->view, wanted->choice, wanted->changes);
}

/* The caller's thread takes the last view, and GLib's idle threads the others. */
void view_lines_fill(LinesWanted *wanted, guint count)
{
    if (count == 0)
        return;
    GThreadPool *pool = g_thread_pool_new(fill_one, NULL, -1, FALSE, NULL);
    for (guint i = 0; i + 1 < count; i++)
        g_thread_pool_push(pool, &wanted[i], NULL);
    fill_one(&wanted[count - 1], NULL);
    g_thread_pool_free(pool, FALSE, TRUE);
}
