#include "lesson/telling/visibility.h"

#include "geometry/polyline.h"
#include "lesson/drafting/loops.h"
#include "lesson/stages.h"
#include "lesson/telling/corners.h"
#include "lesson/telling/joining.h"
#include "lesson/telling/names.h"
#include "lesson/telling/seen-runs.h"
#include "lesson/telling/words.h"

#include <glib/gi18n.h>

/* A ray is drawn this share of the objects' size beyond the other view. */
static const double RAY_BEYOND = 0.04;

static bool is_of_pair(const Lesson *lesson, guint first, guint second)
{
    return lesson_owner_of(lesson, first) != OWNER_BACKGROUND &&
           lesson_owner_of(lesson, second) != OWNER_BACKGROUND;
}

/* A view, and the one that shows what is nearer to its viewer. */
static ViewSet views_to_decide(int view)
{
    return VIEW_BIT(view) | VIEW_BIT(view == VIEW_FRONT ? VIEW_PLAN : VIEW_FRONT);
}

/* The ray from a point to the viewer, in the other view, where it passes what hides the point. */
static void draw_ray(const Teller *teller, int view, Vec3 point, const char *name)
{
    const Sketch sketch = sketch_in(builder_sketch(teller->builder, LIFE_STEP), view);
    const Sketch other = sketch_in(sketch, view == VIEW_FRONT ? VIEW_PLAN : VIEW_FRONT);
    const Line ray = {point, sketch_view(sketch)->toward};
    const double length = extent_along(&teller->builder->lesson->part->bounded, ray).hi +
                          RAY_BEYOND * sketch.layout->size;
    sketch_arrow(other, (Ink){ROLE_CONSTRUCTION, OWNER_AUXILIARY}, point, line_at(ray, length));
    sketch_point(other, OWNER_AUXILIARY, MARK_DOT, point, name);
    sketch_point(sketch, OWNER_AUXILIARY, MARK_DOT, point, name);
}

static void begin_step(Builder *builder, int view, const char *sentence)
{
    builder_step(builder,
                 view == VIEW_FRONT  ? "visibility"
                 : view == VIEW_PLAN ? "visibility-plan"
                                     : "visibility-side",
                 view == VIEW_FRONT  ? _("What is seen from the front")
                 : view == VIEW_PLAN ? _("What is seen from above")
                                     : _("What is seen from the left"),
                 "%s", sentence);
}

/* Adds the step for a view with its rule, and with the points at which the curve changes unless
 * that list is empty. */
static void begin_view(Builder *builder, int view, const char *changes)
{
    const Object *const *objects = builder->lesson->objects;
    const bool has_hole = objects[0]->is_cutter || objects[1]->is_cutter;
    const bool has_plane = object_is_plane(objects[0]) || object_is_plane(objects[1]);
    g_autofree char *sentence = g_strdup_printf(
        has_hole ? _("The curve is seen unless what is left of the body stands before it, so it "
                     "changes at %s.")
        : has_plane
            ? _("The curve is seen only on the near side of the body, so it changes at %s.")
            : _("The curve is seen only on the near side of both objects, so it changes at %s."),
        changes);
    begin_step(
        builder, view,
        *changes != '\0' ? sentence
        : has_hole
            ? _("A piece of the curve is seen unless what is left of the body stands before it.")
        : has_plane
            ? _("A piece of the curve is seen only if it lies on the near side of the body.")
            : _("A piece of the curve is seen only if it lies on the near side of both objects."));
}

/* The faces of a polyhedron that carry some of the curve and look toward the viewer. */
static GPtrArray *faces_seen(const Teller *teller, int side, int view)
{
    const Drafting *drafting = teller->drafting;
    const Shell *shell = teller->solution->models[side]->shell;
    const Vec3 toward = monge_toward(teller->monge, view);
    GPtrArray *facets = g_ptr_array_new();
    for (guint i = 0; i < drafting->strokes->len; i++) {
        const Facet *facet = stroke_at(drafting->strokes, i)->facets[side];
        const Vec3 point = arc_at(drafting->arcs, stroke_at(drafting->strokes, i)->first)->middle;
        if (facet != NULL && facet->edge_on[view] == NO_MOVE &&
            !g_ptr_array_find(facets, facet, NULL) &&
            !shell->contains(shell, vec3_step(point, toward, solution_margin(teller->solution))))
            g_ptr_array_add(facets, (gpointer)facet);
    }
    return facets;
}

/* The same for two polyhedra, by the faces that are seen. False, with no step added, for others. */
static bool begin_by_faces(const Teller *teller, int view)
{
    const Object *const *objects = teller->builder->lesson->objects;
    for (int side = 0; side < 2; side++)
        if (objects[side]->polyhedron == NULL || objects[side]->is_cutter || view > VIEW_PLAN)
            return false;
    g_autoptr(GPtrArray) first = faces_seen(teller, 0, view);
    g_autoptr(GPtrArray) second = faces_seen(teller, 1, view);
    if (first->len == 0 || second->len == 0)
        return false;
    g_autofree char *first_names = facets_dup_names(teller->solution, 0, first);
    g_autofree char *second_names = facets_dup_names(teller->solution, 1, second);
    g_autofree char *sentence =
        g_strdup_printf(_("A piece is seen only if both its faces are, and the seen faces that the "
                          "curve crosses are %s of %s, and %s of %s."),
                        first_names, objects[0]->name, second_names, objects[1]->name);
    begin_step(teller->builder, view, sentence);
    corners_name_all(teller);
    return true;
}

/* The points (Vec3) at which the curve passes behind an outline. Those at which it changes on an
 * outline or an edge are added to `finds`. */
static GArray *sort_changes(const Teller *teller, const Sighting *sighting, GPtrArray *finds)
{
    GArray *passes = polyline_new();
    for (guint i = 0; i < sighting->changes->len; i++) {
        const SightChange *change = &g_array_index(sighting->changes, SightChange, i);
        Find *find = solution_locate(teller->solution, change->point);
        if (!is_of_pair(teller->builder->lesson, change->objects[0], change->objects[1]))
            continue;
        if (find == NULL)
            g_array_append_val(passes, change->point);
        else if (!g_ptr_array_find(finds, find, NULL))
            g_ptr_array_add(finds, find);
    }
    finds_sort_by_label(finds);
    return passes;
}

static void tell_changes(const Teller *teller, const Sighting *sighting, int view)
{
    Builder *builder = teller->builder;
    g_autoptr(GPtrArray) finds = g_ptr_array_new();
    g_autoptr(GArray) passes = sort_changes(teller, sighting, finds);
    g_autofree char *names = finds_dup_names(finds);
    g_autoptr(GArray) arcs = arcs_of(teller->solution);
    g_autofree Find *behind = g_new0(Find, passes->len + 1);
    g_autoptr(GPtrArray) rays = g_ptr_array_new();
    if (!begin_by_faces(teller, view))
        begin_view(builder, view, names);
    teller_recall(teller, finds, views_to_decide(view));
    for (guint i = 0; i < passes->len; i++) {
        behind[i] = (Find){{.at = polyline_point(passes, i)}, .probe.reason = REASON_OUTLINE};
        g_snprintf(behind[i].label, sizeof behind[i].label, "Z%u", i + 1);
        draw_ray(teller, view, behind[i].spot.at, behind[i].label);
        arcs_split(arcs, &behind[i], solution_margin(teller->solution) / 2);
        g_ptr_array_add(rays, &behind[i]);
    }
    g_auto(Order) seen = seen_runs_of(teller, arcs, view, finds);
    g_autoptr(GPtrArray) named = order_finds(&seen);
    g_autofree char *runs = order_dup_text(&seen);
    teller_recall(teller, named, views_to_decide(view));
    g_autofree char *crossings = finds_dup_names(rays);
    if (passes->len > 0)
        builder_say(builder,
                    _("Mark %s, where its picture crosses a line that lies nearer along the ray to "
                      "the viewer; draw %s in full, and dash the rest."),
                    crossings, runs);
    else if (finds->len == 0 && loops_of(teller->drafting).closed > 1)
        builder_say(builder, _("Draw the whole line through %s in full, and dash the rest."), runs);
    else
        builder_say(builder, _("Draw %s in full, and dash the rest."), runs);
}

/* Whether the view shows a point on a hidden outline or edge. */
static bool lies_on_dashes(const Teller *teller, const Sighting *sighting, int view, Vec3 point)
{
    const Vec3 toward = monge_toward(teller->monge, view);
    for (guint i = 0; i < sighting->lines->len; i++) {
        const ViewLine *line = view_line(sighting->lines, i);
        for (guint k = 1;
             k < line->curve.points->len && line->is_hidden && line->kind == LINE_OUTLINE; k++)
            if (vec3_distance_to_segment(
                    vec3_reject(point, toward),
                    vec3_reject(polyline_point(line->curve.points, k - 1), toward),
                    vec3_reject(polyline_point(line->curve.points, k), toward)) <=
                solution_margin(teller->solution) / 2)
                return true;
    }
    return false;
}

/* A hidden arc that falls on such a line is drawn as that, and not as a part of the curve. */
static bool is_dashed_as_outline(const Teller *teller, const Sighting *sighting, int view,
                                 const CurveArc *arc)
{
    const Vec3 quarter = arc->sag > 0 ? polyline_point(arc->points, arc->points->len / 4)
                                      : vec3_lerp(arc->middle, polyline_point(arc->points, 0), 0.5);
    return (arc->sag == 0 || arc_given_picture(teller->solution, arc, view) != NO_MOVE) &&
           lies_on_dashes(teller, sighting, view, arc->middle) &&
           lies_on_dashes(teller, sighting, view, quarter) &&
           !sight_reaches(teller->builder->lesson->part, arc->middle,
                          monge_toward(teller->monge, view));
}

/* How many of the lines of the curve that the view draws are full (0) and dashed (1). */
static void count_lines(const Teller *teller, const Sighting *sighting, int view, guint counts[2])
{
    for (guint i = 0; i < sighting->lines->len; i++) {
        const ViewLine *line = view_line(sighting->lines, i);
        if (line->kind == LINE_CURVE &&
            is_of_pair(teller->builder->lesson, view_line_object(line, 0),
                       view_line_object(line, 1)))
            counts[line->is_hidden]++;
    }
    for (guint i = 0; i < teller->drafting->arcs->len && counts[1] == 0; i++)
        counts[1] +=
            is_dashed_as_outline(teller, sighting, view, arc_at(teller->drafting->arcs, i));
}

static bool is_symmetric(const Teller *teller, int view)
{
    const Task *task = &teller->solution->task;
    if (!object_is_revolved(task->pair.objects[0]) || !object_is_revolved(task->pair.objects[1]))
        return false;
    return task->axes->position != AXES_SKEW &&
           monge_looks_along(teller->monge, view, task->axes->plane.y);
}

static const Sighting *sighting_of(const Teller *teller, int view)
{
    return builder_sighting(teller->builder, layout_view(teller->builder->layout, view),
                            teller->builder->lesson->part->showing, WITH_OUTLINES | WITH_CURVES);
}

static void draw_curve(const Teller *teller, int view)
{
    figure_lines(sketch_in(builder_sketch(teller->builder, LIFE_WORK), view),
                 lesson_foreground(teller->builder->lesson), sighting_of(teller, view)->lines,
                 FIGURE_CURVE | FIGURE_HIDDEN);
}

static void tell_view(const Teller *teller, int view)
{
    Builder *builder = teller->builder;

    const Sighting *sighting = sighting_of(teller, view);
    guint counts[] = {0, 0};
    count_lines(teller, sighting, view, counts);
    if (counts[0] > 0 && counts[1] > 0)
        tell_changes(teller, sighting, view);
    else
        begin_view(builder, view, "");
    draw_curve(teller, view);
    for (guint i = 0; i < teller->drafting->arcs->len && counts[1] > 0; i++)
        if (is_dashed_as_outline(teller, sighting, view, arc_at(teller->drafting->arcs, i)))
            sketch_polyline(sketch_in(builder_sketch(builder, LIFE_WORK), view),
                            (Ink){ROLE_HIDDEN_CURVE, OWNER_NONE},
                            arc_at(teller->drafting->arcs, i)->points);
    joining_draw_curve(teller, LIFE_STEP, (Ink){ROLE_CONSTRUCTION, OWNER_NONE},
                       teller->solution->views.results & ~(VIEW_BIT(view + 1) - 1));
    if (counts[0] > 0 && counts[1] > 0)
        return;
    if (counts[1] > 0)
        builder_say(builder, "%s", _("Here all of it is hidden, and so dashed."));
    else if (arcs_are_given(teller->solution, teller->drafting->arcs, view))
        builder_say(builder, "%s",
                    _("Here it falls on lines that are drawn already, and nothing is dashed."));
    else if (is_symmetric(teller, view))
        builder_say(
            builder, "%s",
            _("Here the far half lies exactly behind the near half, so nothing is dashed."));
    else
        builder_say(builder, "%s", _("Here nothing of it is dashed."));
}

static bool has_dashes(const Teller *teller, int view)
{
    guint counts[] = {0, 0};
    count_lines(teller, sighting_of(teller, view), view, counts);
    return counts[1] > 0;
}

void visibility_tell(const Teller *teller)
{
    const int end =
        teller->solution->views.results == PRINCIPAL_VIEWS ? VIEW_PLAN + 1 : VIEW_PLAN + 2;
    const bool has_any = has_dashes(teller, VIEW_FRONT) || has_dashes(teller, VIEW_PLAN);
    if (!has_any && end > VIEW_PLAN + 1 && !has_dashes(teller, end - 1))
        builder_step(teller->builder, "visibility", _("What is seen"), "%s",
                     _("In all three views every piece of the curve is seen, or lies exactly "
                       "behind a line that is. So nothing of it is dashed."));
    else if (!has_any)
        builder_step(teller->builder, "visibility", _("What is seen"), "%s",
                     _("In the front view and the plan every piece of the curve is seen, or lies "
                       "exactly behind a line that is. So nothing of it is dashed there."));
    for (int view = VIEW_FRONT; view < end; view++) {
        if (view <= VIEW_PLAN ? has_any : has_dashes(teller, view))
            tell_view(teller, view);
        else
            draw_curve(teller, view);
    }
}

static void say_piercings(const Teller *teller, int view)
{
    const char *where = words_where(teller->builder->layout, view);
    g_autoptr(GPtrArray) seen = g_ptr_array_new();
    g_autoptr(GPtrArray) hidden = g_ptr_array_new();
    for (guint i = 0; i < teller->solution->finds->len; i++) {
        Find *find = solution_find(teller->solution, i);
        g_ptr_array_add(sight_reaches(teller->builder->lesson->part, find->spot.at,
                                      monge_toward(teller->monge, view))
                            ? seen
                            : hidden,
                        find);
    }
    g_autofree char *near = finds_dup_names(seen);
    g_autofree char *far = finds_dup_names(hidden);
    if (hidden->len == 0)
        builder_say(teller->builder,
                    _("It meets the body at %s on the side that is seen %s, so draw it in full "
                      "right up to there."),
                    near, where);
    else if (seen->len == 0)
        builder_say(teller->builder,
                    _("It meets the body at %s on the side that is hidden %s, so dash it on from "
                      "there to the outline."),
                    far, where);
    else
        builder_say(teller->builder,
                    _("Draw it in full up to %s, on the side that is seen %s, and dash it on from "
                      "%s, on the far side, to the outline."),
                    near, where, far);
}

void visibility_tell_piercings(const Teller *teller)
{
    if (teller->solution->finds->len == 0 || !object_is_body(teller->builder->lesson->objects[0]))
        return;
    builder_end_construction(teller->builder);
    for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++) {
        begin_step(teller->builder, view, _("Where the line is inside the body, dash it."));
        say_piercings(teller, view);
        if (view == VIEW_FRONT)
            stage_draw_part(teller->builder);
        teller_recall(teller, teller->solution->finds, PRINCIPAL_VIEWS);
    }
}
