#include "geometry/scene.h"

static void object_clear(Object *object)
{
    g_free(object->id);
    g_free(object->name);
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
    *scene = (Scene){g_array_new(FALSE, FALSE, sizeof(Object)), NULL, "mm", 1};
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
