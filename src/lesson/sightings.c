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

static const Sighting *find(const GPtrArray *sightings, const Part *part, const View *view,
                            LineChoice choice)
{
    for (guint i = 0; i < sightings->len; i++) {
        const Sighting *known = g_ptr_array_index(sightings, i);
        if (known->part == part && known->choice == choice &&
            vec3_distance(known->toward, view->toward) == 0)
            return known;
    }
    return NULL;
}

void sightings_prepare(GPtrArray *sightings, const Part *part, const View *const *views,
                       guint count, LineChoice choice)
{
    g_autofree LinesWanted *wanted = g_new(LinesWanted, count);
    guint missing = 0;
    for (guint i = 0; i < count; i++)
        if (find(sightings, part, views[i], choice) == NULL)
            wanted[missing++] = (LinesWanted){part, views[i], choice,
                                              g_array_new(FALSE, FALSE, sizeof(SightChange)), NULL};
    view_lines_fill(wanted, missing);
    for (guint i = 0; i < missing; i++) {
        const Sighting sighting = {wanted[i].view->toward, part, choice, wanted[i].lines,
                                   wanted[i].changes};
        g_ptr_array_add(sightings, g_memdup2(&sighting, sizeof sighting));
    }
}

const Sighting *sightings_get(GPtrArray *sightings, const Part *part, const View *view,
                              LineChoice choice)
{
    sightings_prepare(sightings, part, &view, 1, choice);
    return find(sightings, part, view, choice);
}
