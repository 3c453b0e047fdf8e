#include "lesson/drafting/outline-points.h"

#include "geometry/polyline.h"
#include "geometry/tolerance.h"
#include "lesson/drafting/arcs.h"
#include "lesson/drafting/contacts.h"
#include "lesson/drafting/follow.h"
#include "lesson/drafting/generators.h"
#include "lesson/drafting/lathe.h"
#include "lesson/drafting/outlines.h"

/* In moves. A point that would take more is read off the joined curve. */
static const double MOST_EFFORT = 70;

/* The cosine between the normal of a face and the line of sight. */
typedef struct {
    Gauge base;
    const Face *face;
    Vec3 toward;
} Facing;

static double facing_at(const Gauge *self, Vec3 point)
{
    const Facing *facing = (const Facing *)self;
    return vec3_dot(face_carrier_foot(facing->face, point).normal, facing->toward);
}

/* The points (Vec3) of the face at which it turns away from the viewer. */
static GArray *turning_points(const Solution *solution, const Facet *facet, int view,
                              const GArray *arcs)
{
    const SolvedPair *pair = &solution->task.pair;
    const Facing facing = {{facing_at, TOLERANCE_TANGENT, 1, false},
                           facet->face,
                           monge_toward(&solution->monge, view)};
    GArray *points = polyline_new();
    for (guint i = 0; i < arcs->len; i++)
        if (face_holds(facet->face, arc_at(arcs, i)->middle, TOLERANCE_CONTACT * pair->part->size))
            curve_zeros_on(pair, arc_at(arcs, i)->points, &facing.base, points);
    for (guint i = 0; i < pair->intersection->isolated->len; i++) {
        const Vec3 contact = polyline_point(pair->intersection->isolated, i);
        if (face_holds(facet->face, contact, solution_margin(solution)) &&
            fabs(facing_at(&facing.base, contact)) < TOLERANCE_FACING)
            g_array_append_val(points, contact);
    }
    return points;
}

/* How far a point lies outside the crests of a torus. */
typedef struct {
    Gauge base;
    const Facet *torus;
} Crest;

static double crest_at(const Gauge *self, Vec3 point)
{
    const Facet *torus = ((const Crest *)self)->torus;
    return vec3_length(line_offset(surface_axis(&torus->face->carrier.surface), point)) -
           torus->ball.radius;
}

/* A crest and a meridian can pass through one chord of the curve, which then faces the same way at
 * both its ends. */
static void add_meridian_points(const Solution *solution, const Facet *facet, int view,
                                GArray *points)
{
    const Lathe *lathe = lathe_find(facet, view, facet->face->carrier.surface.frame.z);
    if (lathe == NULL || facet_is_ruled(facet))
        return;
    g_autoptr(GArray) passes = curve_in_plane(
        &solution->task.pair, (Line){lathe->centre.at, monge_toward(&solution->monge, view)});
    if (facet->kind == FACET_TORUS) {
        const Crest crest = {
            {crest_at, TOLERANCE_WELD * solution->monge.layout->size, INFINITY, false}, facet};
        g_autoptr(GArray) on_crests = curve_zeros(&solution->task.pair, &crest.base);
        g_array_append_vals(passes, on_crests->data, on_crests->len);
    }
    for (guint i = 0; i < passes->len; i++)
        if (face_holds(facet->face, polyline_point(passes, i),
                       TOLERANCE_CONTACT * solution->monge.layout->size))
            g_array_append_val(points, g_array_index(passes, Vec3, i));
}

/* A point that took much work has its mirror image straight behind it in the true view. */
static bool try_twin(const Solution *solution, Search *search, const Carrier *outline)
{
    const Monge *monge = &solution->monge;
    const int view = monge->layout->true_view;
    for (guint i = 0; i < solution->finds->len && solution->task.finds_contour; i++) {
        const Find *twin = solution_find(solution, i);
        const Line sight = {twin->spot.at, monge_toward(monge, view)};
        if (twin->way != WAY_APEX_PLANE || twin->probe.reason != REASON_OUTLINE ||
            vec3_length(line_offset(sight, search->near)) > solution_margin(solution))
            continue;
        const Find trying = search->trying;
        search->trying = *twin;
        search->trying.line = *outline;
        search->trying.is_twin = true;
        search_offer(search, twin->way, twin->view,
                     carrier_spot(monge, outline, view, spot_picture(monge, &twin->spot, view),
                                  search->near));
        search->trying = trying;
        return search_has_found(search);
    }
    return false;
}

/* `points` (Vec3) are all those of the face's outlines. */
static void find_on(Solution *solution, const Facet *facet, const GArray *outlines,
                    const GArray *points, guint index, Probe probe)
{
    const Vec3 point = polyline_point(points, index);
    Search search = solution_search(solution, point, probe);
    Find wish = {{.at = point}, .probe = probe};
    if (contact_find_corner(solution, point))
        return;
    for (guint i = 0; i < outlines->len; i++) {
        const Carrier *outline = &g_array_index(outlines, Carrier, i);
        if (!(carrier_distance(&solution->monge, outline, point) <= solution_margin(solution)))
            continue;
        wish.line = *outline;
        if (outline->kind == CARRIER_RING)
            ring_keep_to_face(&solution->monge, facet, &outline->ring, (int)probe.index, point);
        if (!try_twin(solution, &search, outline))
            follow_try(solution, &search, outline);
    }
    const bool plots =
        solution->task.plots && search.effort > MOST_EFFORT && wish.line.kind != CARRIER_NONE;
    if (plots) {
        search.effort = INFINITY;
        g_autoptr(GArray) company = polyline_new();
        for (guint i = 0; i < points->len; i++)
            if (carrier_distance(&solution->monge, &wish.line, polyline_point(points, i)) <=
                solution_margin(solution))
                g_array_append_val(company, g_array_index(points, Vec3, i));
        search.company = company;
        follow_try_plotting(solution, &search, &wish.line, WAY_PLOT);
    }
    if (search.effort <= MOST_EFFORT || (plots && search_has_found(&search) &&
                                         monge_looks_along(&solution->monge, search.best.view,
                                                           search.best.section.ring.circle.normal)))
        solution_keep(solution, &search);
    else
        g_array_append_val(solution->wishes, wish);
}

/* Seen along its axis, a free face is outlined by the parallels at which it is widest or narrowest.
 * A ruler sets that through a point, if it lies at a round height. */
static void add_widest_parallel(const Solution *solution, const Facet *facet, int view, Vec3 point,
                                GArray *outlines)
{
    if (facet->kind != FACET_FREE || facet->lathes->len == 0 ||
        facet_lathe(facet, 0)->true_view != view)
        return;
    const Carrier parallel =
        generator_near(&solution->monge, facet, 1, point, solution_margin(solution) / 2).carrier;
    if (parallel.kind != CARRIER_NONE)
        g_array_append_val(outlines, parallel);
}

static void find_in_view(Solution *solution, int side, int view, const GArray *arcs)
{
    const Model *model = solution->models[side];
    for (guint i = 0; i < model->facets->len; i++) {
        const Facet *facet = model_facet(model, i);
        if (facet->face->run == NULL || facet->edge_on[view] != NO_MOVE)
            continue;
        g_autoptr(GArray) points = turning_points(solution, facet, view, arcs);
        g_autoptr(GArray) outlines = NULL;
        g_array_set_size(solution->plots, 0);
        add_meridian_points(solution, facet, view, points);
        for (guint k = 0; k < points->len; k++) {
            if (solution_locate(solution, polyline_point(points, k)) != NULL)
                continue;
            if (outlines == NULL)
                outlines = facet_outlines(&solution->monge, facet, view);
            add_widest_parallel(solution, facet, view, polyline_point(points, k), outlines);
            find_on(solution, facet, outlines, points, k,
                    (Probe){REASON_OUTLINE, side, (guint)view});
        }
    }
}

/* The side view counts too, since there the outlines limit the curve. */
void outline_points_find(Solution *solution)
{
    const Layout *layout = solution->monge.layout;
    g_autoptr(GArray) arcs = arcs_of_all(solution);

    for (int view = 0; view < layout->count; view++) {
        const guint wished = solution->wishes->len;
        if (view > VIEW_PLAN && !view_is_from_side(layout_view(layout, view)))
            continue;
        for (int side = 0; side < 2; side++)
            find_in_view(solution, side, view, arcs);
        if (view > VIEW_PLAN)
            g_array_set_size(solution->wishes, wished);
    }
}
