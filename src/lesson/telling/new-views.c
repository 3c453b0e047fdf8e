#include "lesson/telling/new-views.h"

#include "board/ancestry.h"
#include "board/inking.h"
#include "lesson/telling/giving.h"
#include "lesson/telling/measures.h"
#include "lesson/telling/names.h"
#include "lesson/telling/naming.h"
#include "lesson/telling/words.h"

#include <glib/gi18n.h>

/* A view along a tilted axis leaves out an object that is not worked with there. */
static bool shows(const Teller *teller, const GArray *used, int view, int side)
{
    const NewView *reason = &teller->solution->views.reasons[view];
    const Model *model = teller->solution->models[side];
    if (view <= VIEW_PLAN || reason->side == side ||
        (reason->look != LOOK_ALONG_AXIS && reason->look != LOOK_ACROSS_AXIS))
        return true;
    for (guint i = 0; i < used->len; i++) {
        const Move *move = board_move(teller->monge->board, move_id_at(used, i));
        if (move_is_given_in(move, view) && move->source.object == model->object)
            return true;
    }
    for (guint i = 0; i < model->corners->len; i++)
        if (move_ids_have(used, g_array_index(model->corners, Spot, i).in[view]))
            return true;
    return false;
}

/* Version 1 called the last new view “true-view”, and one before it “edge-view”. */
static Phrase id_of_view(const Layout *layout, int view)
{
    if (view + 1 == layout->count)
        return phrase_printf("true-view");
    return view + 2 == layout->count ? phrase_printf("edge-view")
                                     : phrase_printf("view-%d", view + 1);
}

static void begin_view(Teller *teller, int view)
{
    Builder *builder = teller->builder;
    const NewView *reason = &teller->solution->views.reasons[view];
    const Phrase id = id_of_view(builder->layout, view);
    const Phrase ground = words_ground(view);
    const char *title = _("A new projection plane");
    const char *name = builder_name(builder, reason->side);
    if (reason->look == LOOK_FROM_SIDE)
        builder_step(builder, id.text, _("The side view"),
                     _("Draw the ground line %s upright, to look from the left."), ground.text);
    else if (reason->look == LOOK_ALONG_AXIS)
        builder_step(builder, id.text, title,
                     _("Draw the ground line %s parallel to the circles of %s, to see them true."),
                     ground.text, name);
    else if (reason->look == LOOK_ACROSS_AXIS)
        builder_step(
            builder, id.text, title,
            _("Draw the ground line %s parallel to the axis of %s, to see it in true length."),
            ground.text, name);
    else if (reason->look == LOOK_ALONG_LEVEL_LINE)
        builder_step(builder, id.text, title,
                     _("Draw the level line h of the plane of the axes, and the ground line %s "
                       "square to its plan, to see that plane edge on."),
                     ground.text);
    else if (object_is_plane(builder->lesson->objects[1]))
        builder_step(builder, id.text, title,
                     _("The line h of %s is seen in true length %s, so draw the ground line %s "
                       "square to it there, to see that plane edge on."),
                     builder_name(builder, 1),
                     words_where(builder->layout, builder->layout->panels[view].parent),
                     ground.text);
    else
        builder_step(
            builder, id.text, title,
            _("Draw the ground line %s parallel to the axes, to see their plane in true shape."),
            ground.text);
}

/* Of the first point of an object that is carried into a new view. */
static Phrase name_of_first(const Teller *teller, int side)
{
    const Model *model = teller->solution->models[side];
    if (model->shell->object->polyhedron == NULL || model->corners->len == 0)
        return centre_symbol(teller, side);
    return corner_name(teller->solution, side, g_array_index(model->corners, Spot, 0).at);
}

/* A side of the plane that the new view shows end on. */
static void name_level_side(const Teller *teller, int view)
{
    const Model *plane = teller->solution->models[1];
    const int parent = teller->builder->layout->panels[view].parent;
    for (guint i = 0; i < plane->edges->len; i++) {
        const Carrier *side = &model_edge(plane, i)->carrier;
        if (!carrier_is_end_on(teller->monge, side, view))
            continue;
        for (int in = 0; in <= MAX(parent, VIEW_PLAN); in++) {
            const MoveId picture = carrier_picture(teller->monge, side, in);
            if (picture != NO_MOVE)
                board_draw_figure(teller->monge->board, picture, (Ink){ROLE_CURVE, OWNER_SECOND},
                                  builder_paper(teller->builder, LIFE_STEP));
            teller_name(teller, picture, in, "h", true);
        }
        return;
    }
}

/* The first point that is carried is named, and its distance is marked. */
static void carry_object(Teller *teller, int view, int side, bool is_first)
{
    const Model *model = teller->solution->models[side];
    g_autoptr(GArray) spots = g_array_copy(model->corners);
    if (model->shell->object->meridian != NULL)
        g_array_prepend_vals(spots, model->axis.ends, 1);
    for (guint i = 0; i < spots->len; i++)
        teller_plan_move(teller, g_array_index(spots, Spot, i).in[view]);
    for (guint i = 0; i < spots->len; i++) {
        const Spot *spot = &g_array_index(spots, Spot, i);

        teller_draw(teller, spot->in[view]);
        g_array_append_val(teller->kept, spot->in[view]);
        for (int named = 0; named <= view && is_first && i == 0; named++)
            teller_name(teller, spot->in[named], named, name_of_first(teller, side).text, true);
    }
    for (guint i = 0; i < model->edges->len; i++)
        if (carrier_is_straight(&model_edge(model, i)->carrier))
            teller_make_lasting(
                teller, carrier_picture(teller->monge, &model_edge(model, i)->carrier, view));
    giving_draw_object(teller, view, side);
}

/* A plane that is given by its main lines is carried by two points of the frontal one. */
static void say_carrying(const Teller *teller, int view)
{
    Builder *builder = teller->builder;
    const NewView *reason = &teller->solution->views.reasons[view];
    const int parent = builder->layout->panels[view].parent;
    const int before = monge_edge_view(teller->monge, parent);
    const Phrase first = spoken_name(name_of_first(teller, reason->side).text);
    MainLines lines;
    if (!main_lines_of(&teller->solution->task.pair, &lines) || parent != VIEW_PLAN ||
        reason->look != LOOK_AT_AXES) {
        builder_say(builder,
                    _("Carry each centre and corner, like %s, along its projector, and lay off "
                      "from %s the distance that it has from %s %s; any later point goes between "
                      "these views in the same way."),
                    first.text, words_ground(view).text, words_ground(MAX(parent, before)).text,
                    words_where(builder->layout, before));
        return;
    }
    const Straight *frontal =
        &model_edge(teller->solution->models[1], VIEW_FRONT)->carrier.straight;
    for (int in = 0; in <= view; in++)
        for (int end = 0; end < 2; end++)
            teller_name_point(teller, frontal->ends[end].in[in], in, end == 0 ? "G" : "F", true);
    builder_say(builder,
                _("Project the points of the body, like %s, and the points G and F across %s, lay "
                  "off the heights that they have in the front view, and join G to F."),
                first.text, words_ground(view).text);
}

static void add_view(Teller *teller, const GArray *used, int view)
{
    Builder *builder = teller->builder;
    const NewView *reason = &teller->solution->views.reasons[view];
    begin_view(teller, view);
    teller_draw(teller, teller->monge->ground[view]);
    g_array_append_val(teller->kept, teller->monge->ground[view]);
    for (int in = VIEW_FRONT; in <= VIEW_PLAN && reason->look == LOOK_ALONG_LEVEL_LINE; in++) {
        const MoveId picture = straight_picture(teller->monge, &reason->level_line, in);
        teller_draw(teller, picture);
        teller_name(teller, picture, in, "h", true);
    }
    if (reason->look == LOOK_AT_AXES && object_is_plane(builder->lesson->objects[1]))
        name_level_side(teller, view);
    figure_ground_line(sketch_in(builder_sketch(builder, LIFE_ALWAYS), view));
    for (int i = 0; i < 2; i++)
        if (shows(teller, used, view, reason->side ^ i))
            carry_object(teller, view, reason->side ^ i, i == 0);
    giving_make(teller, used, view);
    if (reason->look == LOOK_FROM_SIDE)
        measures_draw_rest(builder, view);
    say_carrying(teller, view);
    teller_end_stage(teller);
}

void new_views_tell(Teller *teller)
{
    g_autoptr(GArray) used = giving_moves_in_use(teller);
    for (int view = VIEW_PLAN + 1; view < teller->builder->layout->count; view++)
        add_view(teller, used, view);
}
