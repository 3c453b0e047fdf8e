#include "lesson/telling/aids.h"

#include "lesson/drafting/rulings.h"
#include "lesson/telling/naming.h"
#include "lesson/telling/words.h"

#include <glib/gi18n.h>

static const char *const CHOSEN[] = {"P", "Q"};
static const char *const IMAGES[] = {"P0", "Q0"};

bool find_has_aids(const Find *find)
{
    return find->aids[0].image != NO_MOVE;
}

static bool is_chosen(const Aid *aid)
{
    return spot_count_pictures(&aid->chosen) > 0;
}

static void mark_chosen(Teller *teller, const Find *find)
{
    for (int i = 0; i < 2 && is_chosen(&find->aids[i]); i++) {
        for (int view = 0; view < teller->monge->layout->count; view++) {
            const MoveId picture = spot_picture(teller->monge, &find->aids[i].chosen, view);
            if (view > VIEW_PLAN && !teller_has_planned(teller, picture))
                continue;
            teller_draw(teller, picture);
            teller_name_point(teller, picture, view, CHOSEN[i], true);
        }
    }
}

static void say_choice(Builder *builder, const Find *find, const Facet *facet, const char *line)
{
    const char *other = builder_name(builder, 1 - find->probe.side);
    const bool is_cone = facet->kind == FACET_CONE;
    if (is_chosen(&find->aids[1]))
        builder_say(builder,
                    is_cone ? _("Choose P and Q on %s, and join each to the apex S of %s.")
                            : _("Choose P and Q on %s, and draw a line through each, parallel to "
                                "the rulings of %s."),
                    line, other);
    else
        builder_say(
            builder,
            is_cone
                ? _("Choose P on %s, and join it to the apex S of %s.")
                : _("Choose P on %s, and draw a line through it, parallel to the rulings of %s."),
            line, other);
}

static void begin_trace(Builder *builder, const Find *find, const char *line, const char *plane)
{
    const Phrase id = builder_unused_id(builder, "trace");
    const char *title = _("The trace of the plane");
    if (is_chosen(&find->aids[1]))
        builder_step(builder, id.text, title,
                     _("Produce both lines to the plane of the base, and project the points P₀ and "
                       "Q₀ where they meet it. The trace %s joins these."),
                     plane);
    else if (find->aids[1].image != NO_MOVE)
        builder_step(builder, id.text, title,
                     _("Produce that line and %s to the plane of the base, and project the points "
                       "P₀ and Q₀ where they meet it. The trace %s joins these."),
                     line, plane);
    else
        builder_step(builder, id.text, title,
                     _("Produce that line to the plane of the base, and project the point P₀ where "
                       "it meets it. The line %s is parallel to the base, so the trace %s runs "
                       "parallel to it through P₀."),
                     line, plane);
}

void aids_tell_trace(Teller *teller, const Find *find, const char *line, const char *plane)
{
    const Monge *monge = teller->monge;
    const Facet *facet = model_facet_at(teller->solution->models[1 - find->probe.side],
                                        find->spot.at, solution_margin(teller->solution));
    say_choice(teller->builder, find, facet, line);
    mark_chosen(teller, find);
    for (int view = VIEW_FRONT; view <= VIEW_PLAN && facet->kind == FACET_CONE; view++)
        teller_name_point(teller, facet->axis.ends[1].in[view], view, "S", true);
    for (int i = 0; i < 2 && is_chosen(&find->aids[i]); i++) {
        const Carrier ruling =
            carrier_of_straight(ruling_through(monge, facet, &find->aids[i].chosen));
        teller_draw_line(teller, &ruling, layout_all_views(monge->layout));
    }
    begin_trace(teller->builder, find, line, plane);
    teller_draw_auxiliary(teller, find->auxiliary);
    teller_name(teller, find->auxiliary, facet->base_view, plane, true);
    for (int i = 0; i < 2; i++)
        teller_name_point(teller, find->aids[i].image, facet->base_view, IMAGES[i], false);
}

void aids_tell_folding(Teller *teller, const Find *find)
{
    Builder *builder = teller->builder;
    const Facet *facet = model_facet_at(teller->solution->models[1 - find->probe.side],
                                        find->spot.at, solution_margin(teller->solution));
    const Line sight = {facet->ball.centre, monge_toward(teller->monge, find->view)};
    const double depths[] = {line_height(sight, find->aids[0].chosen.at),
                             line_height(sight, find->aids[1].chosen.at)};
    builder_step(builder, builder_unused_id(builder, "fold").text, _("The folded line"),
                 _("Choose P and Q on the line, and %s take their distances from the level line "
                   "through the centre: %s and %s."),
                 words_where(builder->layout, monge_edge_view(teller->monge, find->view)),
                 builder_length(builder, fabs(depths[0])).text,
                 builder_length(builder, fabs(depths[1])).text);
    builder_say(builder,
                depths[0] * depths[1] < 0 ? _("Lay them off square to the line %s, to opposite "
                                              "sides, and join P₀ to Q₀ in the folded line l.")
                                          : _("Lay them off square to the line %s, to the same "
                                              "side, and join P₀ to Q₀ in the folded line l."),
                words_where(builder->layout, find->view));
    mark_chosen(teller, find);
    teller_draw(teller, find->auxiliary);
    teller_name(teller, find->auxiliary, find->view, "l", false);
    for (int i = 0; i < 2; i++)
        teller_name_point(teller, find->aids[i].image, find->view, IMAGES[i], false);
}
