#include "lesson/telling/face-by-face.h"

#include "lesson/telling/corners.h"
#include "lesson/telling/joining.h"
#include "lesson/telling/names.h"
#include "lesson/telling/order.h"
#include "lesson/telling/pieces.h"

#include <glib/gi18n.h>

enum {
    MOST_FACE_STEPS = 6,
    MOST_NAMED_ON_FACE = 10,
};

static void say_face(Builder *builder, PieceShape shape, bool looks_straight, bool is_seen_true,
                     const char *order)
{
    if (shape == PIECE_OF_LINE)
        builder_say(builder, _("Join %s with the ruler."), order);
    else if (looks_straight)
        builder_say(builder, _("Both views show it as a straight line, so join %s with the ruler."),
                    order);
    else if (shape == PIECE_OF_CIRCLE && is_seen_true)
        builder_say(builder, _("Draw its arcs through %s, with the compass where it is seen true."),
                    order);
    else if (shape == PIECE_OF_CIRCLE)
        builder_say(builder,
                    _("A slanting view shows that as an ellipse, so draw %s with the French curve, "
                      "through all the points found on it."),
                    order);
    else
        builder_say(builder,
                    _("Draw %s with the French curve, through all the points found on it."), order);
}

static void begin_face(Builder *builder, PieceShape shape, int side, const char *face)
{
    g_autofree char *title =
        g_strdup_printf(_("%s: the face %s"), builder_name(builder, side), face);
    builder_step(builder, builder_unused_id(builder, "curve").text, title,
                 shape == PIECE_OF_LINE        ? _("The face %s cuts %s in straight lines.")
                 : shape == PIECE_OF_CIRCLE    ? _("The face %s cuts %s in a circle.")
                 : shape == PIECE_OF_ELLIPSE   ? _("The face %s cuts %s in an ellipse.")
                 : shape == PIECE_OF_PARABOLA  ? _("The face %s cuts %s in a parabola.")
                 : shape == PIECE_OF_HYPERBOLA ? _("The face %s cuts %s in a hyperbola.")
                                               : _("The face %s cuts %s in a plane curve."),
                 face, builder_name(builder, 1 - side));
}

/* Of the straight strokes on a face, or of the curved ones. */
static Order order_on(const Teller *teller, int side, const Facet *facet, bool straight,
                      OrderDetail detail)
{
    const Drafting *drafting = teller->drafting;
    Order order = order_new();
    for (guint i = 0; i < drafting->strokes->len; i++) {
        const CurveStroke *stroke = stroke_at(drafting->strokes, i);
        if (stroke->facets[side] == facet && piece_is_straight(drafting, stroke) == straight)
            order_add_run(&order, drafting->arcs, stroke->first, stroke->end, detail);
    }
    if (straight)
        order_link_runs(&order);
    return order;
}

/* By all their points, if those are few. */
static Order order_of_arcs(const Teller *teller, int side, const Facet *facet)
{
    g_auto(Order) whole = order_on(teller, side, facet, false, ORDER_OF_ALL);
    g_autoptr(GPtrArray) all = order_finds(&whole);
    return order_on(teller, side, facet, false,
                    all->len <= MOST_NAMED_ON_FACE ? ORDER_OF_ALL : ORDER_OF_KEYS);
}

static void tell_face(Teller *teller, int side, const Facet *facet)
{
    Builder *builder = teller->builder;
    const Drafting *drafting = teller->drafting;
    const Phrase name = facet_name(teller->solution, side, facet);
    g_auto(Order) arcs = order_of_arcs(teller, side, facet);
    g_auto(Order) lines = order_on(teller, side, facet, true, ORDER_OF_KEYS);
    PieceShape shape = PIECE_OF_LINE;
    for (guint i = 0; i < drafting->strokes->len; i++)
        if (stroke_at(drafting->strokes, i)->facets[side] == facet)
            shape = MAX(shape, piece_shape(drafting, stroke_at(drafting->strokes, i)));
    g_autoptr(GPtrArray) named = order_finds(&arcs);
    order_add_finds(&lines, named);
    g_autofree char *order = order_dup_text(&arcs);
    g_autofree char *ruled = order_dup_text(&lines);
    begin_face(builder, shape, side, name.text);
    if (*order != '\0' && *ruled != '\0')
        builder_say(builder,
                    _("Draw its arcs through %s, and join %s, on a flat end, with the ruler."),
                    order, ruled);
    else
        say_face(builder, shape,
                 facet->edge_on[VIEW_FRONT] != NO_MOVE && facet->edge_on[VIEW_PLAN] != NO_MOVE &&
                     teller->solution->views.results == PRINCIPAL_VIEWS,
                 monge_view_along(teller->monge, facet->face->frame.z) != NO_VIEW,
                 *order != '\0' ? order : ruled);
    for (guint i = 0; i < drafting->strokes->len; i++)
        if (stroke_at(drafting->strokes, i)->facets[side] == facet)
            joining_draw_stroke(teller, stroke_at(drafting->strokes, i),
                                teller->solution->views.results);
    teller_recall(teller, named, joining_views_to_name(teller, named));
    corners_name_of_face(teller, side, facet);
}

bool face_by_face_tell(Teller *teller)
{
    const Object *const *objects = teller->builder->lesson->objects;
    const int side = objects[0]->polyhedron == NULL;
    g_autoptr(GPtrArray) facets = g_ptr_array_new();
    for (guint i = 0; i < teller->drafting->strokes->len; i++) {
        const Facet *facet = stroke_at(teller->drafting->strokes, i)->facets[side];
        if (!g_ptr_array_find(facets, facet, NULL))
            g_ptr_array_add(facets, (gpointer)facet);
    }
    if (objects[side]->polyhedron == NULL || objects[1 - side]->meridian == NULL ||
        facets->len > MOST_FACE_STEPS || g_ptr_array_find(facets, NULL, NULL))
        return false;
    for (guint i = 0; i < teller->solution->models[side]->facets->len; i++)
        if (g_ptr_array_find(facets, model_facet(teller->solution->models[side], i), NULL))
            tell_face(teller, side, model_facet(teller->solution->models[side], i));
    return true;
}
