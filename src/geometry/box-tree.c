#include "geometry/box-tree.h"

/* Nodes are stored depth first, so a search that enters a node goes on with the next one. */
typedef struct {
    Box3 box;
    guint past;  /* the first node that is not below this one */
    guint index; /* of a leaf's box */
} Node;

struct BoxTree {
    Node *nodes;
    guint count;
};

/* Below this depth boxes are halved by their number, which keeps the tree shallow. */
enum {
    MAX_SORTED_DEPTH = 40
};

static int longest_axis(Box3 box)
{
    const Vec3 sides = box3_sides(box);
    if (sides.x >= sides.y && sides.x >= sides.z)
        return 0;
    return sides.y >= sides.z ? 1 : 2;
}

/* Brings to the front the boxes whose centres lie in the lower half. Returns their number. */
static guint partition(const Box3 *boxes, guint *order, guint count)
{
    Box3 centres = BOX3_EMPTY;
    for (guint i = 0; i < count; i++)
        centres = box3_hull(centres, box3_around(box3_centre(boxes[order[i]]), 0));
    const int axis = longest_axis(centres);
    const double middle = vec3_part(box3_centre(centres), axis);
    guint lower = 0;
    for (guint i = 0; i < count; i++) {
        const guint index = order[i];
        if (vec3_part(box3_centre(boxes[index]), axis) < middle) {
            order[i] = order[lower];
            order[lower++] = index;
        }
    }
    return lower;
}

static Box3 add_nodes(BoxTree *tree, const Box3 *boxes, guint *order, guint count, int depth)
{
    Node *node = &tree->nodes[tree->count++];
    *node = (Node){.box = boxes[order[0]], .index = order[0]};
    if (count > 1) {
        guint lower = depth < MAX_SORTED_DEPTH && count > 2 ? partition(boxes, order, count) : 0;
        if (lower == 0 || lower == count)
            lower = count / 2;
        const Box3 first = add_nodes(tree, boxes, order, lower, depth + 1);
        node->box =
            box3_hull(first, add_nodes(tree, boxes, order + lower, count - lower, depth + 1));
    }
    node->past = tree->count;
    return node->box;
}

BoxTree *box_tree_new(const GArray *boxes)
{
    BoxTree *tree = g_new0(BoxTree, 1);
    if (boxes->len == 0)
        return tree;
    g_autofree guint *order = g_new0(guint, boxes->len);
    for (guint i = 0; i < boxes->len; i++)
        order[i] = i;
    tree->nodes = g_new(Node, (gsize)2 * boxes->len);
    add_nodes(tree, &g_array_index(boxes, Box3, 0), order, boxes->len, 0);
    return tree;
}

void box_tree_free(BoxTree *tree)
{
    g_free(tree->nodes);
    g_free(tree);
}

static bool ray_meets(Line ray, Box3 box)
{
    const Vec3 from = ray.origin;
    const Vec3 run = ray.direction;
    const Interval in_plan =
        box2_shares_within((Box2){box.x, box.y}, (Vec2){from.x, from.y}, (Vec2){run.x, run.y});
    const Interval within = interval_meet(in_plan, interval_shares_within(box.z, from.z, run.z));
    return within.lo <= within.hi && within.hi >= 0;
}

bool box_search_next(BoxSearch *search, guint *index)
{
    while (search->node < search->tree->count) {
        const Node *node = &search->tree->nodes[search->node];
        if (search->is_for_ray ? !ray_meets(search->ray, node->box)
                               : !box3_overlaps(search->box, node->box)) {
            search->node = node->past;
        } else if (++search->node == node->past) {
            *index = node->index;
            return true;
        }
    }
    return false;
}
