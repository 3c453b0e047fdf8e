#include "lesson/drafting/sections.h"

#include "geometry/polyline.h"
#include "geometry/tolerance.h"
#include "lesson/drafting/flats.h"
#include "lesson/drafting/givens.h"
#include "lesson/drafting/lathe.h"
#include "lesson/drafting/outlines.h"
#include "lesson/drafting/rulings.h"
#include "lesson/drafting/slices.h"

/* In millimetres. */
static const double EQUATION_CHORD = 0.001;

static bool cuts_in_rulings(const Monge *monge, const Facet *facet, Line plane)
{
    if (facet->kind == FACET_CONE)
        return fabs(line_height(plane, facet->axis.ends[1].at)) <=
               TOLERANCE_WELD * monge->layout->size;
    return facet->kind == FACET_CYLINDER &&
           directions_are_square(plane.direction, facet->axis.line.direction);
}

/* Where the view shows the base neither true nor edge on, the plane's distance from the centre is
 * carried to the true view by way of the view that looks square at the plane. */
static Spot foot_by_distance(const Monge *monge, const Facet *facet, int view, MoveId trace,
                             Vec3 normal, Vec3 near)
{
    const int square_on = monge_view_along(monge, normal);
    const Spot *centre = &facet->base.centre;
    if (square_on == NO_VIEW || facet->base_view == NO_VIEW ||
        !directions_are_square(normal, facet->base.circle.normal))
        return (Spot){0};
    Spot middle = {.at =
                       vec3_step(centre->at, normal, vec3_dot(vec3_sub(near, centre->at), normal))};
    middle.in[square_on] = centre->in[square_on];
    middle.in[view] = monge_cross(
        monge, view, trace, monge_line_along(monge, view, centre->in[view], normal), middle.at);
    const MoveId chord =
        monge_line_along(monge, facet->base_view, spot_picture(monge, &middle, facet->base_view),
                         vec3_cross(normal, facet->base.circle.normal));
    return ring_spot(
        monge, &facet->base, facet->base_view,
        monge_cross(monge, facet->base_view, chord, facet->base.in[facet->base_view], near), near);
}

/* The same without a true view of the base, which is folded into the paper instead. The plane's
 * distance from the centre is laid off in that half circle. */
static Spot foot_by_folding(const Monge *monge, const Facet *facet, int view, MoveId trace,
                            Vec3 normal, Vec3 near)
{
    Board *board = monge->board;
    const int square_on = monge_view_along(monge, normal);
    const Ring *base = &facet->base;
    if (square_on == NO_VIEW || !monge_adjoin(monge, view, square_on) ||
        base->folds[square_on] == NO_MOVE)
        return (Spot){0};
    const MoveId centre = base->centre.in[square_on];
    const MoveId distance[] = {
        base->centre.in[view],
        monge_cross(monge, view, trace,
                    monge_projector(monge, base->centre.in[view], view, square_on),
                    base->centre.at)};
    const Vec2 outward =
        vec2_polar(interval_middle(board_move(board, base->folds[square_on])->result.span));
    const MoveId chord =
        board_parallel(board, base->in[square_on],
                       board_lay(board, centre, straight_picture(monge, &facet->axis, square_on),
                                 distance, vec2_add(board_point(board, centre), outward)));
    const MoveId folded = monge_cross(monge, square_on, chord, base->folds[square_on], near);
    Spot foot = {.at = near};
    foot.in[square_on] =
        monge_cross(monge, square_on, board_perpendicular(board, base->in[square_on], folded),
                    base->in[square_on], near);
    foot.in[view] = monge_cross(monge, view, trace,
                                monge_projector(monge, foot.in[square_on], square_on, view), near);
    return foot.in[view] != NO_MOVE ? foot : (Spot){0};
}

static Carrier ruling_in_plane(const Search *search, const Facet *facet, int view, MoveId trace,
                               Vec3 normal)
{
    const Monge *monge = search->monge;
    const Vec3 near = ruling_foot(facet, search->near);
    const Spot foot =
        facet->base.in[view] != NO_MOVE
            ? ring_spot(monge, &facet->base, view,
                        monge_cross(monge, view, trace, facet->base.in[view], near), near)
        : facet->base_view == NO_VIEW ? foot_by_folding(monge, facet, view, trace, normal, near)
                                      : foot_by_distance(monge, facet, view, trace, normal, near);
    if (spot_count_pictures(&foot) == 0)
        return NO_CARRIER;
    Straight ruling = ruling_through(monge, facet, &foot);
    if (!monge_looks_along(monge, view, ruling.line.direction))
        ruling.in[view] = trace;
    return carrier_of_straight(ruling);
}

/* A plane parallel to the base cuts an oblique body in a circle about a point of its axis. */
static Carrier oblique_parallel(const Search *search, const Facet *facet, int view, MoveId trace)
{
    const Monge *monge = search->monge;
    const int true_view = facet->base_view;
    g_autoptr(GArray) outlines = facet_outlines(monge, facet, view);
    if (outlines->len == 0 || true_view == NO_VIEW)
        return NO_CARRIER;
    const MoveId radius[] = {
        monge_cross(monge, view, trace, straight_picture(monge, &facet->axis, view), search->near),
        monge_cross(monge, view, trace,
                    carrier_picture(monge, &g_array_index(outlines, Carrier, 0), view),
                    search->near)};
    Ring ring = {.centre = straight_spot(monge, &facet->axis, view, radius[0]),
                 .pivot = facet->base.centre};
    ring.in[view] = trace;
    ring.in[true_view] =
        board_circle(monge->board, spot_picture(monge, &ring.centre, true_view), radius);
    ring.circle =
        (Circle){ring.centre.at, facet->base.circle.normal,
                 board_move(monge->board, ring.in[true_view])->result.radius / monge_scale(monge)};
    return (Carrier){ring.in[true_view] != NO_MOVE ? CARRIER_RING : CARRIER_NONE, .ring = ring};
}

/* In the plane the equation has one unknown fewer, and its curve is worked out and plotted. */
static Carrier section_of_equation(const Search *search, const Facet *facet, int view, MoveId trace,
                                   Line plane)
{
    const Monge *monge = search->monge;
    const int true_view = monge_view_along(monge, plane.direction);
    Carrier section = {CARRIER_CURVE, .ring.circle = {plane.origin, plane.direction, 0}};
    if (true_view == NO_VIEW)
        return NO_CARRIER;
    section.ring.in[view] = trace;
    for (guint i = 0; i < search->plots->len; i++) {
        section.ring.in[true_view] = g_array_index(search->plots, MoveId, i);
        if (carrier_distance(monge, &section, search->near) <=
            2 * EQUATION_CHORD / monge_scale(monge))
            return section;
    }
    const GPtrArray *branches = slices_get(search->slices, search->pair->part, facet->face, plane,
                                           EQUATION_CHORD / monge_scale(monge));
    for (guint i = 0; i < branches->len; i++) {
        if (polyline_distance(branches->pdata[i], search->near) >
            part_contact_width(search->pair->part))
            continue;
        section.ring.in[true_view] =
            given_curve(monge, (Source){facet->model->object, true_view}, branches->pdata[i]);
        return section;
    }
    return NO_CARRIER;
}

Carrier section_by_plane(const Search *search, const Facet *facet, int view, MoveId trace)
{
    const Monge *monge = search->monge;
    if (!board_is_a(monge->board, trace, RESULT_LINE))
        return NO_CARRIER;
    const Line plane = monge_plane(monge, view, trace, search->near);
    const Lathe *lathe = lathe_find(facet, view, plane.direction);
    if (facet->kind == FACET_FLAT)
        return flat_section(search, facet, view, trace);
    if (facet->kind == FACET_EQUATION)
        return section_of_equation(search, facet, view, trace, plane);
    if (lathe != NULL)
        return parallel_on(monge, facet, lathe, trace, search->near);
    if (facet_is_ruled(facet) &&
        directions_are_parallel(plane.direction, facet->base.circle.normal))
        return oblique_parallel(search, facet, view, trace);
    return cuts_in_rulings(monge, facet, plane)
               ? ruling_in_plane(search, facet, view, trace, plane.direction)
               : NO_CARRIER;
}

Way section_way(const Facet *facet, const Carrier *section)
{
    if (facet->kind == FACET_FLAT)
        return WAY_FLAT_SECTION;
    if (facet->kind == FACET_EQUATION)
        return WAY_EQUATION;
    return carrier_is_straight(section) ? WAY_RULINGS : WAY_PARALLEL;
}

static bool piece_is_cut_simply(const Piece *piece, bool is_along_axis)
{
    if (piece->kind == PIECE_SEGMENT)
        return piece->c[1].y == 0 || (piece->c[1].x == 0 && is_along_axis);
    return piece->kind == PIECE_ARC && piece->c[0].x == 0;
}

bool object_is_cut_simply(const Object *object, Vec3 normal)
{
    if (!object_is_revolved(object))
        return false;
    const Vec3 axis = object->surface.frame.z;
    for (guint i = 0; i < meridian_length(object->meridian); i++)
        if (!piece_is_cut_simply(meridian_piece(object->meridian, i),
                                 directions_are_square(axis, normal)))
            return directions_are_parallel(axis, normal);
    return true;
}

bool object_is_end_on(const Object *object, Vec3 toward)
{
    Interval heights;
    const bool is_straight = object->polyhedron != NULL
                                 ? !object->polyhedron->has_apex
                                 : object->shape == SHAPE_CYLINDER && object_is_revolved(object);
    return is_straight && directions_are_parallel(object_axis(object, &heights).direction, toward);
}

bool object_is_ever_end_on(const Object *object)
{
    return object_is_end_on(object, (Vec3){1, 0, 0}) || object_is_end_on(object, (Vec3){0, 1, 0}) ||
           object_is_end_on(object, (Vec3){0, 0, 1});
}

bool object_is_spherical(const Object *object)
{
    return object_is_cut_simply(object, vec3_unit(ODD_DIRECTION));
}
