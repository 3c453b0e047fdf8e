/* The objects of a document, as numbers. */
#pragma once

#include "geometry/compound.h"
#include "geometry/mesh.h"
#include "geometry/patch.h"

typedef enum {
    OBJECT_SURFACE,
    OBJECT_PLANE,
    OBJECT_LINE,
    OBJECT_IMPLICIT,
    OBJECT_PATCH,
    OBJECT_COMPOUND,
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
    Patch *patch;
    Compound *compound;
    Mesh *mesh; /* of those two */
} Object;

/* In the order of the file's choices. */
typedef enum {
    LIGHT_NONE,
    LIGHT_PARALLEL,
    LIGHT_POINT,
} LightSource;

typedef struct {
    LightSource source;
    Vec3 toward; /* a unit vector against the parallel rays */
    Vec3 point;
} Light;

/* The unit vector from a point to the light. */
static inline Vec3 light_toward(const Light *light, Vec3 from)
{
    return light->source == LIGHT_POINT ? vec3_unit(vec3_sub(light->point, from)) : light->toward;
}

/* Immutable once built, and counted, so that threads can share it. */
typedef struct {
    GArray *objects; /* Object */
    char *title;
    const char *unit; /* as the user reads it */
    double millimetres_per_unit;
    Light light;
} Scene;

Scene *scene_new(void);
Scene *scene_ref(Scene *scene);
void scene_unref(Scene *scene);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Scene, scene_unref)

/* A new, empty object that the scene owns. The pointer holds until the next is added. */
Object *scene_add(Scene *scene, ObjectKind kind);

/* These copy their argument, and make the object's mesh. */
void object_set_patch(Object *object, const Patch *patch);
void object_set_compound(Object *object, const Compound *compound);
/* A patch or a compound surface over the unit square. */
Vec3 object_skin_point(const Object *object, Vec2 at);

/* A ball that holds a surface of revolution or a patch. For any other object it has no size. */
Ball object_ball(const Object *object);
/* The larger of the two. */
Ball objects_ball(const Object *const objects[2]);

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
