#include "lesson/telling/teller.h"

#include "board/ancestry.h"
#include "board/inking.h"
#include "lesson/drafting/purposes.h"

#include <glib/gi18n.h>

enum {
    NAME_PLACES = 9,
    MOST_IN_ONE_LABEL = 3,
};

Teller teller_for(Builder *builder)
{
    const Drafting *drafting = builder->lesson->drafting;
    return (Teller){builder,        drafting,       drafting->solution, &drafting->solution->monge,
                    move_ids_new(), move_ids_new(), move_ids_new()};
}

void teller_clear(Teller *teller)
{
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
        [REASON_SHARED] = NC_("kind of point", "edge"),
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

/* A picture in a further view is marked if the construction passes through it. */
void teller_construct(Teller *teller, const GPtrArray *finds)
{
    teller_plan(teller, finds);
    for (guint i = 0; i < finds->len; i++) {
        Find *find = finds_at(finds, i);
        g_autoptr(GPtrArray) one = g_ptr_array_new();
        g_ptr_array_add(one, find);
        ViewSet views = wanted_views(teller, find);
        for (int view = 0; view < teller->monge->layout->count; view++)
            views |= teller_has_planned(teller, find->spot.in[view]) ? VIEW_BIT(view) : 0;
        teller_mark(teller, one, views & VIEW_BIT(find->view));
        teller_mark(teller, one, views & (PRINCIPAL_VIEWS | teller_open_views(teller)));
        teller_mark_unnamed(teller, one, views);
        if (!find->is_told)
            list_find(teller, find);
    }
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

/* A line is best named at an end. */
static Vec2 place_on(const Teller *teller, MoveId id, int index)
{
    static const double shares[NAME_PLACES] = {1, 0, 0.85, 0.15, 0.7, 0.3, 0.6, 0.4, 0.5};
    const Result *result = &board_move(teller->monge->board, id)->result;
    const double share = shares[index];
    if (result->kind == RESULT_LINE)
        return result_point(
            result, interval_at(board_needed(teller->monge->board, id, teller->planned), share));
    if (result->kind == RESULT_CURVE)
        return g_array_index(result->path, Vec2, (guint)(share * (result->path->len - 1)));
    return vec2_step(result->at, vec2_polar(1 + interval_at(result->span, share)), result->radius);
}

void teller_name(const Teller *teller, MoveId id, int view, const char *name, bool has_primes)
{
    if (id == NO_MOVE)
        return;
    const Board *board = teller->monge->board;
    Vec2 places[NAME_PLACES];
    for (int i = 0; i < NAME_PLACES; i++)
        places[i] = place_on(teller, id, i);
    const Owner owner = board_ink(board, id).owner;
    Drawing *paper = builder_paper(teller->builder, LIFE_STAGE);
    paper->view = view;
    drawing_add_label(paper, owner == OWNER_BACKGROUND ? OWNER_NONE : owner,
                      has_primes ? layout_name(teller->builder->layout, view, name).text
                                 : symbol_markup(name, "").text,
                      places, board_is_a(board, id, RESULT_POINT) ? 1 : NAME_PLACES);
}

void teller_name_point(const Teller *teller, MoveId id, int view, const char *name, bool has_primes)
{
    if (id == NO_MOVE)
        return;
    teller_name(teller, id, view, name, has_primes);
    drawing_add_mark(builder_paper(teller->builder, LIFE_STAGE), OWNER_NONE, MARK_DOT,
                     board_point(teller->monge->board, id));
}

void teller_end_stage(Teller *teller)
{
    for (guint i = 0; i < teller->kept->len; i++)
        board_move(teller->monge->board, move_id_at(teller->kept, i))->state = STATE_LASTING;
    g_array_set_size(teller->kept, 0);
    g_array_set_size(teller->drawn, 0);
    g_array_set_size(teller->planned, 0);
    builder_end_stage(teller->builder);
}
