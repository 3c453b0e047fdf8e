#include "lesson/telling/joining.h"

#include "lesson/telling/keys.h"
#include "lesson/telling/names.h"
#include "lesson/telling/pieces.h"
#include "lesson/telling/remarks.h"
#include "lesson/telling/setting.h"
#include "lesson/telling/ways.h"
#include "lesson/telling/words.h"

#include <glib/gi18n.h>

enum {
    TABLE_ROWS = 3,
    MOST_COLUMNS = 12, /* in one block of the table */
    MOST_FACE_STEPS = 6,
    FEWEST_KEYS = 3,   /* a branch with fewer is told by ordinary points too */
    MOST_IN_ORDER = 8, /* by all of them up to this many arcs, and else by the first auxiliary's */
};

static const Ink CURVE = {ROLE_CURVE, OWNER_NONE};

static void draw_arcs(const Teller *teller, Sketch sketch, Ink ink, guint first, guint end,
                      ViewSet views)
{
    for (int view = 0; view < sketch.layout->count; view++)
        for (guint i = first; i < end && (views & VIEW_BIT(view)); i++)
            sketch_polyline(sketch_in(sketch, view), ink,
                            arc_at(teller->drafting->arcs, i)->points);
}

void joining_draw_curve(const Teller *teller, Life life, Ink ink, ViewSet views)
{
    draw_arcs(teller, builder_sketch(teller->builder, life), ink, 0, teller->drafting->arcs->len,
              views);
}

static void join_stroke(Teller *teller, const CurveStroke *stroke, ViewSet views)
{
    for (int view = 0; view < teller->monge->layout->count; view++)
        if (views & VIEW_BIT(view))
            teller_make_lasting(teller, stroke->in[view]);
    const Sketch sketch = builder_sketch(teller->builder, LIFE_STAGE);
    for (int view = 0; view < teller->monge->layout->count; view++) {
        sketch.drawing->tag = stroke->in[view];
        draw_arcs(teller, sketch, CURVE, stroke->first, stroke->end, views & VIEW_BIT(view));
    }
    sketch.drawing->tag = NO_MOVE;
}

static bool is_key(const Find *find)
{
    return find != NULL && find->probe.reason != REASON_ORDINARY;
}

void joining_add_order(const GArray *arcs, guint first, guint end, guint fewest_keys,
                       GString *order, GPtrArray *named)
{
    guint keys = 0;
    for (guint i = first; i < end; i++)
        keys += is_key(arc_at(arcs, i)->ends[1]);
    const char *separator = order->len > 0 ? "; " : "";
    for (guint i = first; i <= end; i++) {
        Find *find = i < end ? arc_at(arcs, i)->ends[0] : arc_at(arcs, i - 1)->ends[1];
        const bool helps = keys < fewest_keys && find != NULL &&
                           (end - first <= MOST_IN_ORDER || find->probe.index == 0);
        /* A circle through two points needs no way back. */
        const bool is_idle = i == end && end - first == 2 && find == arc_at(arcs, first)->ends[0];
        if (find == NULL || is_idle || !(is_key(find) || helps || i == first || i == end))
            continue;
        g_string_append_printf(order, "%s%s", separator, spoken_name(find->label).text);
        separator = "–";
        if (!g_ptr_array_find(named, find, NULL))
            g_ptr_array_add(named, find);
    }
}

static bool is_straight(const Drafting *drafting, guint stroke)
{
    return piece_shape(drafting, stroke_at(drafting->strokes, stroke)) == PIECE_OF_LINE;
}

/* Of the straight strokes, which run on round their corners, or of the curved ones. */
static char *order_of(const Drafting *drafting, bool straight, GPtrArray *named)
{
    const GArray *strokes = drafting->strokes;
    GString *order = g_string_new(NULL);
    for (guint first = 0, end = 1; first < strokes->len; first = end++) {
        if (is_straight(drafting, first) != straight)
            continue;
        while (straight && end < strokes->len && is_straight(drafting, end) &&
               arc_at(drafting->arcs, stroke_at(strokes, end)->first)->branch ==
                   arc_at(drafting->arcs, stroke_at(strokes, first)->first)->branch)
            end++;
        joining_add_order(drafting->arcs, stroke_at(strokes, first)->first,
                          stroke_at(strokes, end - 1)->end, FEWEST_KEYS, order, named);
    }
    return g_string_free(order, FALSE);
}

static void add_column(GString *rows[TABLE_ROWS], const Phrase cells[TABLE_ROWS])
{
    glong width = 0;
    for (int row = 0; row < TABLE_ROWS; row++)
        width = MAX(width, g_utf8_strlen(cells[row].text, -1));
    for (int row = 0; row < TABLE_ROWS; row++)
        g_string_append_printf(rows[row], "%s%*s", cells[row].text,
                               (int)(width + 2 - g_utf8_strlen(cells[row].text, -1)), "");
}

static Phrase label_of(const Find *find)
{
    return spoken_name(find != NULL ? find->label : "");
}

/* For two polyhedra: each piece of the line, above the two faces on which it lies. */
static char *table_of(const Solution *solution, const GArray *arcs)
{
    GString *table = g_string_new(NULL);
    for (guint first = 0; first < arcs->len; first += MOST_COLUMNS) {
        GString *rows[TABLE_ROWS] = {g_string_new(NULL), g_string_new(NULL), g_string_new(NULL)};
        for (guint i = first; i < MIN(arcs->len, first + MOST_COLUMNS); i++) {
            const CurveArc *arc = arc_at(arcs, i);
            add_column(rows, (Phrase[]){phrase_printf("%s–%s", label_of(arc->ends[0]).text,
                                                      label_of(arc->ends[1]).text),
                                        facet_name(solution, 0, arc_facet(solution, arc, 0)),
                                        facet_name(solution, 1, arc_facet(solution, arc, 1))});
        }
        for (int row = 0; row < TABLE_ROWS; row++) {
            g_autofree char *text = g_strchomp(g_string_free(rows[row], FALSE));
            g_string_append_printf(table, "%s%s", table->len > 0 ? "\n" : "", text);
            if (row > 0)
                g_string_append_printf(table, "  (%s)", solution->task.pair.objects[row - 1]->name);
        }
    }
    return g_string_free(table, FALSE);
}

/* The view that shows every stroke as a straight line which is not drawn yet; else NO_VIEW. */
static int ruled_view(const Teller *teller)
{
    const Board *board = teller->monge->board;
    const GArray *strokes = teller->drafting->strokes;
    for (int view = 0; view < teller->monge->layout->count; view++) {
        bool is_ruled = teller->solution->views.working & VIEW_BIT(view);
        for (guint i = 0; i < strokes->len && is_ruled; i++)
            is_ruled = board_move(board, stroke_at(strokes, i)->in[view])->kind == MOVE_JOIN;
        if (is_ruled)
            return view;
    }
    return NO_VIEW;
}

static bool all_are_made_by(const Teller *teller, int view, MoveKind kind)
{
    const GArray *strokes = teller->drafting->strokes;
    for (guint i = 0; i < strokes->len; i++)
        if (board_move(teller->monge->board, stroke_at(strokes, i)->in[view])->kind != kind)
            return false;
    return true;
}

/* For a curve that one view shows edge on. */
static void begin_ruled(const Teller *teller, const char *title, int view, const char *order)
{
    Builder *builder = teller->builder;
    const int other = monge_edge_view(teller->monge, view);
    const char *where = words_where(builder->layout, other);
    builder_step(builder, "curve", title,
                 _("The curve is plane, and is seen edge on %s, so there join %s with the ruler."),
                 words_where(builder->layout, view), order);
    builder_say(builder,
                all_are_made_by(teller, other, MOVE_CIRCLE) ? _("Draw it with the compass %s.")
                : all_are_made_by(teller, other, MOVE_GIVEN)
                    ? _("It lies on an outline %s, and is drawn already.")
                    : _("Join the same points in a smooth line %s."),
                where);
}

static void begin_curved(const Teller *teller, const char *title, const char *curved,
                         const char *straight)
{
    Builder *builder = teller->builder;
    g_autoptr(GPtrArray) told = g_ptr_array_new();
    if (*straight != '\0')
        builder_step(builder, "curve", title, _("Join %s in a smooth line, and %s with the ruler."),
                     curved, straight);
    else if (teller->solution->task.limits_first && !teller->solution->task.finds_contour)
        builder_step(builder, "curve", title,
                     _("Join the points as their rulings follow each other round the bases, "
                       "turning back at each limiting plane: %s."),
                     curved);
    else
        builder_step(
            builder, "curve", title,
            _("In each view join the points in a smooth line, passing them in the order %s."),
            curved);
    for (guint i = 0; i < teller->solution->finds->len; i++)
        if (solution_find(teller->solution, i)->is_told)
            g_ptr_array_add(told, solution_find(teller->solution, i));
    remarks_say(teller, told);
}

static void tell_at_once(Teller *teller)
{
    Builder *builder = teller->builder;
    const Drafting *drafting = teller->drafting;
    const Object *const *objects = builder->lesson->objects;
    g_autoptr(GPtrArray) named = g_ptr_array_new();
    g_autofree char *curved = order_of(drafting, false, named);
    g_autofree char *straight = order_of(drafting, true, named);
    const char *title = _("The joined curve");
    if (objects[0]->polyhedron != NULL && objects[1]->polyhedron != NULL) {
        builder_step(
            builder, "curve", title, "%s",
            _("Join two points only if they lie on one face of each body. The table has those "
              "faces below each piece, a side face by its edge on the base."))
            ->matrix = table_of(teller->solution, drafting->arcs);
        setting_name_corners(teller);
    } else if (*curved != '\0' && *straight == '\0' && ruled_view(teller) != NO_VIEW) {
        begin_ruled(teller, title, ruled_view(teller), curved);
    } else if (*curved != '\0') {
        begin_curved(teller, title, curved, straight);
    } else if (*straight != '\0') {
        builder_step(builder, "curve", title, _("Join the points with the ruler, in the order %s."),
                     straight);
    } else {
        builder_step(builder, "curve", title, "%s", builder->lesson->answer);
    }
    for (guint i = 0; i < drafting->strokes->len; i++)
        join_stroke(teller, stroke_at(drafting->strokes, i), teller->solution->views.working);
    teller_recall(teller, named, teller_open_views(teller));
}

static void say_face(Builder *builder, PieceShape shape, bool looks_straight, bool is_seen_true,
                     const char *order)
{
    if (shape == PIECE_OF_LINE)
        builder_say(builder, _("Join %s with the ruler."), order);
    else if (looks_straight)
        builder_say(builder, _("Both views show that edge on, so join %s with the ruler."), order);
    else if (shape == PIECE_OF_CIRCLE && is_seen_true)
        builder_say(builder, _("Draw its arcs through %s, with the compass where it is seen true."),
                    order);
    else
        builder_say(builder, _("Draw its arcs through %s."), order);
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

static void tell_face(Teller *teller, int side, const Facet *facet)
{
    Builder *builder = teller->builder;
    const Drafting *drafting = teller->drafting;
    const Phrase name = facet_name(teller->solution, side, facet);
    g_autoptr(GString) order = g_string_new(NULL);
    g_autoptr(GPtrArray) named = g_ptr_array_new();
    PieceShape shape = PIECE_OF_LINE;
    for (guint i = 0; i < drafting->strokes->len; i++) {
        const CurveStroke *stroke = stroke_at(drafting->strokes, i);
        if (stroke->facets[side] != facet)
            continue;
        joining_add_order(drafting->arcs, stroke->first, stroke->end, FEWEST_KEYS, order, named);
        shape = MAX(shape, piece_shape(drafting, stroke));
    }
    begin_face(builder, shape, side, name.text);
    say_face(builder, shape,
             facet->edge_on[VIEW_FRONT] != NO_MOVE && facet->edge_on[VIEW_PLAN] != NO_MOVE &&
                 teller->solution->views.results == PRINCIPAL_VIEWS,
             monge_view_along(teller->monge, facet->face->frame.z) != NO_VIEW, order->str);
    for (guint i = 0; i < drafting->strokes->len; i++)
        if (stroke_at(drafting->strokes, i)->facets[side] == facet)
            join_stroke(teller, stroke_at(drafting->strokes, i), teller->solution->views.results);
    teller_recall(teller, named, teller_open_views(teller));
    setting_name_face(teller, side, facet);
}

/* A polyhedron and a curved body are joined face by face. False if that would take too many steps.
 */
static bool tell_face_by_face(Teller *teller)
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

static GPtrArray *told_finds(const Teller *teller, bool are_key)
{
    GPtrArray *finds = g_ptr_array_new();
    for (guint i = 0; i < teller->solution->finds->len; i++) {
        Find *find = solution_find(teller->solution, i);
        if (find->is_told && is_key(find) == are_key && (~find->marked & PRINCIPAL_VIEWS))
            g_ptr_array_add(finds, find);
    }
    return finds;
}

static void carry_back(Teller *teller, bool are_key)
{
    Builder *builder = teller->builder;
    g_autoptr(GPtrArray) finds = told_finds(teller, are_key);
    g_autofree char *names = finds_dup_names(finds);
    const char *title = _("Back to the front view and the plan");
    if (finds->len == 0)
        return;
    if (are_key)
        builder_step(builder, "carry-back", title,
                     _("Carry the key points back along their projectors, taking the distances "
                       "from the ground lines as when the new view was set out: %s."),
                     names);
    else
        builder_step(builder, "carry-back-2", title, "%s",
                     _("Carry the other points back in the same way."));
    for (guint i = 0; i < 2 * finds->len; i++)
        teller_plan_move(teller, finds_at(finds, i / 2)->spot.in[i % 2]);
    if (are_key)
        teller_mark(teller, finds, PRINCIPAL_VIEWS);
    else
        teller_mark_unnamed(teller, finds, PRINCIPAL_VIEWS);
    teller_end_stage(teller);
}

static void tell_way_back(Teller *teller)
{
    Builder *builder = teller->builder;
    const ViewSet late = PRINCIPAL_VIEWS & ~teller->solution->views.working;
    if (late == 0)
        return;
    joining_draw_curve(teller, LIFE_WORK, CURVE, teller->solution->views.working);
    teller_end_stage(teller);
    carry_back(teller, true);
    carry_back(teller, false);
    if (teller->drafting->strokes->len == 0)
        return;
    builder_step(builder, builder->lesson->pairs->len == 1 ? "whole" : "carry-back-3",
                 _("The joined curve"), "%s", _("Join the points in the same order as before."));
    for (guint i = 0; i < teller->drafting->strokes->len; i++)
        join_stroke(teller, stroke_at(teller->drafting->strokes, i), late);
}

static void begin_reading(const Teller *teller, const GPtrArray *finds)
{
    Builder *builder = teller->builder;
    const Find *find = finds_at(finds, 0);
    g_autofree char *names = finds_dup_names(finds);
    if (find->probe.reason == REASON_EXTREME)
        builder_step(
            builder, builder_unused_id(builder, "extremes").text,
            _("The highest and the lowest points"),
            _("No auxiliary gives them outright, so read them off the joined curve in the front "
              "view: %s."),
            names);
    else if (find->probe.reason == REASON_EDGE)
        builder_step(
            builder, builder_unused_id(builder, "changes").text, _("Where the curve meets an edge"),
            _("No simple auxiliary gives the points at which the curve meets an edge of %s. "
              "Read them off the joined curve, and carry them over: %s."),
            builder_name(builder, find->probe.side), names);
    else if (find->line.kind != CARRIER_NONE)
        builder_step(
            builder, builder_unused_id(builder, "changes").text,
            _("Where the curve touches an outline"),
            _("No simple auxiliary gives the points on the outline e that %s has %s. Read "
              "them off where the joined curve meets e %s, and project them onto its other "
              "picture: %s."),
            builder_name(builder, find->probe.side),
            words_where(builder->layout, (int)find->probe.index),
            words_where(builder->layout, find->view), names);
    else
        builder_step(
            builder, builder_unused_id(builder, "changes").text,
            _("Where the curve touches an outline"),
            _("No simple auxiliary gives the points at which the curve touches an outline %s. Read "
              "them off the joined curve, and carry them over: %s."),
            words_where(builder->layout, (int)find->probe.index), names);
}

static bool are_read_together(const Find *first, const Find *second)
{
    if (second->way != WAY_READ || first->probe.reason != second->probe.reason)
        return false;
    if (first->probe.reason != REASON_OUTLINE)
        return first->probe.reason == REASON_EXTREME || first->probe.side == second->probe.side;
    return first->probe.index == second->probe.index &&
           (first->probe.side == second->probe.side ||
            (first->line.kind == CARRIER_NONE && second->line.kind == CARRIER_NONE));
}

static void tell_reading(Teller *teller)
{
    const Solution *solution = teller->solution;
    bool has_begun = false;
    for (guint first = 0; first < solution->finds->len; first++) {
        if (solution_find(solution, first)->is_told)
            continue;
        g_autoptr(GPtrArray) finds = g_ptr_array_new();
        for (guint i = first; i < solution->finds->len; i++)
            if (are_read_together(solution_find(solution, first), solution_find(solution, i)))
                g_ptr_array_add(finds, solution_find(solution, i));
        if (finds->len == 0)
            continue;
        if (!has_begun)
            teller_end_stage(teller);
        has_begun = true;
        const Find *find = finds_at(finds, 0);
        teller_plan(teller, finds);
        ways_tell_outline(teller, finds);
        if (find->line.derivation != DERIVED_PLAINLY)
            joining_draw_curve(teller, LIFE_STEP, (Ink){ROLE_CONSTRUCTION, OWNER_NONE},
                               solution->views.results);
        begin_reading(teller, finds);
        joining_draw_curve(teller, LIFE_STEP, (Ink){ROLE_CONSTRUCTION, OWNER_NONE},
                           solution->views.results);
        keys_construct(teller, finds);
        if (find->probe.reason == REASON_OUTLINE && find->line.derivation == DERIVED_PLAINLY)
            ways_name_lines(teller, finds);
        if (finds_at(finds, 0)->probe.reason == REASON_EXTREME)
            remarks_say(teller, finds);
        teller_end_stage(teller);
    }
}

void joining_tell(Teller *teller)
{
    builder_drop_traces(teller->builder);
    if (teller->drafting->strokes->len > 0 && !tell_face_by_face(teller))
        tell_at_once(teller);
    tell_way_back(teller);
    tell_reading(teller);
    teller_end_stage(teller);
}
