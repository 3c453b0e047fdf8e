#include "lesson/drafting/model.h"

#include "board/ancestry.h"
#include "geometry/tolerance.h"

static MoveId keep(const Model *model, int view, MoveId id)
{
    g_array_append_val(model->lasting[view], id);
    return id;
}

static bool are_same(const Monge *monge, Vec3 a, Vec3 b)
{
    return vec3_distance(a, b) <= TOLERANCE_GIVEN * monge->layout->size;
}

/* It is given in the front view and the plan, and carried into any other. */
static Spot give_spot(const Monge *monge, const Model *model, Vec3 at)
{
    Spot spot = {.at = at};
    for (int view = 0; view < monge->layout->count; view++)
        spot.in[view] = view <= VIEW_PLAN
                            ? board_given_point(monge->board, (Source){model->object, view},
                                                monge_picture(monge, view, at))
                            : spot_picture(monge, &spot, view);
    return spot;
}

static Spot corner_at(const Monge *monge, Model *model, Vec3 at)
{
    for (guint i = 0; i < model->corners->len; i++)
        if (are_same(monge, g_array_index(model->corners, Spot, i).at, at))
            return g_array_index(model->corners, Spot, i);
    const Spot spot = give_spot(monge, model, at);
    for (int view = 0; view < monge->layout->count; view++)
        keep(model, view, spot.in[view]);
    g_array_append_val(model->corners, spot);
    return spot;
}

static MoveId give_line(const Monge *monge, const Model *model, int view, Vec3 from, Vec3 to)
{
    return keep(model, view,
                board_given_line(monge->board, (Source){model->object, view},
                                 monge_picture(monge, view, from), monge_picture(monge, view, to)));
}

static MoveId give_circle(const Monge *monge, const Model *model, int view, Ball ball)
{
    return keep(model, view,
                board_given_circle(monge->board, (Source){model->object, view},
                                   monge_picture(monge, view, ball.centre),
                                   ball.radius * layout_view(monge->layout, view)->scale));
}

static Straight give_straight(const Monge *monge, Model *model, Vec3 from, Vec3 to)
{
    const Spot ends[] = {corner_at(monge, model, from), corner_at(monge, model, to)};
    Straight straight = straight_through(&ends[0], &ends[1]);
    for (int view = 0; view < monge->layout->count; view++)
        straight.in[view] = view <= VIEW_PLAN
                                ? give_line(monge, model, view, from, to)
                                : keep(model, view, straight_picture(monge, &straight, view));
    return straight;
}

Ring model_give_ring(const Monge *monge, const Model *model, const Circle *circle,
                     const Spot *centre, ViewSet shown)
{
    Ring ring = {*circle, .centre = *centre};
    for (int view = 0; view < monge->layout->count; view++) {
        const Vec3 across = vec3_cross(layout_view(monge->layout, view)->toward, circle->normal);
        if (!(shown & VIEW_BIT(view)))
            continue;
        if (monge_looks_along(monge, view, circle->normal))
            ring.in[view] = give_circle(monge, model, view, (Ball){circle->centre, circle->radius});
        else if (monge_looks_across(monge, view, circle->normal))
            ring.in[view] =
                give_line(monge, model, view, vec3_step(circle->centre, across, -circle->radius),
                          vec3_step(circle->centre, across, circle->radius));
    }
    return ring;
}

/* −1 if there is none. */
static int view_along(const Monge *monge, Vec3 direction)
{
    for (int view = 0; view < monge->layout->count; view++)
        if (monge_looks_along(monge, view, direction))
            return view;
    return -1;
}

static bool add_edge(const Monge *monge, Model *model, const Border *border)
{
    const PlaneCurve *curve = &border->curve;
    ModelEdge edge = {.border = border};
    if (curve->piece.kind == PIECE_SEGMENT) {
        edge.carrier.straight =
            give_straight(monge, model, plane_curve_point(curve, curve->piece.range.lo),
                          plane_curve_point(curve, curve->piece.range.hi));
    } else {
        const Circle circle = {
            vec3_add(curve->origin, plane_curve_vector(curve, curve->piece.c[0])),
            vec3_cross(curve->x, curve->y), vec2_length(curve->piece.c[1])};
        if (curve->piece.kind != PIECE_ARC || view_along(monge, circle.normal) < 0)
            return false;
        const Spot centre = corner_at(monge, model, circle.centre);
        edge.carrier.is_ring = true;
        edge.carrier.ring =
            model_give_ring(monge, model, &circle, &centre, layout_all_views(monge->layout));
    }
    g_array_append_val(model->edges, edge);
    return true;
}

static double drawn_length(const Monge *monge, MoveId line)
{
    return interval_width(board_move(monge->board, line)->result.span);
}

/* Seen edge on, the face is the line on which its longest side lies. */
static void fill_flat(const Monge *monge, const Model *model, Facet *facet)
{
    for (int view = 0; view < monge->layout->count; view++) {
        for (guint i = 0;
             i < model->edges->len && monge_looks_across(monge, view, facet->face->frame.z); i++) {
            const MoveId side = carrier_picture(monge, &model_edge(model, i)->carrier, view);
            if (model_edge_bounds(model_edge(model, i), facet) &&
                drawn_length(monge, side) > drawn_length(monge, facet->edge_on[view]))
                facet->edge_on[view] = side;
        }
    }
}

/* Along this, the lathe's edge view shows the radii in true length. */
static Vec3 spoke_of(const Monge *monge, const Lathe *lathe)
{
    return vec3_cross(layout_view(monge->layout, lathe->edge_view)->toward, lathe->direction);
}

static Lathe lathe_about(const Monge *monge, int true_view, const Spot *centre, Vec3 direction)
{
    const int edge_view = monge_edge_view(monge, true_view);
    return (Lathe){true, edge_view, *centre, direction,
                   .axis = monge_projector(monge, centre->in[edge_view], edge_view, true_view)};
}

static Vec3 centre_at(const Object *object, double height)
{
    return shear_point(&object->shear, line_at(surface_axis(&object->surface), height));
}

static void add_ruled_lathe(const Monge *monge, const Model *model, const Vec2 ends[2],
                            Facet *facet)
{
    const Object *object = model->shell->object;
    Lathe lathe =
        lathe_about(monge, facet->base_view, &facet->base.centre, object->surface.frame.z);
    lathe.axis = straight_picture(monge, &facet->axis, lathe.edge_view);
    for (int side = 0; side < 2; side++) {
        const Vec3 spoke = vec3_scale(spoke_of(monge, &lathe), side == 0 ? 1 : -1);
        lathe.outlines[side] = give_line(monge, model, lathe.edge_view,
                                         vec3_step(centre_at(object, ends[0].y), spoke, ends[0].x),
                                         vec3_step(centre_at(object, ends[1].y), spoke, ends[1].x));
    }
    facet->lathes[facet->base_view] = lathe;
}

static bool fill_ruled(const Monge *monge, Model *model, const Piece *piece, Facet *facet)
{
    const Object *object = model->shell->object;
    const bool widens = fabs(piece_end(piece).x) > fabs(piece_start(piece).x);
    const Vec2 ends[] = {widens ? piece_end(piece) : piece_start(piece),
                         widens ? piece_start(piece) : piece_end(piece)};
    for (guint i = 0; i < model->edges->len; i++)
        if (model_edge_bounds(model_edge(model, i), facet) &&
            are_same(monge, model_edge(model, i)->carrier.ring.circle.centre,
                     centre_at(object, ends[0].y)))
            facet->base = model_edge(model, i)->carrier.ring;
    facet->base_view = view_along(monge, object->surface.frame.z);
    if (facet->base_view < 0 || facet->base.circle.radius == 0)
        return false;
    facet->axis =
        give_straight(monge, model, centre_at(object, ends[0].y), centre_at(object, ends[1].y));
    facet->kind = fabs(ends[0].x - ends[1].x) <= TOLERANCE_COMPUTED * fabs(ends[0].x)
                      ? FACET_CYLINDER
                      : FACET_CONE;
    const double to_apex = ends[0].x / (ends[0].x - ends[1].x);
    const Vec3 apex = vec3_lerp(facet->axis.ends[0].at, facet->axis.ends[1].at, to_apex);
    if (facet->kind == FACET_CONE && !are_same(monge, apex, facet->axis.ends[1].at))
        facet->axis.ends[1] = give_spot(monge, model, apex);
    if (vec3_length(object->shear.lean) > 0)
        return true;
    add_ruled_lathe(monge, model, ends, facet);
    if (facet->kind == FACET_CYLINDER)
        facet->edge_on[facet->base_view] = facet->base.in[facet->base_view];
    return true;
}

/* Any line through its centre is an axis of a sphere. */
static void fill_sphere(const Monge *monge, Model *model, Facet *facet)
{
    const Spot centre = corner_at(monge, model, facet->ball.centre);
    MoveId outlines[MAX_VIEWS] = {NO_MOVE};
    facet->kind = FACET_SPHERE;
    for (int view = 0; view < monge->layout->count; view++)
        outlines[view] = give_circle(monge, model, view, facet->ball);
    for (int view = 0; view < monge->layout->count; view++) {
        Lathe *lathe = &facet->lathes[view];
        *lathe = lathe_about(monge, view, &centre, layout_view(monge->layout, view)->toward);
        lathe->outlines[0] = lathe->outlines[1] = outlines[lathe->edge_view];
    }
}

static bool fill_torus(const Monge *monge, Model *model, Facet *facet)
{
    const Vec3 direction = model->shell->object->surface.frame.z;
    const Spot centre = corner_at(monge, model, facet->ball.centre);
    facet->kind = FACET_TORUS;
    facet->base_view = view_along(monge, direction);
    if (facet->base_view < 0)
        return false;
    Lathe lathe = lathe_about(monge, facet->base_view, &centre, direction);
    for (int side = 0; side < 2; side++)
        lathe.outlines[side] =
            give_circle(monge, model, lathe.edge_view,
                        (Ball){vec3_step(centre.at, spoke_of(monge, &lathe),
                                         side == 0 ? facet->ball.radius : -facet->ball.radius),
                               facet->tube});
    facet->lathes[facet->base_view] = lathe;
    return true;
}

static bool is_spherical(const Piece *piece)
{
    return piece->kind == PIECE_ARC &&
           fabs(piece->c[0].x) <= TOLERANCE_COMPUTED * vec2_length(piece->c[1]);
}

static bool fill_curved(const Monge *monge, Model *model, Facet *facet)
{
    const Piece *piece = meridian_piece(facet->face->run, 0);
    if (piece->kind == PIECE_SEGMENT)
        return fill_ruled(monge, model, piece, facet);
    if (piece->kind != PIECE_ARC || fabs(vec2_length(piece->c[1]) - vec2_length(piece->c[2])) >
                                        TOLERANCE_COMPUTED * vec2_length(piece->c[1]))
        return false;
    facet->tube = vec2_length(piece->c[1]);
    facet->ball = (Ball){centre_at(model->shell->object, piece->c[0].y),
                         is_spherical(piece) ? facet->tube : fabs(piece->c[0].x)};
    if (!is_spherical(piece))
        return fill_torus(monge, model, facet);
    fill_sphere(monge, model, facet);
    return true;
}

static bool add_facet(const Monge *monge, Model *model, const Face *face)
{
    Facet facet = {.kind = FACET_FLAT, .face = face};
    if (face->kind == &FACE_LINE || !face->is_given)
        return true;
    if (face->kind == &FACE_FLAT)
        fill_flat(monge, model, &facet);
    else if (face->run == NULL || !fill_curved(monge, model, &facet))
        return false;
    g_array_append_val(model->facets, facet);
    return true;
}

bool model_needs_view(const Shell *shell, Vec3 *direction)
{
    const Meridian *meridian = shell->object->meridian;
    *direction = shell->object->surface.frame.z;
    return meridian != NULL &&
           (shell->borders->len > 0 || !is_spherical(meridian_piece(meridian, 0)));
}

Model *model_new(const Monge *monge, const Shell *shell, guint object)
{
    g_autoptr(Model) model = g_new(Model, 1);
    *model = (Model){shell, object, g_array_new(FALSE, FALSE, sizeof(Spot)),
                     g_array_new(FALSE, FALSE, sizeof(ModelEdge)),
                     .facets = g_array_new(FALSE, FALSE, sizeof(Facet))};
    for (int view = 0; view < MAX_VIEWS; view++)
        model->lasting[view] = move_ids_new();
    if (shell->object->meridian != NULL && surface_is_partial(&shell->object->surface))
        return NULL;
    for (guint i = 0; i < shell->borders->len; i++)
        if (!add_edge(monge, model, shell_border(shell, i)))
            return NULL;
    for (guint i = 0; i < shell->faces->len; i++)
        if (!add_facet(monge, model, shell_face(shell, i)))
            return NULL;
    return g_steal_pointer(&model);
}

void model_free(Model *model)
{
    for (int view = 0; view < MAX_VIEWS; view++)
        g_array_unref(model->lasting[view]);
    g_array_unref(model->facets);
    g_array_unref(model->edges);
    g_array_unref(model->corners);
    g_free(model);
}
