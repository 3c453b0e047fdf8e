#include "drawing/labels.h"

#include "drawing/clutter.h"

enum {
    DIRECTIONS = 24,
    RINGS = 16,
    LEADER_PROBES = 8,
};

/* In millimetres of ink. */
static const double FIRST_GAP = 1.3;
static const double RING_STEP = 1.3;
static const double LEADER_FROM_GAP = 3;
static const double CLEARANCE = 0.3;

/* Costs, in millimetres of extra distance from the point. */
static const double COST_OF_INK = 3;
static const double COST_OF_LEADER = 2;
static const double COST_OF_CROSSING = 30;
static const double COST_OF_DOUBT = 12;

typedef struct {
    const Viewport *viewport;
    const Clutter *clutter;
    const Label *earlier;
    guint n_earlier;
    const GArray *spots; /* Vec2: the marked points, on the device */
    const Vec2 *directions;
} Placer;

static Vec2 nearest_in(Box2 box, Vec2 point)
{
    return (Vec2){interval_clamp(box.x, point.x), interval_clamp(box.y, point.y)};
}

static Label place_at(const Placer *placer, Label label, Vec2 anchor, Vec2 direction, double gap)
{
    const double ink = placer->viewport->ink;
    const double lean = MAX(fabs(direction.x), fabs(direction.y));
    const Vec2 corner = vec2_step(anchor, direction, gap * ink);
    const Vec2 centre = {corner.x + direction.x / lean * label.size.x / 2,
                         corner.y + direction.y / lean * label.size.y / 2};
    label.box = (Box2){interval_widen(interval_point(centre.x), label.size.x / 2),
                       interval_widen(interval_point(centre.y), label.size.y / 2)};
    label.has_leader = gap > LEADER_FROM_GAP;
    label.leader[0] = anchor;
    label.leader[1] = nearest_in(box2_widen(label.box, CLEARANCE * ink), anchor);
    label.is_placed = true;
    return label;
}

static bool leader_crosses(const Label *label, Box2 box)
{
    for (int i = 1; label->has_leader && i <= LEADER_PROBES; i++)
        if (box2_holds(box,
                       vec2_lerp(label->leader[0], label->leader[1], (double)i / LEADER_PROBES)))
            return true;
    return false;
}

/* Without a leader, a label seems to belong to the nearest marked point. */
static bool is_nearer_another(const Placer *placer, const Label *label)
{
    const Vec2 anchor = label->leader[0];
    const double own = vec2_distance(anchor, nearest_in(label->box, anchor));
    for (guint i = 0; !label->has_leader && i < placer->spots->len; i++) {
        const Vec2 spot = g_array_index(placer->spots, Vec2, i);
        if (vec2_distance(spot, nearest_in(label->box, spot)) < own &&
            vec2_distance(spot, anchor) > placer->viewport->ink)
            return true;
    }
    return false;
}

/* Anything from `limit` up may be returned as it stands. */
static double cost_of(const Placer *placer, const Label *label, double gap, double limit)
{
    const Box2 area = placer->viewport->area;
    const Box2 box = box2_widen(label->box, CLEARANCE * placer->viewport->ink);
    if (!box2_holds(area, (Vec2){box.x.lo, box.y.lo}) ||
        !box2_holds(area, (Vec2){box.x.hi, box.y.hi}))
        return INFINITY;
    double cost = gap + COST_OF_LEADER * label->has_leader;
    if (cost < limit)
        cost += COST_OF_INK * clutter_under(placer->clutter, box);
    for (guint i = 0; i < placer->n_earlier && cost < limit; i++) {
        const Label *other = &placer->earlier[i];
        if (!other->is_placed)
            continue;
        if (box2_overlaps(box2_widen(box, CLEARANCE * placer->viewport->ink), other->box))
            return INFINITY;
        cost += COST_OF_CROSSING * (leader_crosses(label, other->box) + leader_crosses(other, box));
    }
    return cost < limit ? cost + COST_OF_DOUBT * is_nearer_another(placer, label) : cost;
}

static Label best_place(const Placer *placer, const Drawing *drawing, const Label *label)
{
    Label best = *label;
    double least = INFINITY;
    for (int ring = 0; ring < RINGS; ring++) {
        const double gap = FIRST_GAP + ring * RING_STEP;
        for (guint k = 0; k < label->item->count && gap < least; k++) {
            const Vec2 anchor =
                viewport_to_device(placer->viewport, drawing_points(drawing, label->item)[k]);
            for (int i = 0;
                 i < DIRECTIONS && gap < least && box2_holds(placer->viewport->area, anchor); i++) {
                const Label tried = place_at(placer, *label, anchor, placer->directions[i], gap);
                const double cost = cost_of(placer, &tried, gap, least);
                if (cost < least) {
                    best = tried;
                    least = cost;
                }
            }
        }
    }
    return best;
}

static GArray *marked_spots(const Drawing *drawing, const Viewport *viewport)
{
    GArray *spots = g_array_new(FALSE, FALSE, sizeof(Vec2));
    for (guint i = 0; i < drawing->items->len; i++) {
        const Item *item = drawing_item(drawing, i);
        if (item->kind == ITEM_MARK && item->shape != MARK_SPECK) {
            const Vec2 spot = viewport_to_device(viewport, *drawing_points(drawing, item));
            g_array_append_val(spots, spot);
        }
    }
    return spots;
}

void labels_place(GArray *labels, const Drawing *drawing, const Viewport *viewport,
                  const Style *style)
{
    if (labels->len == 0)
        return;
    g_autoptr(Clutter) clutter = clutter_new(drawing, viewport, style);
    g_autoptr(GArray) spots = marked_spots(drawing, viewport);
    Vec2 directions[DIRECTIONS];
    for (int i = 0; i < DIRECTIONS; i++)
        directions[i] = vec2_polar(-G_PI_4 - 2 * G_PI * i / DIRECTIONS);
    Label *all = &g_array_index(labels, Label, 0);
    for (guint i = 0; i < labels->len; i++)
        all[i] =
            best_place(&(Placer){viewport, clutter, all, i, spots, directions}, drawing, &all[i]);
}
