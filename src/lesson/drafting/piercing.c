#include "lesson/drafting/piercing.h"

#include "board/ancestry.h"
#include "geometry/tolerance.h"
#include "lesson/drafting/generators.h"

/* Producing a side by some length is as awkward as going this many times as far for another. */
static const double COST_OF_PRODUCING = 100;

/* No other way is tried for a point that an edge-on view gives with less effort. */
static const double PLAIN_EFFORT = 8;

void piercing_try_crossing(Search *search, Way way, const Carrier *carrier, const Carrier *other)
{
    for (int view = 0; view < search->monge->layout->count; view++) {
        const MoveId figures[] = {carrier_picture(search->monge, carrier, view),
                                  carrier_picture(search->monge, other, view)};
        search_offer_crossing(search, way, carrier, view, figures[1]);
        search_offer_crossing(search, way, other, view, figures[0]);
        /* A line that is seen end on is that picture of its points. */
        if (!carrier->is_ring &&
            monge_looks_along(search->monge, view, carrier->straight.line.direction))
            search_offer(search, way,
                         carrier_spot(search->monge, other, view,
                                      spot_picture(search->monge, &carrier->straight.ends[0], view),
                                      search->near));
    }
}

/* How badly a side serves: by its distance from the point that is sought, and from its own ends. */
static double awkwardness(const Search *search, const Straight *side, const Spot *spot)
{
    const double beyond = vec3_distance_to_segment(spot->at, side->ends[0].at, side->ends[1].at);
    return vec3_distance(spot->at, search->near) + COST_OF_PRODUCING * beyond;
}

/* Where the plane crosses a side of the face, the best one that is not `taken`. */
static bool cross_side(const Search *search, const Model *model, const Facet *facet, int view,
                       MoveId trace, const Spot *taken, Spot *best)
{
    const Monge *monge = search->monge;
    double least = INFINITY;
    for (guint i = 0; i < model->edges->len; i++) {
        const ModelEdge *edge = model_edge(model, i);
        if (edge->carrier.is_ring || !model_edge_bounds(edge, facet))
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

bool piercing_section(const Search *search, const Model *model, const Facet *facet, int view,
                      MoveId trace, Straight *section)
{
    Spot ends[2];
    if (!cross_side(search, model, facet, view, trace, NULL, &ends[0]) ||
        !cross_side(search, model, facet, view, trace, &ends[0], &ends[1]))
        return false;
    *section = straight_through(&ends[0], &ends[1]);
    section->in[view] = trace;
    return true;
}

static void try_section(Search *search, const Carrier *carrier, const Model *model,
                        const Facet *facet, int view, MoveId trace)
{
    Carrier section = {.is_ring = false};
    if (trace != NO_MOVE && piercing_section(search, model, facet, view, trace, &section.straight))
        piercing_try_crossing(search, WAY_PROJECTING_PLANE, carrier, &section);
}

/* A line of a flat face that is to be drawn through a picture of the point that is sought. */
typedef struct {
    const Model *model;
    const Facet *facet;
    int view;
    MoveId picture;
} FaceLine;

static void try_face_line(Search *search, Way way, const Carrier *carrier, const FaceLine *wanted,
                          const Straight *side)
{
    const Monge *monge = search->monge;
    const int view = wanted->view;
    const MoveId trace =
        board_parallel(monge->board, straight_picture(monge, side, view), wanted->picture);
    Spot ends[2];
    for (int end = 0; end < 2; end++) {
        if (!cross_side(search, wanted->model, wanted->facet, view, trace, end == 0 ? NULL : ends,
                        &ends[end]))
            return;
        const Straight line = straight_parallel(monge, side, &ends[end]);
        for (int other = 0; other < monge->layout->count; other++) {
            if (other == view)
                continue;
            Spot spot = {.at = search->near};
            spot.in[view] = wanted->picture;
            spot.in[other] = monge_cross(monge, other, straight_picture(monge, &line, other),
                                         carrier_picture(monge, carrier, other), search->near);
            search_offer(search, way, spot);
        }
    }
}

/* A textbook takes the level line, where the face has a level side. */
void piercing_try_face_lines(Search *search, Way way, const Carrier *carrier, const Model *model,
                             const Facet *facet, int view, MoveId picture)
{
    if (picture == NO_MOVE || facet->edge_on[view] != NO_MOVE)
        return;
    for (int pass = 0; pass < 2 && !(search_has_found(search) && search->way == way); pass++) {
        for (guint i = 0; i < model->edges->len; i++) {
            const Carrier *side = &model_edge(model, i)->carrier;
            const bool is_level =
                monge_looks_across(search->monge, VIEW_PLAN, side->straight.line.direction);
            if (!side->is_ring && model_edge_bounds(model_edge(model, i), facet) &&
                is_level == (pass == 0))
                try_face_line(search, way, carrier, &(FaceLine){model, facet, view, picture},
                              &side->straight);
        }
    }
}

static void try_projecting_planes(Search *search, const Carrier *carrier, const Model *model,
                                  const Facet *facet, int view)
{
    const Monge *monge = search->monge;
    const MoveId picture = carrier_picture(monge, carrier, view);
    if (board_move(monge->board, picture)->result.kind == RESULT_LINE)
        try_section(search, carrier, model, facet, view, picture);
    else if (!carrier->is_ring && monge_looks_along(monge, view, carrier->straight.line.direction))
        piercing_try_face_lines(search, WAY_FACE_LINE, carrier, model, facet, view,
                                spot_picture(monge, &carrier->straight.ends[0], view));
}

static void try_parallel(Search *search, const Carrier *carrier, const Facet *facet, int true_view)
{
    const Monge *monge = search->monge;
    const Lathe *lathe = &facet->lathes[true_view];
    const Straight *straight = &carrier->straight;
    MoveId level = carrier_picture(monge, carrier, lathe->edge_view);
    if (carrier->is_ring ? !monge_looks_along(monge, true_view, carrier->ring.circle.normal)
                         : !monge_looks_across(monge, true_view, straight->line.direction)) {
        if (!carrier->is_ring && monge_looks_along(monge, true_view, straight->line.direction))
            search_offer(search, WAY_PARALLEL,
                         parallel_lift(monge, facet, true_view,
                                       spot_picture(monge, &straight->ends[0], true_view),
                                       search->near));
        return;
    }
    if (level == NO_MOVE && !carrier->is_ring)
        level = monge_level(monge, spot_picture(monge, &straight->ends[0], lathe->edge_view),
                            lathe->edge_view, true_view);
    const Carrier parallel = parallel_at(monge, facet, true_view, level, search->near);
    piercing_try_crossing(search, WAY_PARALLEL, carrier, &parallel);
}

/* A line in the plane of the outlines simply crosses them. */
static void try_outline(Search *search, const Carrier *carrier, const Lathe *lathe)
{
    const Line plane = {lathe->centre.at,
                        layout_view(search->monge->layout, lathe->edge_view)->toward};
    const bool is_in_true_shape =
        carrier->is_ring
            ? monge_looks_along(search->monge, lathe->edge_view, carrier->ring.circle.normal)
            : monge_looks_across(search->monge, lathe->edge_view, carrier->straight.line.direction);
    const Vec3 point =
        carrier->is_ring ? carrier->ring.circle.centre : carrier->straight.line.origin;
    if (is_in_true_shape &&
        fabs(line_height(plane, point)) <= TOLERANCE_WELD * search->monge->layout->size)
        for (int side = 0; side < 2; side++)
            search_offer_crossing(search, WAY_OUTLINE, carrier, lathe->edge_view,
                                  lathe->outlines[side]);
}

/* The picture, in the base's true view, of the point where a line meets the plane of the base. */
static MoveId trace_on_base(const Monge *monge, const Facet *facet, const Straight *straight)
{
    for (int view = 0; view < monge->layout->count; view++) {
        if (!monge_adjoin(monge, view, facet->base_view))
            continue;
        const MoveId picture = monge_cross(monge, view, straight_picture(monge, straight, view),
                                           facet->base.in[view], facet->base.circle.centre);
        const Spot trace = straight_spot(monge, straight, view, picture);
        return picture != NO_MOVE ? spot_picture(monge, &trace, facet->base_view) : NO_MOVE;
    }
    return NO_MOVE;
}

static void try_trace(Search *search, const Carrier *carrier, const Facet *facet, MoveId trace)
{
    if (trace == NO_MOVE)
        return;
    const Carrier ruling =
        ruling_from(search->monge, facet, trace, ruling_foot(facet, search->near));
    piercing_try_crossing(search, facet->kind == FACET_CONE ? WAY_APEX_PLANE : WAY_RULING_PLANE,
                          carrier, &ruling);
}

enum {
    HELPERS = 5
};

/* Points of a line from which to draw toward the apex. */
static void choose_helpers(const Monge *monge, const Straight *straight, Spot helpers[HELPERS])
{
    helpers[0] = straight->ends[0];
    helpers[1] = straight->ends[1];
    helpers[2] = spot_between(monge, &helpers[0], &helpers[1]);
    for (int end = 0; end < 2; end++)
        helpers[3 + end] = spot_between(monge, &helpers[end], &helpers[2]);
}

/* The plane through the line and the apex cuts the face in rulings. They start where the plane's
 * trace crosses the base. */
static void try_apex_plane(Search *search, const Carrier *carrier, const Facet *facet)
{
    const Monge *monge = search->monge;
    Board *board = monge->board;
    const Straight *straight = &carrier->straight;
    const int view = facet->base_view;
    if (monge_looks_along(monge, view, straight->line.direction)) {
        const Straight toward_apex = ruling_through(monge, facet, &straight->ends[0]);
        try_trace(search, carrier, facet, straight_picture(monge, &toward_apex, view));
        return;
    }
    Spot helpers[HELPERS];
    MoveId traces[HELPERS + 2] = {trace_on_base(monge, facet, straight)};
    choose_helpers(monge, straight, helpers);
    for (int i = 0; i < HELPERS; i++) {
        const Straight toward_apex = ruling_through(monge, facet, &helpers[i]);
        traces[1 + i] = trace_on_base(monge, facet, &toward_apex);
    }
    if (facet->kind == FACET_CONE) {
        const Straight from_apex = straight_parallel(monge, straight, &facet->axis.ends[1]);
        traces[1 + HELPERS] = trace_on_base(monge, facet, &from_apex);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(traces); i++) {
        if (monge_looks_across(monge, view, straight->line.direction))
            try_trace(search, carrier, facet,
                      board_parallel(board, straight_picture(monge, straight, view), traces[i]));
        else
            for (size_t k = 0; k < i; k++)
                try_trace(search, carrier, facet, board_join(board, traces[k], traces[i]));
    }
}

/* Where a point comes to lie when it is turned about the line's picture, `hinge`, into the level of
 * the sphere's centre. */
static Vec2 folded_place(const Monge *monge, const Lathe *lathe, int view, MoveId hinge, Vec3 point)
{
    const View *seen = layout_view(monge->layout, view);
    return vec2_step(view_point(seen, point),
                     vec2_perpendicular(board_move(monge->board, hinge)->result.direction),
                     seen->scale * vec3_dot(vec3_sub(point, lathe->centre.at), seen->toward));
}

static MoveId fold_spot(const Monge *monge, const Lathe *lathe, int view, MoveId hinge,
                        const Spot *spot)
{
    const int other = lathe->edge_view;
    const MoveId picture = spot_picture(monge, spot, view);
    const MoveId height[] = {monge_cross(monge, other, monge_projector(monge, picture, view, other),
                                         monge_level(monge, lathe->centre.in[other], other, view),
                                         spot->at),
                             spot_picture(monge, spot, other)};
    return board_lay(monge->board, picture, board_perpendicular(monge->board, hinge, picture),
                     height, folded_place(monge, lathe, view, hinge, spot->at));
}

static void try_fold(Search *search, const Carrier *carrier, const Facet *facet, int view)
{
    const Monge *monge = search->monge;
    Board *board = monge->board;
    const Lathe *lathe = &facet->lathes[view];
    const Straight *straight = &carrier->straight;
    const MoveId hinge = straight_picture(monge, straight, view);
    const MoveId outline = facet->lathes[lathe->edge_view].outlines[0];
    if (hinge == NO_MOVE || facet->lathes[lathe->edge_view].edge_view != view)
        return;
    const MoveId on_outline = monge_cross(monge, view, hinge, outline, straight->line.origin);
    const Spot second = straight->is_parallel ? straight_spot(monge, straight, view, on_outline)
                                              : straight->ends[1];
    const MoveId folded =
        board_join(board, fold_spot(monge, lathe, view, hinge, &straight->ends[0]),
                   fold_spot(monge, lathe, view, hinge, &second));
    const Vec2 near = folded_place(monge, lathe, view, hinge, search->near);
    const MoveId centre =
        monge_cross(monge, view, board_perpendicular(board, hinge, lathe->centre.in[view]), hinge,
                    search->near);
    const MoveId circle = board_circle(board, centre, (MoveId[]){centre, on_outline});
    search_offer_crossing(
        search, WAY_FOLD, carrier, view,
        board_perpendicular(board, hinge, board_cross(board, folded, circle, near)));
}

void piercing_try(Search *search, const Carrier *carrier, const Model *model, const Facet *facet)
{
    const int count = search->monge->layout->count;
    for (int view = 0; view < count; view++)
        search_offer_crossing(search, WAY_EDGE_ON, carrier, view, facet->edge_on[view]);
    if (search_has_found(search) && search->way == WAY_EDGE_ON && search->effort < PLAIN_EFFORT)
        return;
    for (int view = 0; view < count; view++) {
        if (facet->kind == FACET_FLAT)
            try_projecting_planes(search, carrier, model, facet, view);
        if (facet->lathes[view].exists) {
            try_parallel(search, carrier, facet, view);
            try_outline(search, carrier, &facet->lathes[view]);
        }
        if (facet->kind == FACET_SPHERE && !carrier->is_ring)
            try_fold(search, carrier, facet, view);
    }
    if (facet_is_ruled(facet) && !carrier->is_ring)
        try_apex_plane(search, carrier, facet);
}
