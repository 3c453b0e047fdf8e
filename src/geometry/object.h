/* One object of a document, as numbers. */
#pragma once

#include "geometry/compound.h"
#include "geometry/mesh.h"
#include "geometry/patch.h"
#include "geometry/polyhedron.h"
#include "geometry/shear.h"

/* For the code that builds an object's faces or picks a method for a pair. Other code reads the
 * faces, or asks the questions at the end of this file. */
typedef enum {
    OBJECT_SURFACE, /* of revolution */
    OBJECT_OBLIQUE, /* a cylinder or a cone, sheared */
    OBJECT_POLYHEDRON,
    OBJECT_PLANE,
    OBJECT_LINE,
    OBJECT_IMPLICIT,
    OBJECT_PATCH,
    OBJECT_COMPOUND,
} ObjectKind;

/* How a body was given, which decides what it is called and how it is dimensioned. */
typedef enum {
    SHAPE_MERIDIAN,
    SHAPE_CYLINDER,
    SHAPE_CONE,
    SHAPE_SPHERE,
    SHAPE_TORUS,
    SHAPE_PRISM,
    SHAPE_PYRAMID,
    SHAPE_REGULAR_PRISM,
    SHAPE_REGULAR_PYRAMID,
} Shape;

typedef struct Object Object;
struct Object {
    ObjectKind kind;
    guint source; /* its place among the children of the document */
    char *id;
    char *name; /* as shown to the user; never NULL */
    Shape shape;
    Surface surface; /* of an oblique body, before it is sheared; of a polyhedron, only the frame */
    Meridian *meridian; /* the one that `surface` views */
    bool has_flats;     /* flat faces close the ends of a partial sweep */
    Shear shear;        /* leans nowhere, unless the body is oblique */
    Polyhedron *polyhedron;
    Line line;         /* a line, or the normal of a plane */
    Formula *equation; /* of OBJECT_IMPLICIT, in x, y and z */
    Patch *patch;
    Compound *compound;
    Mesh *mesh; /* of those two */

    double wall;  /* 0 for a solid body */
    Object *bore; /* what the wall leaves empty */
    bool is_cutter;
    GArray
        *cuts; /* guint: the places in the scene of the bodies that a cutter cuts; NULL for all */
};

void object_clear(Object *object);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Object, object_clear)

/* Objects that stand in no scene. The first views the surface's meridian and is not to be cleared.
 */
Object object_of_surface(const Surface *surface);
Object object_of_plane(Line normal);

/* These copy their argument. */
void object_set_patch(Object *object, const Patch *patch);
void object_set_compound(Object *object, const Compound *compound);
void object_set_polyhedron(Object *object, const Polyhedron *polyhedron);

/* A patch or a compound surface over the unit square. */
Vec3 object_skin_point(const Object *object, Vec2 at);

/* A ball that holds a body or a patch. For any other object it has no size. */
Ball object_ball(const Object *object);
/* About that ball's diameter, but the same however a body is turned. */
double object_breadth(const Object *object);
/* The larger of the two balls. */
Ball objects_ball(const Object *const objects[2]);

/* The straight piece that sweeps an upright cone or cylinder, caps aside; NULL for any other
 * object. */
const Piece *object_ruling(const Object *object);

/* Of a body: the line through the middles of its ends, and how far along it the body reaches. */
Line object_axis(const Object *body, Interval *heights);

/* Whether a cutter is taken out of the body at this place in the scene. */
bool object_cuts(const Object *cutter, guint body);

static inline bool object_is_revolved(const Object *object)
{
    return object->kind == OBJECT_SURFACE;
}

/* Whether it has an inside, and a frame in `surface`. */
static inline bool object_is_body(const Object *object)
{
    return object->kind <= OBJECT_POLYHEDRON;
}

static inline bool object_is_plane(const Object *object)
{
    return object->kind == OBJECT_PLANE;
}

static inline bool object_is_line(const Object *object)
{
    return object->kind == OBJECT_LINE;
}
