/* The meridian is moved inward and cut wherever it crosses itself, the axis or an open end. What
 * lies in the body, a whole thickness from its surface, is the bore. */
#include "geometry/wall.h"

#include "geometry/box-tree.h"
#include "geometry/crossing.h"
#include "geometry/level.h"
#include "geometry/offset.h"
#include "geometry/order.h"
#include "geometry/plane-region.h"
#include "geometry/surface.h"
#include "geometry/tolerance.h"

#include <glib/gi18n.h>

/* A wall ends in the plane of the rim if it meets that plane at a larger sine than this. Otherwise
 * it is cut square. */
static const double STEEP_END = 0.5;
/* How far the offset may err, in units of the error of one of its pieces. */
static const double SLACK = 4;

typedef struct {
    const Meridian *meridian;
    const PlaneRegion *inside;
    double thickness, left, size;
    double side; /* the sign of the meridian's radii */
} Wall;

static bool runs_anticlockwise(const Meridian *meridian)
{
    double area = 0;
    for (guint i = 0; i < meridian->stretches->len; i++) {
        const PieceJet *ends = g_array_index(meridian->stretches, Stretch, i).ends;
        area += (ends[0].point.x + ends[1].point.x) * (ends[1].point.y - ends[0].point.y);
    }
    return area > 0;
}

static bool is_cut_square(const Wall *wall, int end)
{
    const guint count = meridian_length(wall->meridian);
    const Piece *piece = meridian_piece(wall->meridian, end * (count - 1));
    return meridian_joint_kind(wall->meridian, end * count) == JOINT_RIM &&
           fabs(piece_tangent(piece, interval_at(piece->range, end)).y) < STEEP_END;
}

/* Carries the offset on past the meridian's start (0) or end (1), or back to the rim. */
static void add_ending(const Wall *wall, int end, GArray *pieces)
{
    const Piece *piece =
        meridian_piece(wall->meridian, end * (meridian_length(wall->meridian) - 1));
    const double t = end == 0 ? piece->range.lo : piece->range.hi;
    const Vec2 near = offset_point(piece, t, wall->left);
    const Vec2 far = is_cut_square(wall, end) ? piece_at(piece, t)
                                              : vec2_step(near, piece_tangent(piece, t),
                                                          end == 0 ? -wall->size : wall->size);
    const Piece ending = end == 0 ? piece_segment(far, near) : piece_segment(near, far);
    g_array_insert_val(pieces, end * pieces->len, ending);
}

static void add_level_cuts(const Wall *wall, const Piece *piece, GArray *cuts)
{
    const Meridian *meridian = wall->meridian;
    const LevelField limits[] = {
        {.gradient = {1, 0}},
        {.gradient = {0, 1}, .offset = -meridian_joint(meridian, 0).y},
        {.gradient = {0, 1}, .offset = -meridian_joint(meridian, meridian_length(meridian)).y}};
    g_autoptr(GArray) roots = g_array_new(FALSE, FALSE, sizeof(Root));
    for (size_t i = 0; i < (meridian_is_closed(meridian) ? 1 : G_N_ELEMENTS(limits)); i++)
        level_roots(&limits[i], piece, TOLERANCE_COMPUTED * wall->size, roots);
    for (guint i = 0; i < roots->len; i++)
        g_array_append_val(cuts, g_array_index(roots, Root, i).t);
}

static Box3 box_of(const Piece *piece)
{
    const Box2 box = piece_bounds(piece, piece->range).point;
    return (Box3){box.x, box.y, {0, 0}};
}

/* The parameters (double), ascending, between which a piece is wholly kept or wholly dropped. */
static GArray *cuts_of(const Wall *wall, const GArray *pieces, const BoxTree *tree, guint index)
{
    const Piece *piece = &g_array_index(pieces, Piece, index);
    GArray *cuts = g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(double)),
                                       (double[]){piece->range.lo, piece->range.hi}, 2);
    g_autoptr(GArray) crossings = g_array_new(FALSE, FALSE, sizeof(Crossing));
    BoxSearch search = box_search_of(tree, box_of(piece));
    for (guint other = 0; box_search_next(&search, &other);)
        if (other != index)
            crossings_find(piece, &g_array_index(pieces, Piece, other),
                           TOLERANCE_COMPUTED * wall->size, crossings);
    for (guint i = 0; i < crossings->len; i++)
        g_array_append_val(cuts, g_array_index(crossings, Crossing, i).t[0]);
    add_level_cuts(wall, piece, cuts);
    g_array_sort(cuts, compare_doubles);
    return cuts;
}

static bool bounds_bore(const Wall *wall, const Piece *part, bool is_square_cut)
{
    const double tolerance = TOLERANCE_GIVEN * wall->size;
    const Surface surface = surface_whole(FRAME3_WORLD, wall->meridian);
    const Vec2 middle = piece_at(part, interval_middle(part->range));
    if (box3_diagonal(box_of(part)) <= TOLERANCE_WELD * wall->size ||
        wall->side * middle.x <= tolerance ||
        !plane_region_holds(wall->inside, (Vec2){fabs(middle.x), middle.y}))
        return false;
    const Vec2 probes[] = {piece_start(part), middle, piece_end(part)};
    for (size_t i = 0; i < G_N_ELEMENTS(probes) && !is_square_cut; i++)
        if (surface_foot(&surface, (Vec3){probes[i].x, 0, probes[i].y}).distance <
            wall->thickness - SLACK * tolerance)
            return false;
    return true;
}

static GArray *parts_of_bore(const Wall *wall)
{
    g_autoptr(GArray) pieces = offset_pieces(wall->meridian, wall->left);
    for (int end = 0; end < 2 && !meridian_is_closed(wall->meridian); end++)
        add_ending(wall, end, pieces);
    g_autoptr(GArray) boxes = g_array_new(FALSE, FALSE, sizeof(Box3));
    for (guint i = 0; i < pieces->len; i++)
        g_array_append_vals(boxes, (Box3[]){box_of(&g_array_index(pieces, Piece, i))}, 1);
    g_autoptr(BoxTree) tree = box_tree_new(boxes);

    GArray *parts = g_array_new(FALSE, FALSE, sizeof(Piece));
    for (guint i = 0; i < pieces->len; i++) {
        const bool is_square_cut = (i == 0 || i + 1 == pieces->len) && is_cut_square(wall, i > 0);
        g_autoptr(GArray) cuts = cuts_of(wall, pieces, tree, i);
        for (guint k = 1; k < cuts->len; k++) {
            const Piece part = piece_part(
                &g_array_index(pieces, Piece, i),
                (Interval){g_array_index(cuts, double, k - 1), g_array_index(cuts, double, k)});
            if (bounds_bore(wall, &part, is_square_cut))
                g_array_append_val(parts, part);
        }
    }
    return parts;
}

/* The part that goes on from part `index`; past the last if there is none. Of several, the latest
 * is taken, which passes over a loop too small to have been dropped. */
static guint find_next(const Wall *wall, const GArray *parts, guint index)
{
    const guint widest_loop = 64;
    const Vec2 end = piece_end(&g_array_index(parts, Piece, index));
    for (guint i = MIN(parts->len - 1, index + widest_loop); i > index; i--)
        if (vec2_distance(piece_start(&g_array_index(parts, Piece, i)), end) <=
            TOLERANCE_GIVEN * wall->size)
            return i;
    return parts->len;
}

/* Parts of one line become one segment again. */
static void append_part(GArray *chain, const Piece *part)
{
    Piece *last = chain->len > 0 ? &g_array_index(chain, Piece, chain->len - 1) : NULL;
    if (part->kind != PIECE_SEGMENT)
        g_array_append_vals(chain, part, 1);
    else if (last != NULL && last->kind == PIECE_SEGMENT &&
             vec2_distance(vec2_unit(last->c[1]), vec2_unit(part->c[1])) <= TOLERANCE_WELD)
        *last = piece_segment(piece_start(last), piece_end(part));
    else
        g_array_append_vals(chain, (Piece[]){piece_segment(piece_start(part), piece_end(part))}, 1);
}

static Meridian *fail_closed(Vec2 near, GError **error)
{
    g_set_error(error, MERIDIAN_ERROR, MERIDIAN_ERROR_GAP,
                _("the wall is so thick that it closes the bore near h = %.4g"), near.y);
    return NULL;
}

/* Whether the body is open at its start (0) or its end (1), and the bore is not. */
static bool plugs_end(const Meridian *body, const Meridian *bore, guint end)
{
    return meridian_joint_kind(body, end * meridian_length(body)) == JOINT_RIM &&
           meridian_joint_kind(bore, end * meridian_length(bore)) != JOINT_RIM;
}

static Meridian *chain_parts(const Wall *wall, const GArray *parts, GError **error)
{
    g_autoptr(GArray) chain = g_array_new(FALSE, FALSE, sizeof(Piece));
    guint last = 0;
    for (guint i = 0; i < parts->len; i = find_next(wall, parts, i)) {
        append_part(chain, &g_array_index(parts, Piece, i));
        last = i;
    }
    if (last + 1 < parts->len)
        return fail_closed(piece_end(&g_array_index(parts, Piece, last)), error);
    g_autoptr(Meridian) bore = meridian_new();
    bore->box = wall->meridian->box; /* by which its gaps are judged */
    for (guint i = 0; i < chain->len; i++)
        if (!meridian_append(bore, &g_array_index(chain, Piece, i), error))
            return NULL;
    meridian_finish(bore);
    for (guint end = 0; end < 2; end++)
        if (plugs_end(wall->meridian, bore, end))
            return fail_closed(meridian_joint(bore, end * meridian_length(bore)), error);
    return g_steal_pointer(&bore);
}

Meridian *wall_bore_of(const Meridian *meridian, double thickness, GError **error)
{
    g_autoptr(PlaneRegion) inside = plane_region_of_meridian(meridian);
    const Wall wall = {meridian,
                       inside,
                       thickness,
                       runs_anticlockwise(meridian) ? thickness : -thickness,
                       box2_diagonal(meridian->box),
                       copysign(1, interval_middle(meridian->box.x))};
    g_autoptr(GArray) parts = parts_of_bore(&wall);
    if (parts->len > 0)
        return chain_parts(&wall, parts, error);
    g_set_error_literal(error, MERIDIAN_ERROR, MERIDIAN_ERROR_DEGENERATE,
                        _("the wall is too thick for its body, and leaves no bore"));
    return NULL;
}
