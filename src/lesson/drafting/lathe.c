#include "lesson/drafting/lathe.h"

#include "geometry/polyline.h"
#include "geometry/tolerance.h"
#include "lesson/drafting/givens.h"

/* An arc may go this far past the end of its face. */
static const double ARC_STEP = 4 * DEGREE;

static MoveId give_outline(const Monge *monge, const Facet *facet, int view, Vec3 spoke)
{
    const Source source = {facet->model->object, view};
    if (facet->kind == FACET_FLAT)
        return facet->edge_on[view];
    const Surface *surface = &facet->face->carrier.surface;
    const Frame3 frame = {surface->frame.origin, spoke, vec3_cross(surface->frame.z, spoke),
                          surface->frame.z};
    const Piece *piece = meridian_piece(facet->face->run, 0);
    const Vec2 ends[] = {piece_start(piece), piece_end(piece)};
    if (facet_is_ruled(facet))
        return given_line(monge, source, frame3_point(&frame, (Vec3){ends[0].x, 0, ends[0].y}),
                          frame3_point(&frame, (Vec3){ends[1].x, 0, ends[1].y}));
    if (facet->kind != FACET_FREE)
        return given_circle(
            monge, source,
            (Ball){frame3_point(&frame, (Vec3){piece->c[0].x, 0, piece->c[0].y}), facet->tube});
    g_autoptr(GArray) points = polyline_of_meridian(facet->face->run, &frame, given_chord(monge));
    return given_curve(monge, source, points);
}

static void add_lathe(const Monge *monge, const Facet *facet, int view, const Spot *centre,
                      Vec3 direction, MoveId axis)
{
    Lathe lathe = {view,
                   monge_view_along(monge, direction),
                   *centre,
                   direction,
                   vec3_cross(monge_toward(monge, view), direction),
                   .axis = axis};
    for (int side = 0; side < 2; side++)
        lathe.outlines[side] =
            give_outline(monge, facet, view, vec3_scale(lathe.spoke, side == 0 ? 1 : -1));
    g_array_append_val(facet->lathes, lathe);
}

Lathe *lathe_find(const Facet *facet, int view, Vec3 direction)
{
    for (guint i = 0; i < facet->lathes->len; i++)
        if (facet_lathe(facet, i)->view == view &&
            directions_are_parallel(facet_lathe(facet, i)->direction, direction))
            return facet_lathe(facet, i);
    return NULL;
}

void lathe_add_to_sphere(const Monge *monge, const Facet *facet, int view, Vec3 direction,
                         MoveId axis)
{
    const Spot centre = given_spot(monge, facet->model->object, facet->ball.centre);
    if (lathe_find(facet, view, direction) == NULL)
        add_lathe(monge, facet, view, &centre, direction, axis);
}

void lathes_add(const Monge *monge, Facet *facet, const Spot *centre)
{
    const Straight *axis = &facet->model->axis;
    for (int view = 0; view < monge->layout->count; view++) {
        if (monge_looks_across(monge, view, axis->line.direction))
            add_lathe(monge, facet, view, centre, facet->model->shell->object->surface.frame.z,
                      straight_picture(monge, axis, view));
        for (int other = 0; other < monge->layout->count && facet->kind == FACET_SPHERE; other++) {
            const Vec3 direction = monge_toward(monge, other);
            if (monge_looks_across(monge, view, direction))
                lathe_add_to_sphere(monge, facet, view, direction,
                                    monge_line_along(monge, view, centre->in[view], direction));
        }
    }
}

Vec3 lathe_turn(const Lathe *lathe, Vec3 point, int side)
{
    const Line axis = {lathe->centre.at, lathe->direction};
    return vec3_step(line_at(axis, line_height(axis, point)), lathe->spoke,
                     (side == 0 ? 1 : -1) * vec3_length(line_offset(axis, point)));
}

MoveId lathe_cross(const Monge *monge, const Lathe *lathe, MoveId figure, Vec3 near)
{
    MoveId crossings[2];
    double gaps[2];
    for (int side = 0; side < 2; side++) {
        crossings[side] = monge_cross(monge, lathe->view, figure, lathe->outlines[side], near);
        gaps[side] = crossings[side] == NO_MOVE
                         ? INFINITY
                         : vec2_distance(board_point(monge->board, crossings[side]),
                                         monge_picture(monge, lathe->view, near));
    }
    return crossings[gaps[1] < gaps[0]];
}

void lathe_add_fold(const Monge *monge, const Lathe *lathe, Ring *ring)
{
    if (!directions_are_parallel(ring->circle.normal, lathe->direction))
        return;
    const Vec3 end = vec3_step(ring->circle.centre, lathe->spoke, ring->circle.radius);
    ring_add_fold(monge, ring, lathe->view, lathe_cross(monge, lathe, ring->in[lathe->view], end));
}

void ring_keep_to_face(const Monge *monge, const Facet *facet, const Ring *ring, int view,
                       Vec3 near)
{
    const Object *object = facet->model->shell->object;
    Move *move = board_move(monge->board, ring->in[view]);
    const bool goes_round = object->shape == SHAPE_SPHERE ||
                            directions_are_parallel(object->surface.frame.z, ring->circle.normal);
    if (!board_is_a(monge->board, ring->in[view], RESULT_CIRCLE) ||
        ring->in[view] == facet->edge_on[view] ||
        (goes_round && !surface_is_partial(&object->surface)))
        return;
    const View *seen = layout_view(monge->layout, view);
    const Vec2 arm = vec2_sub(monge_picture(monge, view, near), move->result.at);
    Interval span = interval_point(atan2(arm.y, arm.x));
    for (int sense = -1; sense <= 1; sense += 2) {
        double angle = interval_at(span, sense > 0);
        do {
            angle += sense * ARC_STEP;
            span = interval_include(span, angle);
        } while (interval_width(span) < 2 * G_PI &&
                 face_holds(facet->face,
                            vec3_step(ring->circle.centre, view_direction(seen, vec2_polar(angle)),
                                      ring->circle.radius),
                            TOLERANCE_CONTACT * monge->layout->size));
    }
    move->result.span = span;
}

Carrier parallel_to(const Monge *monge, const Facet *facet, const Lathe *lathe, MoveId chord,
                    MoveId end, Vec3 near)
{
    const int view = lathe->view;
    const MoveId radius[] = {monge_cross(monge, view, chord, lathe->axis, near), end};
    if (radius[0] == NO_MOVE || radius[1] == NO_MOVE)
        return NO_CARRIER;
    Ring ring = {.centre.at = monge_place(monge, view, radius[0], lathe->centre.at),
                 .pivot = lathe->centre};
    ring.circle = (Circle){
        ring.centre.at, lathe->direction,
        vec2_distance(board_point(monge->board, radius[0]), board_point(monge->board, end)) /
            monge_scale(monge)};
    ring.centre.in[view] = radius[0];
    ring.in[view] = chord;
    if (lathe->true_view == NO_VIEW) {
        ring_add_fold(monge, &ring, view, end);
    } else {
        const MoveId centre = ring.centre.in[lathe->true_view] = lathe->centre.in[lathe->true_view];
        ring.in[lathe->true_view] = facet->edge_on[lathe->true_view] != NO_MOVE
                                        ? facet->edge_on[lathe->true_view]
                                        : board_circle(monge->board, centre, radius);
        ring_keep_to_face(monge, facet, &ring, lathe->true_view, near);
    }
    ring_add_edge_pictures(monge, &ring, view);
    return (Carrier){CARRIER_RING, .ring = ring};
}

Carrier parallel_on(const Monge *monge, const Facet *facet, const Lathe *lathe, MoveId chord,
                    Vec3 near)
{
    /* A partial sweep may have only the second outline. */
    const Surface *surface = &facet->model->shell->object->surface;
    const int side =
        !surface_sweeps(surface, lathe_turn(lathe, near, 0), TOLERANCE_GIVEN * monge->layout->size);
    return parallel_to(monge, facet, lathe, chord,
                       lathe_cross(monge, lathe, chord, lathe_turn(lathe, near, side)), near);
}

/* The picture is swung round into the plane of the outline, where it shows its height. */
Carrier parallel_through(const Monge *monge, const Lathe *lathe, MoveId picture, Vec3 near)
{
    const int view = lathe->view;
    const int true_view = lathe->true_view;
    if (true_view == NO_VIEW || !monge_adjoin(monge, view, true_view))
        return NO_CARRIER;
    const int side = vec3_dot(vec3_sub(near, lathe->centre.at), lathe->spoke) < 0;
    const Vec3 turned = lathe_turn(lathe, near, side);
    const Line axis = {lathe->centre.at, lathe->direction};
    const MoveId centre = lathe->centre.in[true_view];
    Ring ring = {{line_at(axis, line_height(axis, near)), axis.direction,
                  vec3_length(line_offset(axis, near))},
                 .pivot = lathe->centre};
    ring.in[true_view] = board_circle(monge->board, centre, (MoveId[]){centre, picture});
    const MoveId swung = ring.in[true_view] == NO_MOVE
                             ? picture
                             : monge_cross(monge, true_view, ring.in[true_view],
                                           monge_level(monge, centre, true_view, view), turned);
    const MoveId end =
        lathe_cross(monge, lathe, monge_projector(monge, swung, true_view, view), turned);
    ring.in[view] = monge_level(monge, end, view, true_view);
    ring.centre.at = ring.circle.centre;
    ring.centre.in[true_view] = centre;
    return (Carrier){end != NO_MOVE ? CARRIER_RING : CARRIER_NONE, .ring = ring};
}

Carrier lathe_meridian(const Monge *monge, const Lathe *lathe, int side)
{
    Ring ring = {{lathe->centre.at, monge_toward(monge, lathe->view), 0},
                 .centre = lathe->centre,
                 .pivot = lathe->centre};
    ring.in[lathe->view] = lathe->outlines[side];
    ring_add_edge_pictures(monge, &ring, lathe->view);
    return (Carrier){CARRIER_CURVE, .ring = ring};
}

MoveId lathe_tube_centre(const Monge *monge, const Facet *facet, const Lathe *lathe)
{
    const int view = lathe->view;
    const MoveId level = board_perpendicular(monge->board, lathe->axis, lathe->centre.in[view]);
    const Vec3 far =
        vec3_step(lathe->centre.at, lathe->spoke, 2 * (facet->ball.radius + facet->tube));
    return board_middle(
        monge->board, monge_cross(monge, view, level, lathe->outlines[0], far),
        monge_cross(monge, view, level, lathe->outlines[0], vec3_lerp(far, lathe->centre.at, 2)));
}
