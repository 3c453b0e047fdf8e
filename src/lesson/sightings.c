#include "lesson/sightings.h"

static void sighting_free(Sighting *sighting)
{
    g_array_unref(sighting->lines);
    g_array_unref(sighting->changes);
    g_free(sighting);
}

GPtrArray *sightings_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)sighting_free);
}

const Sighting *sightings_get(GPtrArray *sightings, const Bodies *bodies, const View *view,
                              LineChoice choice)
{
    for (guint i = 0; i < sightings->len; i++) {
        const Sighting *known = g_ptr_array_index(sightings, i);
        if (known->mode == bodies->mode && known->choice == choice &&
            vec3_distance(known->toward, view->toward) == 0)
            return known;
    }
    Sighting *sighting = g_new(Sighting, 1);
    *sighting = (Sighting){view->toward, bodies->mode, choice, NULL, view_lines_new()};
    sighting->lines = view_lines_of(bodies, view, choice, sighting->changes);
    g_ptr_array_add(sightings, sighting);
    return sighting;
}
