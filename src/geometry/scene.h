/* The objects of a document, and its light. */
#pragma once

#include "geometry/object.h"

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

/* What a drawing shows of the objects. */
typedef enum {
    SHOWING_MATERIAL, /* the bodies joined into one part, less what cuts them */
    SHOWING_WHOLE,    /* every surface as it was given */
    N_SHOWINGS,
} Showing;

/* Immutable once built, and counted, so that threads can share it. */
typedef struct {
    GArray *objects; /* Object */
    char *title;
    const char *unit; /* untranslated */
    double millimetres_per_unit;
    Light light;
    Showing showing;
} Scene;

Scene *scene_new(void);
Scene *scene_ref(Scene *scene);
void scene_unref(Scene *scene);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Scene, scene_unref)

/* As the user reads it. */
const char *scene_unit_name(const Scene *scene);

/* A new, empty object that the scene owns. The pointer holds until the next is added. */
Object *scene_add(Scene *scene, ObjectKind kind);

static inline guint scene_length(const Scene *scene)
{
    return scene->objects->len;
}

static inline const Object *scene_object(const Scene *scene, guint index)
{
    return &g_array_index(scene->objects, Object, index);
}
