#include "lesson/telling/joining.h"

#include "lesson/telling/corners.h"
#include "lesson/telling/face-table.h"
#include "lesson/telling/names.h"
#include "lesson/telling/order.h"
#include "lesson/telling/pieces.h"
#include "lesson/telling/remarks.h"
#include "lesson/telling/words.h"

#include <glib/gi18n.h>

/* One line with more key points than the first is joined in two steps. No step names more than the
 * second. */
enum {
    MOST_AT_ONCE = 12,
    MOST_IN_ORDER = 16,
};

/* A share of the objects' size. */
static const double LABEL_ROOM = 0.05;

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

void joining_draw_stroke(Teller *teller, const CurveStroke *stroke, ViewSet views)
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

/* The sum of how far each picture is from the nearest other, up to a width that a label needs. */
static double room_in(const Teller *teller, const GPtrArray *named, int view)
{
    double sum = 0;
    for (guint i = 0; i < named->len; i++) {
        const Line sight = {finds_at(named, i)->spot.at, monge_toward(teller->monge, view)};
        double nearest = LABEL_ROOM * teller->monge->layout->size;
        for (guint k = 0; k < named->len; k++)
            if (k != i)
                nearest =
                    fmin(nearest, vec3_length(line_offset(sight, finds_at(named, k)->spot.at)));
        sum += nearest;
    }
    return sum;
}

ViewSet joining_views_to_name(const Teller *teller, const GPtrArray *named)
{
    const ViewSet open = teller_open_views(teller);
    int best = NO_VIEW;
    for (int view = 0; view < teller->monge->layout->count && named->len > MOST_NAMED_THROUGHOUT;
         view++)
        if ((open & VIEW_BIT(view)) &&
            (best == NO_VIEW || room_in(teller, named, view) > room_in(teller, named, best)))
            best = view;
    return best == NO_VIEW ? open : VIEW_BIT(best);
}

static bool is_straight(const Drafting *drafting, guint stroke)
{
    return piece_is_straight(drafting, stroke_at(drafting->strokes, stroke));
}

/* Whether a curved stroke is part of an edge that is given. */
static bool runs_on_rim(const Drafting *drafting, guint stroke)
{
    const CurveArc *arc = arc_at(drafting->arcs, stroke_at(drafting->strokes, stroke)->first);
    return !is_straight(drafting, stroke) && solution_is_on_edge(drafting->solution, arc->middle) &&
           arc_given_picture(drafting->solution, arc, VIEW_FRONT) != NO_MOVE &&
           arc_given_picture(drafting->solution, arc, VIEW_PLAN) != NO_MOVE;
}

/* Returns whether there is such a stroke. */
static bool say_rims(const Teller *teller)
{
    for (guint i = 0; i < teller->drafting->strokes->len; i++) {
        if (!runs_on_rim(teller->drafting, i))
            continue;
        builder_say(teller->builder, "%s",
                    _("Where the curve runs along a rim, it is drawn already."));
        return true;
    }
    return false;
}

/* Places among the drafting's strokes. */
typedef struct {
    guint first, end;
} Strokes;

/* What a stroke is drawn with. */
typedef enum {
    TOOL_FRENCH_CURVE,
    TOOL_RULER,
    TOOL_COMPASS,
} Tool;

/* The compass is told apart only on a flat face, beside lines that need the French curve. */
static Tool tool_for(const Drafting *drafting, guint index)
{
    const CurveStroke *stroke = stroke_at(drafting->strokes, index);
    const Board *board = drafting->solution->monge.board;
    if (is_straight(drafting, index))
        return TOOL_RULER;
    bool has_circle = false;
    bool has_curve = false;
    for (int view = 0; view < drafting->solution->monge.layout->count; view++) {
        has_circle |= board_is_a(board, stroke->in[view], RESULT_CIRCLE) &&
                      board_move(board, stroke->in[view])->kind == MOVE_CIRCLE;
        if (board_is_a(board, stroke->in[view], RESULT_CURVE))
            return TOOL_FRENCH_CURVE;
        for (guint i = 0; i < drafting->strokes->len; i++)
            has_curve |= board_is_a(board, stroke_at(drafting->strokes, i)->in[view], RESULT_CURVE);
    }
    return has_circle && has_curve ? TOOL_COMPASS : TOOL_FRENCH_CURVE;
}

/* Of the strokes that one tool draws. Straight ones run on round their corners. */
static Order order_of(const Drafting *drafting, Strokes some, Tool tool)
{
    const GArray *strokes = drafting->strokes;
    const OrderDetail detail = {tool == TOOL_COMPASS ? 0 : FEWEST_KEYS_IN_ORDER,
                                LABEL_ROOM * drafting->solution->monge.layout->size};
    Order order = order_new();
    for (guint first = some.first, end = first + 1; first < some.end; first = end++) {
        if (tool_for(drafting, first) != tool || runs_on_rim(drafting, first))
            continue;
        while (tool == TOOL_RULER && end < strokes->len && is_straight(drafting, end) &&
               arc_at(drafting->arcs, stroke_at(strokes, end)->first)->branch ==
                   arc_at(drafting->arcs, stroke_at(strokes, first)->first)->branch)
            end++;
        order_add_run(&order, drafting->arcs, stroke_at(strokes, first)->first,
                      stroke_at(strokes, end - 1)->end, detail);
    }
    return order;
}

/* Its text. Its points are added to `named`. */
static char *name_order(const Teller *teller, Strokes some, Tool tool, GPtrArray *named)
{
    g_auto(Order) order = order_of(teller->drafting, some, tool);
    g_autoptr(GPtrArray) all = order_finds(&order);
    if (tool == TOOL_FRENCH_CURVE && !solution_has_polyhedron(teller->solution))
        order_thin_out(&order, teller, g_bit_nth_lsf(joining_views_to_name(teller, all), -1),
                       MOST_IN_ORDER);
    order_add_finds(&order, named);
    return order_dup_text(&order);
}

/* The view that shows every stroke as a straight line which is not drawn yet; else NO_VIEW. */
static int ruled_view(const Teller *teller)
{
    const Board *board = teller->monge->board;
    const GArray *strokes = teller->drafting->strokes;
    for (int view = 0; view < teller->monge->layout->count; view++) {
        bool is_ruled = teller_open_views(teller) & VIEW_BIT(view);
        for (guint i = 0; i < strokes->len && is_ruled; i++)
            is_ruled = board_is_a(board, stroke_at(strokes, i)->in[view], RESULT_LINE);
        if (is_ruled)
            return view;
    }
    return NO_VIEW;
}

static bool all_are_circles(const Teller *teller, int view)
{
    const GArray *strokes = teller->drafting->strokes;
    for (guint i = 0; i < strokes->len; i++)
        if (!board_is_a(teller->monge->board, stroke_at(strokes, i)->in[view], RESULT_CIRCLE))
            return false;
    return true;
}

/* The key points of the joined curve at the two ends of a line, along which a view shows a stroke.
 */
static void find_ends(const Teller *teller, const Result *line, int view, Find *ends[2])
{
    const GArray *arcs = teller->drafting->arcs;
    const double margin = solution_margin(teller->solution) * monge_scale(teller->monge);
    Interval reach = INTERVAL_EMPTY;
    for (guint i = 0; i < 2 * arcs->len; i++) {
        Find *find = arc_at(arcs, i / 2)->ends[i % 2];
        if (!find_is_key(find) ||
            result_distance(line, monge_picture(teller->monge, view, find->spot.at)) > margin)
            continue;
        const double along = result_along(line, monge_picture(teller->monge, view, find->spot.at));
        ends[0] = along < reach.lo - margin ? find : ends[0];
        ends[1] = along > reach.hi + margin ? find : ends[1];
        reach = interval_include(reach, along);
    }
}

/* Each line that the ruler draws once, by its ends, as “1–4; 2–3”. They are added to `named`. */
static char *rulings_of(const Teller *teller, int view, GPtrArray *named)
{
    const GArray *strokes = teller->drafting->strokes;
    g_autoptr(GPtrArray) lines = g_ptr_array_new_null_terminated(0, g_free, TRUE);
    for (guint i = 0; i < strokes->len; i++) {
        Find *ends[] = {NULL, NULL};
        find_ends(teller,
                  &board_move(teller->monge->board, stroke_at(strokes, i)->in[view])->result, view,
                  ends);
        if (ends[0] == NULL)
            continue;
        g_autoptr(GPtrArray) pair = g_ptr_array_new();
        g_ptr_array_add(pair, ends[0]);
        g_ptr_array_add(pair, ends[1]);
        finds_sort_by_label(pair);
        const Phrase line = phrase_printf("%s–%s", spoken_name(finds_at(pair, 0)->label).text,
                                          spoken_name(finds_at(pair, 1)->label).text);
        if (!g_ptr_array_find_with_equal_func(lines, line.text, g_str_equal, NULL))
            g_ptr_array_add(lines, g_strdup(line.text));
        g_ptr_array_extend(named, pair, NULL, NULL);
    }
    return lines->len > 0 ? g_strjoinv("; ", (char **)lines->pdata) : g_strdup("");
}

/* For a curve that one view shows edge on. */
static void begin_ruled(const Teller *teller, const char *title, int view, const char *order)
{
    Builder *builder = teller->builder;
    int other = monge_edge_view(teller->monge, view);
    for (int open = 0; open < builder->layout->count; open++)
        other = open != view && (teller_open_views(teller) & VIEW_BIT(open)) ? open : other;
    const char *where = words_where(builder->layout, other);
    g_autoptr(GPtrArray) ends = g_ptr_array_new();
    g_autofree char *lines = rulings_of(teller, view, ends);
    builder_step(
        builder, "curve", title,
        ends->len > 2
            ? _("Each part of the curve is plane, and is seen edge on %s, so there join %s with "
                "the ruler.")
            : _("The curve is plane, and is seen edge on %s, so there join %s with the ruler."),
        words_where(builder->layout, view), *lines != '\0' ? lines : order);
    teller_recall(teller, ends, VIEW_BIT(view));
    if (arcs_are_given(teller->solution, teller->drafting->arcs, other))
        builder_say(builder, _("It lies on an outline %s, and is drawn already."), where);
    else if (all_are_circles(teller, other))
        builder_say(builder, _("Draw it with the compass %s."), where);
    else
        builder_say(builder, _("Join its points in a smooth line %s, in the order %s."), where,
                    order);
}

/* The views that need the French curve. */
static ViewSet curved_views(const Teller *teller)
{
    const GArray *strokes = teller->drafting->strokes;
    ViewSet views = 0;
    for (int view = 0; view < teller->monge->layout->count; view++)
        for (guint i = 0; i < strokes->len; i++)
            views |= board_is_a(teller->monge->board, stroke_at(strokes, i)->in[view], RESULT_CURVE)
                         ? VIEW_BIT(view)
                         : 0;
    return views & teller->solution->views.working;
}

static void begin_curved(const Teller *teller, const char *title, const char *curved,
                         const char *straight)
{
    Builder *builder = teller->builder;
    const ViewSet views = curved_views(teller);
    const int first = g_bit_nth_lsf(views, -1);
    if (*straight != '\0' && views == 0)
        builder_step(builder, "curve", title,
                     _("Join %s with the ruler; %s lies on a circle, which the compass draws where "
                       "it is seen true."),
                     straight, curved);
    else if (*straight != '\0')
        builder_step(builder, "curve", title, _("Join %s in a smooth line, and %s with the ruler."),
                     curved, straight);
    else if (teller->solution->task.limits_first && !teller->solution->task.finds_contour)
        builder_step(builder, "curve", title,
                     _("Join the points as their rulings follow each other round the bases, "
                       "turning back at each limiting plane: %s."),
                     curved);
    else if (views != 0 && views == VIEW_BIT(first))
        builder_step(
            builder, "curve", title,
            _("Join all the points %s in a smooth line, which runs %s; in any other view the "
              "curve is straight or lies on a circle."),
            words_where(builder->layout, first), curved);
    else
        builder_step(builder, "curve", title,
                     _("In each view join all the points in a smooth line, which runs %s."),
                     curved);
}

/* A second sentence: on the arcs that the compass draws, or else on the points that are named. */
static void add_remark(const Teller *teller, const char *circular, const GPtrArray *named)
{
    g_autoptr(GPtrArray) sorted = g_ptr_array_copy((GPtrArray *)named, NULL, NULL);
    finds_sort_by_label(sorted);
    if (*circular != '\0')
        builder_say(teller->builder,
                    _("On a flat face it is an arc of a circle, so draw %s with the compass where "
                      "that is seen true."),
                    circular);
    else if (!say_rims(teller))
        remarks_say(teller, sorted);
}

/* Below the caption, the same order with every point, unless the caption has them all. */
static void list_in_full(const Teller *teller, guint first, guint end, guint named)
{
    g_auto(Order) order = order_new();
    for (guint run_end = first; first < end; first = run_end) {
        run_end = MIN(end, arcs_end_of_branch(teller->drafting->arcs, first));
        order_add_run(&order, teller->drafting->arcs, first, run_end, ORDER_OF_ALL);
    }
    g_autoptr(GPtrArray) all = order_finds(&order);
    if (all->len <= named)
        return;
    Step *step = builder_current_step(teller->builder);
    step->matrix = order_dup_table(&order);
    step->matrix_wraps = true;
}

static void tell_strokes(Teller *teller, Strokes some)
{
    Builder *builder = teller->builder;
    const Drafting *drafting = teller->drafting;
    const Object *const *objects = builder->lesson->objects;
    g_autoptr(GPtrArray) named = g_ptr_array_new();
    g_autofree char *curved = name_order(teller, some, TOOL_FRENCH_CURVE, named);
    g_autofree char *straight = name_order(teller, some, TOOL_RULER, named);
    g_autofree char *circular = name_order(teller, some, TOOL_COMPASS, named);
    const char *title = _("The joined curve");
    const int ruled = ruled_view(teller);
    if (some.first > 0) {
        builder_step(builder, builder_unused_id(builder, "curve").text, _("The other line"),
                     _("Join the points of the other line likewise: it runs %s."), curved);
        add_remark(teller, "", named);
    } else if (objects[0]->polyhedron != NULL && objects[1]->polyhedron != NULL) {
        builder_step(builder, "curve", title, "%s",
                     _("Join two points only if they lie on one face of each body. The table has "
                       "those faces below each piece, a side face by its edge on the base."))
            ->matrix = face_table_of(teller->solution, drafting->arcs);
        corners_name_all(teller);
    } else if (*curved != '\0' && *straight == '\0' && *circular == '\0' && ruled != NO_VIEW) {
        begin_ruled(teller, title, ruled, curved);
    } else if (*curved != '\0') {
        begin_curved(teller, title, curved, straight);
        add_remark(teller, circular, named);
    } else if (*straight != '\0') {
        builder_step(builder, "curve", title, _("Join the points with the ruler, in the order %s."),
                     straight);
        say_rims(teller);
    } else {
        builder_step(builder, "curve", title, "%s",
                     _("Where the curve runs along a rim, it is drawn already."));
    }
    if (*curved != '\0')
        list_in_full(teller, stroke_at(drafting->strokes, some.first)->first,
                     stroke_at(drafting->strokes, some.end - 1)->end, named->len);
    for (guint i = some.first; i < some.end; i++)
        joining_draw_stroke(teller, stroke_at(drafting->strokes, i),
                            teller->solution->views.working);
    teller_recall(teller, named,
                  solution_has_polyhedron(teller->solution) ? teller_open_views(teller)
                                                            : joining_views_to_name(teller, named));
}

/* The arc, about half way along a stroke's key points, that begins at one. */
static guint half_way(const GArray *arcs, const CurveStroke *stroke, guint keys)
{
    guint index = stroke->first;
    for (guint passed = 0; passed < keys / 2 && index + 1 < stroke->end; index++)
        passed += find_is_key(arc_at(arcs, index)->ends[1]);
    return index;
}

static void tell_halves(Teller *teller, guint keys)
{
    Builder *builder = teller->builder;
    const GArray *arcs = teller->drafting->arcs;
    const CurveStroke *whole = stroke_at(teller->drafting->strokes, 0);
    CurveStroke halves[] = {*whole, *whole};
    halves[0].end = halves[1].first = half_way(arcs, whole, keys);
    for (int half = 0; half < 2; half++) {
        g_auto(Order) order = order_new();
        order_add_run(&order, arcs, halves[half].first, halves[half].end, ORDER_OF_KEYS);
        g_autofree char *text = order_dup_text(&order);
        g_autoptr(GPtrArray) named = order_finds(&order);
        if (half == 0)
            begin_curved(teller, _("The joined curve"), text, "");
        else
            builder_step(builder, builder_unused_id(builder, "curve").text,
                         _("The rest of the curve"), _("Go on in the same way: %s."), text);
        add_remark(teller, "", named);
        list_in_full(teller, halves[half].first, halves[half].end, named->len);
        joining_draw_stroke(teller, &halves[half], teller->solution->views.working);
        teller_recall(teller, named, joining_views_to_name(teller, named));
    }
}

/* Two smooth lines with many key points take a step each. */
void joining_tell(Teller *teller)
{
    const Drafting *drafting = teller->drafting;
    const Strokes all = {0, drafting->strokes->len};
    g_auto(Order) order = order_of(drafting, all, TOOL_FRENCH_CURVE);
    g_autoptr(GPtrArray) named = order_finds(&order);
    if (all.end == 1 && named->len > MOST_AT_ONCE && ruled_view(teller) == NO_VIEW) {
        tell_halves(teller, named->len);
        return;
    }
    const bool splits =
        all.end == 2 && named->len > MOST_NAMED_THROUGHOUT + 2 && ruled_view(teller) == NO_VIEW &&
        piece_shape(drafting, stroke_at(drafting->strokes, 0)) == PIECE_OF_SPACE_CURVE &&
        piece_shape(drafting, stroke_at(drafting->strokes, 1)) == PIECE_OF_SPACE_CURVE;
    tell_strokes(teller, splits ? (Strokes){0, 1} : all);
    if (splits)
        tell_strokes(teller, (Strokes){1, 2});
}
