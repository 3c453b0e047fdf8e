#include "lesson/telling/visibility.h"

#include "lesson/telling/joining.h"
#include "lesson/telling/names.h"

#include <glib/gi18n.h>

/* A ray is drawn this share of the objects' size beyond the other view. */
static const double RAY_BEYOND = 0.04;

/* With more changes than this, the runs between them would be too many to read. */
enum {
    MOST_CHANGES = 8
};

static bool is_of_pair(const Lesson *lesson, guint first, guint second)
{
    return lesson_owner_of(lesson, first) != OWNER_BACKGROUND &&
           lesson_owner_of(lesson, second) != OWNER_BACKGROUND;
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

/* Names the runs of arcs that are seen, by their key points. */
static void say_seen(const Teller *teller, int view)
{
    g_autoptr(GArray) arcs = arcs_of(teller->solution);
    g_autoptr(GString) runs = g_string_new(NULL);
    g_autoptr(GPtrArray) named = g_ptr_array_new();
    g_autofree bool *is_seen = g_new(bool, arcs->len);
    arcs_leave_out_shared(teller->solution, arcs);
    for (guint i = 0; i < arcs->len; i++)
        is_seen[i] = sight_of_point(teller->builder->lesson->part, arc_at(arcs, i)->middle) &
                     (view == VIEW_FRONT ? SEEN_FRONT : SEEN_TOP);
    for (guint first = 0, end = 1; first < arcs->len; first = end++) {
        while (end < arcs->len && arc_at(arcs, end)->branch == arc_at(arcs, first)->branch)
            end++;
        guint start = first;
        while (start < end && is_seen[start])
            start++;
        const bool wraps =
            start < end && arc_at(arcs, first)->ends[0] == arc_at(arcs, end - 1)->ends[1];
        g_autoptr(GArray) run = g_array_new(FALSE, FALSE, sizeof(CurveArc));
        for (guint k = 0; k <= end - first; k++) {
            const guint i = first + (k + (wraps ? start - first : 0)) % (end - first);
            if (k < end - first && is_seen[i]) {
                g_array_append_vals(run, arc_at(arcs, i), 1);
            } else if (run->len > 0) {
                joining_add_order(run, 0, run->len, 0, runs, named);
                g_array_set_size(run, 0);
            }
        }
    }
    teller_recall(teller, named, PRINCIPAL_VIEWS);
    builder_say(teller->builder, _("So draw %s in full, and dash the rest."), runs->str);
}

static void say_changes(const Teller *teller, const Sighting *sighting, int view)
{
    Builder *builder = teller->builder;
    g_autoptr(GPtrArray) changes = g_ptr_array_new();
    g_autoptr(GString) rays = g_string_new(NULL);
    guint count = 0;
    for (guint i = 0; i < sighting->changes->len; i++) {
        const SightChange *change = &g_array_index(sighting->changes, SightChange, i);
        Find *find = solution_locate(teller->solution, change->point);
        if (!is_of_pair(builder->lesson, change->objects[0], change->objects[1]))
            continue;
        if (find == NULL) {
            draw_ray(teller, view, change->point, phrase_printf("Z%u", ++count).text);
            g_string_append_printf(rays, "%s%s", count > 1 ? ", " : "",
                                   indexed_phrase("Z", count).text);
        } else if (!g_ptr_array_find(changes, find, NULL)) {
            g_ptr_array_add(changes, find);
        }
    }
    finds_sort_by_label(changes);
    g_autofree char *names = finds_dup_names(changes);
    if (count == 0 && changes->len <= MOST_CHANGES) {
        say_seen(teller, view);
        return;
    }
    teller_recall(teller, changes, PRINCIPAL_VIEWS);
    if (changes->len > 0)
        builder_say(builder, _("It changes from full to dashed at %s."), names);
    if (count > 0)
        builder_say(
            builder,
            _("At %s it passes behind an outline: the ray to the viewer, drawn in the other "
              "view, just grazes it."),
            rays->str);
}

/* How many of the lines of the curve that the view draws are full (0) and dashed (1). */
static void count_lines(const Lesson *lesson, const Sighting *sighting, guint counts[2])
{
    for (guint i = 0; i < sighting->lines->len; i++) {
        const ViewLine *line = view_line(sighting->lines, i);
        if (line->kind == LINE_CURVE &&
            is_of_pair(lesson, view_line_object(line, 0), view_line_object(line, 1)))
            counts[line->is_hidden]++;
    }
}

static bool lies_on_outlines(const Teller *teller, int view)
{
    for (guint i = 0; i < teller->drafting->arcs->len; i++)
        if (arc_given_picture(teller->solution, arc_at(teller->drafting->arcs, i), view) == NO_MOVE)
            return false;
    return true;
}

static bool is_symmetric(const Teller *teller, int view)
{
    const Task *task = &teller->solution->task;
    return task->finds_contour && teller->monge->layout->true_view == view &&
           !object_is_plane(task->pair.objects[1]);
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
    const Lesson *lesson = builder->lesson;
    const bool has_hole = lesson->objects[0]->is_cutter || lesson->objects[1]->is_cutter;
    const bool has_plane =
        object_is_plane(lesson->objects[0]) || object_is_plane(lesson->objects[1]);
    const char *rule =
        has_hole
            ? _("A piece of the curve is seen unless what is left of the body stands before it.")
        : has_plane
            ? _("A piece of the curve is seen only if it lies on the near side of the body.")
            : _("A piece of the curve is seen only if it lies on the near side of both objects.");
    builder_step(builder, view == VIEW_FRONT ? "visibility" : "visibility-plan",
                 view == VIEW_FRONT ? _("What is seen from the front")
                                    : _("What is seen from above"),
                 "%s", rule);
    const Sighting *sighting = sighting_of(teller, view);
    guint counts[] = {0, 0};
    count_lines(lesson, sighting, counts);
    draw_curve(teller, view);
    if (view == VIEW_FRONT)
        joining_draw_curve(teller, LIFE_STEP, (Ink){ROLE_CONSTRUCTION, OWNER_NONE},
                           VIEW_BIT(VIEW_PLAN));
    if (counts[0] > 0 && counts[1] > 0)
        say_changes(teller, sighting, view);
    else if (counts[1] > 0)
        builder_say(builder, "%s", _("Here all of it is hidden, and so dashed."));
    else if (lies_on_outlines(teller, view))
        builder_say(builder, "%s",
                    _("Here it falls on lines that are drawn already, and nothing is dashed."));
    else if (is_symmetric(teller, view))
        builder_say(
            builder, "%s",
            _("Here the far half lies exactly behind the near half, so nothing is dashed."));
    else
        builder_say(builder, "%s", _("Here nothing of it is dashed."));
}

void visibility_tell(const Teller *teller)
{
    guint counts[] = {0, 0};
    for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++)
        count_lines(teller->builder->lesson, sighting_of(teller, view), counts);
    if (counts[1] == 0)
        builder_step(teller->builder, "visibility", _("What is seen"), "%s",
                     _("In both views every piece of the curve is seen, or lies exactly behind a "
                       "line that is. So nothing of it is dashed."));
    for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++) {
        if (counts[1] == 0)
            draw_curve(teller, view);
        else
            tell_view(teller, view);
    }
}
