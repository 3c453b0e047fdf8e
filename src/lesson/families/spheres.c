#include "lesson/families/spheres.h"

#include "lesson/families/subnormal.h"

#include "geometry/tolerance.h"
#include "intersect/section.h"
#include "intersect/tangent-sphere.h"
#include "lesson/drafting/contour.h"
#include "lesson/drafting/lathe.h"

/* The paper's sphere has this many crossings of parallels, real or not. One like it counts as so
 * much clearer. */
static const double LIKE_THE_PAPER = 1.2;
enum {
    PAPER_CROSSINGS = 4
};

static Vec3 centre_of(const Solution *solution)
{
    return solution->task.axes->centre;
}

static int true_view(const Solution *solution)
{
    return solution->monge.layout->true_view;
}

MoveId spheres_centre(const Solution *solution)
{
    const Lathe *lathes[] = {contour_first_lathe(solution, 0), contour_first_lathe(solution, 1)};
    if (lathes[0] == NULL || lathes[1] == NULL)
        return NO_MOVE;
    return monge_cross(&solution->monge, true_view(solution), lathes[0]->axis, lathes[1]->axis,
                       centre_of(solution));
}

static MoveId sphere_through(const Solution *solution, MoveId picture)
{
    const MoveId centre = spheres_centre(solution);
    return board_circle(solution->monge.board, centre, (MoveId[]){centre, picture});
}

Carrier spheres_parallel(const Solution *solution, int side, const Facet *facet, MoveId sphere,
                         Vec3 near)
{
    const Monge *monge = &solution->monge;
    const Lathe *lathe = contour_lathe(solution, side, facet);
    if (lathe == NULL)
        return NO_CARRIER;
    const MoveId ends[] = {lathe_cross(monge, lathe, sphere, lathe_turn(lathe, near, 0)),
                           lathe_cross(monge, lathe, sphere, lathe_turn(lathe, near, 1))};
    return parallel_to(monge, facet, lathe,
                       facet->kind == FACET_FLAT ? lathe->outlines[0]
                                                 : board_join(monge->board, ends[0], ends[1]),
                       ends[0], near);
}

static SphereTouch touch_at(const Solution *solution, int side, const Facet *facet, Vec3 near)
{
    const Monge *monge = &solution->monge;
    const Lathe *lathe = contour_lathe(solution, side, facet);
    if (lathe == NULL || facet->kind == FACET_FLAT || facet->kind == FACET_SPHERE)
        return (SphereTouch){.sphere = NO_MOVE};
    const int view = lathe->view;
    const MoveId centre = spheres_centre(solution);
    const MoveId meridian = lathe->outlines[0];
    SphereTouch touch = {facet->kind == FACET_TORUS ? FOOT_ON_CIRCLE : FOOT_ON_LINE,
                         .at = lathe_turn(lathe, near, 0)};
    if (facet->kind == FACET_FREE) {
        touch.foot = subnormal_foot(monge, facet, lathe, centre, touch.at);
        touch.way = touch.foot != NO_MOVE ? FOOT_BY_SUBNORMAL : FOOT_BY_EYE;
        if (touch.way == FOOT_BY_EYE)
            touch.foot = board_read(monge->board, meridian, monge_picture(monge, view, touch.at));
        touch.normal = board_join(monge->board, centre, touch.foot);
    } else {
        touch.normal =
            facet->kind == FACET_TORUS
                ? board_join(monge->board, centre, lathe_tube_centre(monge, facet, lathe))
                : board_perpendicular(monge->board, meridian, centre);
        touch.foot = monge_cross(monge, view, touch.normal, meridian, touch.at);
    }
    touch.sphere = sphere_through(solution, touch.foot);
    touch.parallel = parallel_to(
        monge, facet, lathe,
        board_join(monge->board, touch.foot, board_mirror(monge->board, touch.foot, lathe->axis)),
        touch.foot, near);
    return touch.sphere != NO_MOVE ? touch : (SphereTouch){.sphere = NO_MOVE};
}

/* The outline of a cone or a cylinder is produced, if the foot lies beyond its end. */
SphereTouch spheres_smallest_touch(const Solution *solution, int side)
{
    const Surface *surface = &solution->task.axes->surface[side];
    const Piece *ruling = object_ruling(solution->task.pair.objects[side]);
    TangentSphere sphere = tangent_sphere_of(solution->task.axes, side);
    Vec2 on_face = sphere.foot;
    if (ruling != NULL) {
        const Vec2 centre = {0, line_height(surface_axis(surface), centre_of(solution))};
        sphere.foot = piece_at(ruling, vec2_dot(vec2_sub(centre, ruling->c[0]), ruling->c[1]) /
                                           vec2_dot(ruling->c[1], ruling->c[1]));
        sphere.exists = sphere.foot.x > 0;
        on_face = piece_at(ruling, interval_middle(ruling->range));
    }
    const Facet *facet = model_facet_at(solution->models[side], surface_point(surface, on_face, 0),
                                        solution_margin(solution));
    return sphere.exists && facet != NULL
               ? touch_at(solution, side, facet, surface_point(surface, sphere.foot, 0))
               : (SphereTouch){.sphere = NO_MOVE};
}

static void cross_with_parallel(const Solution *solution, Search *search, const Facet *pierced,
                                MoveId sphere)
{
    const Carrier section =
        spheres_parallel(solution, 1 - search->trying.probe.side, pierced, sphere, search->near);
    search->trying.auxiliary = sphere;
    search_offer_section(search, WAY_SPHERE, &section);
    search->trying.auxiliary = NO_MOVE;
}

static void try_touch(const Solution *solution, Search *search, int side)
{
    const Facet *facets[] = {
        model_facet_at(solution->models[side], search->near, solution_margin(solution)),
        model_facet_at(solution->models[1 - side], search->near, solution_margin(solution))};
    if (facets[0] == NULL || facets[1] == NULL ||
        vec3_length(vec3_cross(face_carrier_foot(facets[0]->face, search->near).normal,
                               vec3_unit(vec3_sub(search->near, centre_of(solution))))) >
            TOLERANCE_KINK)
        return;
    const SphereTouch touch = touch_at(solution, side, facets[0], search->near);
    const SphereTouch other = touch_at(solution, 1 - side, facets[1], search->near);
    search->trying.probe.side = side;
    search->trying.line = touch.parallel;
    if (touch.parallel.kind == CARRIER_NONE)
        return;
    cross_with_parallel(solution, search, facets[1], touch.sphere);
    /* A sphere that touches both has only the two circles of contact. */
    search->trying.auxiliary = touch.sphere;
    if (!search_has_found(search))
        search_offer_section(search, WAY_SPHERE, &other.parallel);
}

void spheres_find_limits(Solution *solution)
{
    const Intersection *intersection = solution->task.pair.intersection;
    for (guint i = 0; i < intersection->special->len; i++) {
        const SpecialPoint *special = intersection_special(intersection, i);
        Search search = solution_search(solution, special->point, (Probe){REASON_LIMIT, 0, 0});
        for (int side = 0; side < 2 && solution_locate(solution, special->point) == NULL; side++)
            try_touch(solution, &search, side);
        solution_keep(solution, &search);
    }
}

/* A rim, or any other parallel, lies on the sphere through the end of its picture. */
static void try_line(const Solution *solution, Search *search, const Facet *pierced)
{
    const Monge *monge = &solution->monge;
    const Carrier *line = &search->trying.line;
    const int side = search->trying.probe.side;
    const Model *model = solution->models[side];
    for (guint i = 0; i < model->facets->len && line->kind == CARRIER_RING; i++) {
        const Facet *facet = model_facet(model, i);
        const Lathe *lathe = contour_lathe(solution, side, facet);
        if (lathe == NULL || facet->kind == FACET_FLAT ||
            !directions_are_parallel(lathe->direction, line->ring.circle.normal) ||
            !face_holds(facet->face, search->near, solution_margin(solution)))
            continue;
        const MoveId end = lathe_cross(monge, lathe, line->ring.in[lathe->view],
                                       lathe_turn(lathe, search->near, 0));
        cross_with_parallel(solution, search, pierced, sphere_through(solution, end));
    }
}

static bool prepare(Solution *solution)
{
    return spheres_centre(solution) != NO_MOVE;
}

static double measure(const Solution *solution, Vec3 point)
{
    return vec3_distance(point, centre_of(solution));
}

static AuxiliarySurface locate(const Solution *solution, double radius)
{
    return (AuxiliarySurface){.is_sphere = true, .sphere = {centre_of(solution), radius}};
}

static Auxiliary take(const Solution *solution, double radius)
{
    Auxiliary sphere = {radius, radius, .view = true_view(solution)};
    sphere.in[sphere.view] = board_chosen_circle(solution->monge.board, spheres_centre(solution),
                                                 radius * monge_scale(&solution->monge));
    return sphere;
}

static void offer(const Solution *solution, Search *search, const Auxiliary *auxiliary)
{
    const Facet *facets[] = {
        model_facet_at(solution->models[0], search->near, solution_margin(solution)),
        model_facet_at(solution->models[1], search->near, solution_margin(solution))};
    const MoveId sphere = auxiliary->in[auxiliary->view];
    search->trying.probe.side = 0;
    search->trying.line = spheres_parallel(solution, 0, facets[0], sphere, search->near);
    if (search->trying.line.kind != CARRIER_NONE)
        cross_with_parallel(solution, search, facets[1], sphere);
}

/* A sphere teaches most if it also shows crossings that are rejected, and least if it cuts an end.
 */
static double clarity(const Solution *solution, double radius)
{
    const Pencil pencil = pencil_of(solution->task.axes);
    g_autoptr(Section) section = section_new(&pencil, radius);
    for (int side = 0; side < 2; side++) {
        for (guint i = 0; i < section->parallels[side]->len; i++) {
            const Vec3 end =
                axis_pair_point(&pencil.axes, section_parallel(section, side, i)->given, 0);
            const Facet *facet =
                model_facet_at(solution->models[side], end, solution_margin(solution));
            if (facet == NULL || facet->kind == FACET_FLAT || solution_is_on_edge(solution, end))
                return 1.0 / PAPER_CROSSINGS;
        }
    }
    return section->crossings->len == PAPER_CROSSINGS ? LIKE_THE_PAPER : 1;
}

const Family FAMILY_SPHERES = {.prepare = prepare,
                               .measure = measure,
                               .locate = locate,
                               .take = take,
                               .offer = offer,
                               .try_line = try_line,
                               .clarity = clarity};
