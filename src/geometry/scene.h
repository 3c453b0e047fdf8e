/* The objects of a document, as numbers. */
#pragma once

#include "geometry/surface.h"

typedef enum {
    OBJECT_SURFACE,
    OBJECT_PLANE,
    OBJECT_LINE,
    OBJECT_IMPLICIT,
} ObjectKind;

/* How a surface was given, which decides what it is called and how it is dimensioned. */
typedef enum {
    SHAPE_MERIDIAN,
    SHAPE_CYLINDER,
    SHAPE_CONE,
    SHAPE_SPHERE,
    SHAPE_TORUS,
} Shape;

typedef struct {
    ObjectKind kind;
    guint source; /* its place among the children of the document */
    char *id;
    char *name; /* as shown to the user; never NULL */
    Shape shape;
    Surface surface;    /* of OBJECT_SURFACE */
    Meridian *meridian; /* the one that `surface` views */
    Line line;          /* a line, or the normal of a plane */
    Formula *equation;  /* of OBJECT_IMPLICIT, in x, y and z */
} Object;

/* Immutable once built, and counted, so that threads can share it. */
typedef struct {
    GArray *objects; /* Object */
    char *title;
    const char *unit;
    double millimetres_per_unit;
} Scene;

Scene *scene_new(void);
Scene *scene_ref(Scene *scene);
void scene_unref(Scene *scene);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Scene, scene_unref)

/* A new, empty object that the scene owns. The pointer holds until the next is added. */
Object *scene_add(Scene *scene, ObjectKind kind);

/* The straight piece that sweeps a cone or a cylinder, caps aside; NULL for any other object. */
const Piece *object_ruling(const Object *object);

static inline guint scene_length(const Scene *scene)
{
    return scene->objects->len;
}

static inline const Object *scene_object(const Scene *scene, guint index)
{
    return &g_array_index(scene->objects, Object, index);
}
