#include "lesson/telling/joining.h"

#include "lesson/telling/corners.h"
#include "lesson/telling/face-table.h"
#include "lesson/telling/names.h"
#include "lesson/telling/pieces.h"
#include "lesson/telling/remarks.h"
#include "lesson/telling/words.h"

#include <glib/gi18n.h>

/* The order has every point up to this many arcs, and else only those of the first auxiliary. */
enum {
    MOST_IN_ORDER = 10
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

static bool is_key(const Find *find)
{
    return find != NULL && find->probe.reason != REASON_ORDINARY;
}

/* How far a point is from the nearest key point of a run of arcs. */
static double distance_to_keys(const GArray *arcs, guint first, guint end, Vec3 point)
{
    double least = INFINITY;
    for (guint i = 2 * first; i < 2 * end; i++) {
        const Find *find = arc_at(arcs, i / 2)->ends[i % 2];
        if (is_key(find))
            least = fmin(least, vec3_distance(find->spot.at, point));
    }
    return least;
}

void joining_add_order(const GArray *arcs, guint first, guint end, OrderDetail detail,
                       GString *order, GPtrArray *named)
{
    guint keys = 0;
    for (guint i = first; i < end; i++)
        keys += is_key(arc_at(arcs, i)->ends[1]);
    const char *separator = order->len > 0 ? "; " : "";
    /* However small a loop is, two names do not say which way round it goes. */
    if (arc_at(arcs, first)->ends[0] == arc_at(arcs, end - 1)->ends[1] && keys <= 2)
        detail.spacing = 0;
    const Find *last = NULL;
    for (guint i = first; i <= end; i++) {
        Find *find = i < end ? arc_at(arcs, i)->ends[0] : arc_at(arcs, i - 1)->ends[1];
        const bool helps = keys < detail.fewest_keys && find != NULL && last != NULL &&
                           (end - first <= MOST_IN_ORDER || find->probe.index == 0) &&
                           vec3_distance(find->spot.at, last->spot.at) >= detail.spacing &&
                           distance_to_keys(arcs, first, end, find->spot.at) >= detail.spacing;
        /* A circle through two points needs no way back. */
        const bool is_idle = i == end && end - first == 2 && find == arc_at(arcs, first)->ends[0];
        if (find == NULL || is_idle || !(is_key(find) || helps || i == first || i == end))
            continue;
        g_string_append_printf(order, "%s%s", separator, spoken_name(find->label).text);
        separator = "–";
        last = find;
        if (!g_ptr_array_find(named, find, NULL))
            g_ptr_array_add(named, find);
    }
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

/* Of the straight strokes, which run on round their corners, or of the curved ones. */
static char *order_of(const Drafting *drafting, Strokes some, bool straight, GPtrArray *named)
{
    const GArray *strokes = drafting->strokes;
    const OrderDetail detail = {FEWEST_KEYS_IN_ORDER,
                                LABEL_ROOM * drafting->solution->monge.layout->size};
    GString *order = g_string_new(NULL);
    for (guint first = some.first, end = first + 1; first < some.end; first = end++) {
        if (is_straight(drafting, first) != straight || runs_on_rim(drafting, first))
            continue;
        while (straight && end < strokes->len && is_straight(drafting, end) &&
               arc_at(drafting->arcs, stroke_at(strokes, end)->first)->branch ==
                   arc_at(drafting->arcs, stroke_at(strokes, first)->first)->branch)
            end++;
        joining_add_order(drafting->arcs, stroke_at(strokes, first)->first,
                          stroke_at(strokes, end - 1)->end, detail, order, named);
    }
    return g_string_free(order, FALSE);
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
        if (!is_key(find) ||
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
    builder_step(builder, "curve", title,
                 _("The curve is plane, and is seen edge on %s, so there join %s with the ruler."),
                 words_where(builder->layout, view), *lines != '\0' ? lines : order);
    teller_recall(teller, ends, VIEW_BIT(view));
    if (!(teller_open_views(teller) & VIEW_BIT(other)))
        builder_say(builder, _("It lies on an outline %s, and is drawn already."), where);
    else if (all_are_circles(teller, other))
        builder_say(builder, _("Draw it with the compass %s."), where);
    else
        builder_say(builder, _("Join its points in a smooth line %s, in the order %s."), where,
                    order);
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
    if (!say_rims(teller))
        remarks_say(teller, told);
}

static void tell_strokes(Teller *teller, Strokes some)
{
    Builder *builder = teller->builder;
    const Drafting *drafting = teller->drafting;
    const Object *const *objects = builder->lesson->objects;
    g_autoptr(GPtrArray) named = g_ptr_array_new();
    g_autofree char *curved = order_of(drafting, some, false, named);
    g_autofree char *straight = order_of(drafting, some, true, named);
    const char *title = _("The joined curve");
    const int ruled = ruled_view(teller);
    if (some.first > 0) {
        builder_step(builder, builder_unused_id(builder, "curve").text, _("The other line"),
                     _("Join the points of the other line likewise, in the order %s."), curved);
    } else if (objects[0]->polyhedron != NULL && objects[1]->polyhedron != NULL) {
        builder_step(builder, "curve", title, "%s",
                     _("Join two points only if they lie on one face of each body. The table has "
                       "those faces below each piece, a side face by its edge on the base."))
            ->matrix = face_table_of(teller->solution, drafting->arcs);
        corners_name_all(teller);
    } else if (*curved != '\0' && *straight == '\0' && ruled != NO_VIEW) {
        begin_ruled(teller, title, ruled, curved);
    } else if (*curved != '\0') {
        begin_curved(teller, title, curved, straight);
    } else if (*straight != '\0') {
        builder_step(builder, "curve", title, _("Join the points with the ruler, in the order %s."),
                     straight);
        say_rims(teller);
    } else {
        builder_step(builder, "curve", title, "%s",
                     _("Where the curve runs along a rim, it is drawn already."));
    }
    for (guint i = some.first; i < some.end; i++)
        joining_draw_stroke(teller, stroke_at(drafting->strokes, i),
                            teller->solution->views.working);
    teller_recall(teller, named,
                  solution_has_polyhedron(teller->solution) ? teller_open_views(teller)
                                                            : joining_views_to_name(teller, named));
}

/* Two smooth lines with many key points take a step each. */
void joining_tell(Teller *teller)
{
    const Drafting *drafting = teller->drafting;
    const Strokes all = {0, drafting->strokes->len};
    g_autoptr(GPtrArray) named = g_ptr_array_new();
    g_free(order_of(drafting, all, false, named));
    const bool splits =
        all.end == 2 && named->len > MOST_NAMED_THROUGHOUT + 2 && ruled_view(teller) == NO_VIEW &&
        piece_shape(drafting, stroke_at(drafting->strokes, 0)) == PIECE_OF_SPACE_CURVE &&
        piece_shape(drafting, stroke_at(drafting->strokes, 1)) == PIECE_OF_SPACE_CURVE;
    tell_strokes(teller, splits ? (Strokes){0, 1} : all);
    if (splits)
        tell_strokes(teller, (Strokes){1, 2});
}
