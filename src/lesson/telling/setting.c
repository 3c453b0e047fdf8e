#include "lesson/telling/setting.h"

#include "board/ancestry.h"
#include "lesson/stages.h"
#include "lesson/telling/names.h"
#include "lesson/telling/words.h"

#include <glib/gi18n.h>
#include <string.h>

/* More corners than this are named only in the steps that use them. */
enum {
    MOST_CORNERS_NAMED = 14
};

static Phrase sizes_of(const Builder *builder, const Object *object)
{
    if (object->polyhedron != NULL && !object->is_cutter)
        return phrase_printf("h\u00a0=\u00a0%s",
                             builder_number(builder, fabs(object->polyhedron->heights[1] -
                                                          object->polyhedron->heights[0]))
                                 .text);
    if (object->meridian == NULL || object->shape == SHAPE_MERIDIAN)
        return (Phrase){""};
    const Meridian *meridian = object->meridian;
    const Phrase width = builder_number(builder, 2 * interval_magnitude(meridian->box.x));
    const Phrase height = builder_number(builder, interval_width(meridian->box.y));
    if (object->shape == SHAPE_SPHERE)
        return phrase_printf("⌀%s", width.text);
    if (object->shape == SHAPE_TORUS)
        return phrase_printf("R%s, ⌀%s",
                             builder_number(builder, meridian_piece(meridian, 0)->c[0].x).text,
                             height.text);
    const Piece *ruling = object_ruling(object);
    const double narrow =
        ruling != NULL ? fmin(fabs(piece_start(ruling).x), fabs(piece_end(ruling).x)) : 0;
    if (object->shape == SHAPE_CONE && narrow > 0)
        return phrase_printf("⌀%s/⌀%s\u00a0×\u00a0%s", width.text,
                             builder_number(builder, 2 * narrow).text, height.text);
    return phrase_printf("⌀%s\u00a0×\u00a0%s", width.text, height.text);
}

static char *describe(const Builder *builder, int side)
{
    const Phrase sizes = sizes_of(builder, builder->lesson->objects[side]);
    return *sizes.text != '\0' ? g_strdup_printf("%s (%s)", builder_name(builder, side), sizes.text)
                               : g_strdup(builder_name(builder, side));
}

/* Every move (MoveId) that the solution's points and strokes are made from. */
static GArray *moves_in_use(const Teller *teller)
{
    g_autoptr(GArray) ends = move_ids_new();
    for (guint i = 0; i < teller->solution->finds->len; i++)
        g_array_append_vals(ends, solution_find(teller->solution, i)->spot.in, 2);
    for (guint i = 0; i < teller->drafting->strokes->len; i++)
        g_array_append_vals(ends, stroke_at(teller->drafting->strokes, i)->in, MAX_VIEWS);
    g_array_append_vals(ends, teller->monge->ground, MAX_VIEWS);
    return board_ancestry(teller->monge->board, ends, STATE_MADE);
}

static bool is_given_in(const Move *move, int view)
{
    return move->kind == MOVE_GIVEN && move->source.view == view;
}

/* A curve that is worked out from an equation is given only when it is needed. */
static void give(Teller *teller, const GArray *used, int view)
{
    const Scene *scene = teller->builder->lesson->scene;
    for (guint i = 0; i < used->len; i++) {
        const Move *move = board_move(teller->monge->board, move_id_at(used, i));
        if (is_given_in(move, view) && scene_object(scene, move->source.object)->equation == NULL)
            teller_make_lasting(teller, move_id_at(used, i));
    }
}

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
        if (is_given_in(move, view) && move->source.object == model->object)
            return true;
    }
    for (guint i = 0; i < model->corners->len; i++)
        if (move_ids_have(used, g_array_index(model->corners, Spot, i).in[view]))
            return true;
    return false;
}

static void draw_object(const Teller *teller, int view, int side)
{
    Builder *builder = teller->builder;
    const Sketch work = sketch_in(builder_sketch(builder, LIFE_WORK), view);
    const GArray *all =
        builder_sighting(builder, sketch_view(work), SHOWING_WHOLE, WITH_OUTLINES | WITH_EACH_ALONE)
            ->lines;
    g_autoptr(GArray) own = g_array_new(FALSE, FALSE, sizeof(ViewLine));
    for (guint i = 0; i < all->len; i++)
        if (view_line_object(view_line(all, i), 0) == builder->lesson->object_index[side])
            g_array_append_vals(own, view_line(all, i), 1);
    figure_lines(work, lesson_foreground(builder->lesson), own, FIGURE_PAIR | FIGURE_HIDDEN);
    figure_object_axis(
        sketch_in(builder_sketch(builder, view <= VIEW_PLAN ? LIFE_ALWAYS : LIFE_WORK), view),
        builder->lesson->objects[side], NULL);
}

static bool has_label(const Drawing *drawing, const char *markup)
{
    for (guint i = 0; i < drawing->items->len; i++)
        if (g_strcmp0(drawing_item(drawing, i)->markup, markup) == 0)
            return true;
    return false;
}

void setting_name_corner(const Teller *teller, int side, Vec3 corner, ViewSet views)
{
    const Phrase name = corner_name(teller->solution, side, corner);
    const Layout *layout = teller->builder->layout;
    Drawing *paper = builder_paper(teller->builder, LIFE_STEP);
    for (int view = VIEW_FRONT; view <= VIEW_PLAN && *name.text != '\0'; view++)
        if ((views & VIEW_BIT(view)) &&
            !has_label(paper, layout_name(layout, view, name.text).text))
            sketch_name((Sketch){paper, layout, view}, owner_of(side), name.text, &corner, 1);
}

void setting_name_face(const Teller *teller, int side, const Facet *facet)
{
    const GArray *corners = facet->model->corners;
    const Phrase face = facet_name(teller->solution, side, facet);
    for (guint i = 0; i < corners->len; i++) {
        const Vec3 corner = g_array_index(corners, Spot, i).at;
        if (strstr(face.text, spoken_name(corner_name(teller->solution, side, corner).text).text) !=
            NULL)
            setting_name_corner(teller, side, corner, PRINCIPAL_VIEWS);
    }
}

void setting_name_corners(const Teller *teller)
{
    Model *const *models = teller->solution->models;
    if (models[0]->corners->len + models[1]->corners->len > MOST_CORNERS_NAMED)
        return;
    for (int side = 0; side < 2; side++)
        for (guint i = 0; i < models[side]->corners->len; i++)
            setting_name_corner(teller, side, g_array_index(models[side]->corners, Spot, i).at,
                                PRINCIPAL_VIEWS);
}

void setting_state_task(Teller *teller, const char *id)
{
    Builder *builder = teller->builder;
    g_autofree char *first = describe(builder, 0);
    g_autofree char *second = describe(builder, 1);
    g_autoptr(GArray) used = moves_in_use(teller);
    builder->views = PRINCIPAL_VIEWS;
    builder_step(builder, id, _("The task"), _("Find where %s meets %s."), first, second);
    builder->views = layout_all_views(builder->layout);
    teller_make_lasting(teller, teller->monge->ground[VIEW_PLAN]);
    figure_ground_line(sketch_in(builder_sketch(builder, LIFE_ALWAYS), VIEW_PLAN));
    for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++) {
        give(teller, used, view);
        for (int side = 0; side < 2; side++)
            draw_object(teller, view, side);
        stage_draw_outlines(builder, sketch_in(builder_sketch(builder, LIFE_WORK), view),
                            FIGURE_BACKGROUND);
    }
    setting_name_corners(teller);
}

static Phrase ground_name(int view)
{
    return view == VIEW_PLAN ? phrase_printf("x") : indexed_phrase("x", (guint)(view - VIEW_PLAN));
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
    const Phrase ground = ground_name(view);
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
        builder_step(
            builder, id.text, title,
            _("Draw the level line h of the plane of the axes, and the ground line %s square "
              "to its plan, to see that plane edge on."),
            ground.text);
    else if (object_is_plane(builder->lesson->objects[1]))
        builder_step(builder, id.text, title,
                     _("Draw the ground line %s square to those lines of %s that are seen in true "
                       "length, to see that plane edge on."),
                     ground.text, builder_name(builder, 1));
    else
        builder_step(
            builder, id.text, title,
            _("Draw the ground line %s parallel to the axes, to see their plane in true shape."),
            ground.text);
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
        const Phrase corner = corner_name(teller->solution, side, spot->at);
        teller_draw(teller, spot->in[view]);
        g_array_append_val(teller->kept, spot->in[view]);
        for (int named = 0; named <= view && is_first && i == 0; named++)
            teller_name(teller, spot->in[named], named, *corner.text != '\0' ? corner.text : "O",
                        true);
    }
    for (guint i = 0; i < model->edges->len; i++)
        if (carrier_is_straight(&model_edge(model, i)->carrier))
            teller_make_lasting(
                teller, carrier_picture(teller->monge, &model_edge(model, i)->carrier, view));
    draw_object(teller, view, side);
}

static void add_view(Teller *teller, const GArray *used, int view)
{
    Builder *builder = teller->builder;
    const NewView *reason = &teller->solution->views.reasons[view];
    const int parent = builder->layout->panels[view].parent;
    const int before = monge_edge_view(teller->monge, parent);
    begin_view(teller, view);
    teller_draw(teller, teller->monge->ground[view]);
    g_array_append_val(teller->kept, teller->monge->ground[view]);
    for (int in = VIEW_FRONT; in <= VIEW_PLAN && reason->look == LOOK_ALONG_LEVEL_LINE; in++) {
        const MoveId picture = straight_picture(teller->monge, &reason->level_line, in);
        teller_draw(teller, picture);
        teller_name(teller, picture, in, "h", true);
    }
    figure_ground_line(sketch_in(builder_sketch(builder, LIFE_ALWAYS), view));
    for (int i = 0; i < 2; i++)
        if (shows(teller, used, view, reason->side ^ i))
            carry_object(teller, view, reason->side ^ i, i == 0);
    give(teller, used, view);
    builder_say(
        builder,
        _("Carry each centre and corner along its projector, and lay off from %s the distance "
          "that it has from %s %s."),
        ground_name(view).text, ground_name(MAX(parent, before)).text,
        words_where(builder->layout, before));
    teller_end_stage(teller);
}

void setting_add_views(Teller *teller)
{
    g_autoptr(GArray) used = moves_in_use(teller);
    for (int view = VIEW_PLAN + 1; view < teller->builder->layout->count; view++)
        add_view(teller, used, view);
}

/* The view in which every side of a cylinder or a prism is edge on; else NO_VIEW. */
static int end_on_view(const Teller *teller, const Object *object)
{
    Interval heights;
    const bool is_prism = object->polyhedron != NULL && !object->polyhedron->has_apex;
    if (!is_prism && !(object->shape == SHAPE_CYLINDER && object_is_revolved(object)))
        return NO_VIEW;
    return monge_view_along(teller->monge, object_axis(object, &heights).direction);
}

bool setting_say_end_on(const Teller *teller)
{
    Builder *builder = teller->builder;
    const int views[] = {end_on_view(teller, builder->lesson->objects[0]),
                         end_on_view(teller, builder->lesson->objects[1])};
    const int side = views[0] == NO_VIEW || (views[1] != NO_VIEW && views[1] < views[0]);
    if (views[side] == NO_VIEW ||
        (views[side] > VIEW_PLAN && !view_is_from_side(layout_view(builder->layout, views[side]))))
        return false;
    builder_say(builder, _("%s is seen end on %s, so there the curve lies on its outline."),
                builder_name(builder, side), words_where(builder->layout, views[side]));
    return true;
}
