#include "lesson/drafting/key-points.h"

#include "geometry/polyline.h"
#include "geometry/tolerance.h"
#include "lesson/drafting/contacts.h"
#include "lesson/drafting/contour.h"
#include "lesson/drafting/follow.h"
#include "lesson/drafting/outline-points.h"
#include "lesson/drafting/rulings.h"
#include "lesson/drafting/vertices.h"

static bool is_found(const Solution *solution, Vec3 point)
{
    return solution_locate(solution, point) != NULL;
}

static void try_edge_exactly(const Solution *solution, Search *search, const Carrier *edge)
{
    const Model *other = solution->models[1 - search->trying.probe.side];
    search->trying.line = *edge;
    for (int end = 0; end < 2 && carrier_is_straight(edge); end++)
        search_offer(search, WAY_CORNER, VIEW_FRONT, edge->straight.ends[end]);
    for (guint i = 0; i < other->edges->len; i++)
        if (solution_edge_holds(solution, model_edge(other, i), search->near))
            search_offer_section(search, WAY_TWO_EDGES, &model_edge(other, i)->carrier);
    follow_try(solution, search, edge);
}

/* `way` is one of plotting, or else stands for all that are exact. */
static void try_edges(const Solution *solution, Search *search, Way way)
{
    for (int side = 0; side < 2; side++) {
        for (guint i = 0; i < solution->models[side]->edges->len; i++) {
            const ModelEdge *edge = model_edge(solution->models[side], i);
            if (!solution_edge_holds(solution, edge, search->near))
                continue;
            search->trying.probe = (Probe){REASON_EDGE, side, i};
            if (way >= WAY_PLOT)
                follow_try_plotting(solution, search, &edge->carrier, way);
            else
                try_edge_exactly(solution, search, &edge->carrier);
        }
    }
}

/* Whether the curve merely follows an edge there, so that the point does not matter. */
static bool runs_along_edge(const Solution *solution, Vec3 point)
{
    const Intersection *intersection = solution->task.pair.intersection;
    for (guint i = 0; i < intersection->branches->len; i++) {
        const Branch *branch = intersection_branch(intersection, i);
        const guint last = branch->points->len - 1;
        for (guint k = !branch->closed; k < last; k++)
            if (vec3_distance(branch_point(branch, k), point) == 0 &&
                solution_is_on_edge(solution, branch_point(branch, k + 1)) &&
                solution_is_on_edge(solution, branch_point(branch, (k > 0 ? k : last) - 1)))
                return true;
    }
    return false;
}

static bool find_on_edge(Solution *solution, Vec3 point, const GArray *company)
{
    Search search = solution_search(solution, point, (Probe){REASON_EDGE, 0, 0});
    search.company = company;
    try_edges(solution, &search, WAY_EDGE_ON);
    if (!search_has_found(&search) && runs_along_edge(solution, point))
        return true;
    for (Way way = WAY_PLOT; way <= WAY_TOUCH && !search_has_found(&search); way++)
        try_edges(solution, &search, way);
    return solution_keep(solution, &search) ||
           contact_find(solution, point, (Probe){REASON_CONTACT, 0, 0});
}

/* The special points, the points of contact and the ends of the branches (Vec3). */
static GArray *marked_points(const Intersection *intersection)
{
    GArray *points = g_array_copy(intersection->isolated);
    for (guint i = 0; i < intersection->special->len; i++)
        g_array_append_val(points, intersection_special(intersection, i)->point);
    for (guint i = 0; i < intersection->branches->len; i++) {
        const Branch *branch = intersection_branch(intersection, i);
        g_array_append_vals(
            points,
            (Vec3[]){branch_point(branch, 0), branch_point(branch, branch->points->len - 1)},
            branch->closed ? 0 : 2);
    }
    return points;
}

/* It is to be read off where the joined curve crosses its edge. */
static void wish_on_edge(Solution *solution, Vec3 point)
{
    for (int side = 0; side < 2; side++) {
        for (guint i = 0; i < solution->models[side]->edges->len; i++) {
            const ModelEdge *edge = model_edge(solution->models[side], i);
            const Find wish = {{.at = point}, {REASON_EDGE, side, i}, .line = edge->carrier};
            if (!solution_edge_holds(solution, edge, point))
                continue;
            g_array_append_val(solution->wishes, wish);
            return;
        }
    }
}

static void find_on_edges(Solution *solution)
{
    g_autoptr(GArray) points = marked_points(solution->task.pair.intersection);
    for (guint i = points->len; i > 0; i--)
        if (!solution_is_on_edge(solution, polyline_point(points, i - 1)))
            g_array_remove_index(points, i - 1);
    for (guint i = 0; i < points->len; i++)
        if (!is_found(solution, polyline_point(points, i)) &&
            !find_on_edge(solution, polyline_point(points, i), points))
            wish_on_edge(solution, polyline_point(points, i));
}

/* Points of contact, and double points, at which the solver's branches end. */
static bool find_contacts(Solution *solution)
{
    const Intersection *intersection = solution->task.pair.intersection;
    const Probe probe = {REASON_CONTACT, 0, 0};
    for (guint i = 0; i < intersection->special->len; i++) {
        const SpecialPoint *special = intersection_special(intersection, i);
        if ((special->kinds & SPECIAL_DOUBLE) && !is_found(solution, special->point))
            contact_find(solution, special->point, probe);
    }
    for (guint i = 0; i < intersection->isolated->len; i++)
        if (!is_found(solution, polyline_point(intersection->isolated, i)) &&
            !contact_find(solution, polyline_point(intersection->isolated, i), probe))
            return false;
    return true;
}

/* A level cylinder is highest and lowest along two rulings. */
static bool find_on_crest(Solution *solution, Vec3 point)
{
    const Vec3 upward = {0, 0, 1};
    Search search = solution_search(solution, point, (Probe){REASON_EXTREME, 0, 0});
    for (int side = 0; side < 2; side++) {
        const Facet *facet =
            model_facet_at(solution->models[side], point, solution_margin(solution));
        if (facet == NULL || facet->kind != FACET_CYLINDER || facet->base_view == NO_VIEW ||
            !directions_are_square(facet->axis.line.direction, upward))
            continue;
        const int view = facet->base_view;
        const Carrier ruling = ruling_from(
            &solution->monge, facet,
            monge_line_along(&solution->monge, view, facet->base.centre.in[view], upward),
            ruling_foot(facet, point));
        search.trying.probe.side = side;
        follow_try(solution, &search, &ruling);
    }
    return solution_keep(solution, &search);
}

/* One that is hardly higher than a key point would only crowd it. */
static void find_extremes(Solution *solution, double sign)
{
    double reached = -INFINITY;
    for (guint i = 0; i < solution->finds->len; i++)
        reached = fmax(reached, sign * solution_find(solution, i)->spot.at.z);
    for (guint i = 0; i < solution->wishes->len; i++)
        reached = fmax(reached, sign * g_array_index(solution->wishes, Find, i).spot.at.z);
    const double beyond = reached + READING_ERROR / monge_scale(&solution->monge);
    g_autoptr(GArray) points = curve_extremes(&solution->task.pair, sign, beyond);
    for (guint i = 0; i < points->len; i++) {
        const Find wish = {{.at = polyline_point(points, i)},
                           .probe = {REASON_EXTREME, 0, sign < 0}};
        if (sign * wish.spot.at.z > beyond && !find_on_crest(solution, wish.spot.at))
            g_array_append_val(solution->wishes, wish);
    }
}

bool key_points_find(Solution *solution)
{
    const Task *task = &solution->task;
    if (task->finds_contour)
        contour_find_points(solution);
    if (task->limits_first)
        task->find_limits(solution);
    find_on_edges(solution);
    if (task->pair.intersection->method == METHOD_PIERCING)
        return solution->wishes->len == 0 && find_contacts(solution);
    outline_points_find(solution);
    if (task->find_limits != NULL && !task->limits_first)
        task->find_limits(solution);
    vertices_find(solution);
    find_extremes(solution, 1);
    find_extremes(solution, -1);
    return find_contacts(solution);
}
