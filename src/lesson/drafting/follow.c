#include "lesson/drafting/follow.h"

#include "geometry/polyline.h"
#include "geometry/tolerance.h"
#include "lesson/drafting/family.h"
#include "lesson/drafting/flats.h"
#include "lesson/drafting/piercing.h"
#include "lesson/drafting/plotting.h"

static bool holds_point(const Solution *solution, const Facet *facet, const Search *search)
{
    return face_holds(facet->face, search->near, solution_margin(solution));
}

/* The sine of the angle with the projectors below which an edge may as well run along them. */
static const double STEEPEST = 0.2;

/* A projector finds nothing on an edge that runs along it, but the edge's own faces do. */
static void try_profile(const Solution *solution, Search *search, const Facet *pierced)
{
    const Monge *monge = &solution->monge;
    const Carrier *line = &search->trying.line;
    const Model *own = solution->models[search->trying.probe.side];
    if (!carrier_is_straight(line) || fabs(line->straight.line.direction.x) >= STEEPEST)
        return;
    for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++) {
        const MoveId picture = monge_cross(monge, view, pierced->edge_on[view],
                                           carrier_picture(monge, line, view), search->near);
        for (guint i = 0; i < own->facets->len && picture != NO_MOVE; i++)
            if (model_facet(own, i)->kind == FACET_FLAT &&
                holds_point(solution, model_facet(own, i), search))
                flat_try_lines(search, WAY_PROFILE, model_facet(own, i), view, picture);
    }
}

void follow_try(const Solution *solution, Search *search, const Carrier *line)
{
    const Model *other = solution->models[1 - search->trying.probe.side];
    const Family *family = solution->task.family;
    search->trying.line = *line;
    for (guint i = 0; i < other->facets->len && line->kind != CARRIER_NONE; i++) {
        const Facet *facet = model_facet(other, i);
        if (!holds_point(solution, facet, search))
            continue;
        if (family != NULL && family->try_line != NULL)
            family->try_line(solution, search, facet);
        piercing_try(search, facet);
        try_profile(solution, search, facet);
    }
}

void follow_try_plotting(const Solution *solution, Search *search, const Carrier *line, Way way)
{
    const Model *other = solution->models[1 - search->trying.probe.side];
    search->trying.line = *line;
    for (guint i = 0; i < other->facets->len && line->kind != CARRIER_NONE; i++)
        if (holds_point(solution, model_facet(other, i), search))
            plotting_try(search, way, model_facet(other, i));
}

/* A plane that holds the line, and that the face crosses there. */
static Line plane_through(const Carrier *line, const Facet *facet)
{
    if (!carrier_is_straight(line))
        return (Line){line->ring.circle.centre, line->ring.circle.normal};
    const Line ruling = line->straight.line;
    return (Line){
        ruling.origin,
        vec3_unit(vec3_cross(ruling.direction, vec3_sub(ruling.origin, facet->axis.line.origin)))};
}

GArray *follow_passes(const Solution *solution, const Carrier *line, const Facet *facet)
{
    if (line->kind == CARRIER_NONE)
        return polyline_new();
    const double margin = solution_margin(solution);
    GArray *points = curve_in_plane(&solution->task.pair, plane_through(line, facet));
    for (guint i = points->len; i > 0; i--)
        if (!(carrier_distance(&solution->monge, line, polyline_point(points, i - 1)) <= margin) ||
            !face_holds(facet->face, polyline_point(points, i - 1), margin))
            g_array_remove_index(points, i - 1);
    return points;
}

void follow_line(Solution *solution, const Carrier *line, const Facet *facet, Probe probe,
                 bool may_plot)
{
    g_autoptr(GArray) points = follow_passes(solution, line, facet);
    g_array_set_size(solution->plots, 0);
    for (guint i = 0; i < points->len; i++) {
        if (solution_locate(solution, polyline_point(points, i)) != NULL ||
            (probe.reason == REASON_ORDINARY &&
             solution_needs_no_point(solution, polyline_point(points, i))))
            continue;
        Search search = solution_search(solution, polyline_point(points, i), probe);
        search.company = points;
        follow_try(solution, &search, line);
        if (!search_has_found(&search) && may_plot)
            follow_try_plotting(solution, &search, line, WAY_PLOT);
        solution_keep(solution, &search);
    }
}
