#include "lesson/telling/setting.h"

#include "board/ancestry.h"
#include "geometry/polyline.h"
#include "lesson/drafting/sections.h"
#include "lesson/stages.h"
#include "lesson/telling/corners.h"
#include "lesson/telling/descriptions.h"
#include "lesson/telling/giving.h"
#include "lesson/telling/joining.h"
#include "lesson/telling/measures.h"
#include "lesson/telling/new-views.h"
#include "lesson/telling/words.h"

#include <glib/gi18n.h>

enum {
    MOST_PLACES = 12, /* that are tried for the name of an object */
};

/* Each name goes beside an outline of its object, away from the other object. */
static void name_objects(const Teller *teller)
{
    Builder *builder = teller->builder;
    const int view =
        lesson_plane_parts(builder->lesson, layout_view(builder->layout, VIEW_FRONT)) != 0
            ? VIEW_PLAN
            : VIEW_FRONT;
    const Sketch sketch = sketch_in(builder_sketch(builder, LIFE_STEP), view);
    const GArray *lines = builder_sighting(builder, sketch_view(sketch), SHOWING_WHOLE,
                                           WITH_OUTLINES | WITH_EACH_ALONE)
                              ->lines;
    for (int side = 0; side < 2; side++) {
        const Shell *other = teller->solution->models[1 - side]->shell;
        g_autoptr(GArray) places = g_array_new(FALSE, FALSE, sizeof(Vec2));
        for (guint i = 0; i < lines->len && places->len < MOST_PLACES; i++) {
            const GArray *points = view_line(lines, i)->curve.points;
            if (view_line_object(view_line(lines, i), 0) != builder->lesson->object_index[side])
                continue;
            for (guint k = 1; k < 4; k += 2) {
                const Vec3 place = points->len == 2
                                       ? vec3_lerp(polyline_point(points, 0),
                                                   polyline_point(points, 1), k == 1 ? 0.15 : 0.85)
                                       : polyline_point(points, k * points->len / 4);
                if (places->len == 0 || !object_is_body(other->object) ||
                    !other->contains(other, place))
                    g_array_append_vals(places, (Vec2[]){sketch_project(sketch, place)}, 1);
            }
        }
        g_autofree char *markup = g_markup_escape_text(builder_name(builder, side), -1);
        if (places->len > 0)
            drawing_add_label(sketch_paper(sketch), owner_of(side), markup,
                              &g_array_index(places, Vec2, 0), places->len);
    }
}

static void begin_task(Builder *builder, const char *id)
{
    const Object *const *objects = builder->lesson->objects;
    const int cutter = objects[1]->is_cutter;
    g_autofree char *first = description_of(builder, 0);
    g_autofree char *second = description_of(builder, 1);
    if (objects[cutter]->is_cutter && !objects[1 - cutter]->is_cutter &&
        object_is_body(objects[cutter]) && !builder->lesson->intersection->leaves_out_bore)
        builder_step(builder, id, _("The task"),
                     _("Cut %s out of %s, and find the edges that it leaves."),
                     cutter == 0 ? first : second, cutter == 0 ? second : first);
    else
        builder_step(builder, id, _("The task"),
                     builder->lesson->intersection->leaves_out_bore
                         ? _("Find where the outside of %s meets that of %s.")
                         : _("Find where %s meets %s."),
                     first, second);
}

void setting_state_task(Teller *teller, const char *id)
{
    Builder *builder = teller->builder;
    g_autoptr(GArray) used = giving_moves_in_use(teller);
    builder->views = PRINCIPAL_VIEWS;
    begin_task(builder, id);
    builder->views = layout_all_views(builder->layout);
    teller_make_lasting(teller, teller->monge->ground[VIEW_PLAN]);
    figure_ground_line(sketch_in(builder_sketch(builder, LIFE_ALWAYS), VIEW_PLAN));
    for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++) {
        giving_make(teller, used, view);
        for (int side = 0; side < 2; side++)
            giving_draw_object(teller, view, side);
        stage_draw_outlines(builder, sketch_in(builder_sketch(builder, LIFE_WORK), view),
                            FIGURE_BACKGROUND);
    }
    measures_draw(builder);
    name_objects(teller);
    corners_name_all(teller);
}

/* The front view, the plan or the side view, if it shows a cylinder or a prism end on; else
 * NO_VIEW. */
static int end_on_view(const Teller *teller, int side)
{
    const Layout *layout = teller->builder->layout;
    for (int view = 0; view < layout->count; view++)
        if ((view <= VIEW_PLAN || view_is_from_side(layout_view(layout, view))) &&
            object_is_end_on(teller->builder->lesson->objects[side],
                             monge_toward(teller->monge, view)))
            return view;
    return NO_VIEW;
}

/* Whether a piece of the curve lies on an end of the object, which the view shows true. */
static bool crosses_end(const Teller *teller, int side, int view)
{
    for (guint i = 0; i < teller->drafting->strokes->len; i++) {
        const Facet *facet = stroke_at(teller->drafting->strokes, i)->facets[side];
        if (facet != NULL && facet->edge_on[view] == NO_MOVE)
            return true;
    }
    return false;
}

/* The curve is drawn where it is known, as a hint and not as a move. */
static void tell_end_on(const Teller *teller)
{
    Builder *builder = teller->builder;
    const Layout *layout = builder->layout;
    const int views[] = {end_on_view(teller, 0), end_on_view(teller, 1)};
    const int side = views[0] == NO_VIEW || (views[1] != NO_VIEW && views[1] < views[0]);
    if (views[side] == NO_VIEW || teller->drafting->strokes->len == 0 ||
        teller->solution->task.falls_apart || views[0] == views[1] ||
        builder->lesson->intersection->method == METHOD_PIERCING)
        return;
    builder_step(builder, "end-on", _("What is known already"),
                 crosses_end(teller, side, views[side])
                     ? _("%s is seen end on %s, so there the curve lies on its outline, except "
                         "where it crosses a flat end.")
                     : _("%s is seen end on %s, so there the curve lies on its outline."),
                 builder_name(builder, side), words_where(layout, views[side]));
    if (views[1 - side] != NO_VIEW)
        builder_say(builder, _("Likewise it lies on the outline of %s %s."),
                    builder_name(builder, 1 - side), words_where(layout, views[1 - side]));
    else
        builder_say(builder, "%s",
                    teller->solution->views.results == PRINCIPAL_VIEWS
                        ? _("It remains to carry its points into the other view.")
                        : _("It remains to carry its points into the other views."));
    const Sketch sketch = builder_sketch(builder, LIFE_STEP);
    for (guint i = 0; i < 2 * teller->drafting->arcs->len; i++) {
        const CurveArc *arc = arc_at(teller->drafting->arcs, i / 2);
        const Facet *facet = arc_facet(teller->solution, arc, (int)i % 2);
        if (views[i % 2] != NO_VIEW && facet != NULL && facet->edge_on[views[i % 2]] != NO_MOVE)
            sketch_polyline(sketch_in(sketch, views[i % 2]), (Ink){ROLE_CURVE, OWNER_NONE},
                            arc->points);
    }
}

void setting_add_views(Teller *teller)
{
    new_views_tell(teller);
    tell_end_on(teller);
}
