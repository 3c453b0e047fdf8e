#include "lesson/telling/words.h"

#include "board/ancestry.h"
#include "geometry/polyline.h"
#include "lesson/telling/names.h"

#include <glib/gi18n.h>

const char *words_where(const Layout *layout, int view)
{
    /* Translators: these four stand inside a sentence, after its verb or at its end. */
    if (view <= VIEW_PLAN)
        return view == VIEW_FRONT ? C_("where", "in the front view") : C_("where", "in the plan");
    return view_is_from_side(layout_view(layout, view)) ? C_("where", "in the side view")
                                                        : C_("where", "in the new view");
}

/* For the ways that need no auxiliary. */
static char *sentence_of_crossing(const Teller *teller, const Find *find, const char *other,
                                  const char *names)
{
    const Facet *facet = model_facet_at(teller->solution->models[1 - find->probe.side],
                                        find->spot.at, solution_margin(teller->solution));
    const char *where = words_where(teller->builder->layout, find->view);
    const char *first = words_where(teller->builder->layout, find->first_view);
    switch (find->way) {
    case WAY_CORNER:
        return g_strdup_printf(
            _("A corner that lies on %s is a point of the answer as it stands: %s."), other, names);
    case WAY_OUTLINE:
        return g_strdup_printf(
            _("It lies in one plane with the outline of %s, so the two meet where they cross "
              "%s: %s."),
            other, where, names);
    case WAY_TWO_EDGES:
        return g_strdup_printf(
            _("It lies in one plane with an edge of %s, so the two meet where they cross %s: %s."),
            other, where, names);
    case WAY_EDGE_ON:
        if (object_is_plane(teller->builder->lesson->objects[1 - find->probe.side]))
            return g_strdup_printf(
                _("%s is seen edge on %s, so mark the crossings there and carry them over: %s."),
                other, where, names);
        if (facet != NULL && facet->kind == FACET_CYLINDER)
            return g_strdup_printf(
                _("%s is seen end on %s, so mark the crossings with that circle and carry them "
                  "over: %s."),
                other, where, names);
        return g_strdup_printf(
            _("A face of %s is seen edge on %s, so mark the crossings there and carry them "
              "over: %s."),
            other, where, names);
    case WAY_PROFILE:
        return g_strdup_printf(
            _("It crosses a face of %s that is seen edge on %s, but runs along the projectors, so "
              "carry the crossing over on a line parallel to a side of its own face: %s."),
            other, where, names);
    case WAY_FACE_LINE:
        return g_strdup_printf(
            _("It appears as a point %s, so draw a line on each face of %s through that point, "
              "parallel to a side; its other picture gives %s."),
            where, other, names);
    default:
        return g_strdup_printf(_("It appears as a point %s, so draw the parallel of %s through "
                                 "that point, and carry it to the outline to find its level: %s."),
                               first, other, names);
    }
}

static char *sentence_of_section(const Teller *teller, const Find *find, const char *other,
                                 const char *names)
{
    const Facet *facet = model_facet_at(teller->solution->models[1 - find->probe.side],
                                        find->spot.at, solution_margin(teller->solution));
    const char *where = words_where(teller->builder->layout, find->view);
    const char *first = words_where(teller->builder->layout, find->first_view);
    switch (find->way) {
    case WAY_PARALLEL:
        return g_strdup_printf(_("The plane through it that is square to the axis of %s cuts that "
                                 "in a circle, which it crosses %s at %s."),
                               other, where, names);
    case WAY_RULINGS:
    case WAY_FLAT_SECTION:
        return g_strdup_printf(_("The plane through it that is seen edge on %s cuts %s in straight "
                                 "lines, which it crosses %s at %s."),
                               first, other, where, names);
    case WAY_EQUATION:
        return g_strdup_printf(
            _("In the plane through it, the equation of %s gives the curve that is plotted %s; the "
              "two cross at %s."),
            other, where, names);
    case WAY_SPHERE:
        return g_strdup_printf(
            _("The sphere through it cuts %s in parallels, which it crosses %s at %s."), other,
            where, names);
    case WAY_APEX_PLANE:
        if (facet != NULL && facet->kind == FACET_CYLINDER)
            return g_strdup_printf(
                _("The plane through it and along %s meets the plane of that base in a trace; the "
                  "rulings from where the trace cuts the base cross it %s at %s."),
                other, where, names);
        return g_strdup_printf(_("The plane through it and the apex of %s meets the plane of that "
                                 "base in a trace; the "
                                 "rulings from where the trace cuts the base cross it %s at %s."),
                               other, where, names);
    case WAY_FOLD:
        return g_strdup_printf(
            _("A plane through it cuts %s in a circle; fold both into the paper %s, cross them "
              "there, and fold back: %s."),
            other, where, names);
    case WAY_TOUCH:
        return g_strdup_printf(
            _("Plot the section of %s by a plane through it, point by point %s, and judge by eye "
              "where the two touch: %s."),
            other, where, names);
    default:
        return g_strdup_printf(_("The plane through it cuts %s in a curve that no compass draws, "
                                 "so plot that point by "
                                 "point %s, and read the crossings off it: %s."),
                               other, where, names);
    }
}

static bool divides_a_line(const Teller *teller)
{
    for (guint i = 0; i < teller->planned->len; i++)
        if (board_move(teller->monge->board, move_id_at(teller->planned, i))->ends_division)
            return true;
    return false;
}

void words_say_way(const Teller *teller, const GPtrArray *finds)
{
    Builder *builder = teller->builder;
    const Find *find = finds_at(finds, 0);
    const char *other = builder_name(builder, 1 - find->probe.side);
    g_autofree char *names = finds_dup_names(finds);
    g_autofree char *sentence = find->way <= WAY_LIFT
                                    ? sentence_of_crossing(teller, find, other, names)
                                    : sentence_of_section(teller, find, other, names);
    builder_say(builder, "%s", sentence);
    if (divides_a_line(teller))
        builder_say(builder, "%s",
                    _("On a line that runs along the projectors, a point divides both pictures in "
                      "the same ratio."));
}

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
        if (fabs(sign * finds_at(finds, i)->spot.at.z - heights.hi) <=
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
}

void words_say_remarks(const Teller *teller, const GPtrArray *finds)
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
}

bool finds_are_read(const Teller *teller, const GPtrArray *finds)
{
    for (guint i = 0; i < 2 * finds->len; i++)
        if (board_move(teller->monge->board, finds_at(finds, i / 2)->spot.in[i % 2])->is_read)
            return true;
    return false;
}
