#include "lesson/drafting/contacts.h"

#include "lesson/drafting/follow.h"
#include "lesson/drafting/generators.h"

static void try_generators(const Solution *solution, Search *search, const Facet *facet, Way way)
{
    for (guint choice = 0; choice < generators_count(facet); choice++) {
        const Carrier line =
            generator_near(&solution->monge, facet, choice, search->near, 0).carrier;
        if (way == WAY_TOUCH)
            follow_try_plotting(solution, search, &line, way);
        else
            follow_try(solution, search, &line);
    }
}

/* An apex is given, though no edge leads to it. */
static void try_corners(const Solution *solution, Search *search)
{
    for (int side = 0; side < 2; side++) {
        const GArray *corners = solution->models[side]->corners;
        search->trying.probe.side = side;
        for (guint i = 0; i < corners->len; i++)
            if (vec3_distance(g_array_index(corners, Spot, i).at, search->near) <=
                solution_margin(solution))
                search_offer(search, WAY_CORNER, VIEW_FRONT, g_array_index(corners, Spot, i));
    }
}

bool contact_find_corner(Solution *solution, Vec3 point)
{
    Search search = solution_search(solution, point, (Probe){REASON_CONTACT, 0, 0});
    try_corners(solution, &search);
    return solution_keep(solution, &search);
}

bool contact_find(Solution *solution, Vec3 point, Probe probe)
{
    Search search = solution_search(solution, point, probe);
    try_corners(solution, &search);
    for (int pass = 0; pass < 2 && !search_has_found(&search); pass++) {
        for (int side = 0; side < 2; side++) {
            const Model *model = solution->models[side];
            search.trying.probe.side = side;
            for (guint i = 0; i < model->facets->len; i++)
                if (face_holds(model_facet(model, i)->face, point, solution_margin(solution)))
                    try_generators(solution, &search, model_facet(model, i),
                                   pass == 0 ? WAY_EDGE_ON : WAY_TOUCH);
        }
        /* A line that is only near may lead exactly to a neighbour instead. */
        if (vec3_distance(search.best.spot.at, point) * monge_scale(&solution->monge) >
            READING_ERROR / 2)
            search.effort = INFINITY;
    }
    if (probe.reason == REASON_OUTLINE)
        search.best.probe = (Probe){REASON_CONTACT, search.best.probe.side, 0};
    return solution_keep(solution, &search);
}
