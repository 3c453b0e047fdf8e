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

/* The point of a plane that has this picture in an adjoining view. */
static Spot lift_to_plane(const Search *search, int from, MoveId picture, int view, MoveId trace)
{
    const Monge *monge = search->monge;
    Spot spot = {.at = monge_place(monge, from, picture, search->near)};
    spot.in[from] = picture;
    spot.in[view] =
        monge_cross(monge, view, monge_projector(monge, picture, from, view), trace, spot.at);
    spot.at = monge_place(monge, view, spot.in[view], spot.at);
    return spot;
}

/* A disc has no straight sides. But where an adjoining view shows it edge on, that is a picture of
 * the section. */
static Carrier disc_section(const Search *search, const Facet *facet, int view, MoveId trace)
{
    const Monge *monge = search->monge;
    for (guint i = 0; i < facet->model->edges->len; i++) {
        const ModelEdge *rim = model_edge(facet->model, i);
        for (int from = 0; from < monge->layout->count && rim->carrier.kind == CARRIER_RING;
             from++) {
            if (!model_edge_bounds(rim, facet) || !monge_adjoin(monge, from, view) ||
                facet->edge_on[from] == NO_MOVE)
                continue;
            const Circle *circle = &rim->carrier.ring.circle;
            const MoveId centre = rim->carrier.ring.centre.in[from];
            const Vec3 aside =
                vec3_step(circle->centre, vec3_cross(circle->normal, monge_toward(monge, from)),
                          monge_round(monge, circle->radius, circle->radius / 4));
            const MoveId second = board_chosen_lay(monge->board, centre, facet->edge_on[from],
                                                   monge_picture(monge, from, aside));
            const Spot ends[] = {lift_to_plane(search, from, centre, view, trace),
                                 lift_to_plane(search, from, second, view, trace)};
            Straight section = straight_through(&ends[0], &ends[1]);
            section.in[view] = trace;
            section.in[from] = facet->edge_on[from];
            if (ends[0].in[view] != NO_MOVE && ends[1].in[view] != NO_MOVE)
                return carrier_of_straight(section);
        }
    }
    return NO_CARRIER;
}

Carrier flat_section(const Search *search, const Facet *facet, int view, MoveId trace)
{
    Spot ends[2];
    if (!cross_side(search, facet, view, trace, NULL, &ends[0]) ||
        !cross_side(search, facet, view, trace, &ends[0], &ends[1]))
        return disc_section(search, facet, view, trace);
    Straight section = straight_through(&ends[0], &ends[1]);
    section.in[view] = trace;
    return carrier_of_straight(section);
}

GArray *flat_sections(const Search *search, const Model *model, int view, MoveId trace)
{
    GArray *sections = g_array_new(FALSE, FALSE, sizeof(Carrier));
    const double margin = TOLERANCE_GIVEN * search->monge->layout->size;
    for (guint i = 0; i < model->facets->len; i++) {
        const Facet *facet = model_facet(model, i);
        const Carrier section = flat_section(search, facet, view, trace);
        if (section.kind != CARRIER_NONE &&
            face_holds(facet->face, section.straight.ends[0].at, margin) &&
            face_holds(facet->face, section.straight.ends[1].at, margin))
            g_array_append_val(sections, section);
    }
    return sections;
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
