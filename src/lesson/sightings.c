#include "lesson/sightings.h"

typedef struct {
    Sighting sighting;
    Sightings *owner;
    View view;
    Showing showing;
    LineChoice choice;
} Entry;

const Part *sightings_given_part(Sightings *sightings)
{
    if (g_once_init_enter(&sightings->given))
        g_once_init_leave(&sightings->given, part_new_as_given(sightings->part->scene));
    return sightings->given;
}

static const Part *part_for(Sightings *sightings, Showing showing, LineChoice choice)
{
    if (choice & WITH_EACH_ALONE)
        return sightings_given_part(sightings);
    if (showing == sightings->part->showing)
        return sightings->part;
    if (g_once_init_enter(&sightings->whole)) {
        Part *whole = part_new(sightings->part->scene, SHOWING_WHOLE);
        part_find_edges(whole, sightings->pairs, sightings->cancellable);
        g_once_init_leave(&sightings->whole, whole);
    }
    return sightings->whole;
}

/* Whichever thread comes first does the work, and any other waits for it. */
static void work_out(gpointer data, gpointer unused)
{
    Entry *entry = data;
    Sighting *sighting = &entry->sighting;
    if (!g_once_init_enter(&sighting->lines))
        return;
    const Part *part = part_for(entry->owner, entry->showing, entry->choice);
    g_once_init_leave(
        &sighting->lines,
        view_lines_of(part, &entry->view, entry->choice | WITH_CONTACTS, sighting->changes));
}

static void entry_free(Entry *entry)
{
    g_clear_pointer(&entry->sighting.lines, g_array_unref);
    g_array_unref(entry->sighting.changes);
    g_free(entry);
}

/* One processor is left to the caller. */
Sightings sightings_of(const Part *part, const GPtrArray *pairs, GCancellable *cancellable)
{
    const int threads = MAX(1, (int)g_get_num_processors() - 1);
    return (Sightings){part, pairs, cancellable,
                       .known = g_ptr_array_new_with_free_func((GDestroyNotify)entry_free),
                       .pool = g_thread_pool_new(work_out, NULL, threads, FALSE, NULL)};
}

void sightings_clear(Sightings *sightings)
{
    g_thread_pool_free(sightings->pool, TRUE, TRUE);
    g_clear_pointer(&sightings->known, g_ptr_array_unref);
    g_clear_pointer(&sightings->whole, part_free);
    g_clear_pointer(&sightings->given, part_free);
}

static Entry *entry_for(Sightings *sightings, const View *view, Showing showing, LineChoice choice)
{
    for (guint i = 0; i < sightings->known->len; i++) {
        Entry *known = g_ptr_array_index(sightings->known, i);
        if (known->showing == showing && known->choice == choice &&
            vec3_distance(known->view.toward, view->toward) == 0)
            return known;
    }
    Entry *entry = g_new(Entry, 1);
    *entry = (Entry){
        {NULL, g_array_new(FALSE, FALSE, sizeof(SightChange))}, sightings, *view, showing, choice};
    g_thread_pool_push(sightings->pool, entry, NULL);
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
    Entry *entry = entry_for(sightings, view, showing, choice);
    work_out(entry, NULL);
    return &entry->sighting;
}
