#include "lesson/telling/keys.h"

#include "board/inking.h"
#include "lesson/telling/aids.h"
#include "lesson/telling/corners.h"
#include "lesson/telling/names.h"
#include "lesson/telling/ways.h"
#include "lesson/telling/words.h"

#include <glib/gi18n.h>

/* More edges than this are not named one by one. */
enum {
    MOST_EDGES_NAMED = 6
};

static void stress_line(const Teller *teller, const Carrier *line, int side)
{
    const Board *board = teller->monge->board;
    for (int view = 0; view < teller->monge->layout->count && line->kind != CARRIER_NONE; view++) {
        const MoveId picture = carrier_picture(teller->monge, line, view);
        const Move *move = board_move(board, picture);
        if (picture != NO_MOVE && move->state == STATE_LASTING)
            board_draw_figure(board, picture, (Ink){ROLE_CURVE, owner_of(side)},
                              builder_paper(teller->builder, LIFE_STEP));
    }
}

static void stress_lines(const Teller *teller, const GPtrArray *finds)
{
    for (guint i = 0; i < finds->len; i++) {
        const Find *find = finds_at(finds, i);
        if (find->way != WAY_CORNER && find->probe.reason != REASON_CONTOUR)
            stress_line(teller, &find->line, find->probe.side);
    }
}

void keys_construct(Teller *teller, const GPtrArray *finds)
{
    teller_plan(teller, finds);
    stress_lines(teller, finds);
    teller_construct(teller, finds);
}

static Phrase id_of(const Teller *teller, const Find *find)
{
    static const char *const names[N_REASONS] = {
        [REASON_CONTOUR] = "contour",       [REASON_EDGE] = "edges",
        [REASON_OUTLINE] = "outline",       [REASON_SYMMETRY] = "symmetry",
        [REASON_LIMIT] = "limits",          [REASON_VERTEX] = "vertices",
        [REASON_MINOR_AXIS] = "minor-axis", [REASON_CONTACT] = "contact",
        [REASON_EXTREME] = "extremes"};
    static const char *const views[] = {"front", "plan", "side"};
    const Probe *probe = &find->probe;
    Phrase id = phrase_printf("%s", names[probe->reason]);
    if (probe->reason == REASON_EDGE || probe->reason == REASON_OUTLINE)
        id = phrase_printf("%s-%d", id.text, probe->side + 1);
    if (probe->reason == REASON_OUTLINE)
        id = phrase_printf("%s-%s", id.text, views[MIN(probe->index, VIEW_PLAN + 1)]);
    return builder_unused_id(teller->builder, id.text);
}

/* The names of the edges, and how many they are. Their corners are named in the picture. */
static guint name_edges(const Teller *teller, const GPtrArray *finds, GString *names)
{
    guint count = 0;
    for (guint i = 0; i < finds->len; i++) {
        const Find *find = finds_at(finds, i);
        if (i == 0 || find->probe.index != finds_at(finds, i - 1)->probe.index)
            g_string_append_printf(names, "%s%s", count++ > 0 ? ", " : "",
                                   edge_name(teller->solution, find->probe.side, &find->line).text);
    }
    return count;
}

/* Sets `line` to its name, if it is one edge of a polyhedron. */
static void begin_edges(Teller *teller, const GPtrArray *finds, const char *id, GString *line)
{
    Builder *builder = teller->builder;
    const Find *find = finds_at(finds, 0);
    const int side = find->probe.side;
    const char *name = builder_name(builder, side);
    const char *other = builder_name(builder, 1 - side);
    g_autoptr(GString) edges = g_string_new(NULL);
    const guint count = name_edges(teller, finds, edges);
    const bool is_rim = find->line.kind == CARRIER_RING;
    if (object_is_line(builder->lesson->objects[side])) {
        builder_step(builder, id, _("The piercing points"), _("Find where the line e meets %s."),
                     other);
        return;
    }
    if (builder->lesson->objects[side]->polyhedron == NULL || count > MOST_EDGES_NAMED) {
        g_autofree char *title = g_strdup_printf(is_rim ? _("%s: rims") : _("%s: edges"), name);
        builder_step(builder, id, title,
                     is_rim ? _("Find where the rim e of %s meets %s.")
                            : _("Find where the edge e of %s meets %s."),
                     name, other);
        return;
    }
    g_autofree char *own = g_strdup_printf("%s: %s", name, edges->str);
    const bool is_again =
        g_str_equal(lesson_step(builder->lesson, builder->lesson->steps->len - 1)->title, own);
    g_autofree char *title = is_again ? g_strdup_printf(_("%s, once more"), own) : g_strdup(own);
    builder_step(builder, id, title,
                 count == 1
                     ? _("Find where the edge %s pierces %s.")
                     : _("Take each of the edges %s in turn as e, and find where it pierces %s."),
                 edges->str, other);
    if (count == 1)
        g_string_assign(line, edges->str);
    for (guint i = 0; i < 2 * finds->len; i++) {
        const Straight *edge = &finds_at(finds, i / 2)->line.straight;
        const int end_on = monge_view_along(teller->monge, edge->line.direction);
        corners_name_one(teller, side, edge->ends[i % 2].at,
                         end_on == NO_VIEW || i % 2 == 0 ? PRINCIPAL_VIEWS : ~VIEW_BIT(end_on));
    }
}

static void begin_outline(const Teller *teller, const Find *find, const char *id)
{
    Builder *builder = teller->builder;
    const char *name = builder_name(builder, find->probe.side);
    const char *where = words_where(builder->layout, (int)find->probe.index);
    const bool goes_on = g_ascii_isdigit(id[strlen(id) - 1]);
    g_autofree char *title = g_strdup_printf(
        goes_on ? _("%s: more of the outline %s") : _("%s: the outline %s"), name, where);
    builder_step(builder, id, title,
                 find->probe.index > VIEW_PLAN ||
                         builder->lesson->objects[find->probe.side]->is_cutter
                     ? _("The curve turns back on the outline e that %s has %s.")
                     : _("The curve can pass out of sight on the outline e that %s has %s."),
                 name, where);
    if (!(teller->solution->views.working & VIEW_BIT(find->probe.index)))
        builder_use_all_views(builder);
}

static bool is_contact(const Solution *solution, const Find *find)
{
    const GArray *isolated = solution->task.pair.intersection->isolated;
    for (guint i = 0; i < isolated->len; i++)
        if (vec3_distance(g_array_index(isolated, Vec3, i), find->spot.at) <=
            solution_margin(solution))
            return true;
    return solution_is_double(solution, find);
}

static void begin_limit(const Teller *teller, const Find *find, const char *id)
{
    Builder *builder = teller->builder;
    const char *name = builder_name(builder, find->probe.side);
    g_autofree char *title = g_strdup_printf(_("%s: a limiting plane"), name);
    if (find->line.kind == CARRIER_RING)
        builder_step(builder, id, _("A tangent sphere"),
                     _("Take the parallel e along which a sphere about O_L touches %s."), name);
    else if (find->way != WAY_TRACES && find->way != WAY_APEX_PLANE)
        builder_step(builder, id, title,
                     _("The outermost auxiliary plane only touches %s, along the ruling e."), name);
    else
        builder_step(builder, id, title,
                     _("A limiting plane touches %s along the ruling e, which starts where its "
                       "trace touches the base."),
                     name);
}

/* These name the line as `line` says, and leave the way to be said. */
static bool begin_line(Teller *teller, const GPtrArray *finds, const char *id, GString *line)
{
    Builder *builder = teller->builder;
    const Find *find = finds_at(finds, 0);
    const char *name = builder_name(builder, find->probe.side);
    if (find->probe.reason == REASON_CONTACT && find->way == WAY_CORNER)
        return false;
    if (find->probe.reason == REASON_EDGE)
        begin_edges(teller, finds, id, line);
    else if (find->probe.reason == REASON_OUTLINE)
        begin_outline(teller, find, id);
    else if (find->probe.reason == REASON_LIMIT)
        begin_limit(teller, find, id);
    else if (find->probe.reason == REASON_VERTEX && find->way != WAY_LIFT)
        builder_step(builder, id, finds->len == 1 ? _("The vertex") : _("The vertices of the arcs"),
                     _("An arc turns back on the ruling e of %s, whose foot lies on the diameter "
                       "that is square to the base line of the flat face."),
                     name);
    else if (find->probe.reason == REASON_EXTREME)
        builder_step(builder, id, _("The highest and the lowest points"),
                     _("Take each ruling e along the top or the bottom of %s."), name);
    else if (find->probe.reason == REASON_CONTACT && !is_contact(teller->solution, find))
        builder_step(builder, id, _("A further key point"),
                     _("No given line leads to it clearly, so draw the nearest line e of %s that a "
                       "ruler can set."),
                     name);
    else if (find->probe.reason == REASON_CONTACT)
        builder_step(builder, id, _("A point of contact"),
                     _("Draw the line e of %s that passes where the two surfaces touch."), name);
    else
        return false;
    return true;
}

static void begin_contour(const Teller *teller, const char *id, const char *names)
{
    Builder *builder = teller->builder;
    const char *where = words_where(builder->layout, builder->layout->true_view);
    if (object_is_plane(builder->lesson->objects[1]))
        builder_step(builder, id, _("Contour points"),
                     _("The line of %s crosses the outline %s at %s. Project each crossing onto "
                       "the line of symmetry in the other view."),
                     builder_name(builder, 1), where, names);
    else
        builder_step(builder, id, _("Contour points"),
                     _("The outlines %s lie in one plane, so they meet where they cross: at %s. "
                       "Projectors carry these points onto that plane in the other view."),
                     where, names);
}

/* These say the whole of it. */
static void begin_other(const Teller *teller, const GPtrArray *finds, const char *id)
{
    Builder *builder = teller->builder;
    const Find *find = finds_at(finds, 0);
    const char *name = builder_name(builder, find->probe.side);
    const char *other = builder_name(builder, 1 - find->probe.side);
    const char *where = words_where(builder->layout, find->view);
    const char *symmetry = _("The plane of symmetry");
    g_autofree char *names = finds_dup_names(finds);
    if (find->probe.reason == REASON_CONTOUR)
        begin_contour(teller, id, names);

    else if (find->way == WAY_CORNER &&
             builder->lesson->objects[find->probe.side]->shape == SHAPE_CONE)
        builder_step(
            builder, id, _("A given point"),
            _("The apex %s of %s lies on %s too, so it is a point of the answer as it stands."),
            names, name, other);
    else if (find->way == WAY_CORNER)
        builder_step(builder, id, _("A given point"),
                     _("A corner that lies on %s is a point of the answer as it stands: %s."),
                     other, names);
    else if (find->probe.reason == REASON_MINOR_AXIS && !teller->solution->task.finds_contour)
        builder_step(builder, id, _("The long axis of the ellipse"),
                     _("Drop the perpendicular from the centre of %s to each slanting face %s: its "
                       "foot is the centre of the circle that the face cuts. The parallel through "
                       "it gives the ends of the long axis in the other view: %s."),
                     name, where, names);
    else if (find->probe.reason == REASON_MINOR_AXIS &&
             object_is_plane(builder->lesson->objects[1]) &&
             builder->lesson->objects[0]->shape == SHAPE_CYLINDER)
        builder_step(
            builder, id, _("The other axis of the ellipse"),
            _("The centre of the ellipse is where the line of %s crosses the axis. The minor axis "
              "passes through it along the line of sight, and is as long as the diameter: %s."),
            other, names);
    else if (find->probe.reason == REASON_MINOR_AXIS)
        builder_step(builder, id, _("The other axis of the ellipse"),
                     _("One axis of the ellipse joins two contour points; halve it. The parallel "
                       "of %s through the middle gives the ends of the other: %s."),
                     name, names);
    else if (find->probe.reason == REASON_VERTEX)
        builder_step(
            builder, id, finds->len == 1 ? _("The vertex") : _("The vertices of the arcs"),
            _("The vertex lies on the parallel of %s that just touches the plane of the arc. Draw "
              "that circle %s, and carry it to the outline to find its level: %s."),
            name, where, names);
    else if (find->way == WAY_LIFT)
        builder_step(
            builder, id, symmetry,
            _("The curve turns back in its plane of symmetry, so join the centres %s and cross the "
              "circle of %s. Carry the parallel of %s through each crossing to the outline: %s."),
            where, other, name, names);
    else
        builder_step(builder, id, symmetry,
                     _("The curve turns back in its plane of symmetry, so turn %s about the axis "
                       "of %s until both outlines lie in one plane. The parallels through their "
                       "crossings meet the line of the centres at %s."),
                     other, name, names);
}

/* The first plane through a line and an apex is found slowly. */
static bool wants_slow_steps(const Teller *teller, const Find *find)
{
    return find->way == WAY_APEX_PLANE && find_has_aids(find) &&
           !lesson_has_step(teller->builder->lesson, "trace");
}

static void tell_slowly(Teller *teller, const GPtrArray *finds, const char *line)
{
    Builder *builder = teller->builder;
    g_autoptr(GPtrArray) own = g_ptr_array_new();
    g_autoptr(GPtrArray) twins = g_ptr_array_new();
    for (guint i = 0; i < finds->len; i++)
        g_ptr_array_add(finds_at(finds, i)->is_twin ? twins : own, finds_at(finds, i));
    const Find *find = finds_at(own->len > 0 ? own : twins, 0);
    g_autofree char *names = finds_dup_names(own);
    g_autofree char *images = finds_dup_names(twins);
    teller_draw_line(teller, &find->line, layout_all_views(builder->layout));
    aids_tell_trace(teller, find, line, "β");
    builder_step(builder, builder_unused_id(builder, "rulings").text, _("The piercing points"),
                 _("Draw the rulings of %s from where β cuts its base; they lie in one plane with "
                   "%s, and cross it at %s."),
                 builder_name(builder, 1 - find->probe.side), line, names);
    if (twins->len > 0)
        builder_say(builder,
                    _("The same projectors give the mirror images on the other outline: %s."),
                    images);
    teller_construct(teller, finds);
}

static void tell_step(Teller *teller, const GPtrArray *finds)
{
    const Find *find = finds_at(finds, 0);
    const Phrase id = id_of(teller, find);
    g_autoptr(GString) line = g_string_new(LINE_NAME);
    teller_plan(teller, finds);
    ways_tell_outline(teller, finds);
    if (!begin_line(teller, finds, id.text, line)) {
        begin_other(teller, finds, id.text);
        keys_construct(teller, finds);
        teller_end_stage(teller);
        return;
    }
    if (g_str_equal(line->str, LINE_NAME) && find->line.derivation == DERIVED_PLAINLY)
        ways_name_lines(teller, finds);
    stress_lines(teller, finds);
    if (wants_slow_steps(teller, find)) {
        tell_slowly(teller, finds, line->str);
    } else {
        ways_tell(teller, finds, line->str);
    }
    teller_end_stage(teller);
}

/* A way that takes many moves is shown on one edge first, and then on two at a time. */
static bool is_full(const Teller *teller, const GPtrArray *batch, const Find *next, bool is_first)
{
    const Find *first = finds_at(batch, 0);

    if (wants_slow_steps(teller, first) && next->auxiliary != first->auxiliary)
        return true;
    guint edges = 1;
    for (guint i = 1; i < batch->len; i++)
        edges += finds_at(batch, i)->probe.index != finds_at(batch, i - 1)->probe.index;
    return !finds_share_step(first, next) ||
           (next->probe.index != finds_at(batch, batch->len - 1)->probe.index &&
            first->way > WAY_PROFILE && first->way != WAY_PARALLEL && first->way != WAY_LIFT &&
            ((is_first && first->way != WAY_FACE_LINE) ||
             (first->way >= WAY_APEX_PLANE && first->way != WAY_TRACES) ||
             edges == (first->way == WAY_FACE_LINE ? 3U : 2U)));
}

void keys_tell(Teller *teller, Reason reason)
{
    g_autoptr(GPtrArray) finds = teller_finds(teller, reason);
    for (guint first = 0, end = 0; first < finds->len; first = end) {
        g_autoptr(GPtrArray) batch = g_ptr_array_new();
        const bool is_first =
            first == 0 || !finds_share_step(finds_at(finds, first - 1), finds_at(finds, first));
        do
            g_ptr_array_add(batch, finds_at(finds, end++));
        while (end < finds->len && !is_full(teller, batch, finds_at(finds, end), is_first));
        tell_step(teller, batch);
    }
}

void keys_tell_all(Teller *teller)
{
    for (Reason reason = 0; reason < REASON_SHARED; reason++)
        keys_tell(teller, reason);
}
