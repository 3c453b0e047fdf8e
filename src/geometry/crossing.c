#include "geometry/crossing.h"

#include "geometry/level.h"
#include "geometry/order.h"

#include <stdlib.h>

enum {
    MAX_DEPTH = 90, /* both pieces halved down to the last place */
    MAX_CELLS = 1 << 18,
    NEWTON_STEPS = 12,
    COINCIDENCE_PROBES = 5,
};

/* Two points nearer than this many tolerances bound no common stretch. */
static const double SHORTEST_STRETCH = 1e6;

typedef struct {
    const Piece *piece[2];
    double tolerance;
    int cells;
    GArray *found;
    guint first; /* the earlier entries of `found` are the caller's */
} Search;

/* A stretch of a piece, and a band about its chord that holds it. */
typedef struct {
    Interval range;
    PieceBounds bounds;
    Vec2 from, to;
    double bulge;
} Band;

static void add_crossing(Search *search, double s, double t)
{
    const Crossing crossing = {{s, t}, piece_at(search->piece[0], s)};
    g_array_append_val(search->found, crossing);
}

static bool lies_on(const Search *search, int side, Vec2 point, double *t)
{
    const Piece *piece = search->piece[side];
    *t = level_nearest(piece, point);
    return vec2_distance(piece_at(piece, *t), point) <= 2 * search->tolerance;
}

static void add_if_on_other(Search *search, int side, double t)
{
    double other = 0;
    if (lies_on(search, 1 - side, piece_at(search->piece[side], t), &other))
        add_crossing(search, side == 0 ? t : other, side == 0 ? other : t);
}

static void add_ends_on_other(Search *search, int side)
{
    const Piece *piece = search->piece[side];
    const Piece *other = search->piece[1 - side];
    const Box2 reach = box2_widen(piece_bounds(other, other->range).point, 2 * search->tolerance);
    if (box2_holds(reach, piece_start(piece)))
        add_if_on_other(search, side, piece->range.lo);
    if (box2_holds(reach, piece_end(piece)))
        add_if_on_other(search, side, piece->range.hi);
}

static Crossing *sorted_crossings(const Search *search, guint *count)
{
    *count = search->found->len - search->first;
    if (*count == 0)
        return NULL;
    Crossing *crossings = &g_array_index(search->found, Crossing, search->first);
    qsort(crossings, *count, sizeof(Crossing), compare_doubles);
    return crossings;
}

static bool run_together(const Search *search, const Crossing *from, const Crossing *to)
{
    const Interval range = {from->t[0], to->t[0]};
    for (int i = 1; i <= COINCIDENCE_PROBES; i++) {
        double t = 0;
        const double share = sqrt(i / (COINCIDENCE_PROBES + 1.0));
        if (!lies_on(search, 1, piece_at(search->piece[0], interval_at(range, share)), &t))
            return false;
    }
    return true;
}

/* Smooth pieces that coincide do so until one of them ends, so the ends are all to be tried. */
static bool share_a_stretch(const Search *search)
{
    guint count = 0;
    const Crossing *ends = sorted_crossings(search, &count);
    for (guint i = 1; i < count; i++) {
        const Vec2 middle = piece_at(search->piece[0], (ends[i - 1].t[0] + ends[i].t[0]) / 2);
        if (vec2_distance(middle, ends[i].point) > SHORTEST_STRETCH * search->tolerance &&
            run_together(search, &ends[i - 1], &ends[i]))
            return true;
    }
    return false;
}

static void cross_with_elementary(Search *search, int side)
{
    const LevelField field = level_field_of(search->piece[1 - side]);
    g_autoptr(GArray) roots = g_array_new(FALSE, FALSE, sizeof(Root));
    level_roots(&field, search->piece[side], search->tolerance, roots);
    for (guint i = 0; i < roots->len; i++)
        add_if_on_other(search, side, g_array_index(roots, Root, i).t);
}

static Band band_of(const Piece *piece, Interval range)
{
    Band band = {range, piece_bounds(piece, range), piece_at(piece, range.lo),
                 piece_at(piece, range.hi), 0};
    const double width = interval_width(range);
    band.bulge = fmin(box2_magnitude(band.bounds.acceleration) * width * width / 8,
                      box2_diagonal(band.bounds.point));
    return band;
}

static bool is_beside(const Band *band, const Band *other, double tolerance)
{
    const Vec2 along = vec2_unit(vec2_sub(band->to, band->from));
    const Interval offsets = interval_between(vec2_cross(along, vec2_sub(other->from, band->from)),
                                              vec2_cross(along, vec2_sub(other->to, band->from)));
    return interval_avoids_zero(offsets, band->bulge + other->bulge + tolerance);
}

static bool are_never_parallel(const Band *a, const Band *b)
{
    const Box2 u = a->bounds.velocity;
    const Box2 v = b->bounds.velocity;
    return interval_avoids_zero(interval_sub(interval_mul(u.x, v.y), interval_mul(u.y, v.x)), 0);
}

static bool add_by_newton(Search *search, const Band *a, const Band *b)
{
    double s = interval_middle(a->range);
    double t = interval_middle(b->range);
    bool is_close = false;
    for (int i = 0; i < NEWTON_STEPS; i++) {
        const PieceJet p = piece_jet(search->piece[0], s);
        const PieceJet q = piece_jet(search->piece[1], t);
        const Vec2 gap = vec2_sub(q.point, p.point);
        const bool was_close = is_close;
        is_close = vec2_length(gap) <= search->tolerance;
        if (is_close && was_close) {
            add_crossing(search, s, t);
            return true;
        }
        const double turn = vec2_cross(p.velocity, q.velocity);
        s = interval_clamp(a->range, s + vec2_cross(gap, q.velocity) / turn);
        t = interval_clamp(b->range, t + vec2_cross(gap, p.velocity) / turn);
    }
    return false;
}

/* Both stretches are as good as straight, and all but parallel. */
static void add_contact(Search *search, const Band *a, const Band *b)
{
    const Piece chord = piece_segment(b->from, b->to);
    const Vec2 middle = vec2_lerp(a->from, a->to, 0.5);
    const double share = vec2_distance(b->from, b->to) > 0 ? level_nearest(&chord, middle) : 0;
    if (vec2_distance_to_segment(piece_at(&chord, share), a->from, a->to) <= search->tolerance)
        add_if_on_other(search, 1, interval_at(b->range, share));
}

static void subdivide(Search *search, const Band *a, const Band *b, int depth)
{
    const double tolerance = search->tolerance;
    if (!box2_overlaps(box2_widen(a->bounds.point, tolerance), b->bounds.point) ||
        is_beside(a, b, tolerance) || is_beside(b, a, tolerance))
        return;
    if (are_never_parallel(a, b) && add_by_newton(search, a, b))
        return;
    if (MAX(a->bulge, b->bulge) <= tolerance / 8 || depth == MAX_DEPTH ||
        ++search->cells > MAX_CELLS) {
        if (!add_by_newton(search, a, b))
            add_contact(search, a, b);
        return;
    }
    const int side = a->bulge >= b->bulge ? 0 : 1;
    const Interval range = side == 0 ? a->range : b->range;
    const Interval halves[] = {interval_lower_half(range), interval_upper_half(range)};
    for (size_t i = 0; i < G_N_ELEMENTS(halves); i++) {
        const Band half = band_of(search->piece[side], halves[i]);
        subdivide(search, side == 0 ? &half : a, side == 0 ? b : &half, depth + 1);
    }
}

/* Newton steps toward where the pieces are parallel, which is where they touch. */
static Crossing settle_contact(const Search *search, Crossing contact, Interval within)
{
    Crossing moved = contact;
    for (int i = 0; i < NEWTON_STEPS; i++) {
        const PieceJet p = piece_jet(search->piece[0], moved.t[0]);
        if (!lies_on(search, 1, p.point, &moved.t[1]))
            break;
        moved.point = p.point;
        contact = moved;
        const PieceJet q = piece_jet(search->piece[1], moved.t[1]);
        const double pace = vec2_dot(p.velocity, q.velocity) / vec2_dot(q.velocity, q.velocity);
        const double rate =
            vec2_cross(p.acceleration, q.velocity) + pace * vec2_cross(p.velocity, q.acceleration);
        moved.t[0] -= vec2_cross(p.velocity, q.velocity) / rate;
        if (!interval_holds(within, moved.t[0]) || moved.t[0] == contact.t[0])
            break;
    }
    return contact;
}

/* Findings between which the pieces never part are one point. */
static void merge_neighbours(Search *search)
{
    guint count = 0;
    Crossing *crossings = sorted_crossings(search, &count);
    guint kept = 0;
    for (guint first = 0, last = 0; first < count; first = ++last) {
        while (last + 1 < count && run_together(search, &crossings[last], &crossings[last + 1]))
            last++;
        const bool is_spread =
            vec2_distance(crossings[first].point, crossings[last].point) > search->tolerance;
        const Crossing middle = crossings[(first + last) / 2];
        crossings[kept++] =
            is_spread ? settle_contact(search, middle, search->piece[0]->range) : middle;
    }
    g_array_set_size(search->found, search->first + kept);
}

bool crossings_find(const Piece *a, const Piece *b, double tolerance, GArray *crossings)
{
    const Band whole_a = band_of(a, a->range);
    const Band whole_b = band_of(b, b->range);
    if (!box2_overlaps(box2_widen(whole_a.bounds.point, tolerance), whole_b.bounds.point))
        return false;

    Search search = {{a, b}, tolerance, 0, crossings, crossings->len};
    add_ends_on_other(&search, 0);
    add_ends_on_other(&search, 1);
    if (share_a_stretch(&search))
        return true;
    if (piece_is_elementary(b))
        cross_with_elementary(&search, 0);
    else if (piece_is_elementary(a))
        cross_with_elementary(&search, 1);
    else
        subdivide(&search, &whole_a, &whole_b, 0);
    merge_neighbours(&search);
    return false;
}
