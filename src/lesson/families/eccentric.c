#include "lesson/families/eccentric.h"

#include "geometry/tolerance.h"
#include "lesson/drafting/contour.h"
#include "lesson/drafting/follow.h"
#include "lesson/drafting/givens.h"
#include "lesson/families/spheres.h"

/* A share of the objects' size. */
static const double AMPLE_OFF_RING = 0.02;

static const Facet *torus_of(const Solution *solution)
{
    const Model *model = solution->models[solution->task.lead];
    guint index = 0;
    while (model_facet(model, index)->kind != FACET_TORUS)
        index++;
    return model_facet(model, index);
}

static Line other_axis(const Solution *solution)
{
    return surface_axis(&solution->task.pair.objects[1 - solution->task.lead]->surface);
}

/* At the centre of the torus; x points toward the other axis. */
static Frame3 frame_of(const Solution *solution)
{
    const Vec3 centre = torus_of(solution)->ball.centre;
    return frame3_toward((Line){centre, solution->task.normal},
                         vec3_scale(line_offset(other_axis(solution), centre), -1));
}

static Vec3 outward_at(const Solution *solution, double degrees)
{
    const Frame3 frame = frame_of(solution);
    const Vec2 turn = vec2_polar(degrees * DEGREE);
    return frame3_vector(&frame, (Vec3){turn.x, turn.y, 0});
}

static double measure(const Solution *solution, Vec3 point)
{
    const Frame3 frame = frame_of(solution);
    const Vec3 local = frame3_local(&frame, point);
    return atan2(local.y, local.x) / DEGREE;
}

static AuxiliarySurface locate(const Solution *solution, double degrees)
{
    const Facet *torus = torus_of(solution);
    const Line axis = other_axis(solution);
    const Vec3 outward = outward_at(solution, degrees);
    const Vec3 middle = vec3_step(torus->ball.centre, outward, torus->ball.radius);
    const Vec3 centre = line_at(axis, vec3_dot(vec3_sub(middle, axis.origin), outward) /
                                          vec3_dot(axis.direction, outward));
    return (AuxiliarySurface){
        .is_sphere = true, .sphere = {centre, hypot(vec3_distance(centre, middle), torus->tube)}};
}

/* From the circle of the tube whose picture lies on `ray` and has its middle at `middle`. */
static void add_sphere(const Solution *solution, Eccentric *eccentric, MoveId ray, Vec3 outward)
{
    const Monge *monge = &solution->monge;
    const int view = monge->layout->true_view;
    const Facet *torus = torus_of(solution);
    const Spot pivot = torus->model->axis.ends[0];
    const Ball equator = {torus->ball.centre, torus->ball.radius + torus->tube};
    const MoveId end = monge_cross(
        monge, view, ray, given_circle(monge, (Source){torus->model->object, view}, equator),
        vec3_step(equator.centre, outward, equator.radius));
    Ring tube = {{vec3_step(torus->ball.centre, outward, torus->ball.radius),
                  vec3_cross(solution->task.normal, outward), torus->tube},
                 .pivot = pivot};
    tube.centre.at = tube.circle.centre;
    tube.centre.in[view] = eccentric->middle;
    tube.in[view] = ray;
    ring_add_fold(monge, &tube, view, end);
    eccentric->tube = (Carrier){CARRIER_RING, .ring = tube};
    eccentric->sphere_centre =
        monge_cross(monge, view, board_perpendicular(monge->board, ray, eccentric->middle),
                    contour_first_lathe(solution, 1 - solution->task.lead)->axis, tube.centre.at);
    eccentric->sphere = board_circle(monge->board, eccentric->sphere_centre,
                                     (MoveId[]){eccentric->sphere_centre, end});
}

static MoveId centre_circle(const Solution *solution)
{
    const Facet *torus = torus_of(solution);
    return given_circle(&solution->monge,
                        (Source){torus->model->object, solution->monge.layout->true_view},
                        torus->ball);
}

Eccentric eccentric_at(const Solution *solution, double degrees)
{
    const Monge *monge = &solution->monge;
    const int view = monge->layout->true_view;
    const Facet *torus = torus_of(solution);
    const MoveId axis = contour_first_lathe(solution, 1 - solution->task.lead)->axis;
    const double sense = vec3_dot(solution->task.normal, monge_toward(monge, view));
    Eccentric eccentric = {.centre = torus->model->axis.ends[0].in[view]};
    eccentric.start =
        monge_cross(monge, view, board_perpendicular(monge->board, axis, eccentric.centre),
                    centre_circle(solution),
                    vec3_step(torus->ball.centre, outward_at(solution, 0), torus->ball.radius));
    eccentric.middle =
        board_turn(monge->board, eccentric.centre, eccentric.start, sense > 0 ? degrees : -degrees);
    add_sphere(solution, &eccentric, board_join(monge->board, eccentric.centre, eccentric.middle),
               outward_at(solution, degrees));
    return eccentric;
}

static bool prepare(Solution *solution)
{
    views_work_in(&solution->views, &solution->monge,
                  monge_view_along(&solution->monge, solution->task.normal));
    return contour_first_lathe(solution, 1 - solution->task.lead) != NULL;
}

static Auxiliary take(const Solution *solution, double degrees)
{
    Auxiliary sphere = {degrees, degrees, .view = solution->monge.layout->true_view};
    sphere.in[sphere.view] = eccentric_at(solution, degrees).sphere;
    return sphere;
}

static void cross_with_parallel(const Solution *solution, Search *search, const Facet *pierced,
                                MoveId sphere)
{
    const Carrier section =
        spheres_parallel(solution, 1 - solution->task.lead, pierced, sphere, search->near);
    search->trying.auxiliary = sphere;
    search_offer_section(search, WAY_SPHERE, &section);
    search->trying.auxiliary = NO_MOVE;
}

/* Square to the other axis, the circle of the tube has a plane for its sphere. */
static void offer(const Solution *solution, Search *search, const Auxiliary *auxiliary)
{
    const Eccentric eccentric = eccentric_at(solution, auxiliary->measure);
    search->trying.line = eccentric.tube;
    cross_with_parallel(solution, search,
                        model_facet_at(solution->models[1 - solution->task.lead], search->near,
                                       solution_margin(solution)),
                        eccentric.sphere);
    if (!search_has_found(search))
        follow_try(solution, search, &eccentric.tube);
}

/* The end of an elbow is a circle of the tube. */
static void try_line(const Solution *solution, Search *search, const Facet *pierced)
{
    const Carrier *line = &search->trying.line;
    const int view = solution->monge.layout->true_view;
    if (search->trying.probe.side != solution->task.lead || line->kind != CARRIER_RING ||
        !directions_are_square(line->ring.circle.normal, solution->task.normal))
        return;
    Eccentric eccentric = {.middle = line->ring.centre.in[view]};
    add_sphere(solution, &eccentric, line->ring.in[view],
               vec3_unit(vec3_sub(line->ring.circle.centre, torus_of(solution)->ball.centre)));
    search->trying.line.ring.folds[view] = eccentric.tube.ring.folds[view];
    cross_with_parallel(solution, search, pierced, eccentric.sphere);
}

/* A sphere whose centre is far off shows little, and so does one whose centre seems to lie on the
 * centre circle of the tube. */
static double clarity(const Solution *solution, double degrees)
{
    const double size = solution->monge.layout->size;
    const Ball ring = torus_of(solution)->ball;
    const Ball sphere = locate(solution, degrees).sphere;
    const double off_ring = vec3_distance(sphere.centre, ring.centre) - ring.radius;
    return fmin(1, size / 3 / sphere.radius) * fmin(1, off_ring / (AMPLE_OFF_RING * size));
}

const Family FAMILY_ECCENTRIC = {.prepare = prepare,
                                 .measure = measure,
                                 .locate = locate,
                                 .take = take,
                                 .offer = offer,
                                 .try_line = try_line,
                                 .clarity = clarity,
                                 .period = 2 * G_PI / DEGREE};
