#include "lesson/drafting/flats.h"

#include "geometry/tolerance.h"

/* Producing a side by some length is as awkward as going this many times as far for another. */
static const double COST_OF_PRODUCING = 100;

/* How badly a side serves: by its distance from the point that is sought, and from its own ends. */
static double awkwardness(const Search *search, const Straight *side, const Spot *spot)
{
    const double beyond = vec3_distance_to_segment(spot->at, side->ends[0].at, side->ends[1].at);
    return vec3_distance(spot->at, search->near) + COST_OF_PRODUCING * beyond;
}

/* Where the plane crosses a side of the face, the best one that is not `taken`. */
static bool cross_side(const Search *search, const Facet *facet, int view, MoveId trace,
                       const Spot *taken, Spot *best)
{
    const Monge *monge = search->monge;
    double least = INFINITY;
    for (guint i = 0; i < facet->model->edges->len; i++) {
        const ModelEdge *edge = model_edge(facet->model, i);
        if (!carrier_is_straight(&edge->carrier) || !model_edge_bounds(edge, facet))
            continue;
        const Straight *side = &edge->carrier.straight;
        const MoveId picture =
            monge_cross(monge, view, trace, straight_picture(monge, side, view), search->near);
        const Spot spot = straight_spot(monge, side, view, picture);
        if (picture == NO_MOVE ||
            (taken != NULL &&
             vec3_distance(spot.at, taken->at) < TOLERANCE_FLAT_CONTACT * monge->layout->size))
            continue;
        if (awkwardness(search, side, &spot) < least) {
            least = awkwardness(search, side, &spot);
            *best = spot;
        }
    }
    return isfinite(least);
}

Carrier flat_section(const Search *search, const Facet *facet, int view, MoveId trace)
{
    Spot ends[2];
    if (!cross_side(search, facet, view, trace, NULL, &ends[0]) ||
        !cross_side(search, facet, view, trace, &ends[0], &ends[1]))
        return NO_CARRIER;
    Straight section = straight_through(&ends[0], &ends[1]);
    section.in[view] = trace;
    return carrier_of_straight(section);
}

/* A line of a flat face that is to be drawn through a picture of the point that is sought. */
typedef struct {
    const Facet *facet;
    int view;
    MoveId picture;
} FaceLine;

static void try_line(Search *search, Way way, const FaceLine *wanted, const Straight *side)
{
    const Monge *monge = search->monge;
    const int view = wanted->view;
    const MoveId trace =
        board_parallel(monge->board, straight_picture(monge, side, view), wanted->picture);
    Spot ends[2];
    for (int end = 0; end < 2; end++) {
        if (!cross_side(search, wanted->facet, view, trace, end == 0 ? NULL : ends, &ends[end]))
            break;
        Straight line = straight_parallel(monge, side, &ends[end]);
        line.in[view] = trace;
        search->trying.section = carrier_of_straight(line);
        for (int other = 0; other < monge->layout->count; other++) {
            if (other == view)
                continue;
            Spot spot = {.at = search->near};
            spot.in[view] = wanted->picture;
            spot.in[other] =
                monge_cross(monge, other, straight_picture(monge, &line, other),
                            carrier_picture(monge, &search->trying.line, other), search->near);
            search_offer(search, way, view, spot);
        }
    }
    search->trying.section.kind = CARRIER_NONE;
}

/* A textbook takes the level line, where the face has a level side. */
void flat_try_lines(Search *search, Way way, const Facet *facet, int view, MoveId picture)
{
    if (picture == NO_MOVE || facet->edge_on[view] != NO_MOVE)
        return;
    for (int pass = 0; pass < 2 && !(search_has_found(search) && search->best.way == way); pass++) {
        for (guint i = 0; i < facet->model->edges->len; i++) {
            const ModelEdge *side = model_edge(facet->model, i);
            const bool is_level =
                monge_looks_across(search->monge, VIEW_PLAN, side->carrier.straight.line.direction);
            if (carrier_is_straight(&side->carrier) && model_edge_bounds(side, facet) &&
                is_level == (pass == 0))
                try_line(search, way, &(FaceLine){facet, view, picture}, &side->carrier.straight);
        }
    }
}
