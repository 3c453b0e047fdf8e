#include "lesson/telling/ordinary.h"

#include "board/ancestry.h"
#include "lesson/drafting/division.h"
#include "lesson/drafting/purposes.h"
#include "lesson/drafting/sections.h"
#include "lesson/telling/names.h"
#include "lesson/telling/naming.h"
#include "lesson/telling/remarks.h"
#include "lesson/telling/ways.h"
#include "lesson/telling/words.h"

#include <glib/gi18n.h>

const Carrier *find_line_of(const Find *find, int side)
{
    return find->probe.side == side ? &find->line : &find->section;
}

GPtrArray *ordinary_begin_first(Teller *teller)
{
    if (!teller->solution->has_first)
        return NULL;
    GPtrArray *finds = teller_finds_of(teller, 0);
    purposes_assign_auxiliary(teller->solution, solution_auxiliary(teller->solution, 0));
    teller_plan(teller, finds);
    teller->builder->measure = solution_auxiliary(teller->solution, 0)->measure;
    return finds;
}

void ordinary_mark_crossings(Teller *teller, const GPtrArray *finds)
{
    for (guint i = 0; i < finds->len; i++) {
        g_autoptr(GPtrArray) one = g_ptr_array_new();
        g_ptr_array_add(one, finds_at(finds, i));
        teller_mark(teller, one, VIEW_BIT(finds_at(finds, i)->view));
    }
}

/* The folded circle that the stage uses for a find, or NO_MOVE. */
static MoveId fold_of(const Teller *teller, const Find *find)
{
    for (int side = 0; side < 2; side++)
        if (teller_has_planned(teller, find_line_of(find, side)->ring.folds[find->view]))
            return find_line_of(find, side)->ring.folds[find->view];
    return NO_MOVE;
}

static double depth_of(const Teller *teller, const Find *find)
{
    return fabs(vec3_dot(vec3_sub(find->spot.at, find->line.ring.pivot.at),
                         monge_toward(teller->monge, find->view)));
}

/* Returns whether any circle is folded. */
static bool tell_folding(Teller *teller, const GPtrArray *finds)
{
    Builder *builder = teller->builder;
    bool has_step = false;
    for (guint i = 0; i < finds->len; i++) {
        const Find *find = finds_at(finds, i);
        const MoveId fold = fold_of(teller, find);
        if (fold != NO_MOVE && !has_step)
            builder_step(builder, "fold", _("Fold the circle into the paper"),
                         _("The other view would show the circle through %s as an ellipse, so draw "
                           "half of it here, on its diameter. The perpendicular from %s to that "
                           "half circle is the depth of the point: %s."),
                         spoken_name(find->label).text, spoken_name(find->label).text,
                         builder_length(builder, depth_of(teller, find)).text);
        has_step |= fold != NO_MOVE;
        for (guint k = 0; k < teller->planned->len && fold != NO_MOVE; k++)
            if (move_is_made_on(board_move(teller->monge->board, move_id_at(teller->planned, k)),
                                fold))
                teller_draw(teller, move_id_at(teller->planned, k));
    }
    return has_step;
}

/* Whether the stage draws a parallel of a find in true shape. */
static bool plans_circle(const Teller *teller, const Find *find)
{
    for (int i = 0; i < 2 * teller->monge->layout->count; i++) {
        const MoveId picture = find->lines_in[i / 2][i % 2];
        if (board_is_a(teller->monge->board, picture, RESULT_CIRCLE) &&
            board_move(teller->monge->board, picture)->kind != MOVE_GIVEN &&
            teller_has_planned(teller, picture))
            return true;
    }
    return false;
}

void ordinary_tell_depths(Teller *teller, const GPtrArray *finds)
{
    Builder *builder = teller->builder;
    const Find *find = finds_at(finds, 0);
    const Layout *layout = builder->layout;
    const int other = monge_edge_view(teller->monge, find->view);
    const char *where = words_where(layout, other);
    const char *title = _("The points in the other view");
    const bool is_true_circle =
        find->line.kind == CARRIER_RING &&
        monge_looks_across(teller->monge, find->view, find->line.ring.circle.normal);
    const bool is_drawn = !plans_circle(teller, find);
    if (tell_folding(teller, finds))
        builder_step(builder, "depths", title,
                     _("Draw a projector from each crossing, and lay its depth off %s on both "
                       "sides of the plane of symmetry."),
                     where);
    else if (is_true_circle && is_drawn)
        builder_step(builder, "depths", title,
                     _("Carry each crossing along its projector onto its circle, which is drawn "
                       "already where it is seen true."));
    else if (is_true_circle)
        builder_step(builder, "depths", title,
                     _("Draw the circle through each crossing where it is seen true, and carry the "
                       "crossing onto it along a projector."));
    else if (teller->solution->task.family->is_flat && !teller->solution->task.wants_true_shape &&
             solution_auxiliary(teller->solution, 0)->view == other)
        builder_step(
            builder, "depths", title,
            _("Carry each crossing along its projector onto its plane, which is seen edge on %s."),
            where);
    else
        builder_step(builder, "depths", title,
                     _("Carry each crossing along its projector onto the same lines %s."), where);

    teller_construct(teller, finds);
    teller_end_stage(teller);
}

/* Whether the stage folds a circle, which the slow auxiliary has not done. */
static bool folds_anew(const Teller *teller, const GPtrArray *finds)
{
    for (guint i = 0; i < finds->len && !lesson_has_step(teller->builder->lesson, "fold"); i++)
        if (finds_at(finds, i)->way == WAY_SPHERE && fold_of(teller, finds_at(finds, i)) != NO_MOVE)
            return true;
    return false;
}

static char *repetition_of(const Teller *teller, const AuxiliaryWords *words,
                           const Auxiliary *auxiliary, const GPtrArray *finds)
{
    const Phrase measure = builder_measure(teller->builder, auxiliary->measure);
    g_autofree char *names = finds_dup_names(finds);
    if (finds_are_read(teller, finds))
        return g_strdup_printf(_("Repeat at %s, and plot the section anew. Read off it: %s."),
                               measure.text, names);
    if (auxiliary->twin != NO_MOVE)
        return g_strdup_printf(_("Repeat at %s, and at its mirror image. The two give %s."),
                               measure.text, names);
    if (folds_anew(teller, finds))
        return g_strdup_printf(
            _("Repeat at %s, which gives %s. Where a projector would only graze its circle, fold "
              "half of the other circle into the paper, and take the depth from that."),
            measure.text, names);
    return words->text(measure.text, finds->len, names);
}

static void tell_of_family(Teller *teller, const AuxiliaryWords *words, const Auxiliary *auxiliary,
                           const GPtrArray *finds)
{
    Builder *builder = teller->builder;
    GArray *measures = builder->lesson->auxiliaries;
    purposes_assign_auxiliary(teller->solution, auxiliary);
    teller_plan(teller, finds);
    g_autofree char *title = words->title(builder_measure(builder, auxiliary->measure).text);
    g_autofree char *text = repetition_of(teller, words, auxiliary, finds);
    builder->measure = auxiliary->measure;
    builder_step(builder, lesson_auxiliary_id(measures->len).text, title, "%s", text)->auxiliary =
        (int)measures->len;
    g_array_append_val(measures, auxiliary->measure);
    teller_draw_auxiliary(teller, auxiliary->in[auxiliary->view]);
    teller_draw_auxiliary(teller, auxiliary->twin);
    teller_construct(teller, finds);
}

/* Whether its parallels lie to both sides of the centre. */
static bool has_opposites(const Teller *teller, const GPtrArray *finds)
{
    const Vec3 first = finds_at(finds, 0)->line.ring.circle.centre;
    for (guint i = 1; i < finds->len; i++)
        if (vec3_distance(finds_at(finds, i)->line.ring.circle.centre, first) >
            solution_margin(teller->solution))
            return true;
    return false;
}

static void begin_generator(const Teller *teller, const GPtrArray *finds, const char *title,
                            const char *distance)
{
    Builder *builder = teller->builder;
    const Find *find = finds_at(finds, 0);
    const char *name = builder_name(builder, find->probe.side);
    const Phrase centre = centre_name(teller, find->probe.side);
    const Phrase id = builder_unused_id(builder, "more-points");
    const bool is_ring = find->line.kind == CARRIER_RING;
    const int true_view =
        is_ring ? monge_view_along(teller->monge, find->line.ring.circle.normal) : NO_VIEW;
    if (true_view != NO_VIEW && object_is_spherical(builder->lesson->objects[find->probe.side]))
        builder_step(builder, id.text, title,
                     has_opposites(teller, finds)
                         ? _("Cut %s with the two planes that lie %s from its centre %s, each in a "
                             "circle e that is seen true %s.")
                         : _("Cut %s with a plane %s from its centre %s, in the circle e that is "
                             "seen true %s."),
                     name, distance, centre.text, words_where(builder->layout, true_view));
    else if (is_ring)
        builder_step(
            builder, id.text, title,
            has_opposites(teller, finds)
                ? _("Take each parallel e of %s that lies %s from %s, either way along the axis.")
                : _("Take the parallel e of %s that lies %s from %s along the axis."),
            name, distance, centre.text);
    else
        builder_step(builder, id.text, title,
                     _("Mark the points of the base of %s that lie %s to the side of its centre "
                       "%s, and take the ruling e from each."),
                     name, distance, centre.text);
}

static bool go_alike(const Find *first, const Find *second)
{
    return first != NULL && first->probe.side == second->probe.side && first->way == second->way &&
           first->view == second->view && first->line.kind == second->line.kind &&
           (first->line.kind != CARRIER_RING ||
            directions_are_parallel(first->line.ring.circle.normal,
                                    second->line.ring.circle.normal));
}

/* `before` is a find of the generator that was told last, or NULL. */
static void tell_generator(Teller *teller, const Auxiliary *auxiliary, const GPtrArray *finds,
                           const Find *before)
{
    Builder *builder = teller->builder;
    const Find *find = finds_at(finds, 0);
    const Phrase distance = builder_length(builder, auxiliary->distance);
    const bool repeats = go_alike(before, find) && !finds_are_read(teller, finds);
    g_autofree char *names = finds_dup_names(finds);
    const bool is_ring = find->line.kind == CARRIER_RING;
    g_autofree char *title =
        teller->solution->has_first
            ? g_strdup_printf(
                  is_ring ? _("Where the auxiliaries only graze the curve: a parallel at %s")
                          : _("Where the auxiliaries only graze the curve: rulings at %s"),
                  distance.text)
            : g_strdup_printf(is_ring ? _("%s: a parallel at %s") : _("%s: rulings at %s"),
                              builder_name(builder, find->probe.side), distance.text);
    if (repeats)
        builder_step(builder, builder_unused_id(builder, "more-points").text, title,
                     _("Repeat with each line e that lies %s from %s. This gives %s."),
                     distance.text, centre_name(teller, find->probe.side).text, names);
    else
        begin_generator(teller, finds, title, distance.text);
    teller_plan(teller, finds);
    teller_name_centre(teller, auxiliary->in[auxiliary->view], auxiliary->view, find->probe.side);
    ways_name_lines(teller, finds);
    if (repeats)
        teller_construct(teller, finds);
    else
        ways_tell(teller, finds, LINE_NAME);
}

/* One ruling of the twelve, and then the others. Version 1 took a parallel in their place. */
static void tell_division(Teller *teller, const Auxiliary *auxiliary, const GPtrArray *finds)
{
    Builder *builder = teller->builder;
    const bool is_first = auxiliary == solution_auxiliary(teller->solution, 0);
    g_autofree char *names = finds_dup_names(finds);
    if (is_first)
        builder_step(builder, "parallel", _("One ruling of twelve"),
                     _("Divide the circle of %s %s into twelve, and take the ruling e through one "
                       "of the marks."),
                     builder_name(builder, finds_at(finds, 0)->probe.side),
                     words_where(builder->layout, auxiliary->view));
    else
        builder_step(builder, builder_unused_id(builder, "more-points").text,
                     _("The other rulings"),
                     _("Repeat with the ruling through each mark that is clear of the key points. "
                       "This gives %s."),
                     names);
    teller_plan(teller, finds);
    if (!is_first) {
        teller_construct(teller, finds);
        return;
    }
    for (int i = 0; i < DIVISION_PARTS; i++)
        teller_draw(teller, division_mark(teller->monge, auxiliary, i));
    ways_name_lines(teller, finds);
    ways_tell(teller, finds, LINE_NAME);
}

/* Those that lie on lines which are known already have no auxiliary of their own. */
static void tell_on_known_lines(Teller *teller)
{
    g_autoptr(GPtrArray) finds = teller_finds(teller, REASON_ORDINARY);
    for (guint i = finds->len; i > 0; i--)
        if (finds_at(finds, i - 1)->way != WAY_KNOWN_LINE)
            g_ptr_array_remove_index(finds, i - 1);
    if (finds->len == 0)
        return;
    Builder *builder = teller->builder;
    g_autofree char *names = finds_dup_names(finds);
    builder_step(builder, "conic-points", _("Points for the other view"),
                 _("Join the key points with the ruler %s, where the curve is seen edge on. "
                   "Parallels carry a few more of its points to the other view: %s."),
                 words_where(builder->layout, builder->layout->true_view), names);
    teller_construct(teller, finds);
    teller_end_stage(teller);
}

void ordinary_tell_rest(Teller *teller, const AuxiliaryWords *words)
{
    g_autoptr(GArray) order = auxiliaries_in_order(teller->solution);
    const Find *before = NULL;
    tell_on_known_lines(teller);
    for (guint i = teller->solution->has_first; i < order->len; i++) {
        const Auxiliary *auxiliary =
            solution_auxiliary(teller->solution, g_array_index(order, guint, i));
        g_autoptr(GPtrArray) finds = teller_finds_of(teller, g_array_index(order, guint, i));
        if (auxiliary->first_mark != NO_MOVE)
            tell_division(teller, auxiliary, finds);
        else if (isnan(auxiliary->measure))
            tell_generator(teller, auxiliary, finds, before);
        else
            tell_of_family(teller, words, auxiliary, finds);
        if (auxiliary->first_mark == NO_MOVE && isnan(auxiliary->measure))
            before = finds_at(finds, 0);
        teller_end_stage(teller);
    }
}
