#include "intersect/spans.h"

#include "geometry/order.h"
#include "intersect/joints.h"

static void add_node(const Pencil *pencil, Chain *chain, Vec2 point, SpecialKinds kinds)
{
    const Node node = {point, level_at(&pencil->field, point), kinds, false};
    g_array_append_val(chain->nodes, node);
}

/* Adds the piece's spans, each with the node at which it starts. */
static void cut_piece(const Pencil *pencil, const Piece *piece, SpecialKinds at_start,
                      GArray *turns, Chain *chain)
{
    const double level = level_at(&pencil->field, piece_at(piece, interval_middle(piece->range)));
    level_turns(&pencil->field, piece, level_slack(&pencil->field, level, pencil->axes.tolerance),
                g_array_set_size(turns, 0));
    g_array_append_val(turns, piece->range.hi);
    double from = piece->range.lo;
    for (guint i = 0; i < turns->len; i++) {
        const double to = g_array_index(turns, double, i);
        const guint node = chain->nodes->len;
        const Span span = {
            piece_part(piece, (Interval){from, to}), {node, node + 1}, {from, to}, INTERVAL_EMPTY};
        add_node(pencil, chain, piece_at(piece, from), i == 0 ? at_start : 0);
        g_array_append_val(chain->spans, span);
        from = to;
    }
}

static Chain cut_meridian(const Pencil *pencil, int side)
{
    const Meridian *meridian = pencil->axes.surface[side].meridian;
    const Frame2 *frame = &pencil->axes.meridian_frame[side];
    const guint count = meridian_length(meridian);
    Chain chain = {g_array_new(FALSE, FALSE, sizeof(Node)), g_array_new(FALSE, FALSE, sizeof(Span)),
                   g_ptr_array_new()};
    g_autoptr(GArray) turns = g_array_new(FALSE, FALSE, sizeof(double));
    for (guint i = 0; i < count; i++) {
        const Piece piece = piece_placed(meridian_piece(meridian, i), frame);
        cut_piece(pencil, &piece, kinds_at_joint(meridian_joint_kind(meridian, i)), turns, &chain);
    }
    if (meridian_is_closed(meridian))
        g_array_index(chain.spans, Span, chain.spans->len - 1).node[1] = 0;
    else
        add_node(pencil, &chain, frame2_point(frame, meridian_joint(meridian, count)),
                 kinds_at_joint(meridian_joint_kind(meridian, count)));
    return chain;
}

static int compare_nodes(gconstpointer a, gconstpointer b)
{
    return compare_numbers((*(const Node *const *)a)->level, (*(const Node *const *)b)->level);
}

static void unify_levels(const Pencil *pencil, Chain chains[2])
{
    g_autoptr(GPtrArray) nodes = g_ptr_array_sized_new(chains[0].nodes->len + chains[1].nodes->len);
    for (int side = 0; side < 2; side++)
        for (guint i = 0; i < chains[side].nodes->len; i++)
            g_ptr_array_add(nodes, chain_node(&chains[side], i));
    g_ptr_array_sort(nodes, compare_nodes);
    for (guint i = 1; i < nodes->len; i++) {
        const Node *below = g_ptr_array_index(nodes, i - 1);
        Node *node = g_ptr_array_index(nodes, i);
        if (node->level - below->level <=
            level_slack(&pencil->field, below->level, pencil->axes.tolerance))
            node->level = below->level;
    }
}

static double span_rise(const Chain *chain, const Span *span)
{
    return chain_node(chain, span->node[1])->level - chain_node(chain, span->node[0])->level;
}

/* A smooth node where the level turns is where an auxiliary touches the surface. */
static void mark_tangent_nodes(const Chain *chain, SpecialKinds tangent)
{
    for (guint i = 0; i < chain->spans->len; i++) {
        const Span *before = chain_span(chain, i);
        const Span *after = chain_span(chain, (i + 1) % chain->spans->len);
        Node *node = chain_node(chain, before->node[1]);
        if (before->node[1] == after->node[0] && node->kinds == 0 &&
            span_rise(chain, before) * span_rise(chain, after) <= 0)
            node->kinds = tangent;
    }
}

static int compare_spans(gconstpointer a, gconstpointer b)
{
    return compare_numbers(((const Span *)a)->levels.lo, ((const Span *)b)->levels.lo);
}

static void order_spans(Chain *chain)
{
    for (guint i = 0; i < chain->spans->len; i++) {
        Span *span = &g_array_index(chain->spans, Span, i);
        if (span_rise(chain, span) < 0)
            *span = (Span){span->piece,
                           {span->node[1], span->node[0]},
                           {span->t[1], span->t[0]},
                           INTERVAL_EMPTY};
        Node *ends[] = {chain_node(chain, span->node[0]), chain_node(chain, span->node[1])};
        span->levels = (Interval){ends[0]->level, ends[1]->level};
        if (span_is_flat(span))
            ends[0]->ends_flat = ends[1]->ends_flat = true;
    }
    g_array_sort(chain->spans, compare_spans);
    for (guint i = 0; i < chain->nodes->len; i++)
        g_ptr_array_add(chain->by_level, chain_node(chain, i));
    g_ptr_array_sort(chain->by_level, compare_nodes);
}

void chains_build(const Pencil *pencil, Chain chains[2])
{
    for (int side = 0; side < 2; side++)
        chains[side] = cut_meridian(pencil, side);
    unify_levels(pencil, chains);
    for (int side = 0; side < 2; side++) {
        mark_tangent_nodes(&chains[side], pencil->axes.position == AXES_MEET
                                              ? SPECIAL_TANGENT_SPHERE
                                              : SPECIAL_TANGENT_PLANE);
        order_spans(&chains[side]);
    }
}

void chain_clear(Chain *chain)
{
    g_clear_pointer(&chain->nodes, g_array_unref);
    g_clear_pointer(&chain->spans, g_array_unref);
    g_clear_pointer(&chain->by_level, g_ptr_array_unref);
}

guint chain_first_at_level(const Chain *chain, double level)
{
    guint low = 0;
    guint high = chain->by_level->len;
    while (low < high) {
        const guint middle = (low + high) / 2;
        if (((const Node *)g_ptr_array_index(chain->by_level, middle))->level < level)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
