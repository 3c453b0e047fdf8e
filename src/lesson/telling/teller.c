#include "lesson/telling/teller.h"

#include "board/ancestry.h"
#include "board/inking.h"
#include "lesson/drafting/purposes.h"
#include "lesson/telling/words.h"

#include <glib/gi18n.h>

enum {
    MOST_IN_ONE_LABEL = 3
};

Teller teller_for(Builder *builder)
{
    const Drafting *drafting = builder->lesson->drafting;
    return (Teller){builder,        drafting,       drafting->solution, &drafting->solution->monge,
                    move_ids_new(), move_ids_new(), move_ids_new(),     g_ptr_array_new()};
}

void teller_clear(Teller *teller)
{
    g_ptr_array_unref(teller->postponed);
    g_array_unref(teller->kept);
    g_array_unref(teller->drawn);
    g_array_unref(teller->planned);
}

GPtrArray *teller_finds(const Teller *teller, Reason reason)
{
    GPtrArray *finds = g_ptr_array_new();
    for (guint i = 0; i < teller->solution->finds->len; i++) {
        Find *find = solution_find(teller->solution, i);
        if (!find->is_told && find->probe.reason == reason && find->way != WAY_READ)
            g_ptr_array_add(finds, find);
    }
    return finds;
}

GPtrArray *teller_finds_of(const Teller *teller, guint auxiliary)
{
    GPtrArray *finds = teller_finds(teller, REASON_ORDINARY);
    for (guint i = finds->len; i > 0; i--)
        if (finds_at(finds, i - 1)->probe.index != auxiliary)
            g_ptr_array_remove_index(finds, i - 1);
    return finds;
}

static GArray *list_of(MoveId id)
{
    return g_array_append_val(move_ids_new(), id);
}

void teller_plan_move(Teller *teller, MoveId id)
{
    g_autoptr(GArray) ends = list_of(id);
    g_autoptr(GArray) moves = board_ancestry(teller->monge->board, ends, STATE_LASTING);
    for (guint i = 0; i < moves->len; i++)
        if (!teller_has_planned(teller, move_id_at(moves, i)))
            g_array_append_vals(teller->planned, &g_array_index(moves, MoveId, i), 1);
}

bool teller_has_planned(const Teller *teller, MoveId id)
{
    return move_ids_have(teller->planned, id);
}

/* A point of an outline is also wanted in the view of that outline. */
static ViewSet wanted_views(const Teller *teller, const Find *find)
{
    if (find->way == WAY_READ)
        return teller->solution->views.results;
    return teller->solution->views.working |
           (find->probe.reason == REASON_OUTLINE ? VIEW_BIT(find->probe.index) : 0);
}

void teller_plan(Teller *teller, const GPtrArray *finds)
{
    for (guint i = 0; i < finds->len; i++) {
        Find *find = finds_at(finds, i);
        for (int view = 0; view < teller->monge->layout->count; view++) {
            if (!(wanted_views(teller, find) & VIEW_BIT(view)))
                continue;
            find->spot.in[view] = spot_picture(teller->monge, &find->spot, view);
            teller_plan_move(teller, find->spot.in[view]);
        }
    }
    purposes_assign(teller->solution, finds);
}

static void draw_with_life(Teller *teller, MoveId id, Life life)
{
    Board *board = teller->monge->board;
    g_autoptr(GArray) ends = list_of(id);
    if (!teller_has_planned(teller, id))
        teller_plan_move(teller, id);
    builder_make(teller->builder, ends);
    g_autoptr(GArray) moves = board_ancestry(board, ends, STATE_LASTING);
    for (guint i = moves->len; i > 0; i--)
        if (move_ids_have(teller->drawn, move_id_at(moves, i - 1)))
            g_array_remove_index(moves, i - 1);
    g_array_append_vals(teller->drawn, moves->data, moves->len);
    const bool is_apart = life != LIFE_STAGE && moves->len > 0;
    g_array_set_size(moves, moves->len - is_apart);
    board_draw(board, moves, teller->planned, builder_paper(teller->builder, LIFE_STAGE));
    if (is_apart)
        board_draw(board, ends, teller->planned, builder_paper(teller->builder, life));
}

void teller_draw(Teller *teller, MoveId id)
{
    draw_with_life(teller, id, LIFE_STAGE);
}

void teller_draw_line(Teller *teller, const Carrier *line, ViewSet views)
{
    for (int view = 0; view < teller->monge->layout->count && line->kind != CARRIER_NONE; view++)
        if ((views & VIEW_BIT(view)) &&
            teller_has_planned(teller, carrier_picture(teller->monge, line, view)))
            teller_draw(teller, carrier_picture(teller->monge, line, view));
}

void teller_draw_auxiliary(Teller *teller, MoveId id)
{
    if (id == NO_MOVE)
        return;
    board_move(teller->monge->board, id)->purpose = PURPOSE_AUXILIARY;
    draw_with_life(teller, id, LIFE_TRACE);
}

void teller_make_lasting(Teller *teller, MoveId id)
{
    g_autoptr(GArray) ends = list_of(id);
    builder_make(teller->builder, ends);
    if (id != NO_MOVE)
        board_move(teller->monge->board, id)->state = STATE_LASTING;
}

static void name_find(const Teller *teller, const Find *find, int view, Life life)
{
    if (builder_has_label(teller->builder,
                          layout_name(teller->builder->layout, view, find->label).text))
        return;
    sketch_name((Sketch){builder_paper(teller->builder, life), teller->builder->layout, view},
                OWNER_NONE, find->label, &find->spot.at, 1);
}

static void mark(Teller *teller, const GPtrArray *finds, ViewSet views, bool has_names)
{
    for (guint i = 0; i < finds->len; i++) {
        Find *find = finds_at(finds, i);
        for (int view = 0; view < teller->monge->layout->count; view++) {
            if (!(views & VIEW_BIT(view)) || (find->marked & VIEW_BIT(view)) ||
                find->spot.in[view] == NO_MOVE)
                continue;
            teller_draw(teller, find->spot.in[view]);
            g_array_append_val(teller->kept, find->spot.in[view]);
            find->marked |= VIEW_BIT(view);

            sketch_point(
                (Sketch){builder_paper(teller->builder, LIFE_FOUND), teller->builder->layout, view},
                find->probe.reason == REASON_ORDINARY ? OWNER_AUXILIARY : OWNER_NONE, MARK_POINT,
                find->spot.at, NULL);
            if (has_names)
                name_find(teller, find, view, LIFE_STAGE);
        }
    }
}

void teller_mark(Teller *teller, const GPtrArray *finds, ViewSet views)
{
    mark(teller, finds, views, true);
}

void teller_mark_unnamed(Teller *teller, const GPtrArray *finds, ViewSet views)
{
    mark(teller, finds, views, false);
}

static void list_find(const Teller *teller, Find *find)
{
    static const char *const reasons[N_REASONS] = {
        [REASON_CONTOUR] = NC_("kind of point", "contour"),
        [REASON_EDGE] = NC_("kind of point", "edge"),
        [REASON_OUTLINE] = NC_("kind of point", "outline"),
        [REASON_SYMMETRY] = NC_("kind of point", "symmetry"),
        [REASON_LIMIT] = NC_("kind of point", "limit"),
        [REASON_VERTEX] = NC_("kind of point", "vertex"),
        [REASON_MINOR_AXIS] = NC_("kind of point", "vertex"),
        [REASON_CONTACT] = NC_("kind of point", "contact"),
        [REASON_EXTREME] = NC_("kind of point", "extreme"),
        [REASON_SHARED] = NC_("kind of point", "contact"),
        [REASON_ORDINARY] = NC_("kind of point", "auxiliary")};
    const char *reason = reasons[find->probe.reason];
    const SpecialPoint *special = solution_special(teller->solution, find);
    GArray *points = teller->builder->lesson->points;
    find->is_told = true;
    if (!builder_list_point(teller->builder, find->label, find->spot.at,
                            special != NULL && find->probe.reason != REASON_OUTLINE
                                ? special_kind_title(special->kinds)
                                : g_dpgettext2(NULL, "kind of point", reason)))
        return;
    LessonPoint *listed = &g_array_index(points, LessonPoint, points->len - 1);
    listed->reason = reason;
    listed->is_key = find->probe.reason != REASON_ORDINARY;
    for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++)
        listed->pictures[view] = find->spot.in[view];
}

/* The working view into which the find comes by a distance that is carried; else NO_VIEW. */
static int carried_view(const Teller *teller, const Find *find)
{
    const ViewSet working = teller->solution->views.working;
    for (int view = 0; view <= VIEW_PLAN + 1 && working == VIEW_BIT(VIEW_PLAN + 2) - 1; view++) {
        const Board *board = teller->monge->board;
        const Move *picture = board_move(board, find->spot.in[view]);
        const Move *start = board_move(board, picture->of[0]);
        if (picture->kind == MOVE_LAY && picture->state < STATE_MADE &&
            board_move(board, start->of[1])->is_ground)
            return view;
    }
    return NO_VIEW;
}

/* A picture in a further view is marked if the construction passes through it. */
static void construct(Teller *teller, Find *find, ViewSet allowed, ViewSet named)
{
    g_autoptr(GPtrArray) one = g_ptr_array_new();
    g_ptr_array_add(one, find);
    ViewSet views = wanted_views(teller, find);
    for (int view = 0; view < teller->monge->layout->count; view++)
        views |= teller_has_planned(teller, find->spot.in[view]) ? VIEW_BIT(view) : 0;
    views &= allowed;
    teller_mark(teller, one, views & named & VIEW_BIT(find->view));
    teller_mark(teller, one, views & named);
    teller_mark_unnamed(teller, one, views);
}

/* Many points are named only where the curve is still to be drawn. */
static ViewSet named_views(const Teller *teller, const GPtrArray *finds, const Find *find)
{
    const ViewSet open = teller_open_views(teller);
    return finds->len > MOST_NAMED_THROUGHOUT ? open
                                              : open | PRINCIPAL_VIEWS | VIEW_BIT(find->view);
}

/* The first time that a distance is carried between views, it gets a step of its own. */
void teller_construct(Teller *teller, const GPtrArray *finds)
{
    teller_plan(teller, finds);
    const bool is_explained = lesson_has_step(teller->builder->lesson, "carry");
    for (guint i = 0; i < finds->len; i++) {
        Find *find = finds_at(finds, i);
        const int late = is_explained ? NO_VIEW : carried_view(teller, find);
        construct(teller, find, late == NO_VIEW ? G_MAXUINT : ~VIEW_BIT(late),
                  named_views(teller, finds, find));
        if (late != NO_VIEW)
            g_ptr_array_add(teller->postponed, find);
        if (!find->is_told && (late == NO_VIEW || late > VIEW_PLAN))
            list_find(teller, find);
    }
}

static void tell_carrying(Teller *teller)
{
    Builder *builder = teller->builder;
    const Find *find = finds_at(teller->postponed, 0);
    const int to = carried_view(teller, find);
    if (to != NO_VIEW) {
        const int parent = builder->layout->panels[VIEW_PLAN + 1].parent;
        const int from = VIEW_FRONT + VIEW_PLAN + (VIEW_PLAN + 1) - parent - to;
        const Board *board = teller->monge->board;
        const MoveId picture = find->spot.in[to];
        const double distance = vec2_distance(
            board_point(board, picture), board_point(board, board_move(board, picture)->of[0]));
        builder_step(
            builder, "carry", _("The third picture of a point"),
            _("Draw the projector of %s across %s, and lay off on it the distance that the point "
              "has from %s %s: %s. Every other point gets its third picture likewise."),
            spoken_name(find->label).text, words_ground(MAX(to, parent)).text,
            words_ground(MAX(from, parent)).text, words_where(builder->layout, from),
            builder_length(builder, distance / monge_scale(teller->monge)).text);
    }
    for (guint i = 0; i < teller->postponed->len; i++) {
        construct(teller, finds_at(teller->postponed, i), G_MAXUINT,
                  i == 0 ? G_MAXUINT : teller_open_views(teller));
        if (!finds_at(teller->postponed, i)->is_told)
            list_find(teller, finds_at(teller->postponed, i));
    }
    g_ptr_array_set_size(teller->postponed, 0);
}

void teller_list_unmarked(Teller *teller, Reason reason)
{
    g_autoptr(GPtrArray) finds = teller_finds(teller, reason);
    for (guint i = 0; i < finds->len; i++) {
        for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++)
            teller_make_lasting(teller, finds_at(finds, i)->spot.in[view]);
        list_find(teller, finds_at(finds, i));
    }
}

/* Those of `views` in which few of the finds share this one's picture; all, if there are none. */
static ViewSet views_apart(const Teller *teller, const GPtrArray *finds, const Find *find,
                           ViewSet views)
{
    ViewSet apart = 0;
    for (int view = 0; view < teller->monge->layout->count; view++) {
        const Line sight = {find->spot.at, monge_toward(teller->monge, view)};
        guint count = 0;
        for (guint i = 0; i < finds->len; i++)
            count += vec3_length(line_offset(sight, finds_at(finds, i)->spot.at)) <=
                     solution_margin(teller->solution);
        apart |= count <= MOST_IN_ONE_LABEL ? VIEW_BIT(view) : 0;
    }
    return (apart & views) != 0 ? apart & views : views;
}

void teller_recall(const Teller *teller, const GPtrArray *finds, ViewSet views)
{
    for (guint i = 0; i < finds->len; i++) {
        const ViewSet named = views_apart(teller, finds, finds_at(finds, i), views);
        for (int view = 0; view < teller->monge->layout->count; view++) {
            if (!(views & VIEW_BIT(view)))
                continue;
            sketch_point(
                (Sketch){builder_paper(teller->builder, LIFE_STEP), teller->builder->layout, view},
                OWNER_NONE, MARK_POINT, finds_at(finds, i)->spot.at, NULL);
            if (named & VIEW_BIT(view))
                name_find(teller, finds_at(finds, i), view, LIFE_STEP);
        }
    }
}

ViewSet teller_open_views(const Teller *teller)
{
    const GArray *strokes = teller->drafting->strokes;
    const ViewSet working = teller->solution->views.working;
    ViewSet open = 0;
    for (int view = 0; view < teller->monge->layout->count; view++)
        for (guint i = 0; i < strokes->len; i++)
            if (arc_given_picture(teller->solution,
                                  arc_at(teller->drafting->arcs, stroke_at(strokes, i)->first),
                                  view) == NO_MOVE)
                open |= VIEW_BIT(view);
    return (open & working) != 0 ? open & working : working;
}

void teller_end_stage(Teller *teller)
{
    if (teller->postponed->len > 0)
        tell_carrying(teller);
    for (guint i = 0; i < teller->kept->len; i++)
        board_move(teller->monge->board, move_id_at(teller->kept, i))->state = STATE_LASTING;
    g_array_set_size(teller->kept, 0);
    g_array_set_size(teller->drawn, 0);
    g_array_set_size(teller->planned, 0);
    builder_end_stage(teller->builder);
}
