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

static const Sighting *find(const GPtrArray *sightings, BodiesMode mode, const View *view,
                            LineChoice choice)
{
    for (guint i = 0; i < sightings->len; i++) {
        const Sighting *known = g_ptr_array_index(sightings, i);
        if (known->mode == mode && known->choice == choice &&
            vec3_distance(known->toward, view->toward) == 0)
            return known;
    }
    return NULL;
}

void sightings_prepare(GPtrArray *sightings, const Bodies *bodies, const View *const *views,
                       guint count, LineChoice choice)
{
    g_autofree LinesWanted *wanted = g_new(LinesWanted, count);
    guint missing = 0;
    for (guint i = 0; i < count; i++)
        if (find(sightings, bodies->mode, views[i], choice) == NULL)
            wanted[missing++] = (LinesWanted){bodies, views[i], choice, view_lines_new(), NULL};
    view_lines_fill(wanted, missing);
    for (guint i = 0; i < missing; i++) {
        const Sighting sighting = {wanted[i].view->toward, bodies->mode, choice, wanted[i].lines,
                                   wanted[i].changes};
        g_ptr_array_add(sightings, g_memdup2(&sighting, sizeof sighting));
    }
}

const Sighting *sightings_get(GPtrArray *sightings, const Bodies *bodies, const View *view,
                              LineChoice choice)
{
    sightings_prepare(sightings, bodies, &view, 1, choice);
    return find(sightings, bodies->mode, view, choice);
}
