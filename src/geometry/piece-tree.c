#include "geometry/piece-tree.h"

/* Node n of a tree has children 2n and 2n + 1, which halve its run of pieces. */
typedef struct {
    guint node, first, count;
} Branch;

static Branch half_of(Branch branch, guint which)
{
    const guint lower = branch.count / 2;
    return which == 0 ? (Branch){2 * branch.node, branch.first, lower}
                      : (Branch){2 * branch.node + 1, branch.first + lower, branch.count - lower};
}

static Box2 fill_boxes(const Meridian *meridian, Branch branch, Box2 *boxes)
{
    const Piece *piece = meridian_piece(meridian, branch.first);
    if (branch.count == 1)
        boxes[branch.node] = piece_bounds(piece, piece->range).point;
    else
        boxes[branch.node] = box2_hull(fill_boxes(meridian, half_of(branch, 0), boxes),
                                       fill_boxes(meridian, half_of(branch, 1), boxes));
    return boxes[branch.node];
}

static void descend(const Box2 *const boxes[2], Branch a, Branch b, PairSearch *search)
{
    if (!search->may_meet(search, boxes[0][a.node], boxes[1][b.node]))
        return;
    if (a.count == 1 && b.count == 1) {
        search->visit(search, a.first, b.first);
        return;
    }
    for (guint which = 0; which < 2; which++)
        descend(boxes, a.count >= b.count ? half_of(a, which) : a,
                a.count >= b.count ? b : half_of(b, which), search);
}

void piece_pairs_visit(const Meridian *first, const Meridian *second, PairSearch *search)
{
    const Branch roots[] = {{1, 0, meridian_length(first)}, {1, 0, meridian_length(second)}};
    g_autofree Box2 *first_boxes = g_new(Box2, (gsize)4 * roots[0].count);
    g_autofree Box2 *second_boxes = g_new(Box2, (gsize)4 * roots[1].count);
    fill_boxes(first, roots[0], first_boxes);
    fill_boxes(second, roots[1], second_boxes);
    descend((const Box2 *const[]){first_boxes, second_boxes}, roots[0], roots[1], search);
}
