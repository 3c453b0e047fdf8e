/* An object as the drafter has it before the work begins: the corners, edges, rims and outlines
 * that are given on the board. */
#pragma once

#include "geometry/faces/shell.h"
#include "lesson/drafting/monge.h"

/* What it takes to draw the parallels of a face, which one view shows as circles. */
typedef struct {
    bool exists;
    int edge_view; /* shows them as lines, and the meridian in true shape */
    Spot centre;   /* a point of the axis */
    Vec3 direction;
    MoveId axis;        /* in the edge view, like the next */
    MoveId outlines[2]; /* the meridian on either side of it */
} Lathe;

typedef enum {
    FACET_FLAT,
    FACET_CYLINDER,
    FACET_CONE,
    FACET_SPHERE,
    FACET_TORUS,
} FacetKind;

typedef struct {
    FacetKind kind;
    const Face *face;
    MoveId edge_on[MAX_VIEWS]; /* its whole picture, where that is a line or a circle */
    Lathe lathes[MAX_VIEWS];   /* by the view that shows the parallels true */

    /* Of a cylinder or a cone. The axis leads from the centre of the base to the apex, or to the
     * centre of the other end. */
    Ring base;
    int base_view; /* shows it true */
    Straight axis;

    Ball ball; /* a sphere; or the centre of a torus, and the radius of its ring */
    double tube;
} Facet;

typedef struct {
    Carrier carrier;
    const Border *border;
} ModelEdge;

typedef struct {
    const Shell *shell;
    guint object;               /* its place in the scene */
    GArray *corners;            /* Spot; and the centres of its rims */
    GArray *edges;              /* ModelEdge */
    GArray *facets;             /* Facet */
    GArray *lasting[MAX_VIEWS]; /* MoveId: all that a view has of it */
} Model;

/* The direction along which a view must look to show the object's circles true. False if it has
 * none, or any direction will do. */
bool model_needs_view(const Shell *shell, Vec3 *direction);

/* NULL if it has a line that is not straight or circular, or a circle that no view shows true. */
Model *model_new(const Monge *monge, const Shell *shell, guint object);
void model_free(Model *model);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Model, model_free)

/* A circle that is given, about a spot. It has a picture only in the views that `shown` has. */
Ring model_give_ring(const Monge *monge, const Model *model, const Circle *circle,
                     const Spot *centre, ViewSet shown);

static inline const ModelEdge *model_edge(const Model *model, guint index)
{
    return &g_array_index(model->edges, ModelEdge, index);
}

static inline const Facet *model_facet(const Model *model, guint index)
{
    return &g_array_index(model->facets, Facet, index);
}

static inline bool model_edge_bounds(const ModelEdge *edge, const Facet *facet)
{
    return edge->border->faces[0] == facet->face || edge->border->faces[1] == facet->face;
}

static inline bool facet_is_ruled(const Facet *facet)
{
    return facet->kind == FACET_CYLINDER || facet->kind == FACET_CONE;
}
