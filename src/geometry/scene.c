#include "geometry/scene.h"

enum {
    PATCH_MESH_DEPTH = 5,
    COMPOUND_MESH_DEPTH = 7,
};

typedef struct {
    Skin base;
    const Object *object;
} ObjectSkin;

static void object_clear(Object *object)
{
    g_free(object->id);
    g_free(object->name);
    g_free(object->patch);
    g_free(object->compound);
    g_clear_pointer(&object->mesh, mesh_free);
    g_clear_pointer(&object->meridian, meridian_free);
    g_clear_pointer(&object->equation, formula_unref);
}

static void scene_clear(Scene *scene)
{
    g_array_unref(scene->objects);
    g_free(scene->title);
}

Scene *scene_new(void)
{
    Scene *scene = g_atomic_rc_box_new(Scene);
    *scene = (Scene){.objects = g_array_new(FALSE, FALSE, sizeof(Object)),
                     .unit = "mm",
                     .millimetres_per_unit = 1};
    g_array_set_clear_func(scene->objects, (GDestroyNotify)object_clear);
    return scene;
}

Scene *scene_ref(Scene *scene)
{
    return g_atomic_rc_box_acquire(scene);
}

void scene_unref(Scene *scene)
{
    g_atomic_rc_box_release_full(scene, (GDestroyNotify)scene_clear);
}

Object *scene_add(Scene *scene, ObjectKind kind)
{
    g_array_append_vals(scene->objects, &(Object){.kind = kind}, 1);
    return &g_array_index(scene->objects, Object, scene->objects->len - 1);
}

const Piece *object_ruling(const Object *object)
{
    const Piece *ruling = NULL;
    for (guint i = 0; object->kind == OBJECT_SURFACE && i < meridian_length(object->meridian);
         i++) {
        const Piece *piece = meridian_piece(object->meridian, i);
        if (piece->kind != PIECE_SEGMENT || (piece->c[1].y != 0 && ruling != NULL))
            return NULL;
        ruling = piece->c[1].y != 0 ? piece : ruling;
    }
    return ruling;
}

Vec3 object_skin_point(const Object *object, Vec2 at)
{
    if (object->kind == OBJECT_PATCH)
        return patch_point(object->patch, at);
    const Box2 domain = compound_domain(object->compound);
    return compound_point(object->compound,
                          (Vec2){interval_at(domain.x, at.x), interval_at(domain.y, at.y)});
}

static Vec3 skin_point(const Skin *self, Vec2 at)
{
    return object_skin_point(((const ObjectSkin *)self)->object, at);
}

void object_set_patch(Object *object, const Patch *patch)
{
    object->kind = OBJECT_PATCH;
    object->patch = g_memdup2(patch, sizeof *patch);
    object->mesh = mesh_new(&(ObjectSkin){{skin_point}, object}.base, PATCH_MESH_DEPTH);
}

void object_set_compound(Object *object, const Compound *compound)
{
    object->kind = OBJECT_COMPOUND;
    object->compound = g_memdup2(compound, sizeof *compound);
    object->mesh = mesh_new(&(ObjectSkin){{skin_point}, object}.base, COMPOUND_MESH_DEPTH);
}

Ball object_ball(const Object *object)
{
    if (object->kind == OBJECT_SURFACE)
        return surface_ball(&object->surface);
    return object->kind == OBJECT_PATCH ? patch_ball(object->patch) : (Ball){{0, 0, 0}, 0};
}

Ball objects_ball(const Object *const objects[2])
{
    const Ball balls[] = {object_ball(objects[0]), object_ball(objects[1])};
    return balls[balls[1].radius > balls[0].radius];
}
