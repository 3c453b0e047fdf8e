/* Where a line pierces a surface: a plane through the line cuts the surface in lines that it
 * crosses.
 */
#include "lesson/drafting/flats.h"
#include "lesson/drafting/sections.h"
#include "lesson/telling/aids.h"
#include "lesson/telling/ending.h"
#include "lesson/telling/keys.h"
#include "lesson/telling/names.h"
#include "lesson/telling/naming.h"
#include "lesson/telling/remarks.h"
#include "lesson/telling/setting.h"
#include "lesson/telling/ways.h"
#include "lesson/telling/words.h"

#include <glib/gi18n.h>

static Fit fit(const Plan *plan)
{
    const bool pierces_body = plan->method == METHOD_FACES && object_is_body(plan->objects[0]) &&
                              object_is_line(plan->objects[1]);
    return plan->method == METHOD_PIERCING || pierces_body ? FIT_SIMPLE_PLANES : FIT_NONE;
}

static void pose(Lesson *lesson, Task *task)
{
    const Object *body = lesson->objects[0];
    task->needs = body->meridian == NULL || object_is_spherical(body) ? 0 : NEED_END_OF_FIRST;
    task->may_need = NEED_SIDE;
}

static void tell_plane(Teller *teller, const Find *find)
{
    Builder *builder = teller->builder;
    const Facet *facet = model_facet_at(teller->solution->models[0], find->spot.at,
                                        solution_margin(teller->solution));
    const char *title = _("A plane through the line");
    if (find->way != WAY_APEX_PLANE) {
        const int view = find->way == WAY_FOLD ? find->view : find->first_view;
        builder_step(builder, "plane", title,
                     _("Take the plane α that holds the line and is seen edge on %s, where the two "
                       "coincide."),
                     words_where(builder->layout, view));
        teller_name(teller, carrier_picture(teller->monge, &find->line, view), view, "α", true);
        return;
    }
    builder_step(builder, "plane", title,
                 facet->kind == FACET_CONE
                     ? _("The plane through the line e and the apex cuts %s in straight rulings.")
                     : _("The plane through the line e and parallel to the axis cuts %s in "
                         "straight rulings."),
                 builder_name(builder, 0));
    for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++)
        teller_name(teller, carrier_picture(teller->monge, &find->line, view), view, LINE_NAME,
                    true);
    if (find_has_aids(find)) {
        aids_tell_trace(teller, find, LINE_NAME, "α");
        return;
    }
    builder_say(builder, _("It is seen edge on %s, as its trace α."),
                words_where(builder->layout, facet->base_view));
    teller_draw_auxiliary(teller, find->auxiliary);
    teller_name(teller, find->auxiliary, facet->base_view, "α", true);
}

/* The points need only two of its sides. */
static void complete_polygon(Teller *teller, const Find *find)
{
    const Search search = solution_search(teller->solution, find->spot.at, find->probe);
    g_autoptr(GArray) sides =
        flat_sections(&search, teller->solution->models[0], find->first_view,
                      carrier_picture(teller->monge, &find->line, find->first_view));
    for (guint i = 0; i < sides->len; i++) {
        const MoveId picture =
            carrier_picture(teller->monge, &g_array_index(sides, Carrier, i), find->view);
        if (picture != NO_MOVE && board_move(teller->monge->board, picture)->kind == MOVE_JOIN)
            board_move(teller->monge->board, picture)->purpose = PURPOSE_FIRST;
        teller_draw(teller, picture);
    }
}

static void tell_section(Teller *teller, const GPtrArray *finds)
{
    Builder *builder = teller->builder;
    const Find *find = finds_at(finds, 0);
    builder_step(
        builder, "section", _("Its section"),
        find->way == WAY_FLAT_SECTION
            ? _("The plane cuts %s in a polygon K. Project the points where α crosses the edges "
                "onto those edges in the other view, and join them.")
        : find->section.kind == CARRIER_STRAIGHT
            ? _("The plane cuts %s in the rulings K. Draw them from where α crosses the base.")
        : find->section.kind == CARRIER_RING
            ? _("The plane is square to the axis, so it cuts %s in parallels K.")
            : _("The plane cuts %s in a curve K. Plot it through the points where some parallels "
                "cross the plane."),
        builder_name(builder, 0));
    for (guint i = 0; i < finds->len; i++)
        teller_draw_line(teller, &finds_at(finds, i)->section, layout_all_views(builder->layout));
    if (find->way == WAY_FLAT_SECTION && builder->lesson->objects[0]->polyhedron != NULL)
        complete_polygon(teller, find);
    teller_name(teller, carrier_picture(teller->monge, &find->section, find->view), find->view, "K",
                true);
}

static void tell_folding(Teller *teller, const Find *find)
{
    Builder *builder = teller->builder;
    builder_step(builder, "section", _("Its section"),
                 _("The plane cuts %s in a circle K, whose diameter is the chord that it cuts from "
                   "the outline. Fold that circle into the paper about its diameter."),
                 builder_name(builder, 0));
    teller_draw_line(teller, &find->section, VIEW_BIT(find->view));
    teller_name(teller, find->section.ring.in[find->view], find->view, "K", false);
    aids_tell_folding(teller, find);
}

static void tell_points(Teller *teller, const GPtrArray *finds)
{
    Builder *builder = teller->builder;
    const Find *find = finds_at(finds, 0);
    const char *title = _("The piercing points");
    const Phrase id = builder_unused_id(builder, "points");
    g_autofree char *names = finds_dup_names(finds);
    teller_plan(teller, finds);
    for (guint i = 0; i < 2 * finds->len && find->way == WAY_APEX_PLANE; i++)
        teller_plan_move(
            teller, carrier_picture(teller->monge, &finds_at(finds, i / 2)->section, (int)i % 2));
    if (find->section.kind == CARRIER_NONE || find->way < WAY_PARALLEL ||
        !g_str_equal(id.text, "points")) {
        builder_step(builder, id.text, title,
                     _("Find where the line e goes into %s, or comes out."),
                     builder_name(builder, 0));
        ways_name_lines(teller, finds);
        ways_tell(teller, finds, LINE_NAME);
    } else if (find->way == WAY_FOLD) {
        tell_plane(teller, find);
        tell_folding(teller, find);
        builder_step(builder, id.text, title,
                     _("Fold the crossings of l and K back onto the line, and project them to the "
                       "other view: %s."),
                     names);
    } else {
        tell_plane(teller, find);
        tell_section(teller, finds);
        builder_step(builder, id.text, title,
                     finds_are_read(teller, finds)
                         ? _("The line and K lie in one plane, so read off where they cross, and "
                             "carry that to the other view: %s.")
                         : _("The line and K lie in one plane, so the line pierces the surface "
                             "where they cross: %s."),
                     names);
    }
    teller_construct(teller, finds);
    teller_end_stage(teller);
}

static void teach(Builder *builder)
{
    g_auto(Teller) teller = teller_for(builder);
    g_autoptr(GPtrArray) finds = teller_finds(&teller, REASON_EDGE);
    setting_state_task(&teller, "given");
    if (finds->len == 0 || finds_at(finds, 0)->way >= WAY_PARALLEL)
        builder_say(
            builder, "%s",
            _("A plane through the line cuts the body in simple lines, and the line meets those."));
    else
        builder_say(
            builder, "%s",
            _("One view shows outright where they cross, so no auxiliary plane is needed."));
    setting_add_views(&teller);
    for (guint first = 0, end = 0; first < finds->len; first = end) {
        g_autoptr(GPtrArray) batch = g_ptr_array_new();
        while (end < finds->len && finds_share_step(finds_at(finds, first), finds_at(finds, end)))
            g_ptr_array_add(batch, finds_at(finds, end++));
        tell_points(&teller, batch);
    }
    keys_tell_all(&teller);
    ending_tell(&teller);
}

const Construction CONSTRUCTION_PIERCING = {
    .name = "piercing",
    .title = N_("Piercing points"),
    .summary = N_("A line: a plane through it."),
    .symbol = "R",
    .fit = fit,
    .pose = pose,
    .teach = teach,
};
