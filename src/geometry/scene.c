#include "geometry/scene.h"

static void scene_clear(Scene *scene)
{
    g_array_unref(scene->objects);
    g_free(scene->title);
}

Scene *scene_new(void)
{
    Scene *scene = g_atomic_rc_box_new(Scene);
    *scene = (Scene){.objects = g_array_sized_new(FALSE, FALSE, sizeof(Object), 2),
                     .unit = "mm",
                     .millimetres_per_unit = 1};
    g_array_set_clear_func(scene->objects, (GDestroyNotify)object_clear);
    return scene;
}

Scene *scene_ref(Scene *scene)
{
    return g_atomic_rc_box_acquire(scene);
}

const char *scene_unit_name(const Scene *scene)
{
    return g_dpgettext2(NULL, "unit", scene->unit);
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
