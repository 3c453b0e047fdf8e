#include "board/ancestry.h"
#include "geometry/tolerance.h"
#include "lesson/drafting/names.h"
#include "lesson/drafting/telling.h"

#include "lesson/stages.h"

#include <glib/gi18n.h>

/* More corners than this are named only in the steps that use them. */
enum {
    MOST_CORNERS_NAMED = 14
};

/* `other` is the name of the object that is pierced. */
static char *caption_for(Way way, const char *other, const char *points)
{
    switch (way) {
    case WAY_CORNER:
        return g_strdup_printf(
            _("A corner that lies on %s is a point of the answer as it stands: %s."), other,
            points);
    case WAY_TWO_EDGES:
        return g_strdup_printf(_("Here an edge lies in one plane with an edge of %s, so the two "
                                 "meet where their pictures cross: %s."),
                               other, points);
    case WAY_EDGE_ON:
        return g_strdup_printf(
            _("Where a face of %s is seen edge on, a crossing with it is the picture of a "
              "point. Projectors carry it to the other view: %s."),
            other, points);
    case WAY_PROFILE:
        return g_strdup_printf(_("These edges cross a face of %s where that is seen edge on, but "
                                 "they run along the projectors. So draw a line of their own face "
                                 "through each crossing, parallel to a side, in both views: %s."),
                               other, points);
    case WAY_FACE_LINE:
        return g_strdup_printf(
            _("One view shows this line as a point. Through that, draw a line on each face of %s, "
              "parallel to a side; its other picture gives %s."),
            other, points);
    case WAY_OUTLINE:
        return g_strdup_printf(
            _("This line lies in the plane of the outline of %s, so it meets the surface "
              "where it crosses that outline: %s."),
            other, points);
    case WAY_PARALLEL:
        return g_strdup_printf(
            _("Draw the parallel of %s that this line meets: a circle in one view, and a "
              "straight line in the other. It gives %s."),
            other, points);
    case WAY_PROJECTING_PLANE:
        return g_strdup_printf(_("Take the plane through this line that one view shows edge on. It "
                                 "cuts the faces of %s in straight lines, which give %s."),
                               other, points);
    case WAY_APEX_PLANE:
        return g_strdup_printf(
            _("The plane through this line and the apex cuts %s in rulings, which start "
              "where its trace crosses the base. They give %s."),
            other, points);
    case WAY_RULING_PLANE:
        return g_strdup_printf(
            _("The plane through this line and along the axis cuts %s in rulings, "
              "which start where its trace crosses the base. They give %s."),
            other, points);
    case WAY_FOLD:
        return g_strdup_printf(
            _("A plane through this line cuts %s in a circle. Fold the line and the circle "
              "into the view, cross them, and fold back: %s."),
            other, points);
    default:
        return g_strdup_printf(
            _("A plane through this line cuts %s in a curve that no compass draws, so plot it "
              "point by point. Read the crossings off it: %s."),
            other, points);
    }
}

static void name_corner(const Solution *solution, int side, Vec3 corner, Sketch sketch)
{
    const Phrase name = corner_name(solution, side, corner);
    for (int view = 0; view < solution->layout.count && *name.text != '\0'; view++)
        if (view <= VIEW_PLAN || sketch.view > VIEW_PLAN)
            sketch_name(sketch_in(sketch, view), owner_of(side), name.text, &corner, 1);
}

static void name_corners(const Solution *solution, Sketch sketch)
{
    if (solution->models[0]->corners->len + solution->models[1]->corners->len > MOST_CORNERS_NAMED)
        return;
    for (int side = 0; side < 2; side++)
        for (guint i = 0; i < solution->models[side]->corners->len; i++)
            name_corner(solution, side, g_array_index(solution->models[side]->corners, Spot, i).at,
                        sketch);
}

static void set_out(Builder *builder, const Solution *solution, int view)
{
    g_autoptr(GArray) moves = move_ids_new();
    g_array_append_val(moves, solution->monge.ground[view]);
    for (int side = 0; side < 2; side++)
        g_array_append_vals(moves, solution->models[side]->lasting[view]->data,
                            solution->models[side]->lasting[view]->len);
    builder_make(builder, moves, view > VIEW_PLAN);
    stage_draw_outlines(builder, sketch_in(builder_sketch(builder, LIFE_WORK), view),
                        FIGURE_PAIR | FIGURE_BACKGROUND);
    stage_draw_references(builder->lesson, sketch_in(builder_sketch(builder, LIFE_ALWAYS), view));
    for (guint i = 0; i < moves->len; i++)
        board_move(builder->lesson->board, g_array_index(moves, MoveId, i))->state = STATE_LASTING;
}

static void tell_new_view(Builder *builder, const Solution *solution, int view)
{
    const Phrase ground = indexed_phrase("x", (guint)(view - VIEW_PLAN));
    const int parent = solution->layout.panels[view].parent;
    if (view_is_from_side(layout_view(&solution->layout, view)))
        builder_step(builder, "side-view", _("The side view"),
                     _("Draw the ground line %s upright, to look from the left."), ground.text);
    else
        builder_step(builder, "true-view", _("A new projection plane"),
                     _("Draw the ground line %s along the tilted base, to see its circle true."),
                     ground.text);
    if (parent == VIEW_FRONT)
        builder_say(builder,
                    _("Each corner or centre lies as far from %s as its plan does from x."),
                    ground.text);
    else
        builder_say(builder,
                    _("Each corner or centre lies as far from %s as its front view does from %s."),
                    ground.text, parent == VIEW_PLAN ? "x" : indexed_phrase("x", 1).text);
    set_out(builder, solution, view);
    name_corners(solution, sketch_in(builder_sketch(builder, LIFE_STEP), view));
}

static Phrase id_of(const Find *find)
{
    static const char *const together[] = {[WAY_CORNER] = "corners",
                                           [WAY_TWO_EDGES] = "crossing-edges",
                                           [WAY_EDGE_ON] = "edges",
                                           [WAY_PROFILE] = "profile-edges"};
    const Probe *probe = &find->probe;
    switch (probe->reason) {
    case REASON_EDGE:
        if (find->way <= WAY_PROFILE)
            return phrase_printf("%s-%d", together[find->way], probe->side + 1);
        return phrase_printf("edge-%d-%u", probe->side + 1, probe->index + 1);
    case REASON_OUTLINE:
        return phrase_printf("outline-%d-%s", probe->side + 1,
                             probe->index == VIEW_FRONT ? "front" : "plan");
    case REASON_VERTEX:
        return phrase_printf("vertices-%d", probe->side + 1);
    default:
        return lesson_auxiliary_id(probe->index);
    }
}

static char *edge_title(const Builder *builder, const Solution *solution, const Find *find)
{
    const int side = find->probe.side;
    const char *name = builder_name(builder, side);
    const Phrase edge = edge_name(solution, side, &find->carrier);
    if (solution->models[side]->facets->len == 0)
        return g_strdup(_("The piercing points"));
    if (find->way == WAY_CORNER)
        return g_strdup_printf(_("%s: corners"), name);
    if (find->carrier.is_ring)
        return g_strdup_printf(_("%s: the rim"), name);
    if (find->way <= WAY_PROFILE || *edge.text == '\0')
        return g_strdup_printf(_("%s: edges"), name);
    return g_strdup_printf(_("%s: the edge %s"), name, edge.text);
}

static char *title_of(const Builder *builder, const Solution *solution, const Find *find)
{
    const char *name = builder_name(builder, find->probe.side);
    switch (find->probe.reason) {
    case REASON_EDGE:
        return edge_title(builder, solution, find);
    case REASON_OUTLINE:
        return g_strdup_printf(find->probe.index == VIEW_FRONT
                                   ? _("%s: the outline in the front view")
                                   : _("%s: the outline in the plan"),
                               name);
    case REASON_VERTEX:
        return g_strdup_printf(_("%s: the rulings to the vertices of the arcs"), name);
    default:
        return g_strdup_printf(find->carrier.is_ring
                                   ? _("%s: a parallel, %s along the axis")
                                   : _("%s: two rulings, %s from the centre of the base"),
                               name, builder_length(builder, find->probe.measure).text);
    }
}

/* Shows which line is being tried. */
static void stress_carrier(const Solution *solution, const Find *find, Sketch sketch)
{
    const Ink ink = {ROLE_AUXILIARY, OWNER_AUXILIARY};
    const Carrier *carrier = &find->carrier;
    const Spot *ends = carrier->straight.ends;
    for (int view = 0; view < solution->layout.count; view++) {
        const MoveId picture = carrier_picture(&solution->monge, carrier, view);
        if (picture == NO_MOVE || board_move(solution->monge.board, picture)->state < STATE_MADE)
            continue;
        if (carrier->is_ring)
            sketch_circle(sketch_in(sketch, view), ink, &carrier->ring.circle);
        else
            sketch_line(sketch_in(sketch, view), ink, ends[0].at,
                        carrier->straight.is_parallel ? find->spot.at : ends[1].at);
    }
}

void telling_mark(Builder *builder, const Solution *solution, const Find *find)
{
    static const char *const reasons[] = {"edge", "outline", "vertex", "auxiliary"};
    const char *const kinds[] = {C_("kind of point", "edge"), C_("kind of point", "outline"),
                                 C_("kind of point", "vertex"), C_("kind of point", "auxiliary")};
    const Reason reason = find->probe.reason;
    const bool is_key = reason != REASON_ORDINARY;
    const Sketch marks = builder_sketch(builder, LIFE_FOUND);
    const Sketch names = builder_sketch(builder, LIFE_STEP);
    for (int view = 0; view < solution->layout.count; view++) {
        if (board_move(solution->monge.board, find->spot.in[view])->state < STATE_MADE ||
            find->spot.in[view] == NO_MOVE)
            continue;
        sketch_point(sketch_in(marks, view), is_key ? OWNER_NONE : OWNER_AUXILIARY, MARK_POINT,
                     find->spot.at, NULL);
        sketch_name(sketch_in(names, view), OWNER_NONE, find->label, &find->spot.at, 1);
    }
    if (!builder_list_point(builder, find->label, find->spot.at, kinds[reason]))
        return;
    LessonPoint *listed =
        &g_array_index(builder->lesson->points, LessonPoint, builder->lesson->points->len - 1);
    listed->reason = reasons[reason];
    for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++)
        listed->pictures[view] = find->spot.in[view];
}

static bool divides_a_line(const Solution *solution, const GArray *pictures)
{
    g_autoptr(GArray) used = board_ancestry(
        solution->monge.board, &g_array_index(pictures, MoveId, 0), pictures->len, STATE_LASTING);
    for (guint i = 0; i < used->len; i++)
        if (board_move(solution->monge.board, g_array_index(used, MoveId, i))->ends_division)
            return true;
    return false;
}

static void tell_batch(Builder *builder, const Solution *solution, guint first, guint end)
{
    g_autoptr(GString) labels = g_string_new(NULL);
    g_autoptr(GArray) pictures = move_ids_new();
    const Find *hardest = solution_find(solution, first);
    for (guint i = first; i < end; i++) {
        const Find *find = solution_find(solution, i);
        g_string_append_printf(labels, "%s%s", i > first ? ", " : "",
                               spoken_name(find->label).text);
        g_array_append_vals(pictures, find->spot.in, 2);
        if (find->way > hardest->way)
            hardest = find;
    }
    g_autofree char *title = title_of(builder, solution, hardest);
    g_autofree char *text =
        caption_for(hardest->way, builder_name(builder, 1 - hardest->probe.side), labels->str);
    builder_step(builder, id_of(hardest).text, title, "%s", text);
    builder_make(builder, pictures, true);
    if (divides_a_line(solution, pictures))
        builder_say(builder, "%s",
                    _("On a line that runs along the projectors, a point divides both pictures in "
                      "the same ratio."));
    const Sketch stressed = builder_sketch(builder, LIFE_STEP);
    for (int i = 0; i < 2 && hardest->probe.reason == REASON_EDGE && hardest->way > WAY_PROFILE;
         i++)
        name_corner(solution, hardest->probe.side, hardest->carrier.straight.ends[i].at, stressed);
    for (guint i = first; i < end; i++) {
        if (hardest->way != WAY_CORNER)
            stress_carrier(solution, solution_find(solution, i), stressed);
        telling_mark(builder, solution, solution_find(solution, i));
    }
    for (guint i = 0; i < pictures->len; i++)
        board_move(builder->lesson->board, g_array_index(pictures, MoveId, i))->state =
            STATE_LASTING;
    builder_end_stage(builder);
}

void telling_find_points(Builder *builder, const Solution *solution)
{
    for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++)
        set_out(builder, solution, view);
    name_corners(solution, sketch_in(builder_sketch(builder, LIFE_STEP), VIEW_FRONT));
    for (int view = VIEW_PLAN + 1; view < solution->layout.count; view++)
        tell_new_view(builder, solution, view);
    for (guint first = 0, end = 0; first < solution->finds->len; first = end) {
        while (end < solution->finds->len &&
               finds_share_step(solution_find(solution, first), solution_find(solution, end)))
            end++;
        tell_batch(builder, solution, first, end);
    }
}
