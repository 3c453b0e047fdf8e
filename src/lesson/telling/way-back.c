#include "lesson/telling/way-back.h"

#include "lesson/telling/joining.h"
#include "lesson/telling/names.h"

#include <glib/gi18n.h>

static GPtrArray *told_finds(const Teller *teller, bool are_key)
{
    GPtrArray *finds = g_ptr_array_new();
    for (guint i = 0; i < teller->solution->finds->len; i++) {
        Find *find = solution_find(teller->solution, i);
        if (find->is_told && (find->probe.reason != REASON_ORDINARY) == are_key &&
            (~find->marked & PRINCIPAL_VIEWS))
            g_ptr_array_add(finds, find);
    }
    return finds;
}

static void carry_back(Teller *teller, bool are_key)
{
    Builder *builder = teller->builder;
    g_autoptr(GPtrArray) finds = told_finds(teller, are_key);
    g_autofree char *names = finds_dup_names(finds);
    const char *title = _("Back to the front view and the plan");
    if (finds->len == 0)
        return;
    if (are_key)
        builder_step(builder, "carry-back", title,
                     _("Carry the key points back along their projectors, taking the distances "
                       "from the ground lines as when the new view was set out: %s."),
                     names);
    else
        builder_step(builder, "carry-back-2", title, "%s",
                     _("Carry the other points back in the same way."));
    for (guint i = 0; i < 2 * finds->len; i++)
        teller_plan_move(teller, finds_at(finds, i / 2)->spot.in[i % 2]);
    if (are_key)
        teller_mark(teller, finds, PRINCIPAL_VIEWS);
    else
        teller_mark_unnamed(teller, finds, PRINCIPAL_VIEWS);
    teller_end_stage(teller);
}

void way_back_tell(Teller *teller)
{
    Builder *builder = teller->builder;
    const ViewSet late = PRINCIPAL_VIEWS & ~teller->solution->views.working;
    if (late == 0)
        return;
    joining_draw_curve(teller, LIFE_WORK, (Ink){ROLE_CURVE, OWNER_NONE},
                       teller->solution->views.working);
    teller_end_stage(teller);
    carry_back(teller, true);
    carry_back(teller, false);
    if (teller->drafting->strokes->len == 0)
        return;
    builder_step(builder, builder->lesson->pairs->len == 1 ? "whole" : "carry-back-3",
                 _("The joined curve"), "%s", _("Join the points in the same order as before."));
    for (guint i = 0; i < teller->drafting->strokes->len; i++)
        joining_draw_stroke(teller, stroke_at(teller->drafting->strokes, i), late);
}
