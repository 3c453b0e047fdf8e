#include "lesson/drafting/model.h"

#include "geometry/polyline.h"
#include "geometry/tolerance.h"
#include "lesson/drafting/givens.h"
#include "lesson/drafting/lathe.h"

static bool are_same(const Monge *monge, Vec3 a, Vec3 b)
{
    return vec3_distance(a, b) <= TOLERANCE_GIVEN * monge->layout->size;
}

static Spot corner_at(const Monge *monge, Model *model, Vec3 at)
{
    for (guint i = 0; i < model->corners->len; i++)
        if (are_same(monge, g_array_index(model->corners, Spot, i).at, at))
            return g_array_index(model->corners, Spot, i);
    const Spot spot = given_spot(monge, model->object, at);
    g_array_append_val(model->corners, spot);
    return spot;
}

static Straight give_straight(const Monge *monge, Model *model, Vec3 from, Vec3 to)
{
    const Vec3 start = corner_at(monge, model, from).at;
    return given_straight(monge, model->object, start, corner_at(monge, model, to).at);
}

static bool is_circular(const Piece *piece)
{
    return piece->kind == PIECE_ARC && fabs(vec2_length(piece->c[1]) - vec2_length(piece->c[2])) <=
                                           TOLERANCE_COMPUTED * vec2_length(piece->c[1]);
}

/* The meridian at the end of a partial sweep. */
static Carrier give_plane_curve(const Monge *monge, Model *model, const PlaneCurve *curve)
{
    const Spot origin = corner_at(monge, model, curve->origin);
    const Vec3 normal = vec3_cross(curve->x, curve->y);
    Carrier carrier = {CARRIER_CURVE,
                       .ring = {{origin.at, normal, 0}, .centre = origin, .pivot = origin}};
    g_autoptr(GArray) points = polyline_new();
    polyline_add_piece(points, &curve->piece, &(Frame3){curve->origin, curve->x, normal, curve->y},
                       given_chord(monge));
    for (int view = 0; view < monge->layout->count; view++) {
        const Source source = {model->object, view};
        const Vec3 across = vec3_cross(monge_toward(monge, view), normal);
        if (monge_looks_across(monge, view, normal))
            carrier.ring.in[view] = given_line(monge, source, origin.at,
                                               vec3_step(origin.at, across, model->shell->girth));
        else
            carrier.ring.in[view] = given_curve(monge, source, points);
    }
    return carrier;
}

static Carrier give_border(const Monge *monge, Model *model, const PlaneCurve *curve)
{
    if (curve->piece.kind == PIECE_SEGMENT)
        return carrier_of_straight(give_straight(monge, model,
                                                 plane_curve_point(curve, curve->piece.range.lo),
                                                 plane_curve_point(curve, curve->piece.range.hi)));
    if (!is_circular(&curve->piece))
        return give_plane_curve(monge, model, curve);
    const Circle circle = {vec3_add(curve->origin, plane_curve_vector(curve, curve->piece.c[0])),
                           vec3_cross(curve->x, curve->y), vec2_length(curve->piece.c[1])};
    const Spot centre = corner_at(monge, model, circle.centre);
    return (Carrier){CARRIER_RING, .ring = given_ring(monge, model->object, &circle, &centre,
                                                      layout_all_views(monge->layout))};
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
            if (!model_edge_bounds(model_edge(model, i), facet))
                continue;
            const MoveId side = carrier_picture(monge, &model_edge(model, i)->carrier, view);
            if (drawn_length(monge, side) > drawn_length(monge, facet->edge_on[view]))
                facet->edge_on[view] = side;
        }
    }
}

static Vec3 centre_at(const Object *object, double height)
{
    return shear_point(&object->shear, line_at(surface_axis(&object->surface), height));
}

/* The base is the wider end. */
static void fill_ruled(const Monge *monge, Model *model, const Piece *piece, Facet *facet)
{
    const Object *object = model->shell->object;
    const bool widens = fabs(piece_end(piece).x) > fabs(piece_start(piece).x);
    const Vec2 ends[] = {widens ? piece_end(piece) : piece_start(piece),
                         widens ? piece_start(piece) : piece_end(piece)};
    facet->kind = fabs(ends[0].x - ends[1].x) <= TOLERANCE_COMPUTED * fabs(ends[0].x)
                      ? FACET_CYLINDER
                      : FACET_CONE;
    facet->base_view = monge_view_along(monge, object->surface.frame.z);
    facet->axis =
        give_straight(monge, model, centre_at(object, ends[0].y), centre_at(object, ends[1].y));
    facet->base =
        given_ring(monge, model->object,
                   &(Circle){facet->axis.ends[0].at, object->surface.frame.z, fabs(ends[0].x)},
                   &facet->axis.ends[0], layout_all_views(monge->layout));
    facet->base.pivot = facet->axis.ends[1];
    facet->reach = facet->kind == FACET_CONE ? (ends[0].x - ends[1].x) / ends[0].x : 1;
    const Vec3 apex = vec3_lerp(facet->axis.ends[0].at, facet->axis.ends[1].at, 1 / facet->reach);
    if (!are_same(monge, apex, facet->axis.ends[1].at))
        facet->axis.ends[1] = given_spot(monge, model->object, apex);
    if (facet->kind == FACET_CYLINDER && object_is_revolved(object) && facet->base_view != NO_VIEW)
        facet->edge_on[facet->base_view] = facet->base.in[facet->base_view];
}

/* Returns the spot from which heights on it are measured. */
static Spot fill_curved(const Monge *monge, Model *model, Facet *facet)
{
    const Piece *piece = meridian_piece(facet->face->run, 0);
    facet->kind = FACET_FREE;
    if (piece->kind == PIECE_SEGMENT) {
        fill_ruled(monge, model, piece, facet);
        return facet->base.centre;
    }
    if (!is_circular(piece))
        return model->axis.ends[0];
    facet->tube = vec2_length(piece->c[1]);
    facet->kind =
        fabs(piece->c[0].x) <= TOLERANCE_COMPUTED * facet->tube ? FACET_SPHERE : FACET_TORUS;
    facet->ball = (Ball){centre_at(model->shell->object, piece->c[0].y),
                         facet->kind == FACET_SPHERE ? facet->tube : fabs(piece->c[0].x)};
    return corner_at(monge, model, facet->ball.centre);
}

static void add_facet(const Monge *monge, Model *model, const Face *face)
{
    Facet facet = {.kind = face->kind == &FACE_EQUATION ? FACET_EQUATION : FACET_FLAT,
                   .model = model,
                   .face = face,
                   .lathes = g_array_new(FALSE, FALSE, sizeof(Lathe)),
                   .base_view = NO_VIEW};
    const Object *object = model->shell->object;
    Spot centre = model->axis.ends[0];
    if (face->run != NULL)
        centre = fill_curved(monge, model, &facet);
    else if (face->kind == &FACE_FLAT)
        fill_flat(monge, model, &facet);
    if (object_is_revolved(object) &&
        (face->run != NULL || directions_are_parallel(face->frame.z, object->surface.frame.z)))
        lathes_add(monge, &facet, &centre);
    g_array_append_val(model->facets, facet);
}

/* A rim ends on the outline of its face. */
static void add_folds(const Monge *monge, Model *model, Facet *facet)
{
    for (guint i = 0; i < facet->lathes->len && facet->kind != FACET_FLAT; i++) {
        const Lathe *lathe = facet_lathe(facet, i);
        for (guint k = 0; k < model->edges->len; k++) {
            ModelEdge *edge = &g_array_index(model->edges, ModelEdge, k);
            if (edge->carrier.kind == CARRIER_RING && model_edge_bounds(edge, facet))
                lathe_add_fold(monge, lathe, &edge->carrier.ring);
        }
        if (facet_is_ruled(facet))
            lathe_add_fold(monge, lathe, &facet->base);
    }
}

static Facet mantle_of(const Monge *monge, Model *model, const Polyhedron *polyhedron)
{
    Facet mantle = {polyhedron->has_apex ? FACET_CONE : FACET_CYLINDER, model,
                    .base_view = monge_view_along(monge, polyhedron->frame.z),
                    .axis = give_straight(monge, model, polyhedron_corner(polyhedron, 0, 0),
                                          polyhedron_corner(polyhedron, 0, 1))};
    const Spot *corner = &mantle.axis.ends[0];
    mantle.base = (Ring){{corner->at, polyhedron->frame.z, 0}, *corner, .pivot = *corner};
    for (guint i = 0; i < polyhedron->base->len; i++) {
        const Straight side =
            give_straight(monge, model, polyhedron_corner(polyhedron, i, 0),
                          polyhedron_corner(polyhedron, (i + 1) % polyhedron->base->len, 0));
        for (int view = 0; view < monge->layout->count; view++)
            if (monge_looks_across(monge, view, polyhedron->frame.z) &&
                drawn_length(monge, side.in[view]) > drawn_length(monge, mantle.base.in[view]))
                mantle.base.in[view] = side.in[view];
    }
    return mantle;
}

static void facet_clear(Facet *facet)
{
    g_array_unref(facet->lathes);
}

static bool is_given(const Border *border)
{
    return border->faces[0]->is_given || (border->faces[1] != NULL && border->faces[1]->is_given);
}

static void add_edges(const Monge *monge, Model *model, const MainLines *lines)
{
    for (guint i = 0; i < (lines != NULL ? G_N_ELEMENTS(lines->ends) : model->shell->borders->len);
         i++) {
        const Border *border = shell_border(model->shell, i);
        if (!is_given(border))
            continue;
        const ModelEdge edge = {lines != NULL ? carrier_of_straight(give_straight(
                                                    monge, model, lines->anchor, lines->ends[i]))
                                              : give_border(monge, model, &border->curve),
                                border};
        g_array_append_val(model->edges, edge);
    }
}

Model *model_new(const Monge *monge, const Shell *shell, guint object, const MainLines *lines)
{
    Model *model = g_new(Model, 1);
    *model = (Model){shell, object, .corners = g_array_new(FALSE, FALSE, sizeof(Spot)),
                     .edges = g_array_new(FALSE, FALSE, sizeof(ModelEdge)),
                     .facets = g_array_new(FALSE, FALSE, sizeof(Facet))};
    g_array_set_clear_func(model->facets, (GDestroyNotify)facet_clear);
    if (object_is_body(shell->object))
        model->axis = given_axis(monge, object, shell->object);
    add_edges(monge, model, lines);
    for (guint i = 0; i < shell->faces->len; i++)
        if (shell_face(shell, i)->kind != &FACE_LINE && shell_face(shell, i)->is_given)
            add_facet(monge, model, shell_face(shell, i));
    for (guint i = 0; i < model->facets->len; i++)
        add_folds(monge, model, &g_array_index(model->facets, Facet, i));
    if (shell->object->polyhedron != NULL)
        model->mantle = mantle_of(monge, model, shell->object->polyhedron);
    return model;
}

void model_free(Model *model)
{
    g_array_unref(model->facets);
    g_array_unref(model->edges);
    g_array_unref(model->corners);
    g_free(model);
}

const Facet *model_facet_at(const Model *model, Vec3 point, double margin)
{
    const Facet *found = NULL;
    for (guint i = 0; i < model->facets->len && (found == NULL || found->kind == FACET_FLAT); i++)
        if ((found == NULL || model_facet(model, i)->kind != FACET_FLAT) &&
            face_holds(model_facet(model, i)->face, point, margin))
            found = model_facet(model, i);
    return found;
}

const Facet *model_ruled_facet(const Model *model)
{
    const Facet *ruled = model->shell->object->polyhedron != NULL ? &model->mantle : NULL;
    for (guint i = 0; i < model->facets->len; i++) {
        if (model_facet(model, i)->kind == FACET_FLAT)
            continue;
        if (ruled != NULL || !facet_is_ruled(model_facet(model, i)))
            return NULL;
        ruled = model_facet(model, i);
    }
    return ruled != NULL && ruled->base_view != NO_VIEW ? ruled : NULL;
}
