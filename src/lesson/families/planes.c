#include "lesson/families/planes.h"

#include "geometry/polyline.h"
#include "lesson/drafting/follow.h"
#include "lesson/drafting/lathe.h"
#include "lesson/drafting/rulings.h"
#include "lesson/drafting/sections.h"
#include "lesson/families/symmetry.h"

static int edge_view(const Solution *solution)
{
    const Layout *layout = solution->monge.layout;
    return solution->task.needs & NEED_AXES ? layout->true_view : layout->edge_view;
}

static const Lathe *lathe_of(const Solution *solution, int side)
{
    const Model *model = solution->models[side];
    const Lathe *lathe = NULL;
    for (guint i = 0; i < model->facets->len && lathe == NULL; i++)
        if (model_facet(model, i)->kind != FACET_FLAT || i + 1 == model->facets->len)
            lathe = lathe_find(model_facet(model, i), edge_view(solution), solution->task.normal);
    return lathe;
}

/* The centre of a sphere is plainer to measure from than the end of a cylinder. */
int planes_origin_side(const Solution *solution)
{
    const int lead = solution->task.lead;
    const Object *const *objects = solution->task.pair.objects;
    const bool prefers_other = objects[lead]->shape == SHAPE_CYLINDER &&
                               objects[1 - lead]->shape == SHAPE_SPHERE &&
                               lathe_of(solution, 1 - lead) != NULL;
    return prefers_other ? 1 - lead : lead;
}

static const Lathe *leading_lathe(const Solution *solution)
{
    return lathe_of(solution, planes_origin_side(solution));
}

const Spot *planes_origin(const Solution *solution)
{
    const Lathe *lathe = leading_lathe(solution);
    return lathe != NULL ? &lathe->centre : &solution->models[solution->task.lead]->axis.ends[0];
}

/* Through a picture, the line along the normal: the leading axis, or else square to an axis. */
static MoveId normal_through(const Solution *solution, int view, MoveId picture)
{
    const Monge *monge = &solution->monge;
    const MoveId along = monge_line_along(monge, view, picture, solution->task.normal);
    for (int side = 0; side < 2 && along == NO_MOVE; side++) {
        const MoveId axis = straight_picture(monge, &solution->models[side]->axis, view);
        if (axis != NO_MOVE)
            return board_perpendicular(monge->board, axis, picture);
    }
    return along;
}

static bool prepare(Solution *solution)
{
    const Monge *monge = &solution->monge;
    const int along = monge_view_along(monge, solution->task.normal);
    const int across = monge_view_across(monge, solution->task.normal);
    if (solution->task.needs & NEED_AXES)
        return true;
    if (along != NO_VIEW) {
        views_work_in(&solution->views, monge, along);
    } else if (across != NO_VIEW) {
        solution->views.layout.true_view = monge_edge_view(monge, across);
        solution->views.layout.edge_view = across;
    }
    return across != NO_VIEW;
}

static double measure(const Solution *solution, Vec3 point)
{
    return vec3_dot(point, solution->task.normal) - solution->task.zero;
}

static double datum(const Solution *solution)
{
    return measure(solution, planes_origin(solution)->at);
}

static AuxiliarySurface locate(const Solution *solution, double height)
{
    const Vec3 normal = solution->task.normal;
    return (AuxiliarySurface){
        .plane = {vec3_step(planes_origin(solution)->at, normal, height - datum(solution)),
                  normal}};
}

static Auxiliary take(const Solution *solution, double height)
{
    const Monge *monge = &solution->monge;
    const Spot *origin = planes_origin(solution);
    const Lathe *lathe = leading_lathe(solution);
    const int view = edge_view(solution);
    const MoveId start = spot_picture(monge, origin, view);
    const MoveId normal = lathe != NULL ? lathe->axis : normal_through(solution, view, start);
    Auxiliary plane = {height, fabs(height - datum(solution)), .view = view};
    Spot foot = {.at = locate(solution, height).plane.origin};
    foot.in[view] =
        board_chosen_lay(monge->board, start, normal, monge_picture(monge, view, foot.at));
    plane.in[view] = board_perpendicular(monge->board, normal, foot.in[view]);
    for (int to = 0; to < monge->layout->count; to++)
        if (to != view && monge_looks_across(monge, to, solution->task.normal))
            plane.in[to] = monge_adjoin(monge, view, to)
                               ? plane.in[view]
                               : spot_locus(monge, &foot, view, to, origin);
    return plane;
}

static void cross_sections(Search *search, const Auxiliary *plane, const Facet *other)
{
    for (int view = 0; view < search->monge->layout->count; view++) {
        if (other->kind == FACET_FLAT)
            search_offer_crossing(search, WAY_EDGE_ON, &search->trying.line, view,
                                  other->edge_on[view]);
        const Carrier section = section_by_plane(search, other, view, plane->in[view]);
        search_offer_section(search, section_way(other, &section), &section);
    }
}

/* Both sections if they can be drawn outright, and else the one is plotted. */
static void offer(const Solution *solution, Search *search, const Auxiliary *plane)
{
    for (int pass = 0; pass < 4 && !search_has_found(search); pass++) {
        const int side = solution->task.lead ^ (pass % 2);
        const Facet *own =
            model_facet_at(solution->models[side], search->near, solution_margin(solution));
        const Facet *other =
            model_facet_at(solution->models[1 - side], search->near, solution_margin(solution));
        search->trying.probe.side = side;
        for (int view = 0; view < search->monge->layout->count && own != NULL && other != NULL;
             view++) {
            const Carrier line = search->trying.line =
                section_by_plane(search, own, view, plane->in[view]);
            if (line.kind != CARRIER_NONE && pass < 2)
                cross_sections(search, plane, other);
            else if (line.kind != CARRIER_NONE && !search_has_found(search))
                follow_try_plotting(solution, search, &line, WAY_PLOT);
        }
    }
}

static void find_on_touching_planes(Solution *solution, int side, const Facet *facet)
{
    const Vec3 normal = solution->task.normal;
    if (facet->kind != FACET_CYLINDER || facet->base_view == NO_VIEW ||
        !directions_are_square(facet->axis.line.direction, normal))
        return;
    const MoveId diameter =
        normal_through(solution, facet->base_view, facet->base.centre.in[facet->base_view]);
    for (int sense = -1; sense <= 1; sense += 2) {
        const Carrier ruling = ruling_from(
            &solution->monge, facet, diameter,
            vec3_step(facet->base.circle.centre, normal, sense * facet->base.circle.radius));
        follow_line(solution, &ruling, facet, (Probe){REASON_LIMIT, side, 0}, false);
    }
}

void planes_find_limits(Solution *solution)
{
    for (int side = 0; side < 2; side++)
        for (guint i = 0; i < solution->models[side]->facets->len; i++)
            find_on_touching_planes(solution, side, model_facet(solution->models[side], i));
    const Object *other = solution->task.pair.objects[1 - solution->task.lead];
    symmetry_find_points(solution,
                         object_is_spherical(solution->task.pair.objects[solution->task.lead]) &&
                                 other->shape == SHAPE_CYLINDER
                             ? other->surface.frame.z
                             : solution->task.normal);
}

const Family FAMILY_PLANES = {.prepare = prepare,
                              .measure = measure,
                              .datum = datum,
                              .locate = locate,
                              .take = take,
                              .offer = offer,
                              .is_flat = true};
