/* What a model holds: the corners, edges and faces of an object, by their figures on the board. */
#pragma once

#include "geometry/faces/shell.h"
#include "lesson/drafting/carrier.h"

/* What it takes to draw the parallels of a face. */
typedef struct {
    int view;      /* shows them as lines, and the meridian in true shape */
    int true_view; /* shows them as circles; may be NO_VIEW */
    Spot centre;   /* a point of the axis */
    Vec3 direction;
    Vec3 spoke;         /* from the axis toward the first outline */
    MoveId axis;        /* in `view`, like the next */
    MoveId outlines[2]; /* the meridian on either side of it */
} Lathe;

typedef enum {
    FACET_FLAT,
    FACET_CYLINDER,
    FACET_CONE,
    FACET_SPHERE,
    FACET_TORUS,
    FACET_FREE, /* no ruler or compass draws its meridian */
    FACET_EQUATION,
} FacetKind;

typedef struct Model Model;

typedef struct {
    FacetKind kind;
    const Model *model;
    const Face *face;
    MoveId edge_on[MAX_VIEWS]; /* its whole picture, where that is a line or a circle */
    GArray *lathes;            /* Lathe */

    /* Of a cylinder or a cone. The axis leads from the centre of the base to the apex, or to the
     * centre of the other end. */
    Ring base;
    int base_view; /* shows it true; may be NO_VIEW */
    Straight axis;
    double reach; /* the share of the axis that the face takes */

    Ball ball; /* a sphere; or the centre of a torus, and the radius of its ring */
    double tube;
} Facet;

typedef struct {
    Carrier carrier;
    const Border *border;
} ModelEdge;

struct Model {
    const Shell *shell;
    guint object;    /* its place in the scene */
    Straight axis;   /* of a body */
    GArray *corners; /* Spot; and the centres of its rims */
    GArray *edges;   /* ModelEdge */
    GArray *facets;  /* Facet */

    /* Of a prism or a pyramid: its sides taken together, as a cylinder or a cone whose axis is the
     * first of their edges. It has no face and no lathes. */
    Facet mantle;
};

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

static inline Lathe *facet_lathe(const Facet *facet, guint index)
{
    return &g_array_index(facet->lathes, Lathe, index);
}

static inline bool facet_is_ruled(const Facet *facet)
{
    return facet->kind == FACET_CYLINDER || facet->kind == FACET_CONE;
}
