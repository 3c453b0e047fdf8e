#include "lesson/drafting/views.h"

#include "geometry/tolerance.h"
#include "lesson/drafting/model.h"

static const Vec3 SIDEWAYS = {1, 0, 0};

static bool are_parallel(Vec3 a, Vec3 b)
{
    return vec3_length(vec3_cross(a, b)) < TOLERANCE_END_ON;
}

static bool is_side_on_prism(const Object *object)
{
    const Polyhedron *prism = object->polyhedron;
    return prism != NULL && !prism->has_apex &&
           are_parallel(
               vec3_unit(vec3_sub(polyhedron_corner(prism, 0, 1), polyhedron_corner(prism, 0, 0))),
               SIDEWAYS);
}

guint views_choose(const Part *part, const guint objects[2], NewView choices[MOST_VIEW_CHOICES])
{
    bool prefers_side = false;
    for (int side = 0; side < 2; side++) {
        const Shell *shell = part_shell(part, objects[side])->shell;
        Vec3 axis;
        prefers_side |= is_side_on_prism(shell->object);
        if (!model_needs_view(shell, &axis) || are_parallel(axis, (Vec3){0, 1, 0}) ||
            are_parallel(axis, (Vec3){0, 0, 1}))
            continue;
        for (int parent = VIEW_FRONT; parent <= VIEW_PLAN + 1; parent++) {
            choices[0] = (NewView){true, parent, axis, objects[side]};
            if (fabs(vec3_part(axis, (parent + 1) % 3)) < TOLERANCE_END_ON)
                return 1;
        }
        return 0;
    }
    choices[!prefers_side] = (NewView){true, VIEW_FRONT, SIDEWAYS, objects[0]};
    choices[prefers_side] = (NewView){.exists = false};
    return MOST_VIEW_CHOICES;
}

/* A corner, or a centre. */
static Vec3 anchor_of(const Object *object)
{
    if (object->polyhedron != NULL)
        return polyhedron_corner(object->polyhedron, 0, 0);
    if (object->meridian == NULL)
        return object->line.origin;
    const Piece *piece = meridian_piece(object->meridian, 0);
    const double height = piece->kind == PIECE_ARC ? piece->c[0].y : piece_start(piece).y;
    return shear_point(&object->shear, line_at(surface_axis(&object->surface), height));
}

/* The projector through the anchor. That of a tilted view is square to the picture of the base. */
static MoveId projector_through(const Monge *monge, const Object *object, Source source,
                                MoveId anchor, Vec3 direction)
{
    if (are_parallel(direction, SIDEWAYS))
        return monge_level(monge, anchor, VIEW_FRONT, VIEW_PLAN);
    const Vec3 centre = anchor_of(object);
    const View *view = layout_view(monge->layout, source.view);
    const Vec3 radius = vec3_scale(vec3_cross(direction, view->toward),
                                   interval_magnitude(object->meridian->box.x));
    if (vec3_length(object->shear.lean) == 0)
        return board_given_line(
            monge->board, source, view_point(view, centre),
            view_point(view,
                       vec3_step(centre, direction, interval_width(object->meridian->box.y))));
    return board_perpendicular(monge->board,
                               board_given_line(monge->board, source,
                                                view_point(view, vec3_sub(centre, radius)),
                                                view_point(view, vec3_add(centre, radius))),
                               anchor);
}

static void fold_out(Monge *monge, Layout *layout, const Part *part, const NewView *new_view)
{
    const Object *object = scene_object(part->scene, new_view->object);
    const int view = layout->count;
    Spot anchor = {.at = anchor_of(object)};
    for (int given = VIEW_FRONT; given <= VIEW_PLAN; given++)
        anchor.in[given] = board_given_point(monge->board, (Source){new_view->object, given},
                                             monge_picture(monge, given, anchor.at));
    const MoveId picture = spot_picture(monge, &anchor, new_view->parent);
    layout_fold_out(layout, &part->extent, new_view->parent, new_view->direction, anchor.at);
    const MoveId projector = projector_through(
        monge, object, (Source){new_view->object, new_view->parent}, picture, new_view->direction);
    const MoveId foot =
        board_chosen_lay(monge->board, picture, projector, layout->panels[view].ground[0]);
    monge->ground[view] = board_perpendicular(monge->board, projector, foot);
    board_move(monge->board, monge->ground[view])->is_ground = monge->ground[view] != NO_MOVE;
}

Monge views_draw(Layout *layout, const Part *part, const NewView *new_view)
{
    const Vec2 *ends = layout->panels[VIEW_PLAN].ground;
    Monge monge = {board_new(layout->size * layout_view(layout, VIEW_FRONT)->scale),
                   .layout = layout};
    monge.ground[VIEW_PLAN] = board_ground(monge.board, ends[0], ends[1]);
    if (new_view->exists && new_view->parent > VIEW_PLAN)
        fold_out(&monge, layout, part, &(NewView){true, VIEW_FRONT, SIDEWAYS, new_view->object});
    if (new_view->exists)
        fold_out(&monge, layout, part, new_view);
    return monge;
}
