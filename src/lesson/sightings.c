#include "lesson/sightings.h"

static void sighting_free(Sighting *sighting)
{
    g_array_unref(sighting->lines);
    g_array_unref(sighting->changes);
    g_free(sighting);
}

Sightings sightings_of(const Part *part, const GPtrArray *pairs, GCancellable *cancellable)
{
    return (Sightings){part, pairs, cancellable,
                       .known = g_ptr_array_new_with_free_func((GDestroyNotify)sighting_free)};
}

void sightings_clear(Sightings *sightings)
{
    g_clear_pointer(&sightings->known, g_ptr_array_unref);
    g_clear_pointer(&sightings->whole, part_free);
    g_clear_pointer(&sightings->given, part_free);
}

const Part *sightings_part(Sightings *sightings, Showing showing)
{
    if (showing == sightings->part->showing)
        return sightings->part;
    if (sightings->whole == NULL) {
        sightings->whole = part_new(sightings->part->scene, SHOWING_WHOLE);
        part_find_edges(sightings->whole, sightings->pairs, sightings->cancellable);
    }
    return sightings->whole;
}

const Part *sightings_given_part(Sightings *sightings)
{
    if (sightings->given == NULL)
        sightings->given = part_new_as_given(sightings->part->scene);
    return sightings->given;
}

static const Sighting *find(const Sightings *sightings, const Part *part, const View *view,
                            LineChoice choice)
{
    for (guint i = 0; i < sightings->known->len; i++) {
        const Sighting *known = g_ptr_array_index(sightings->known, i);
        if (known->part == part && known->choice == choice &&
            vec3_distance(known->toward, view->toward) == 0)
            return known;
    }
    return NULL;
}

void sightings_prepare(Sightings *sightings, const Part *part, const View *const *views,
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
        g_ptr_array_add(sightings->known, g_memdup2(&sighting, sizeof sighting));
    }
}

const Sighting *sightings_get(Sightings *sightings, const Part *part, const View *view,
                              LineChoice choice)
{
    sightings_prepare(sightings, part, &view, 1, choice);
    return find(sightings, part, view, choice);
}
