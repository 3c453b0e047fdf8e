#include "lesson/telling/remarks.h"

#include "geometry/polyline.h"
#include "lesson/telling/names.h"

#include <glib/gi18n.h>

/* Those of the finds at which the curve is highest, for `sign` 1, or lowest. */
static GPtrArray *extremes_among(const Drafting *drafting, const GPtrArray *finds, double sign)
{
    const Solution *solution = drafting->solution;
    GPtrArray *extremes = g_ptr_array_new();
    Interval heights = INTERVAL_EMPTY;
    for (guint i = 0; i < drafting->arcs->len; i++)
        for (guint k = 0; k < arc_at(drafting->arcs, i)->points->len; k++)
            heights = interval_include(
                heights, sign * polyline_point(arc_at(drafting->arcs, i)->points, k).z);
    for (guint i = 0; i < finds->len && interval_width(heights) > solution_margin(solution); i++)
        if (finds_at(finds, i)->probe.reason < REASON_SHARED &&
            fabs(sign * finds_at(finds, i)->spot.at.z - heights.hi) <=
                solution_margin(solution) / 4)
            g_ptr_array_add(extremes, finds_at(finds, i));
    return extremes;
}

static void say_extremes(const Teller *teller, const GPtrArray *finds)
{
    Builder *builder = teller->builder;
    g_autoptr(GPtrArray) highest = extremes_among(teller->drafting, finds, 1);
    g_autoptr(GPtrArray) lowest = extremes_among(teller->drafting, finds, -1);
    g_autofree char *top = finds_dup_names(highest);
    g_autofree char *bottom = finds_dup_names(lowest);
    if (highest->len > 0 && lowest->len > 0)
        builder_say(builder, _("The curve is highest at %s, and lowest at %s."), top, bottom);
    else if (highest->len > 0)
        builder_say(builder, _("The curve is highest at %s."), top);
    else if (lowest->len > 0)
        builder_say(builder, _("The curve is lowest at %s."), bottom);
    teller_recall(teller, highest, teller_open_views(teller));
    teller_recall(teller, lowest, teller_open_views(teller));
}

void remarks_say(const Teller *teller, const GPtrArray *finds)
{
    g_autoptr(GPtrArray) doubles = g_ptr_array_new();
    for (guint i = 0; i < finds->len; i++)
        if (solution_is_double(teller->solution, finds_at(finds, i)))
            g_ptr_array_add(doubles, finds_at(finds, i));
    g_autofree char *names = finds_dup_names(doubles);
    if (solution_has_polyhedron(teller->solution))
        return;
    if (doubles->len > 0)
        builder_say(teller->builder, _("At %s the surfaces touch, and the curve crosses itself."),
                    names);
    else
        say_extremes(teller, finds);
    teller_recall(teller, doubles, teller_open_views(teller));
}

bool finds_are_read(const Teller *teller, const GPtrArray *finds)
{
    for (guint i = 0; i < 2 * finds->len; i++)
        if (board_move(teller->monge->board, finds_at(finds, i / 2)->spot.in[i % 2])->is_read)
            return true;
    return false;
}
