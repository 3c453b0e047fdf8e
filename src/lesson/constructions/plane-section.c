/* A plane with a surface of revolution, in the view that shows the plane edge on and the axis in
 * true length (Veličković, “Intersections of Surfaces of Revolution”, 2.2). */
#include "geometry/polyline.h"
#include "geometry/tolerance.h"
#include "lesson/construction.h"
#include "lesson/constructions/conic.h"
#include "lesson/constructions/parallels.h"
#include "lesson/cuts.h"
#include "lesson/stages.h"

#include <glib/gi18n.h>

enum {
    FOLDED_POINTS = 24
};

/* The true shape stands off from the surface by this share of its size. */
static const double FOLD_GAP = 0.06;

/* The plane, turned about a line parallel to its trace until it lies in the picture. */
typedef struct {
    Line hinge; /* on the line of symmetry of the true shape */
    Vec3 aside; /* from the trace toward the hinge */
    Vec3 depth; /* along the line of sight */
} Fold;

static bool applies(const Plan *plan)
{
    return plan->method == METHOD_SECTION;
}

static double measure(const Lesson *lesson, Vec3 point)
{
    return line_height(surface_axis(&lesson->objects[0]->surface), point);
}

static Fold fold_of(const Lesson *lesson)
{
    const Frame3 *symmetry = &lesson->pencil.axes.plane;
    const Line plane = lesson->objects[1]->line;
    const Vec3 aside =
        vec3_scale(plane.direction, vec3_dot(plane.direction, ODD_DIRECTION) < 0 ? -1 : 1);
    g_auto(Extent) extent = extent_new();
    extent_add_surface(&extent, &lesson->objects[0]->surface);
    const Vec3 on_trace =
        vec3_step(symmetry->origin, plane.direction, -line_height(plane, symmetry->origin));
    double half_width = 0;
    for (guint i = 0; i < lesson->intersection->branches->len; i++)
        for (guint k = 0; k < intersection_branch(lesson->intersection, i)->points->len; k++)
            half_width = fmax(
                half_width,
                fabs(frame3_local(symmetry,
                                  branch_point(intersection_branch(lesson->intersection, i), k))
                         .y));
    const double distance = fmax(extent_along(&extent, (Line){on_trace, aside}).hi, 0) +
                            half_width + FOLD_GAP * lesson->plan.axes.size;
    return (Fold){
        {vec3_step(on_trace, aside, distance), vec3_cross(symmetry->y, aside)}, aside, symmetry->y};
}

static Vec3 folded(const Fold *fold, Vec3 point)
{
    return vec3_step(line_at(fold->hinge, line_height(fold->hinge, point)), fold->aside,
                     vec3_dot(vec3_sub(point, fold->hinge.origin), fold->depth));
}

static Vec3 prepare(Lesson *lesson, Ball objects, Extent *focus)
{
    const Fold fold = fold_of(lesson);
    cuts_set_sweep(lesson, TOLERANCE_GIVEN * objects.radius);
    for (guint i = 0; i < lesson->intersection->branches->len; i++)
        for (guint k = 0; k < intersection_branch(lesson->intersection, i)->points->len; k++)
            extent_add_point(
                focus,
                folded(&fold, branch_point(intersection_branch(lesson->intersection, i), k)));
    lesson->shows_whole = true;
    return lesson->pencil.axes.plane.y;
}

static Auxiliary locate(const Lesson *lesson, double value)
{
    return (Auxiliary){.plane = {line_at(surface_axis(&lesson->objects[0]->surface), value),
                                 lesson->objects[0]->surface.frame.z}};
}

static void draw_auxiliary(const Lesson *lesson, double height, Sketch scaffold, Sketch trace,
                           GArray *points)
{
    g_autoptr(Section) section = section_of_plane(&lesson->pencil.axes, height);
    const Line axis = surface_axis(&lesson->objects[0]->surface);
    sketch_plane_edge_on(trace, (Ink){ROLE_PROJECTOR, OWNER_AUXILIARY},
                         (Line){line_at(axis, height), axis.direction}, NULL);
    parallels_draw(lesson, section, scaffold, points);
}

static void say_position(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    const char *title = _("How the plane and the axis lie");
    if (lesson->plan.axes.position == AXES_COAXIAL)
        builder_step(builder, "given", title,
                     _("%s is square to the axis of %s, so it can cut it only in parallels."),
                     builder_name(builder, 1), builder_name(builder, 0));
    else
        builder_step(builder, "given", title,
                     _("%s makes %s with the axis of %s. Seen edge on it is a straight line, and "
                       "each parallel of the surface meets it where their lines cross."),
                     builder_name(builder, 1), angle_phrase(G_PI_2 - lesson->plan.axes.angle).text,
                     builder_name(builder, 0));
}

static void teach_contour_points(Builder *builder)
{
    const guint count = intersection_count_special(builder->lesson->intersection, SPECIAL_CONTOUR);
    if (count == 0)
        return;
    builder_step(builder, "contour", _("Contour points"),
                 ngettext("Where the line of the plane crosses the outline, the point is on both. "
                          "There is %u such point, on the curve’s line of symmetry.",
                          "Where the line of the plane crosses the outline, the point is on both. "
                          "There are %u such points, on the curve’s line of symmetry.",
                          count),
                 count);
    stage_mark_special(builder, SPECIAL_CONTOUR);
    builder_end_stage(builder);
}

static void teach_one_parallel(Builder *builder, double height)
{
    const Lesson *lesson = builder->lesson;
    g_autoptr(Section) section = section_of_plane(&lesson->pencil.axes, height);
    builder->measure = height;
    builder_step(builder, "parallel",
                 phrase_printf(_("One parallel, %s"), builder_measure(builder, height).text).text,
                 _("Take the parallel K₁ at %s along the axis, seen here as a straight line. Where "
                   "it crosses the line of the plane there are two points of the curve, one in "
                   "front of the other."),
                 builder_measure(builder, height).text);
    parallels_teach_points(builder, section);
    builder_end_stage(builder);
}

static void draw_folded_points(Builder *builder, const Fold *fold, Sketch sketch)
{
    const GArray *points = builder->lesson->points;
    for (guint i = 0; i < MIN(points->len, FOLDED_POINTS); i++) {
        const LessonPoint *point = &g_array_index(points, LessonPoint, i);
        const Vec3 image = folded(fold, point->point);
        const bool is_named = g_ascii_isdigit(point->label[0]) || point->label[0] == 'A';
        sketch_line(sketch, (Ink){ROLE_PROJECTOR, OWNER_BACKGROUND}, point->point, image);
        sketch_point(sketch, OWNER_NONE, is_named ? MARK_POINT : MARK_DOT, image, NULL);
        if (is_named)
            drawing_add_label(sketch.drawing, OWNER_NONE,
                              phrase_printf("(%s)", symbol_markup(point->label, "").text).text,
                              (Vec2[]){sketch_project(sketch, image)}, 1);
    }
}

static void teach_true_shape(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    const Fold fold = fold_of(lesson);
    g_autofree char *conic = conic_describe(builder, lesson->objects[0], lesson->objects[1]->line);
    builder_step(builder, "true-shape", _("The true shape"), "%s",
                 _("Fold the plane into the picture: from each point draw a perpendicular to its "
                   "line, and lay off the point’s depth from a line of symmetry."));
    if (conic != NULL)
        builder_say(builder, "%s", conic);
    const Sketch sketch = builder_sketch(builder, LIFE_ALWAYS);
    Interval along = INTERVAL_EMPTY;
    for (guint i = 0; i < lesson->intersection->branches->len; i++) {
        g_autoptr(GArray) shape =
            g_array_copy(intersection_branch(lesson->intersection, i)->points);
        for (guint k = 0; k < shape->len; k++) {
            along = interval_include(along, line_height(fold.hinge, polyline_point(shape, k)));
            g_array_index(shape, Vec3, k) = folded(&fold, polyline_point(shape, k));
        }
        sketch_polyline(sketch, (Ink){ROLE_CURVE, OWNER_AUXILIARY}, shape);
    }
    along = interval_widen(along, FOLD_GAP * lesson->plan.axes.size / 2);
    sketch_line(sketch, (Ink){ROLE_CENTRE, OWNER_BACKGROUND}, line_at(fold.hinge, along.lo),
                line_at(fold.hinge, along.hi));
    draw_folded_points(builder, &fold, builder_sketch(builder, LIFE_STEP));
}

static char *parallel_title(const char *measure)
{
    return g_strdup_printf(_("Parallel at %s"), measure);
}

static char *parallel_text(const char *measure, guint points, const char *names)
{
    if (points == 0)
        return g_strdup_printf(_("No parallel at %s reaches the plane."), measure);
    return g_strdup_printf(
        ngettext("Repeat at %s: parallel, crossing, projector. This gives %u point, %s.",
                 "Repeat at %s: parallel, crossing, projector. This gives %u points, %s.", points),
        measure, points, names);
}

static void teach(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    say_position(builder);
    stage_show_objects(builder, _("Take a projection plane that is parallel to the axis and shows "
                                  "the cutting plane edge on."));
    teach_contour_points(builder);
    stage_other_special(builder);
    if (lesson_has_sweep(lesson)) {
        const double example = cuts_choose_example(lesson);
        teach_one_parallel(builder, example);
        stage_more_auxiliaries(builder, &(AuxiliaryWords){parallel_title, parallel_text}, example);
    }
    stage_join(builder);
    if (lesson->intersection->branches->len > 0)
        teach_true_shape(builder);
    stage_finish(builder);
}

const Construction CONSTRUCTION_SECTION = {
    .name = "section",
    .title = N_("Plane section"),
    .summary = N_("A plane section."),
    .symbol = "h",
    .applies = applies,
    .prepare = prepare,
    .teach = teach,
    .measure = measure,
    .locate = locate,
    .draw_auxiliary = draw_auxiliary,
};
