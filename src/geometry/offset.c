#include "geometry/offset.h"

#include "geometry/level.h"
#include "geometry/tolerance.h"

enum {
    MAX_HALVINGS = 10
};

/* A gap is bridged by a sharp corner, unless the tangents' cosine is below this. */
static const double SHARPEST_MITRE = -0.5;

typedef struct {
    double left, tolerance;
    GArray *pieces;
} Offset;

Vec2 offset_point(const Piece *piece, double t, double left)
{
    return vec2_step(piece_at(piece, t), vec2_perpendicular(piece_tangent(piece, t)), left);
}

static void add_segment(const Offset *offset, Vec2 from, Vec2 to)
{
    g_array_append_vals(offset->pieces, (Piece[]){piece_segment(from, to)}, 1);
}

/* An arc that shrinks to nothing leaves its neighbours to cross. */
static void add_arc(const Offset *offset, const Piece *arc)
{
    const double radius = vec2_length(arc->c[1]);
    const double ratio = 1 - offset->left * copysign(1, vec2_cross(arc->c[1], arc->c[2])) / radius;
    Piece moved = *arc;
    moved.c[1] = vec2_scale(arc->c[1], ratio);
    moved.c[2] = vec2_scale(arc->c[2], ratio);
    if (ratio * radius > offset->tolerance)
        g_array_append_val(offset->pieces, moved);
}

/* The cubic with these ends and unit tangents that comes nearest to an arc. */
static Piece cubic_between(const Vec2 ends[2], const Vec2 tangents[2])
{
    const Vec2 chord = vec2_sub(ends[1], ends[0]);
    const double half_cosine = vec2_length(vec2_add(tangents[0], tangents[1])) / 2;
    const double speed = 2 * vec2_length(chord) / (1 + half_cosine);
    const Vec2 from = vec2_scale(tangents[0], speed);
    const Vec2 both = vec2_step(from, tangents[1], speed);
    return (Piece){.kind = PIECE_CUBIC,
                   .range = {0, 1},
                   .c = {ends[0], from, vec2_sub(vec2_scale(chord, 3), vec2_add(from, both)),
                         vec2_step(both, chord, -2)}};
}

/* The cubic is held against the offset of its own range, not against the distance to the meridian:
 * just past a crossing another part of that is nearer, and the crossing would be lost. */
static bool follows_offset(const Offset *offset, const Piece *piece, Interval range,
                           const Piece *cubic)
{
    for (int quarter = 1; quarter < 4; quarter++) {
        const Vec2 point = offset_point(piece, interval_at(range, quarter / 4.0), offset->left);
        if (vec2_distance(point, piece_at(cubic, level_nearest(cubic, point))) > offset->tolerance)
            return false;
    }
    return true;
}

static bool runs_forward_at(const Offset *offset, const Piece *piece, double t)
{
    const PieceJet jet = piece_jet(piece, t);
    return offset->left * vec2_cross(jet.velocity, jet.acceleration) <
           pow(vec2_length(jet.velocity), 3);
}

/* Where the meridian bends more tightly than the distance, the offset runs backward and is left
 * out. */
static void add_cubics(const Offset *offset, const Piece *piece, Interval range, int depth)
{
    const Vec2 ends[] = {offset_point(piece, range.lo, offset->left),
                         offset_point(piece, range.hi, offset->left)};
    const Vec2 tangents[] = {piece_tangent(piece, range.lo), piece_tangent(piece, range.hi)};
    const Piece cubic = cubic_between(ends, tangents);
    const bool runs_forward = vec2_dot(vec2_sub(ends[1], ends[0]), tangents[0]) > 0;
    const bool has_forward_end =
        runs_forward_at(offset, piece, range.lo) || runs_forward_at(offset, piece, range.hi);
    if (runs_forward && follows_offset(offset, piece, range, &cubic)) {
        g_array_append_val(offset->pieces, cubic);
    } else if (depth < (runs_forward || has_forward_end ? MAX_HALVINGS : MAX_HALVINGS / 2)) {
        add_cubics(offset, piece, interval_lower_half(range), depth + 1);
        add_cubics(offset, piece, interval_upper_half(range), depth + 1);
    }
}

static void add_piece(const Offset *offset, const Piece *piece, double size)
{
    if (piece->kind == PIECE_SEGMENT) {
        add_segment(offset, offset_point(piece, piece->range.lo, offset->left),
                    offset_point(piece, piece->range.hi, offset->left));
    } else if (piece->kind == PIECE_ARC) {
        add_arc(offset, piece);
    } else {
        g_autoptr(GArray) stretches = stretches_new();
        stretches_append(piece, size, stretches);
        for (guint i = 0; i < stretches->len; i++) {
            const Stretch *stretch = &g_array_index(stretches, Stretch, i);
            add_cubics(offset, &stretch->piece, stretch->piece.range, 0);
        }
    }
}

static void bridge(const Offset *offset, const Piece *before, const Piece *after)
{
    const Vec2 tangents[] = {piece_tangent(before, before->range.hi),
                             piece_tangent(after, after->range.lo)};
    const Vec2 from = offset_point(before, before->range.hi, offset->left);
    const Vec2 to = offset_point(after, after->range.lo, offset->left);
    const double sine = vec2_cross(tangents[0], tangents[1]);
    const double cosine = vec2_dot(tangents[0], tangents[1]);
    if (sine * offset->left >= 0 || vec2_distance(from, to) <= offset->tolerance)
        return;
    if (cosine < SHARPEST_MITRE) {
        const Vec2 spoke = vec2_sub(from, piece_end(before));
        const double start = atan2(spoke.y, spoke.x);
        g_array_append_vals(offset->pieces,
                            (Piece[]){piece_arc(piece_end(before), fabs(offset->left), start,
                                                start + atan2(sine, cosine))},
                            1);
        return;
    }
    const Vec2 corner = vec2_step(from, tangents[0], fabs(offset->left * sine) / (1 + cosine));
    add_segment(offset, from, corner);
    add_segment(offset, corner, to);
}

GArray *offset_pieces(const Meridian *meridian, double left)
{
    const double size = box2_diagonal(meridian->box);
    const Offset offset = {left, TOLERANCE_GIVEN * size, g_array_new(FALSE, FALSE, sizeof(Piece))};
    const guint count = meridian_length(meridian);
    for (guint i = 0; i < count; i++) {
        add_piece(&offset, meridian_piece(meridian, i), size);
        if (i + 1 < count || meridian_is_closed(meridian))
            bridge(&offset, meridian_piece(meridian, i), meridian_piece(meridian, (i + 1) % count));
    }
    return offset.pieces;
}
