#include "projection/lines.h"

#include "geometry/tolerance.h"
#include "projection/coincidence.h"
#include "projection/copies.h"
#include "projection/gather.h"
#include "projection/visibility.h"

GArray *view_lines_of(const Part *part, const View *view, LineChoice choice, GArray *changes)
{
    const double fine = fmin(TOLERANCE_GIVEN * part->size, part->chord_tolerance);
    g_autoptr(GArray) all = gather_lines(part, view, choice);
    g_autoptr(GArray) distinct = copies_drop(all, view, fine);
    g_autoptr(GArray) runs = visibility_split(part, view, distinct, choice,
                                              changes != NULL ? fine : part->chord_tolerance);
    if (changes != NULL)
        changes_find(part, view, runs, changes);
    return choice & WITH_NET ? g_steal_pointer(&runs) : coincidence_drop(part, view, runs);
}

static void fill_one(gpointer data, gpointer unused)
{
    LinesWanted *wanted = data;
    wanted->lines = view_lines_of(wanted->part, wanted->view, wanted->choice, wanted->changes);
}

/* The caller's thread takes the last view, and GLib's idle threads the others. */
void view_lines_fill(LinesWanted *wanted, guint count)
{
    if (count == 0)
        return;
    GThreadPool *pool = g_thread_pool_new(fill_one, NULL, -1, FALSE, NULL);
    for (guint i = 0; i + 1 < count; i++)
        g_thread_pool_push(pool, &wanted[i], NULL);
    fill_one(&wanted[count - 1], NULL);
    g_thread_pool_free(pool, FALSE, TRUE);
}
