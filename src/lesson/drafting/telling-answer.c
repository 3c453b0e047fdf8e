#include "board/ancestry.h"
#include "geometry/polyline.h"
#include "geometry/tolerance.h"
#include "lesson/drafting/arcs.h"
#include "lesson/drafting/names.h"
#include "lesson/drafting/strokes.h"
#include "lesson/drafting/telling.h"
#include "lesson/stages.h"

#include <glib/gi18n.h>

enum {
    TABLE_ROWS = 3,
    MOST_COLUMNS = 12, /* in one block of the table */
};

static bool is_key(const Solution *solution, guint find)
{
    return solution_find(solution, find)->probe.reason != REASON_ORDINARY;
}

static Phrase label_of(const Solution *solution, guint find)
{
    return spoken_name(solution_find(solution, find)->label);
}

/* As “1–3–T₁–1; 2–4”. The ordinary points lie between these. */
static char *order_of(const Solution *solution, const GArray *arcs)
{
    GString *order = g_string_new(NULL);
    const char *separator = "";
    for (guint i = 0; i < arcs->len; i++) {
        const Arc *arc = arc_at(arcs, i);
        const bool begins = i == 0 || arc_at(arcs, i - 1)->branch != arc->branch;
        if (begins && order->len > 0)
            separator = "; ";
        for (int end = !begins; end < 2; end++) {
            if (!is_key(solution, arc->ends[end]))
                continue;
            g_string_append_printf(order, "%s%s", separator,
                                   label_of(solution, arc->ends[end]).text);
            separator = "–";
        }
    }
    return g_string_free(order, FALSE);
}

static void add_column(GString *rows[TABLE_ROWS], const Phrase cells[TABLE_ROWS])
{
    glong width = 0;
    for (int row = 0; row < TABLE_ROWS; row++)
        width = MAX(width, g_utf8_strlen(cells[row].text, -1));
    for (int row = 0; row < TABLE_ROWS; row++)
        g_string_append_printf(rows[row], "%s%*s", cells[row].text,
                               (int)(width + 2 - g_utf8_strlen(cells[row].text, -1)), "");
}

/* For two polyhedra: each piece of the line, above the two faces on which it lies. */
static char *table_of(const Solution *solution, const GArray *arcs)
{
    GString *table = g_string_new(NULL);
    for (guint first = 0; first < arcs->len; first += MOST_COLUMNS) {
        GString *rows[TABLE_ROWS] = {g_string_new(NULL), g_string_new(NULL), g_string_new(NULL)};
        for (guint i = first; i < MIN(arcs->len, first + MOST_COLUMNS); i++) {
            const Arc *arc = arc_at(arcs, i);
            add_column(rows,
                       (Phrase[]){phrase_printf("%s–%s", label_of(solution, arc->ends[0]).text,
                                                label_of(solution, arc->ends[1]).text),
                                  facet_name(solution, 0, arc_facet(solution, arc, 0)),
                                  facet_name(solution, 1, arc_facet(solution, arc, 1))});
        }
        for (int row = 0; row < TABLE_ROWS; row++) {
            g_autofree char *text = g_strchomp(g_string_free(rows[row], FALSE));
            g_string_append_printf(table, "%s%s", table->len > 0 ? "\n" : "", text);
        }
    }
    return g_string_free(table, FALSE);
}

static void name_find(const Find *find, Sketch sketch)
{
    sketch_point(sketch, OWNER_NONE, MARK_POINT, find->spot.at, find->label);
}

static void tell_joining(Builder *builder, const Solution *solution, const GArray *arcs,
                         const GArray *strokes)
{
    g_autofree char *order = order_of(solution, arcs);
    Step *step =
        builder_step(builder, "curve", _("The joined curve"), "%s",
                     _("Join two points only if they lie on the same face of both objects."));
    if (solution->objects[0]->polyhedron != NULL && solution->objects[1]->polyhedron != NULL) {
        step->matrix = table_of(solution, arcs);
        builder_say(
            builder, "%s",
            _("The table has those faces below each piece, a side face by its edge on the base."));
    } else if (*order != '\0') {
        builder_say(builder, _("The key points follow in the order %s."), order);
    }
    const Sketch curve = builder_sketch(builder, LIFE_STAGE);
    const Sketch names = builder_sketch(builder, LIFE_STEP);
    g_autoptr(GArray) pictures = move_ids_new();
    for (guint i = 0; i < strokes->len; i++)
        g_array_append_vals(pictures, g_array_index(strokes, CurveStroke, i).in, 2);
    for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++) {
        for (guint i = 0; i < arcs->len; i++)
            sketch_polyline(sketch_in(curve, view), (Ink){ROLE_CURVE, OWNER_NONE},
                            arc_at(arcs, i)->points);
        for (guint i = 0; i < solution->finds->len; i++)
            if (is_key(solution, i))
                name_find(solution_find(solution, i), sketch_in(names, view));
    }
    builder_make(builder, pictures, false);
    for (guint i = 0; i < pictures->len; i++)
        board_move(builder->lesson->board, g_array_index(pictures, MoveId, i))->state =
            STATE_LASTING;
}

static void tell_reading(Builder *builder, Solution *solution, const GArray *arcs,
                         const GArray *strokes)
{
    const guint first = solution->finds->len;
    strokes_read_outlines(solution, arcs, strokes);
    if (solution->finds->len == first)
        return;
    g_autoptr(GString) labels = g_string_new(NULL);
    g_autoptr(GArray) pictures = move_ids_new();
    finds_label_from(solution, first);
    for (guint i = first; i < solution->finds->len; i++) {
        g_string_append_printf(labels, "%s%s", i > first ? ", " : "", label_of(solution, i).text);
        g_array_append_vals(pictures, solution_find(solution, i)->spot.in, 2);
    }
    builder_step(builder, "changes", _("Where the curve touches an outline"),
                 _("The outline of a tilted torus is no circle, so read off where the joined curve "
                   "touches it, and carry that to the other view: %s."),
                 labels->str);
    builder_make(builder, pictures, true);
    for (guint i = first; i < solution->finds->len; i++)
        telling_mark(builder, solution, solution_find(solution, i));
}

/* Names the points at which the curve passes out of sight. Returns whether it also does elsewhere.
 */
static bool name_changes(Builder *builder, const Solution *solution, const GArray *changes,
                         int view, GString *labels)
{
    const Sketch sketch = sketch_in(builder_sketch(builder, LIFE_STEP), view);
    g_autofree bool *is_change = g_new0(bool, solution->finds->len + 1);
    for (guint i = 0; i < changes->len; i++) {
        const SightChange *change = &g_array_index(changes, SightChange, i);
        if (lesson_owner_of(builder->lesson, change->objects[0]) != OWNER_BACKGROUND &&
            lesson_owner_of(builder->lesson, change->objects[1]) != OWNER_BACKGROUND)
            is_change[solution_locate(solution, change->point)] = true;
    }
    for (guint i = 0; i < solution->finds->len; i++) {
        if (!is_change[i])
            continue;
        g_string_append_printf(labels, "%s%s", labels->len > 0 ? ", " : "",
                               label_of(solution, i).text);
        name_find(solution_find(solution, i), sketch);
    }
    return is_change[solution->finds->len];
}

static void tell_visibility(Builder *builder, const Solution *solution, int view)
{
    const Lesson *lesson = builder->lesson;
    const bool has_hole = lesson->objects[0]->is_cutter || lesson->objects[1]->is_cutter;
    builder_step(
        builder, view == VIEW_FRONT ? "visibility" : "visibility-plan",
        view == VIEW_FRONT ? _("What is seen from the front") : _("What is seen from above"), "%s",
        has_hole
            ? _("A piece of the curve is seen unless what is left of the body stands before it.")
            : _("A piece of the curve is seen only if it lies on the near side of both objects."));
    const Sighting *sighting = builder_sighting(builder, layout_view(builder->layout, view),
                                                lesson->part->showing, WITH_OUTLINES | WITH_CURVES);
    figure_lines(sketch_in(builder_sketch(builder, LIFE_WORK), view), lesson_foreground(lesson),
                 sighting->lines, FIGURE_CURVE | FIGURE_HIDDEN);
    for (guint i = 0; view == VIEW_FRONT && i < solution->intersection->branches->len; i++)
        sketch_polyline(sketch_in(builder_sketch(builder, LIFE_STEP), VIEW_PLAN),
                        (Ink){ROLE_CONSTRUCTION, OWNER_NONE},
                        intersection_branch(solution->intersection, i)->points);
    g_autoptr(GString) labels = g_string_new(NULL);
    const bool passes_behind = name_changes(builder, solution, sighting->changes, view, labels);
    if (labels->len > 0)
        builder_say(
            builder,
            passes_behind
                ? _("It changes from full to dashed at %s, and where it passes behind an outline.")
                : _("It changes from full to dashed at %s."),
            labels->str);
    else if (passes_behind)
        builder_say(builder, "%s",
                    _("It changes from full to dashed only where it passes behind an outline."));
}

/* Whether an end of one body lies in the other, so that it does not pass through. */
static bool ends_inside(const Solution *solution, int side)
{
    const Shell *other = solution->models[1 - side]->shell;
    const GArray *corners = solution->models[side]->corners;
    for (guint i = 0; i < corners->len; i++)
        if (other->contains(other, g_array_index(corners, Spot, i).at))
            return true;
    return false;
}

static void name_answer(Builder *builder, const Solution *solution)
{
    const Intersection *intersection = solution->intersection;
    bool are_loops = object_is_body(solution->objects[0]) && object_is_body(solution->objects[1]) &&
                     !intersection->overlap;
    for (guint i = 0; i < intersection->branches->len; i++)
        are_loops = are_loops && intersection_branch(intersection, i)->closed &&
                    !intersection_branch(intersection, i)->touching;
    if (are_loops && intersection->branches->len == 2)
        builder_say(builder, "%s",
                    _("The penetration is full: it leaves two separate closed lines."));
    else if (are_loops && intersection->branches->len == 1 && !ends_inside(solution, 0) &&
             !ends_inside(solution, 1))
        builder_say(builder, "%s", _("The penetration is partial: it leaves one closed line."));
    else
        builder_say(builder, "%s", builder->lesson->answer);
}

void telling_finish(Builder *builder, Solution *solution)
{
    if (solution->intersection->branches->len == 0 ||
        solution->intersection->method == METHOD_PIERCING) {
        stage_join(builder);
        return;
    }
    g_autoptr(GArray) arcs = arcs_of(solution);
    g_autoptr(GArray) strokes = strokes_of(solution, arcs);
    tell_joining(builder, solution, arcs, strokes);
    tell_reading(builder, solution, arcs, strokes);
    builder_end_stage(builder);
    for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++)
        tell_visibility(builder, solution, view);
    builder_end_construction(builder);
    stage_finished_bodies(builder);
    name_answer(builder, solution);
}
