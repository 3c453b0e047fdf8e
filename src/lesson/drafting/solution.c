#include "lesson/drafting/solution.h"

#include "board/ancestry.h"
#include "geometry/foot.h"
#include "geometry/polyline.h"
#include "geometry/tolerance.h"
#include "lesson/drafting/piercing.h"
#include "lesson/drafting/plotting.h"

void solution_free(Solution *solution)
{
    for (int side = 0; side < 2; side++)
        g_clear_pointer(&solution->models[side], model_free);
    g_clear_pointer(&solution->monge.board, board_free);
    g_array_unref(solution->finds);
    g_free(solution);
}

guint solution_locate(const Solution *solution, Vec3 point)
{
    guint index = 0;
    while (index < solution->finds->len &&
           vec3_distance(solution_find(solution, index)->spot.at, point) >
               part_contact_width(solution->part))
        index++;
    return index;
}

bool solution_edge_holds(const Solution *solution, const ModelEdge *edge, Vec3 point)
{
    return plane_curve_distance(&edge->border->curve, point) <=
           TOLERANCE_GIVEN * solution->part->size;
}

Search solution_search(const Solution *solution, Vec3 near)
{
    return (Search){&solution->monge, solution->part, solution->objects, near, .effort = INFINITY};
}

/* A projector finds nothing on an edge that runs along it, but the edge's own faces do. */
static void try_profile(const Solution *solution, Search *search, const Carrier *carrier,
                        const Model *own, const Facet *pierced)
{
    const Monge *monge = &solution->monge;
    for (int view = VIEW_FRONT; view <= VIEW_PLAN && !carrier->is_ring &&
                                fabs(carrier->straight.line.direction.x) < TOLERANCE_KINK;
         view++) {
        const MoveId picture = monge_cross(monge, view, pierced->edge_on[view],
                                           carrier_picture(monge, carrier, view), search->near);
        for (guint i = 0; i < own->facets->len && picture != NO_MOVE; i++)
            if (model_facet(own, i)->kind == FACET_FLAT &&
                face_holds(model_facet(own, i)->face, search->near,
                           part_contact_width(solution->part)))
                piercing_try_face_lines(search, WAY_PROFILE, carrier, own, model_facet(own, i),
                                        view, picture);
    }
}

bool solution_try(const Solution *solution, Search *search, const Carrier *carrier, int side,
                  bool plots)
{
    const Model *other = solution->models[1 - side];
    const double before = search->effort;
    for (guint i = 0; i < other->facets->len; i++) {
        const Facet *facet = model_facet(other, i);
        if (!face_holds(facet->face, search->near, part_contact_width(solution->part)))
            continue;
        if (plots) {
            plotting_try(search, carrier, facet);
            continue;
        }
        piercing_try(search, carrier, other, facet);
        try_profile(solution, search, carrier, solution->models[side], facet);
    }
    return search->effort < before;
}

void solution_keep(Solution *solution, const Search *search, const Carrier *carrier, Probe probe)
{
    if (solution_locate(solution, search->spot.at) < solution->finds->len)
        return;
    g_array_unref(board_advance(solution->monge.board, search->spot.in, 2, STATE_CHOSEN));
    g_array_append_vals(solution->finds, &(Find){search->spot, probe, *carrier, search->way, ""},
                        1);
}

/* A plane that holds the line where it passes a point, and that the face crosses there. */
static Line plane_through(const Carrier *carrier, const Facet *facet, Vec3 point)
{
    if (!carrier->is_ring) {
        const Line line = carrier->straight.line;
        return (Line){
            line.origin,
            vec3_unit(vec3_cross(line.direction, vec3_sub(line.origin, facet->axis.line.origin)))};
    }
    const Circle *circle = &carrier->ring.circle;
    const Line axis = {circle->centre, circle->normal};
    const bool is_crest =
        facet->kind == FACET_TORUS && circle->radius == facet->ball.radius &&
        vec3_length(line_offset(axis, facet->ball.centre)) < TOLERANCE_GIVEN * circle->radius;
    const Vec3 outward = vec3_unit(line_offset(axis, point));
    return is_crest ? (Line){vec3_step(circle->centre, outward, circle->radius), outward} : axis;
}

/* Appends where a branch passes the line's plane or touches it, but not where it runs in it. */
static void add_passes(const Solution *solution, const Branch *branch, const Carrier *carrier,
                       const Facet *facet, GArray *points)
{
    const double margin = TOLERANCE_WELD * solution->part->size;
    double heights[2] = {0, 0};
    for (guint i = 0; i < branch->points->len; i++) {
        const Vec3 ends[] = {branch_point(branch, MAX(i, 1) - 1), branch_point(branch, i)};
        heights[0] = heights[1];
        heights[1] = line_height(plane_through(carrier, facet, ends[1]), ends[1]);
        const bool is_in[] = {fabs(heights[0]) <= margin, fabs(heights[1]) <= margin};
        if (i > 0 && is_in[0] != is_in[1]) {
            g_array_append_val(points, ends[is_in[1]]);
        } else if (!is_in[0] && heights[0] * heights[1] < 0) {
            const Vec3 rough = vec3_lerp(ends[0], ends[1], heights[0] / (heights[0] - heights[1]));
            const Vec3 exact =
                settle_on_both(solution->objects, plane_through(carrier, facet, rough), rough,
                               solution->part->tolerance);
            const bool has_settled = vec3_distance(exact, rough) <= vec3_distance(ends[0], ends[1]);
            g_array_append_vals(points, has_settled ? &exact : &rough, 1);
        }
    }
}

GArray *solution_passes(const Solution *solution, const Carrier *carrier, const Facet *facet)
{
    const Intersection *intersection = solution->intersection;
    const double margin = part_contact_width(solution->part);
    GArray *points = g_array_copy(intersection->isolated);
    for (guint i = 0; i < intersection->branches->len; i++)
        add_passes(solution, intersection_branch(intersection, i), carrier, facet, points);
    for (guint i = points->len; i > 0; i--)
        if (!(carrier_distance(carrier, polyline_point(points, i - 1)) <= margin) ||
            !face_holds(facet->face, polyline_point(points, i - 1), margin))
            g_array_remove_index(points, i - 1);
    return points;
}

bool solution_follow(Solution *solution, const Carrier *carrier, const Facet *facet, Probe probe,
                     bool may_plot)
{
    g_autoptr(GArray) points = solution_passes(solution, carrier, facet);
    bool finds_all = true;
    for (guint i = 0; i < points->len; i++) {
        Search search = solution_search(solution, polyline_point(points, i));
        if (solution_locate(solution, search.near) < solution->finds->len)
            continue;
        if (solution_try(solution, &search, carrier, probe.side, false) ||
            (may_plot && solution_try(solution, &search, carrier, probe.side, true)))
            solution_keep(solution, &search, carrier, probe);
        else
            finds_all = false;
    }
    return finds_all;
}
