/* What exists of a scene: its faces, the material between them, and the edges that the material
 * makes. Views, sheets, patterns and lessons all read this. */
#pragma once

#include "geometry/box-tree.h"
#include "geometry/chord-tree.h"
#include "geometry/faces/shell.h"
#include "geometry/scene.h"

/* The shell of an object, or of its bore. */
typedef struct {
    Shell *shell;
    guint object; /* its place in the scene */
    bool is_bore;
    guint first_face; /* its faces follow each other among the part's */
} PartShell;

typedef struct {
    const Face *face;
    const PartShell *shell;
    bool is_real; /* false across the open end of a body, where there is no surface */
    bool is_opaque;
    double
        step; /* a length along it that is small, yet over which curvature shows above rounding */
} PartFace;

typedef enum {
    EDGE_SHARP, /* faces meet at an angle, one ends, or one touches a plane that is not material */
    EDGE_TANGENT, /* one body's surface runs into another's without a crease */
    EDGE_CONTACT, /* two bodies touch, and the surfaces of both go on */
    EDGE_SMOOTH,  /* one surface goes on */
} EdgeKind;

typedef struct {
    Curve curve;
    const PartFace *faces[2]; /* on which it was found; the second may be NULL */
    bool is_intersection;     /* of two objects, and not a border of one */
    EdgeKind kind;
    bool bounds[2]; /* that face exists beside it */
    SurfaceFoot
        sample; /* of an edge without a crease: a point of it, and the surface's normal there */
} Edge;

/* The material makes no edge there, so it is a line of the part only where it is an outline. */
static inline bool edge_has_no_crease(const Edge *edge)
{
    return edge->kind == EDGE_SMOOTH || edge->kind == EDGE_TANGENT;
}

/* An array of Edge that frees their curves. */
GArray *edges_new(void);

/* A point at which two objects only touch, or a line pierces a face. */
typedef struct {
    Vec3 point;
    const PartFace *faces[2];
} Touch;

/* Immutable once its edges are found. */
typedef struct {
    Scene *scene;
    Showing showing;
    GArray *shells; /* PartShell */
    GArray *faces;  /* PartFace */
    BoxTree *shell_tree, *face_tree;

    Extent bounded;   /* of the objects that have ends */
    Extent extent;    /* and of what is shown of the others */
    Ball ball;        /* round the box that holds that */
    double size;      /* the ball's diameter */
    double reach;     /* how far from its centre the objects go */
    double tolerance; /* within which positions are the same */
    double chord_tolerance;

    GArray *edges; /* Edge */
    ChordTree *edge_tree;
    GArray *touches; /* Touch */
    char *warning;   /* that a curve is incomplete, or NULL */
} Part;

/* The faces and the material. The edges take longer: see part_find_edges(). */
Part *part_new(Scene *scene, Showing showing);
void part_free(Part *part);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Part, part_free)

/* Polylines of one true line, or of two that meet, come at least this near each other. */
double part_contact_width(const Part *part);

/* The size of its smallest object. */
double part_detail_size(const Part *part);

/* The shell of the object at this place in the scene. */
static inline const PartShell *part_shell(const Part *part, guint index)
{
    return &g_array_index(part->shells, PartShell, index);
}

static inline const PartFace *part_face(const Part *part, guint index)
{
    return &g_array_index(part->faces, PartFace, index);
}

static inline const Edge *part_edge(const Part *part, guint index)
{
    return &g_array_index(part->edges, Edge, index);
}

/* The given face of the object that is nearest to the point. */
const PartFace *part_nearest_face(const Part *part, guint object, Vec3 point);
