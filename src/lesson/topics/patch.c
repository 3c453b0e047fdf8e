/* The lesson on a biquadratic patch: a parameter line sweeps it, and the number of its points
 * changes only at critical values. */
#include "geometry/order.h"
#include "geometry/polyline.h"
#include "geometry/skin.h"
#include "geometry/tolerance.h"
#include "lesson/cuts.h"
#include "lesson/topics/inset.h"
#include "lesson/topics/patch-lines.h"
#include "lesson/topics/topic.h"

#include <glib/gi18n.h>

enum {
    DECIMALS = 3,
    MAX_SPOKEN = 10
};

static Fit fit(const Plan *plan)
{
    return plan->method == METHOD_PATCH ? FIT_PLOTTED : FIT_NONE;
}

static Vec2 parameters_of(const Lesson *lesson, Vec3 point)
{
    return patch_nearest(lesson->objects[0]->patch, point);
}

static double measure(const Lesson *lesson, Vec3 point)
{
    return parameters_of(lesson, point).x;
}

static Vec3 prepare(Lesson *lesson, Ball objects, Extent *focus)
{
    cuts_set_sweep(lesson, TOLERANCE_DETAIL);
    return topic_prepare(lesson, objects, focus);
}

static Inset inset_of(const Layout *layout)
{
    return inset_beside(layout, (Box2){{0, 1}, {0, 1}});
}

static void draw_line(const Lesson *lesson, double at, Sketch sketch, Role role)
{
    g_autoptr(GArray) line =
        skin_line(lesson->objects[0], (Vec2){at, 0}, (Vec2){at, 1}, sketch.layout->chord_tolerance);
    topic_polyline(sketch, (Ink){role, OWNER_AUXILIARY}, line);
}

static void mark_on_board(const Lesson *lesson, Sketch sketch, MarkShape shape,
                          const GArray *points)
{
    const Inset inset = inset_of(sketch.layout);
    for (guint i = 0; i < points->len; i++)
        inset_mark(&inset, sketch, OWNER_NONE, shape,
                   parameters_of(lesson, polyline_point(points, i)), NULL);
}

static void draw_on_board(Sketch sketch, Role role, double at)
{
    const Inset inset = inset_of(sketch.layout);
    inset_line(&inset, sketch, (Ink){role, OWNER_AUXILIARY}, (Vec2){at, 0}, (Vec2){at, 1});
}

static void draw_auxiliary(const Lesson *lesson, double at, Sketch scaffold, Sketch trace,
                           GArray *points)
{
    draw_line(lesson, at, trace, ROLE_AUXILIARY);
    patch_line_points(lesson, at, points);
    draw_on_board(scaffold, ROLE_AUXILIARY, at);
    mark_on_board(lesson, trace, MARK_DOT, points);
}

static void teach_given(Builder *builder)
{
    const Patch *patch = builder->lesson->objects[0]->patch;
    const Inset inset = inset_of(builder->layout);
    builder_step(builder, "given", _("The patch and its control points"),
                 _("%s is the image of the square of parameters u and v on the right. It passes "
                   "through the four corners of its nine control points, and leans toward the "
                   "others, which can be dragged."),
                 builder_name(builder, 0));
    stage_show_objects(builder, "");
    inset_draw(&inset, builder_sketch(builder, LIFE_ALWAYS), "u", "v");
    const Sketch sketch = builder_sketch(builder, LIFE_STEP);
    g_autoptr(GArray) points = g_array_append_vals(polyline_new(), patch->control, PATCH_POINTS);
    topic_marks(sketch, OWNER_FIRST, MARK_DOT, points);
    for (int i = 0; i < PATCH_ORDER; i++) {
        for (int k = 1; k < PATCH_ORDER; k++) {
            topic_line(sketch, (Ink){ROLE_FOLDED, OWNER_BACKGROUND}, patch->control[i][k - 1],
                       patch->control[i][k]);
            topic_line(sketch, (Ink){ROLE_FOLDED, OWNER_BACKGROUND}, patch->control[k - 1][i],
                       patch->control[k][i]);
        }
    }
    for (int corner = 0; corner < 4; corner++)
        sketch_name(sketch_edge(sketch), OWNER_FIRST,
                    phrase_printf("P_%d%d", corner & 2, 2 * (corner & 1)).text,
                    &patch->control[corner & 1 ? 2 : 0][corner & 2], 1);
}

static void teach_one_line(Builder *builder, double at)
{
    g_autoptr(GArray) points = polyline_new();
    patch_line_points(builder->lesson, at, points);
    builder->measure = at;
    builder_step(builder, "line", _("One parameter line"),
                 ngettext("At %s the patch is a parabola in v, which meets %s in %u point. The "
                          "slider sweeps the line across the patch.",
                          "At %s the patch is a parabola in v, which meets %s in %u points. The "
                          "slider sweeps the line across the patch.",
                          points->len),
                 builder_measure(builder, at).text, builder_name(builder, 1), points->len);
    draw_line(builder->lesson, at, builder_sketch(builder, LIFE_STAGE), ROLE_AUXILIARY);
    draw_on_board(builder_sketch(builder, LIFE_STAGE), ROLE_AUXILIARY, at);
    mark_on_board(builder->lesson, builder_sketch(builder, LIFE_FOUND), MARK_DOT, points);
    topic_find_points(builder, "A", points);
    builder_end_stage(builder);
}

/* These two append to `critical` (Vec3). */
static void teach_boundary_points(Builder *builder, GArray *critical)
{
    const Intersection *intersection = builder->lesson->intersection;
    const bool has_any = intersection_count_special(intersection, SPECIAL_RIM) > 0;
    builder_step(builder, "boundary", _("Boundary points"), "%s",
                 has_any ? _("As u changes, a point can come or go where it crosses the border of "
                             "either surface. That happens at the points S.")
                         : _("As u changes, a point could come or go where it crosses the border "
                             "of either surface, but this curve reaches no border."));
    for (guint i = 0; i < intersection->special->len; i++)
        if (intersection_special(intersection, i)->kinds & (SPECIAL_RIM | SPECIAL_DOUBLE))
            g_array_append_val(critical, intersection_special(intersection, i)->point);
    if (intersection_count_special(intersection, SPECIAL_DOUBLE) > 0)
        builder_say(builder, "%s",
                    _("At a point X the surfaces touch and the curve crosses itself."));
    stage_mark_special(builder, SPECIAL_RIM | SPECIAL_DOUBLE);
    mark_on_board(builder->lesson, builder_sketch(builder, LIFE_FOUND), MARK_DOT, critical);
    builder_end_stage(builder);
}

static void teach_turning_points(Builder *builder, GArray *critical)
{
    const Lesson *lesson = builder->lesson;
    g_autoptr(GArray) points = patch_turning_points(lesson);
    builder_step(builder, "turning", _("Turning points"), "%s",
                 points->len > 0
                     ? _("Two points can also run together and vanish, where the parameter line "
                         "only touches the other surface. That happens at the points T.")
                     : _("Two points could also run together and vanish, where the parameter line "
                         "only touches the other surface, but here no line does."));
    for (guint i = 0; i < points->len; i++) {
        draw_line(lesson, measure(lesson, polyline_point(points, i)),
                  builder_sketch(builder, LIFE_STEP), ROLE_CONSTRUCTION);
        builder_list_point(builder, phrase_printf("T%u", i + 1).text, polyline_point(points, i),
                           C_("kind of point", "turning"));
    }
    stage_mark_points(builder_sketch(builder, LIFE_FOUND), "T", points);
    stage_mark_points(sketch_edge(builder_sketch(builder, LIFE_FOUND)), "T", points);
    mark_on_board(lesson, builder_sketch(builder, LIFE_FOUND), MARK_DOT, points);
    g_array_append_vals(critical, points->data, points->len);
    builder_end_stage(builder);
}

/* Ascending, from 0 to 1. */
static GArray *critical_values(const Lesson *lesson, const GArray *critical)
{
    GArray *values =
        g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(double)), (double[]){0, 1}, 2);
    for (guint i = 0; i < critical->len; i++)
        g_array_append_vals(values, (double[]){measure(lesson, polyline_point(critical, i))}, 1);
    g_array_sort(values, compare_doubles);
    for (guint i = values->len - 1; i > 0; i--)
        if (g_array_index(values, double, i) - g_array_index(values, double, i - 1) <
            TOLERANCE_GIVEN)
            g_array_remove_index(values, i);
    return values;
}

static void append_listed(GString *list, guint index, const char *text)
{
    if (index <= MAX_SPOKEN)
        g_string_append_printf(list, "%s%s", index > 0 ? "; " : "",
                               index < MAX_SPOKEN ? text : "…");
}

static void teach_intervals(Builder *builder, const GArray *values)
{
    g_autoptr(GString) list = g_string_new(NULL);
    for (guint i = 0; i < values->len; i++)
        append_listed(list, i, number_phrase(g_array_index(values, double, i), DECIMALS).text);
    builder_step(builder, "critical", _("The critical values"),
                 _("With the ends, those points give u = %s. Between two neighbours the number of "
                   "points on a line cannot change."),
                 list->str);
    for (guint i = 0; i < values->len; i++) {
        draw_line(builder->lesson, g_array_index(values, double, i),
                  builder_sketch(builder, LIFE_STEP), ROLE_CONSTRUCTION);
        draw_on_board(builder_sketch(builder, LIFE_WORK), ROLE_FOLDED,
                      g_array_index(values, double, i));
    }

    builder_step(builder, "intervals", _("One line in each interval"), "%s",
                 _("So one line, halfway between, tells how many arcs cross each interval."));
    const Sketch sketch = builder_sketch(builder, LIFE_STEP);
    g_string_truncate(list, 0);
    for (guint i = 1; i < values->len; i++) {
        const double at =
            (g_array_index(values, double, i - 1) + g_array_index(values, double, i)) / 2;
        g_autoptr(GArray) points = polyline_new();
        patch_line_points(builder->lesson, at, points);
        append_listed(list, i - 1, phrase_printf("%u", points->len).text);
        draw_line(builder->lesson, at, sketch, ROLE_CONSTRUCTION);
        draw_on_board(sketch, ROLE_CONSTRUCTION, at);
        topic_marks(sketch, OWNER_AUXILIARY, MARK_DOT, points);
        mark_on_board(builder->lesson, sketch, MARK_DOT, points);
    }
    builder_say(builder, _("In order, the counts are: %s."), list->str);
}

static void teach_arcs(Builder *builder)
{
    const Intersection *intersection = builder->lesson->intersection;
    const Inset inset = inset_of(builder->layout);
    builder_step(builder, "arcs", _("The arcs between critical values"), "%s",
                 _("Within an interval the points keep their order along the line, so join first "
                   "to first and second to second. The arcs meet at the critical points."));
    const Sketch sketch = builder_sketch(builder, LIFE_ALWAYS);
    for (guint i = 0; i < intersection->branches->len; i++) {
        const Branch *branch = intersection_branch(intersection, i);
        g_autoptr(GArray) flat = g_array_new(FALSE, FALSE, sizeof(Vec2));
        for (guint k = 0; k < branch->points->len; k++)
            g_array_append_vals(
                flat, (Vec2[]){parameters_of(builder->lesson, branch_point(branch, k))}, 1);
        inset_polyline(&inset, sketch, (Ink){ROLE_CURVE, OWNER_NONE}, flat);
    }
}

static char *line_title(const char *at)
{
    return g_strdup_printf(_("Line %s"), at);
}

static char *line_text(const char *at, guint points, const char *names)
{
    if (points == 0)
        return g_strdup_printf(_("The line at %s passes the other surface by."), at);
    return g_strdup_printf(ngettext("The line at %s gives %u point, %s.",
                                    "The line at %s gives %u points, %s.", points),
                           at, points, names);
}

static void teach(Builder *builder)
{
    const Inset inset = inset_of(builder->layout);
    teach_given(builder);
    if (lesson_has_sweep(builder->lesson)) {
        const double at = cuts_choose_example(builder->lesson);
        g_autoptr(GArray) critical = polyline_new();
        teach_one_line(builder, at);
        teach_boundary_points(builder, critical);
        teach_turning_points(builder, critical);
        g_autoptr(GArray) values = critical_values(builder->lesson, critical);
        teach_intervals(builder, values);
        stage_more_auxiliaries(builder, &(AuxiliaryWords){line_title, line_text}, at);
        teach_arcs(builder);
    }
    stage_answer(builder);
    inset_make_room(&inset, builder);
}

const Construction CONSTRUCTION_PATCH = {
    .name = "patch",
    .title = N_("Parameter lines of the patch"),
    .summary = N_("A patch: its parameter lines."),
    .symbol = "u",
    .measures = MEASURE_NUMBER,
    .fit = fit,
    .prepare = prepare,
    .teach = teach,
    .measure = measure,
    .draw_auxiliary = draw_auxiliary,
};
