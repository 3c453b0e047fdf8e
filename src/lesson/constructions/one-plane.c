#include "lesson/constructions/one-plane.h"

#include "lesson/families/planes.h"
#include "lesson/telling/names.h"
#include "lesson/telling/naming.h"
#include "lesson/telling/ordinary.h"
#include "lesson/telling/remarks.h"
#include "lesson/telling/words.h"

#include <glib/gi18n.h>

/* The first find that has a section of this object, or NULL. */
static const Find *find_with_line(const GPtrArray *finds, int side)
{
    for (guint i = 0; i < finds->len; i++)
        if (find_line_of(finds_at(finds, i), side)->kind != CARRIER_NONE)
            return finds_at(finds, i);
    return NULL;
}

/* A find whose circle on this object is another than `line`; or NULL. */
static const Find *find_on_other_circle(const Teller *teller, const GPtrArray *finds,
                                        const Carrier *line, int side)
{
    for (guint i = 0; i < finds->len; i++) {
        const Carrier *other = find_line_of(finds_at(finds, i), side);
        if (other->kind == CARRIER_RING &&
            fabs(other->ring.circle.radius - line->ring.circle.radius) >
                solution_margin(teller->solution))
            return finds_at(finds, i);
    }
    return NULL;
}

static void say_circles(const Teller *teller, const GPtrArray *finds, const Find *find, int side)
{
    Builder *builder = teller->builder;
    const Carrier *line = find_line_of(find, side);
    const Find *other = find_on_other_circle(teller, finds, line, side);
    const char *where = words_where(builder->layout, find->view);
    const Phrase radius = builder_length(builder, line->ring.circle.radius);
    if (other != NULL)
        builder_say(
            builder,
            _("Take their radii, %s and %s, from the axis to the outline, and draw them %s."),
            radius.text,
            builder_length(builder, find_line_of(other, side)->ring.circle.radius).text, where);
    else
        builder_say(builder,
                    _("Take its radius, %s, from the axis to the outline, and draw it %s."),
                    radius.text, where);
}

static void begin_circles(const Teller *teller, const GPtrArray *finds, const Find *find, int side,
                          const char *title)
{
    Builder *builder = teller->builder;
    const Object *object = builder->lesson->objects[side];
    const bool has_two =
        find_on_other_circle(teller, finds, find_line_of(find, side), side) != NULL;
    builder_step(builder, phrase_printf("section-%d", side + 1).text, title,
                 has_two ? _("It cuts %s in the two circles %s.")
                 : object->shape == SHAPE_TORUS
                     ? _("It cuts %s in two circles, of which only %s reaches the other object.")
                     : _("It cuts %s in a circle %s."),
                 object->name, indexed_phrase("K", (guint)side + 1).text);
    say_circles(teller, finds, find, side);
}

static bool folds_base(const Teller *teller, const Find *find, int side)
{
    const Facet *facet = model_facet_at(teller->solution->models[side], find->spot.at,
                                        solution_margin(teller->solution));
    return facet != NULL && teller_has_planned(teller, facet->base.folds[find->view]);
}

static const char *where_base_is_true(const Teller *teller, const Find *find, int side)
{
    const Facet *facet = model_facet_at(teller->solution->models[side], find->spot.at,
                                        solution_margin(teller->solution));
    return words_where(teller->builder->layout, facet != NULL && facet->base_view != NO_VIEW
                                                    ? facet->base_view
                                                    : find->first_view);
}

static void begin_section(const Teller *teller, const GPtrArray *finds, const Find *find, int side)
{
    Builder *builder = teller->builder;
    const Carrier *line = find_line_of(find, side);
    const char *object = builder_name(builder, side);
    const char *where = words_where(builder->layout, find->view);
    const Phrase id = phrase_printf("section-%d", side + 1);
    const Phrase name = indexed_phrase("K", (guint)side + 1);
    g_autofree char *title = g_strdup_printf(_("The plane cuts %s"), object);
    if (line->kind == CARRIER_RING &&
        board_move(teller->monge->board, line->ring.in[find->view])->kind == MOVE_GIVEN)
        builder_step(builder, id.text, title,
                     _("It cuts %s in a circle %s, which is drawn already %s."), object, name.text,
                     where);
    else if (line->kind == CARRIER_RING)
        begin_circles(teller, finds, find, side, title);
    else if (line->kind == CARRIER_STRAIGHT && folds_base(teller, find, side))
        builder_step(builder, id.text, title,
                     _("It cuts %s in straight rulings %s. Fold half of its end circle into the "
                       "paper %s, draw the chord that is as far from the centre as the plane is "
                       "from the axis, and draw the rulings through its ends."),
                     object, name.text, where);
    else if (line->kind == CARRIER_STRAIGHT)
        builder_step(builder, id.text, title,
                     _("It cuts %s in straight rulings %s, which start where it crosses the circle "
                       "of the base %s. Draw them from those points, as they are seen %s."),
                     object, name.text, where_base_is_true(teller, find, side), where);
    else if (builder->lesson->objects[side]->shape == SHAPE_CYLINDER)
        builder_step(builder, id.text, title,
                     _("It cuts %s in an ellipse %s. Draw a few rulings, project the points where "
                       "they cross the plane, and join those %s."),
                     object, name.text, where);
    else if (find->way == WAY_EQUATION)
        builder_step(
            builder, id.text, title,
            _("In this plane the equation of %s has one unknown fewer. Plot its curve %s %s."),
            object, name.text, where);
    else
        builder_step(builder, id.text, title,
                     builder->lesson->objects[side]->shape == SHAPE_CONE
                         ? _("It cuts %s in a conic %s. Draw a few rulings, project the points "
                             "where they cross the plane, and join those %s.")
                         : _("It cuts %s in a curve %s that no compass draws. Draw a few "
                             "parallels, find on their circles the depths of the points where they "
                             "cross the plane, and join those points %s."),
                     object, name.text, where);
}

/* Returns whether the plane has a section of that object. */
static bool tell_section(Teller *teller, const GPtrArray *finds, int side)
{
    const Find *first = find_with_line(finds, side);
    if (first == NULL)
        return false;
    begin_section(teller, finds, first, side);
    for (guint i = 0; i < finds->len; i++)
        teller_draw_line(teller, find_line_of(finds_at(finds, i), side),
                         VIEW_BIT(finds_at(finds, i)->view));
    teller_name_line(teller, find_line_of(first, side), first->view,
                     phrase_printf("K%d", side + 1).text);
    return true;
}

void one_plane_tell_sections(Teller *teller, const GPtrArray *finds)
{
    Builder *builder = teller->builder;
    const int lead = finds_at(finds, 0)->probe.side;
    const bool has_first = tell_section(teller, finds, lead);
    const bool has_second = tell_section(teller, finds, 1 - lead);
    const char *title = _("Where the sections cross");
    g_autofree char *names = finds_dup_names(finds);
    if (!has_first || !has_second)
        builder_step(builder, "crossings", title,
                     _("It crosses a face of %s that is seen edge on, at %s."),
                     builder_name(builder, 1 - lead), names);
    else if (finds_are_read(teller, finds))
        builder_step(builder, "crossings", title,
                     _("K₁ and K₂ lie in one plane, so read off where they cross: %s."), names);
    else
        builder_step(
            builder, "crossings", title,
            _("K₁ and K₂ lie in one plane, so where they cross the point is on both objects: %s."),
            names);
    ordinary_mark_crossings(teller, finds);
    ordinary_tell_depths(teller, finds);
}

static void tell_range(const Teller *teller, int view)
{
    Builder *builder = teller->builder;
    const Lesson *lesson = builder->lesson;
    builder_step(builder, "range", _("The first and the last plane"),
                 teller->solution->task.plots
                     ? _("The auxiliary planes are seen edge on, as straight lines. Trial shows "
                         "that only those from about %s = %s to %s reach the curve.")
                     : _("The auxiliary planes are seen edge on, as straight lines. Only those "
                         "from %s = %s to %s reach the curve."),
                 lesson->symbol, builder_number(builder, lesson->sweep.lo).text,
                 builder_length(builder, lesson->sweep.hi).text);
    for (int end = 0; end < 2; end++)
        sketch_plane_edge_on(sketch_in(builder_sketch(builder, LIFE_STEP), view),
                             (Ink){ROLE_FOLDED, OWNER_AUXILIARY},
                             lesson_locate(lesson, interval_at(lesson->sweep, end)).plane, NULL);
}

void one_plane_tell(Teller *teller)
{
    Builder *builder = teller->builder;
    if (!teller->solution->has_first)
        return;
    const Auxiliary *plane = solution_auxiliary(teller->solution, 0);
    const int lead = planes_origin_side(teller->solution);
    tell_range(teller, plane->view);
    g_autoptr(GPtrArray) finds = ordinary_begin_first(teller);
    const Phrase measure = builder_measure(builder, plane->measure);
    builder_step(builder, "plane", phrase_printf(_("One plane, %s"), measure.text).text,
                 _("Take any plane α between the first and the last, say %s from the point %s of "
                   "the axis of %s, at %s."),
                 builder_length(builder, plane->distance).text, centre_name(teller, lead).text,
                 builder_name(builder, lead), measure.text);
    if (plane->twin != NO_MOVE)
        builder_say(builder, "%s",
                    _("Its mirror image has the same sections, so take that with it."));
    teller_draw_auxiliary(teller, plane->twin);
    teller_draw_auxiliary(teller, plane->in[plane->view]);
    teller_name(teller, plane->in[plane->view], plane->view, "α", true);
    teller_name_centre(teller,
                       spot_picture(teller->monge, planes_origin(teller->solution), plane->view),
                       plane->view, lead);
    one_plane_tell_sections(teller, finds);
}
