#include "lesson/drafting/piercing.h"

#include "geometry/polyline.h"
#include "geometry/tolerance.h"
#include "lesson/drafting/flats.h"
#include "lesson/drafting/folding.h"
#include "lesson/drafting/lathe.h"
#include "lesson/drafting/outlines.h"
#include "lesson/drafting/rulings.h"
#include "lesson/drafting/sections.h"

/* No other way is tried for a point that an edge-on view gives with less effort. */
static const double PLAIN_EFFORT = 12;

/* A chosen point that is nearer than this share of the size to a point that is sought, or to the
 * other chosen point, costs up to so many moves: their lines would be hard to tell apart. */
static const double CLEAR_AID = 0.18;
static const double COST_OF_CROWDING = 24;

/* A share of the size: so far apart should the two points of a trace be. */
static const double AMPLE_TRACE = 0.3;

enum {
    HELPERS = 5
};

static void try_plane(Search *search, const Facet *facet, int view, MoveId trace)
{
    const Carrier section = section_by_plane(search, facet, view, trace);
    search_offer_section(search, section_way(facet, &section), &section);
}

/* Any line of the face may be drawn through the picture of a line that is seen end on. */
static void try_end_on(Search *search, const Facet *facet, int view)
{
    const Monge *monge = search->monge;
    const MoveId picture = spot_picture(monge, &search->trying.line.straight.ends[0], view);
    if (facet->kind == FACET_FLAT) {
        flat_try_lines(search, WAY_FACE_LINE, facet, view, picture);
        return;
    }
    for (guint i = 0; i < facet->lathes->len; i++) {
        const Lathe *lathe = facet_lathe(facet, i);
        if (lathe->view == view)
            try_plane(search, facet, view, board_perpendicular(monge->board, lathe->axis, picture));
        if (lathe->true_view == view)
            search_offer_section(
                search, WAY_LIFT,
                (Carrier[]){parallel_through(monge, lathe, picture, search->near)});
    }
    if (facet->kind == FACET_CYLINDER)
        try_plane(
            search, facet, view,
            board_parallel(monge->board, straight_picture(monge, &facet->axis, view), picture));
    if (facet->kind == FACET_EQUATION)
        try_plane(search, facet, view,
                  monge_level(monge, picture, view, monge_edge_view(monge, view)));
}

/* A line in the plane of the outlines simply crosses them. */
static void try_outline(Search *search, const Lathe *lathe)
{
    const Monge *monge = search->monge;
    const Carrier *line = &search->trying.line;
    const bool is_in_true_shape =
        carrier_is_straight(line)
            ? monge_looks_across(monge, lathe->view, line->straight.line.direction)
            : monge_looks_along(monge, lathe->view, line->ring.circle.normal);
    const Vec3 point =
        carrier_is_straight(line) ? line->straight.line.origin : line->ring.circle.centre;
    const double depth =
        line_height((Line){lathe->centre.at, monge_toward(monge, lathe->view)}, point);
    for (int side = 0; side < 2; side++)
        if (is_in_true_shape && fabs(depth) <= TOLERANCE_WELD * monge->layout->size)
            search_offer_crossing(search, WAY_OUTLINE, line, lathe->view, lathe->outlines[side]);
}

/* An oblique body has no meridian, but its outlines lie in the plane of its axis if the view looks
 * square at that and at the edge of the base. */
static void try_oblique_outline(Search *search, const Facet *facet, int view)
{
    const Monge *monge = search->monge;
    const Carrier *line = &search->trying.line;
    const Line sight = {facet->axis.line.origin, monge_toward(monge, view)};
    if (!carrier_is_straight(line) ||
        !monge_looks_across(monge, view, line->straight.line.direction) ||
        !monge_looks_across(monge, view, facet->axis.line.direction) ||
        !monge_looks_across(monge, view, facet->base.circle.normal) ||
        fabs(line_height(sight, line->straight.line.origin)) > TOLERANCE_WELD * monge->layout->size)
        return;
    g_autoptr(GArray) outlines = facet_outlines(monge, facet, view);
    for (guint i = 0; i < outlines->len; i++)
        search_offer_crossing(search, WAY_OUTLINE, line, view,
                              carrier_picture(monge, &g_array_index(outlines, Carrier, i), view));
}

static void try_trace(Search *search, const Facet *facet, MoveId trace)
{
    if (trace == NO_MOVE)
        return;
    const Carrier ruling =
        ruling_from(search->monge, facet, trace, ruling_foot(facet, search->near));
    search->trying.auxiliary = trace;
    search_offer_section(search, WAY_APEX_PLANE, &ruling);
    search->trying.auxiliary = NO_MOVE;
}

/* Points of a line from which to draw toward the apex. */
static void choose_helpers(const Monge *monge, const Straight *straight, Spot helpers[HELPERS])
{
    helpers[0] = straight->ends[0];
    helpers[1] = straight->ends[1];
    helpers[2] = spot_between(monge, &helpers[0], &helpers[1]);
    for (int end = 0; end < 2; end++)
        helpers[3 + end] = spot_between(monge, &helpers[end], &helpers[2]);
}

static double crowding(const Search *search, const Aid *aid, const Aid *other)
{
    const double clear = CLEAR_AID * search->monge->layout->size;
    if (spot_count_pictures(&aid->chosen) == 0)
        return 0;
    double least = vec3_distance(aid->chosen.at, search->near);
    for (guint i = 0; search->company != NULL && i < search->company->len; i++)
        least = fmin(least, vec3_distance(aid->chosen.at, polyline_point(search->company, i)));
    if (spot_count_pictures(&other->chosen) > 0)
        least = fmin(least, vec3_distance(aid->chosen.at, other->chosen.at) / 2);
    return COST_OF_CROWDING * fmax(0, 1 - least / clear);
}

/* A trace through two points that are close together cannot be produced accurately. */
static double shortness(const Search *search, const Aid *first, const Aid *second)
{
    const Monge *monge = search->monge;
    if (second->image == NO_MOVE)
        return 0;
    const double apart = vec2_distance(board_point(monge->board, first->image),
                                       board_point(monge->board, second->image));
    return 2 * COST_OF_CROWDING *
           fmax(0, 1 - apart / (AMPLE_TRACE * monge->layout->size * monge_scale(monge)));
}

/* A point that is chosen beyond the base, or close to it, can hardly be told from its image. */
static double lowness(const Search *search, const Facet *facet, const Aid *aid)
{
    const Line upward = {facet->base.circle.centre, facet->base.circle.normal};
    const double height = line_height(upward, aid->chosen.at) *
                          copysign(1, line_height(upward, facet->axis.ends[1].at));
    return spot_count_pictures(&aid->chosen) > 0 &&
                   height < CLEAR_AID * search->monge->layout->size / 2
               ? COST_OF_CROWDING
               : 0;
}

/* The trace joins the images of two aids, or runs through the first, parallel to the line. */
static void try_aids(Search *search, const Facet *facet, Aid first, Aid second)
{
    const Monge *monge = search->monge;
    const MoveId trace = second.image != NO_MOVE
                             ? board_join(monge->board, first.image, second.image)
                             : board_parallel(monge->board,
                                              straight_picture(monge, &search->trying.line.straight,
                                                               facet->base_view),
                                              first.image);
    search->trying.aids[0] = first;
    search->trying.aids[1] = second;
    search->surcharge = crowding(search, &first, &second) + crowding(search, &second, &first) +
                        shortness(search, &first, &second) + lowness(search, facet, &first) +
                        lowness(search, facet, &second);
    try_trace(search, facet, trace);
    search->surcharge = 0;
    search->trying.aids[0] = search->trying.aids[1] = NO_AID;
}

/* The plane through the line and the apex cuts the face in rulings. They start where the plane's
 * trace crosses the base. */
static void try_apex_plane(Search *search, const Facet *facet)
{
    const Monge *monge = search->monge;
    const Straight *straight = &search->trying.line.straight;
    const int view = facet->base_view;
    if (monge_looks_along(monge, view, straight->line.direction)) {
        const Straight toward_apex = ruling_through(monge, facet, &straight->ends[0]);
        try_trace(search, facet, straight_picture(monge, &toward_apex, view));
        return;
    }
    const bool is_level = monge_looks_across(monge, view, straight->line.direction);
    const Aid own = {.image = is_level ? NO_MOVE : base_trace_of(monge, facet, straight)};
    Spot helpers[HELPERS];
    Aid aids[HELPERS];
    choose_helpers(monge, straight, helpers);
    for (int i = 0; i < (straight->is_parallel ? 1 : HELPERS); i++) {
        const Straight toward_apex = ruling_through(monge, facet, &helpers[i]);
        aids[i] = (Aid){helpers[i], base_trace_of(monge, facet, &toward_apex)};
        /* A line that runs along the projectors would need a construction of its own. */
        if (facet->kind == FACET_CONE && board_move(monge->board, aids[i].image)->ends_division)
            aids[i].image = NO_MOVE;
        if (is_level || own.image != NO_MOVE)
            try_aids(search, facet, aids[i], own);
        for (int k = 0; k < i && !is_level && aids[i].image != NO_MOVE; k++)
            try_aids(search, facet, aids[k], aids[i]);
    }
}

/* The view that shows all the faces of a prism edge on serves for each of them, if it can. */
static void try_edge_on(Search *search, const Facet *facet)
{
    const Monge *monge = search->monge;
    for (int view = 0; view < monge->layout->count; view++) {
        const Object *object = facet->model->shell->object;
        const bool is_alone =
            object->polyhedron != NULL && !object_is_end_on(object, monge_toward(monge, view));

        search->surcharge = is_alone && object_is_line(search->pair->objects[1]) ? 3 * PLAIN_EFFORT
                            : is_alone && object_is_ever_end_on(object)          ? PLAIN_EFFORT / 2
                                                                                 : 0;
        search_offer_crossing(search, WAY_EDGE_ON, &search->trying.line, view,
                              facet->edge_on[view]);
    }
    search->surcharge = 0;
}

void piercing_try(Search *search, const Facet *facet)
{
    const Monge *monge = search->monge;
    const Carrier *line = &search->trying.line;
    for (guint i = 0; i < facet->lathes->len && facet->kind != FACET_FLAT; i++)
        try_outline(search, facet_lathe(facet, i));
    for (int view = 0;
         view < monge->layout->count && facet_is_ruled(facet) && facet->lathes->len == 0; view++)
        try_oblique_outline(search, facet, view);
    try_edge_on(search, facet);
    /* An auxiliary plane adds nothing to a given plane that is seen edge on. */
    if (search->effort < PLAIN_EFFORT ||
        (search_has_found(search) && object_is_plane(facet->model->shell->object)))
        return;
    /* A line meets all the faces of a polyhedron by one plane. */
    const bool is_through_faces =
        object_is_line(search->pair->objects[1]) && search->pair->objects[0]->polyhedron != NULL;
    for (int view = 0; view < monge->layout->count; view++) {
        search->trying.first_view = view;
        search->surcharge = is_through_faces && view != VIEW_FRONT ? 3 * PLAIN_EFFORT : 0;
        if (carrier_is_end_on(monge, line, view))
            try_end_on(search, facet, view);
        else
            try_plane(search, facet, view, carrier_picture(monge, line, view));
    }
    search->surcharge = 0;
    if (search->effort < 2 * PLAIN_EFFORT || !carrier_is_straight(line))
        return;
    for (guint i = 0; i < facet->lathes->len && facet->kind == FACET_SPHERE; i++)
        folding_try_sphere(search, facet_lathe(facet, i));
    for (guint i = 0;
         i < facet->lathes->len && facet->kind == FACET_CYLINDER && facet->base_view == NO_VIEW;
         i++)
        folding_try_cylinder(search, facet, facet_lathe(facet, i));
    /* The family's own plane has been found from traces that are on the paper already. */
    const bool has_plane = search_has_found(search) && search->best.way == WAY_TRACES;
    if (facet_is_ruled(facet) && facet->base_view != NO_VIEW && !has_plane)
        try_apex_plane(search, facet);
}
