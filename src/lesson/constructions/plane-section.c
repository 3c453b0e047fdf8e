/* A plane with a surface of revolution, in a view that shows the plane edge on (Veličković,
 * “Intersections of Surfaces of Revolution”, 2.2). */
#include "geometry/tolerance.h"
#include "lesson/drafting/sections.h"
#include "lesson/families/planes.h"
#include "lesson/telling/ending.h"
#include "lesson/telling/keys.h"
#include "lesson/telling/names.h"
#include "lesson/telling/naming.h"
#include "lesson/telling/ordinary.h"
#include "lesson/telling/setting.h"
#include "lesson/telling/words.h"

#include <glib/gi18n.h>

static Fit fit(const Plan *plan)
{
    return plan->method == METHOD_SECTION ? FIT_SIMPLE_PLANES : FIT_NONE;
}

/* The view along the axis shows a plane edge on that is parallel to it. */
static void pose(Lesson *lesson, Task *task)
{
    const Line axis = surface_axis(&lesson->objects[0]->surface);
    const bool is_along_axis =
        directions_are_square(axis.direction, lesson->objects[1]->line.direction);
    task->family = &FAMILY_PLANES;
    task->normal = axis.direction;
    task->zero = vec3_dot(axis.origin, axis.direction);
    task->needs = is_along_axis ? NEED_END_OF_FIRST : NEED_AXES;
    task->may_need = NEED_END_OF_FIRST;
    task->finds_contour = !is_along_axis;
    task->falls_apart = lesson->plan.axes.position == AXES_COAXIAL;
    task->wants_true_shape = true;
    task->divides_base = lesson->objects[0]->shape == SHAPE_CYLINDER && !is_along_axis &&
                         !task->falls_apart && !task->needs_count && task->chosen->len == 0;
}

/* The angle between the rulings of a cone and its axis decides the conic. */
static void say_cone(Builder *builder, const Piece *ruling, double slope)
{
    const Line axis = surface_axis(&builder->lesson->objects[0]->surface);
    const Vec3 apex = line_at(axis, piece_at(ruling, -ruling->c[0].x / ruling->c[1].x).y);
    const double half_angle = atan(fabs(ruling->c[1].x / ruling->c[1].y));
    const Phrase angles[] = {angle_phrase(slope), angle_phrase(half_angle)};
    if (fabs(line_height(builder->lesson->objects[1]->line, apex)) <=
        TOLERANCE_GIVEN * builder->layout->size)
        builder_say(builder, "%s",
                    _("The plane passes through the apex, so the conic shrinks to straight lines "
                      "or a point."));
    else if (fabs(slope - half_angle) < TOLERANCE_GIVEN)
        builder_say(builder,
                    _("The plane meets the axis at %s, just as the cone’s rulings do, so the curve "
                      "is a parabola."),
                    angles[0].text);
    else if (slope < TOLERANCE_GIVEN)
        builder_say(builder, "%s",
                    _("The plane is parallel to the axis, so the curve is a hyperbola."));
    else
        builder_say(builder,
                    slope > half_angle ? _("The plane meets the axis at %s, more than the %s of "
                                           "the cone’s rulings, so the curve is an ellipse.")
                                       : _("The plane makes %s with the axis, less than the %s of "
                                           "the cone’s rulings, so the curve is a hyperbola."),
                    angles[0].text, angles[1].text);
}

static void say_position(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    const Piece *ruling = object_ruling(lesson->objects[0]);
    const double slope = G_PI_2 - lesson->plan.axes.angle;
    if (lesson->plan.axes.position == AXES_COAXIAL)
        builder_say(builder, "%s",
                    _("The plane is square to the axis, so it can cut only in circles."));
    else if (object_is_spherical(lesson->objects[0]))
        builder_say(
            builder, "%s",
            _("A plane cuts a sphere in a circle, which a slanting view shows as an ellipse."));
    else if (ruling == NULL)
        builder_say(builder, "%s",
                    _("Seen edge on, the plane is a straight line, and each parallel meets it "
                      "where their pictures cross."));
    else if (ruling->c[1].x != 0)
        say_cone(builder, ruling, slope);
    else if (slope < TOLERANCE_GIVEN)
        builder_say(builder, "%s",
                    _("A plane parallel to its axis meets a cylinder in straight lines."));
    else
        builder_say(builder, _("The plane cuts the cylinder in an ellipse with axes %s and %s."),
                    builder_length(builder, 2 * fabs(ruling->c[0].x) / sin(slope)).text,
                    builder_length(builder, 2 * fabs(ruling->c[0].x)).text);
}

static void tell_one_parallel(Teller *teller)
{
    Builder *builder = teller->builder;
    g_autoptr(GPtrArray) finds = ordinary_begin_first(teller);
    if (finds == NULL)
        return;
    const Auxiliary *level = solution_auxiliary(teller->solution, 0);
    const Find *first = finds_at(finds, 0);
    const bool is_drawn_true = first->view != level->view;
    g_autofree char *names = finds_dup_names(finds);
    const Find *outer = first;
    const Find *inner = first;
    for (guint i = 0; i < finds->len; i++) {
        const double radius = finds_at(finds, i)->line.ring.circle.radius;
        outer = radius > outer->line.ring.circle.radius + solution_margin(teller->solution)
                    ? finds_at(finds, i)
                    : outer;
        inner = radius < inner->line.ring.circle.radius - solution_margin(teller->solution)
                    ? finds_at(finds, i)
                    : inner;
    }
    builder_step(
        builder, "parallel",
        phrase_printf(_("One parallel, %s"), builder_measure(builder, level->measure).text).text,
        outer != inner
            ? _("Draw the plane α square to the axis, %s from O. It cuts the surface in an outer "
                "parallel K₁ and an inner one K₂, which cross the line of the plane %s at %s.")
        : is_drawn_true
            ? _("Draw the plane α square to the axis, %s from O. It cuts the surface in the "
                "parallel K₁, whose circle crosses the line of the plane %s at %s.")
            : _("Draw the parallel K₁ square to the axis, %s from O. It crosses the line of the "
                "plane %s, at %s."),
        builder_length(builder, level->distance).text, words_where(builder->layout, first->view),
        names);
    teller_draw_auxiliary(teller, level->in[level->view]);
    if (is_drawn_true || outer != inner)
        teller_name(teller, level->in[level->view], level->view, "α", true);
    teller_name_line(teller, &outer->line, outer->view, "K1");
    if (outer != inner)
        teller_name_line(teller, &inner->line, inner->view, "K2");
    teller_name_centre(teller,
                       spot_picture(teller->monge, planes_origin(teller->solution), level->view),
                       level->view, 0);
    ordinary_mark_crossings(teller, finds);
    ordinary_tell_depths(teller, finds);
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
    g_auto(Teller) teller = teller_for(builder);
    setting_state_task(&teller, "given");
    say_position(builder);
    setting_add_views(&teller);
    keys_tell_all(&teller);
    tell_one_parallel(&teller);
    ordinary_tell_rest(&teller, &(AuxiliaryWords){parallel_title, parallel_text});
    ending_tell(&teller);
}

const Construction CONSTRUCTION_SECTION = {
    .name = "section",
    .title = N_("Plane section"),
    .summary = N_("A plane section."),
    .symbol = "h",
    .fit = fit,
    .pose = pose,
    .teach = teach,
};
