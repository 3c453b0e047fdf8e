#include "lesson/sightings.h"

typedef struct {
    Sighting sighting;
    View view;
    GThreadPool *pending; /* works on it; NULL once that is done */
} Entry;

static const Sighting *finish(Entry *entry)
{
    if (entry->pending != NULL)
        g_thread_pool_free(g_steal_pointer(&entry->pending), FALSE, TRUE);
    return &entry->sighting;
}

static void entry_free(Entry *entry)
{
    finish(entry);
    g_array_unref(entry->sighting.lines);
    g_array_unref(entry->sighting.changes);
    g_free(entry);
}

Sightings sightings_of(const Part *part, const GPtrArray *pairs, GCancellable *cancellable)
{
    return (Sightings){part, pairs, cancellable,
                       .known = g_ptr_array_new_with_free_func((GDestroyNotify)entry_free)};
}

void sightings_clear(Sightings *sightings)
{
    g_clear_pointer(&sightings->known, g_ptr_array_unref);
    g_clear_pointer(&sightings->whole, part_free);
    g_clear_pointer(&sightings->given, part_free);
}

const Part *sightings_given_part(Sightings *sightings)
{
    if (sightings->given == NULL)
        sightings->given = part_new_as_given(sightings->part->scene);
    return sightings->given;
}

static const Part *part_for(Sightings *sightings, Showing showing, LineChoice choice)
{
    if (choice & WITH_EACH_ALONE)
        return sightings_given_part(sightings);
    if (showing == sightings->part->showing)
        return sightings->part;
    if (sightings->whole == NULL) {
        sightings->whole = part_new(sightings->part->scene, SHOWING_WHOLE);
        part_find_edges(sightings->whole, sightings->pairs, sightings->cancellable);
    }
    return sightings->whole;
}

static void work_out(gpointer data, gpointer unused)
{
    Entry *entry = data;
    Sighting *sighting = &entry->sighting;
    sighting->lines =
        view_lines_of(sighting->part, &entry->view, sighting->choice, sighting->changes);
}

static Entry *entry_for(Sightings *sightings, const View *view, Showing showing, LineChoice choice)
{
    const Part *part = part_for(sightings, showing, choice);
    for (guint i = 0; i < sightings->known->len; i++) {
        Entry *known = g_ptr_array_index(sightings->known, i);
        if (known->sighting.part == part && known->sighting.choice == (choice | WITH_CONTACTS) &&
            vec3_distance(known->view.toward, view->toward) == 0)
            return known;
    }
    Entry *entry = g_new(Entry, 1);
    *entry = (Entry){
        {part, choice | WITH_CONTACTS, NULL, g_array_new(FALSE, FALSE, sizeof(SightChange))},
        *view,
        g_thread_pool_new(work_out, NULL, 1, FALSE, NULL)};
    g_thread_pool_push(entry->pending, entry, NULL);
    g_ptr_array_add(sightings->known, entry);
    return entry;
}

void sightings_begin(Sightings *sightings, const View *view, Showing showing, LineChoice choice)
{
    entry_for(sightings, view, showing, choice);
}

const Sighting *sightings_get(Sightings *sightings, const View *view, Showing showing,
                              LineChoice choice)
{
    return finish(entry_for(sightings, view, showing, choice));
}
