#include "lesson/drafting/views.h"

#include "geometry/tolerance.h"
#include "lesson/drafting/givens.h"
#include "lesson/drafting/main-lines.h"

static const Vec3 SIDEWAYS = {1, 0, 0};
static const Vec3 UPWARD = {0, 0, 1};

typedef struct {
    Views *views;
    Monge *monge;
    const Task *task;
    const Extent *extent;
} Folder;

static const Object *object_of(const Folder *folder, int side)
{
    return scene_object(folder->task->pair.part->scene, folder->task->indices[side]);
}

static Straight axis_of(const Folder *folder, int side)
{
    return given_axis(folder->monge, folder->task->indices[side], object_of(folder, side));
}

/* The new ground line is square to `projector`, which passes through the anchor. */
static bool fold_out(const Folder *folder, NewView reason, int parent, Vec3 direction,
                     const Spot *anchor, MoveId projector)
{
    Monge *monge = folder->monge;
    Layout *layout = &folder->views->layout;
    const int view = layout->count;
    const MoveId picture = spot_picture(monge, anchor, parent);
    if (view == MAX_VIEWS || projector == NO_MOVE)
        return false;
    layout_fold_out(layout, folder->extent, parent, direction, anchor->at);
    folder->views->reasons[view] = reason;
    const MoveId foot =
        board_chosen_lay(monge->board, picture, projector, layout->panels[view].ground[0]);
    monge->ground[view] = board_perpendicular(monge->board, projector, foot);
    board_move(monge->board, monge->ground[view])->is_ground = monge->ground[view] != NO_MOVE;
    return monge->ground[view] != NO_MOVE;
}

static bool look_from_side(const Folder *folder)
{
    if (monge_view_along(folder->monge, SIDEWAYS) != NO_VIEW)
        return true;
    const Object *first = object_of(folder, 0);
    const Spot anchor = first->polyhedron != NULL
                            ? given_spot(folder->monge, folder->task->indices[0],
                                         polyhedron_corner(first->polyhedron, 0, 0))
                            : axis_of(folder, 0).ends[0];
    return fold_out(folder, (NewView){.look = LOOK_FROM_SIDE}, VIEW_FRONT, SIDEWAYS, &anchor,
                    monge_level(folder->monge, anchor.in[VIEW_FRONT], VIEW_FRONT, VIEW_PLAN));
}

/* Adds the view whose ground line runs along the picture of a line. */
static bool look_across(const Folder *folder, NewView reason, int parent, const Straight *line)
{
    const Monge *monge = folder->monge;
    const Vec3 direction = vec3_unit(vec3_cross(monge_toward(monge, parent), line->line.direction));
    return fold_out(folder, reason, parent, direction, &line->ends[0],
                    board_perpendicular(monge->board, straight_picture(monge, line, parent),
                                        spot_picture(monge, &line->ends[0], parent)));
}

/* A view that shows the direction in true length; NO_VIEW if none can be added. */
static int view_across(const Folder *folder, int side, Vec3 direction)
{
    if (monge_view_across(folder->monge, direction) == NO_VIEW) {
        Straight axis = axis_of(folder, side);
        if (!directions_are_parallel(axis.line.direction, direction))
            axis =
                given_straight(folder->monge, folder->task->indices[side], axis.line.origin,
                               vec3_step(axis.line.origin, direction, folder->views->layout.size));
        if (directions_are_square(direction, SIDEWAYS))
            look_from_side(folder);
        else
            look_across(folder, (NewView){LOOK_ACROSS_AXIS, .side = side}, VIEW_PLAN, &axis);
    }
    return monge_view_across(folder->monge, direction);
}

/* The projectors run along the axis; for an oblique body they are square to its base. */
static bool look_along_axis(const Folder *folder, int side)
{
    const Monge *monge = folder->monge;
    const Object *object = object_of(folder, side);
    const Vec3 direction = object->surface.frame.z;
    if (monge_view_along(monge, direction) != NO_VIEW)
        return true;
    if (directions_are_parallel(direction, SIDEWAYS))
        return look_from_side(folder);
    const int parent = view_across(folder, side, direction);
    if (parent == NO_VIEW)
        return false;
    const Straight axis = axis_of(folder, side);
    const Vec3 radius = vec3_scale(vec3_cross(direction, monge_toward(monge, parent)),
                                   interval_magnitude(object->meridian->box.x));
    const MoveId projector =
        object_is_revolved(object)
            ? straight_picture(monge, &axis, parent)
            : board_perpendicular(monge->board,
                                  given_line(monge, (Source){folder->task->indices[side], parent},
                                             vec3_sub(axis.line.origin, radius),
                                             vec3_add(axis.line.origin, radius)),
                                  axis.ends[0].in[parent]);
    return fold_out(folder, (NewView){LOOK_ALONG_AXIS, .side = side}, parent, direction,
                    &axis.ends[0], projector);
}

static bool lies_in(const Straight *straight, const Frame3 *plane, double margin)
{
    return directions_are_square(straight->line.direction, plane->y) &&
           fabs(frame3_local(plane, straight->line.origin).y) <= margin;
}

/* Two lines that span the plane of the axes. A sphere's own axis need not lie in it, and a cutting
 * plane lends its normal. */
static void span_axes(const Folder *folder, Straight lines[2])
{
    const Frame3 *plane = &folder->task->axes->plane;
    const double margin = TOLERANCE_WELD * folder->views->layout.size;
    const Straight axes[] = {axis_of(folder, 0), axis_of(folder, 1)};
    const int first = !lies_in(&axes[0], plane, margin) && object_is_body(object_of(folder, 1));
    const Straight *other = &axes[1 - first];
    lines[0] = axes[first];
    lines[1] = *other;
    if (!object_is_body(object_of(folder, 1)))
        lines[1] = straight_parallel(folder->monge, other, &lines[0].ends[0]);
    else if (!lies_in(other, plane, margin) ||
             directions_are_parallel(other->line.direction, lines[0].line.direction))
        lines[1] = straight_through(&other->ends[0], &lines[0].ends[0]);
    if (!lies_in(&lines[0], plane, margin))
        lines[0] = lines[1];
}

/* It joins a point of one line to the point of the other that is as high. */
static Straight level_line_of(const Monge *monge, const Straight lines[2])
{
    Straight best = {.line.direction = {0, 0, 0}};
    double longest = 0;
    for (int i = 0; i < 4; i++) {
        const Straight *crossed = &lines[1 - i / 2];
        const Spot *start = &lines[i / 2].ends[i % 2];
        if (directions_are_square(lines[i / 2].line.direction, UPWARD))
            return lines[i / 2];
        const MoveId level = monge_level(monge, start->in[VIEW_FRONT], VIEW_FRONT, VIEW_PLAN);
        const Spot end =
            straight_spot(monge, crossed, VIEW_FRONT,
                          monge_cross(monge, VIEW_FRONT, level,
                                      straight_picture(monge, crossed, VIEW_FRONT), start->at));
        const double length = vec3_distance(start->at, end.at);
        const double merit = fmin(length, monge->layout->size * monge->layout->size / 4 / length);
        if (end.in[VIEW_PLAN] != NO_MOVE && merit > longest) {
            longest = merit;
            best = straight_through(start, &end);
            best.in[VIEW_FRONT] = level;
        }
    }
    return best;
}

static bool look_along_level(const Folder *folder, Vec3 from, Vec3 to)
{
    const Straight level = given_straight(folder->monge, folder->task->indices[1], from, to);
    return fold_out(folder, (NewView){.look = LOOK_AT_AXES}, VIEW_PLAN, level.line.direction,
                    &level.ends[0], level.in[VIEW_PLAN]);
}

static bool look_at_axes(const Folder *folder)
{
    MainLines main_lines;
    const Monge *monge = folder->monge;
    const AxisPair *axes = folder->task->axes;
    const Vec3 normal = axes->plane.y;
    if (axes->position == AXES_COAXIAL && monge_view_across(monge, axes->plane.z) != NO_VIEW)
        return true;
    if (monge_view_along(monge, normal) != NO_VIEW)
        return true;
    if (directions_are_parallel(normal, SIDEWAYS) ||
        (axes->position == AXES_COAXIAL && directions_are_square(axes->plane.z, SIDEWAYS)))
        return look_from_side(folder);
    if (directions_are_square(normal, UPWARD) && main_lines_of(&folder->task->pair, &main_lines))
        return look_along_level(folder, main_lines.anchor, main_lines.ends[VIEW_PLAN]);
    Straight lines[2];
    span_axes(folder, lines);
    if (axes->position == AXES_COAXIAL)
        return look_across(
            folder, (NewView){.look = LOOK_ACROSS_AXIS}, VIEW_PLAN,
            &lines[!directions_are_parallel(lines[0].line.direction, axes->plane.z)]);
    if (monge_view_across(monge, normal) == NO_VIEW && directions_are_square(normal, SIDEWAYS))
        look_from_side(folder);
    if (monge_view_across(monge, normal) == NO_VIEW) {
        const Straight level = level_line_of(monge, lines);
        fold_out(folder, (NewView){LOOK_ALONG_LEVEL_LINE, .level_line = level}, VIEW_PLAN,
                 level.line.direction, &level.ends[0], straight_picture(monge, &level, VIEW_PLAN));
    }
    const int parent = monge_view_across(monge, normal);
    if (parent == NO_VIEW)
        return false;
    /* Again, for their pictures in any view that has just been added. */
    span_axes(folder, lines);
    const bool is_second_longer =
        fabs(vec3_dot(lines[1].line.direction, monge_toward(monge, parent))) <
        fabs(vec3_dot(lines[0].line.direction, monge_toward(monge, parent)));
    return look_across(folder, (NewView){.look = LOOK_AT_AXES}, parent, &lines[is_second_longer]);
}

/* The second object is a plane, which is drawn with two level sides. */
static bool look_along_plane(const Folder *folder)
{
    const Monge *monge = folder->monge;
    const Vec3 normal = object_of(folder, 1)->line.direction;
    const Shell *shell = part_shell(folder->task->pair.part, folder->task->indices[1])->shell;
    if (monge_view_across(monge, normal) != NO_VIEW)
        return true;
    if (directions_are_square(normal, SIDEWAYS))
        return look_from_side(folder);
    MainLines lines;
    if (main_lines_of(&folder->task->pair, &lines))
        return look_along_level(folder, lines.anchor, lines.ends[VIEW_PLAN]);
    for (guint i = 0; i < shell->borders->len; i++) {
        const PlaneCurve *curve = &shell_border(shell, i)->curve;
        const Vec3 ends[] = {plane_curve_point(curve, curve->piece.range.lo),
                             plane_curve_point(curve, curve->piece.range.hi)};
        if (directions_are_square(vec3_unit(vec3_sub(ends[1], ends[0])), UPWARD))
            return look_along_level(folder, ends[0], ends[1]);
    }
    return true;
}

bool views_draw(Views *views, Monge *monge, const Task *task, ViewNeeds needs)
{
    const Part *part = task->pair.part;
    g_auto(Extent) extent = {g_array_copy(part->extent.circles), part->extent.margin};
    if (task->room.radius > 0)
        extent_add_circle(&extent, &task->room);
    views->layout = layout_on_ground(&extent, &part->bounded, part->scene->millimetres_per_unit);
    views->working = views->results = PRINCIPAL_VIEWS;
    const Vec2 *ends = views->layout.panels[VIEW_PLAN].ground;
    *monge = (Monge){board_new(views->layout.size * part->scene->millimetres_per_unit),
                     .layout = &views->layout};
    monge->ground[VIEW_PLAN] = board_ground(monge->board, ends[0], ends[1]);
    const Folder folder = {views, monge, task, &extent};
    bool is_drawn = (!(needs & NEED_SIDE) || look_from_side(&folder)) &&
                    (!(needs & NEED_AXES) || look_at_axes(&folder));
    if (is_drawn && (needs & NEED_AXES))
        views_work_in(views, monge,
                      task->axes->position == AXES_COAXIAL
                          ? monge_view_across(monge, task->axes->plane.z)
                          : monge_view_along(monge, task->axes->plane.y));
    is_drawn = is_drawn && (!(needs & NEED_PLANE) || look_along_plane(&folder));
    /* A single new view of a cutting plane only serves the front view and the plan. */
    if (object_is_plane(task->pair.objects[1]) && views->layout.count == VIEW_PLAN + 2)
        views->working = layout_all_views(&views->layout);
    for (int side = 0; side < 2; side++)
        is_drawn = is_drawn && (!(needs & need_end_of(side)) || look_along_axis(&folder, side));
    if (views->layout.count == VIEW_PLAN + 2 &&
        views->reasons[VIEW_PLAN + 1].look == LOOK_FROM_SIDE)
        views->working = views->results = layout_all_views(&views->layout);
    return is_drawn;
}

void views_work_in(Views *views, const Monge *monge, int true_view)
{
    Layout *layout = &views->layout;
    layout->true_view = true_view;
    layout->edge_view = monge_edge_view(monge, true_view);
    if (views->reasons[true_view].look == LOOK_AT_AXES ||
        views->reasons[true_view].look == LOOK_ACROSS_AXIS)
        views->working = layout_working_views(layout);
}
