#include "lesson/telling/read-off.h"

#include "lesson/telling/joining.h"
#include "lesson/telling/keys.h"
#include "lesson/telling/names.h"
#include "lesson/telling/remarks.h"
#include "lesson/telling/ways.h"
#include "lesson/telling/words.h"

#include <glib/gi18n.h>

/* A probe's index is 1 for a lowest point. */
static const char *title_of_extremes(const GPtrArray *finds)
{
    const guint first = finds_at(finds, 0)->probe.index;
    for (guint i = 1; i < finds->len; i++)
        if (finds_at(finds, i)->probe.index != first)
            return _("The highest and the lowest points");
    return first == 0 ? _("Where the curve is highest") : _("Where the curve is lowest");
}

static void begin_reading(const Teller *teller, const GPtrArray *finds)
{
    Builder *builder = teller->builder;
    const Find *find = finds_at(finds, 0);
    g_autofree char *names = finds_dup_names(finds);
    if (find->probe.reason == REASON_EXTREME)
        builder_step(builder, builder_unused_id(builder, "extremes").text, title_of_extremes(finds),
                     _("No auxiliary leads there outright, so read %s off the joined curve in the "
                       "front view."),
                     names);
    else if (find->probe.reason == REASON_EDGE)
        builder_step(builder, builder_unused_id(builder, "changes").text,
                     _("Where the curve meets an edge"),
                     _("No simple auxiliary gives the points at which the curve meets an edge of "
                       "%s. Read them off the joined curve, and carry them over: %s."),
                     builder_name(builder, find->probe.side), names);
    else if (find->line.kind != CARRIER_NONE)
        builder_step(builder, builder_unused_id(builder, "changes").text,
                     _("Where the curve touches an outline"),
                     _("No short construction gives the points on the outline e that %s has %s. "
                       "Read them off where the joined curve meets e %s, and project them onto its "
                       "other picture: %s."),
                     builder_name(builder, find->probe.side),
                     words_where(builder->layout, (int)find->probe.index),
                     words_where(builder->layout, find->view), names);
    else
        builder_step(
            builder, builder_unused_id(builder, "changes").text,
            _("Where the curve touches an outline"),
            _("No simple auxiliary gives the points at which the curve touches an outline "
              "%s. Read them off there, and project them onto the curve in the other view: %s."),
            words_where(builder->layout, (int)find->probe.index), names);
}

static bool are_read_together(const Find *first, const Find *second)
{
    if (second->way != WAY_READ || first->probe.reason != second->probe.reason)
        return false;
    if (first->probe.reason != REASON_OUTLINE)
        return first->probe.reason == REASON_EXTREME || first->probe.side == second->probe.side;
    return first->probe.index == second->probe.index &&
           (first->probe.side == second->probe.side ||
            (first->line.kind == CARRIER_NONE && second->line.kind == CARRIER_NONE));
}

void read_off_tell(Teller *teller)
{
    const Solution *solution = teller->solution;
    bool has_begun = false;
    for (guint first = 0; first < solution->finds->len; first++) {
        if (solution_find(solution, first)->is_told)
            continue;
        g_autoptr(GPtrArray) finds = g_ptr_array_new();
        for (guint i = first; i < solution->finds->len; i++)
            if (are_read_together(solution_find(solution, first), solution_find(solution, i)))
                g_ptr_array_add(finds, solution_find(solution, i));
        if (finds->len == 0)
            continue;
        if (!has_begun)
            teller_end_stage(teller);
        has_begun = true;
        const Find *find = finds_at(finds, 0);
        teller_plan(teller, finds);
        ways_tell_outline(teller, finds);
        if (find->line.derivation != DERIVED_PLAINLY)
            joining_draw_curve(teller, LIFE_STEP, (Ink){ROLE_CONSTRUCTION, OWNER_NONE},
                               solution->views.results);
        begin_reading(teller, finds);
        joining_draw_curve(teller, LIFE_STEP, (Ink){ROLE_CONSTRUCTION, OWNER_NONE},
                           solution->views.results);
        keys_construct(teller, finds);
        if (find->probe.reason == REASON_OUTLINE && find->line.derivation == DERIVED_PLAINLY)
            ways_name_lines(teller, finds);
        if (finds_at(finds, 0)->probe.reason == REASON_EXTREME)
            remarks_say(teller, finds);
        teller_end_stage(teller);
    }
}
