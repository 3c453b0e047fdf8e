#include "lesson/constructions/one-sphere.h"

#include "intersect/section.h"
#include "lesson/constructions/meridians.h"
#include "lesson/families/spheres.h"
#include "lesson/telling/names.h"
#include "lesson/telling/naming.h"
#include "lesson/telling/ordinary.h"

#include <glib/gi18n.h>

enum {
    MAX_NAMED_PARALLELS = 8,
    PAPER_CROSSINGS = 4, /* up to this many, rejected crossings are numbered too */
};

/* The solver's list of the sphere's parallels, and their pictures. */
typedef struct {
    Teller *teller;
    const AxisPair *axes;
    const Section *section;
    MoveId sphere;
    int view;
} Figure;

static guint count_of(const Figure *figure, int side)
{
    return figure->section->parallels[side]->len;
}

static MoveId chord_of(const Figure *figure, int side, guint index)
{
    const Solution *solution = figure->teller->solution;
    const Vec3 end =
        axis_pair_point(figure->axes, section_parallel(figure->section, side, index)->given, 0);
    const Facet *facet = model_facet_at(solution->models[side], end, solution_margin(solution));
    return spheres_parallel(solution, side, facet, figure->sphere, end).ring.in[figure->view];
}

/* The first surface's parallels are numbered first, from 1. */
static Phrase name_of(const Figure *figure, const char *letter, int side, guint index)
{
    return phrase_printf("%s%u", letter, 1 + index + (side == 1 ? count_of(figure, 0) : 0));
}

static bool has_names(const Figure *figure)
{
    return count_of(figure, 0) + count_of(figure, 1) <= MAX_NAMED_PARALLELS;
}

static void name_ends(const Figure *figure)
{
    const Sketch sketch = builder_sketch(figure->teller->builder, LIFE_STEP);
    for (int side = 0; side < 2 && has_names(figure); side++) {
        for (guint i = 0; i < 2 * count_of(figure, side); i++) {
            const Parallel *parallel = section_parallel(figure->section, side, i / 2);
            const Vec3 end = axis_pair_point(figure->axes,
                                             i % 2 == 0 ? parallel->given : parallel->reflected, 0);
            sketch_quantity(
                sketch, owner_of(side),
                phrase_printf("%s%s", name_of(figure, "P", side, i / 2).text, i % 2 ? "*" : "")
                    .text,
                &end, 1);
        }
    }
}

static void tell_meridian_points(const Figure *figure)
{
    Builder *builder = figure->teller->builder;
    const char *title = _("Where it cuts the meridians");
    if (has_names(figure))
        builder_step(builder, "meridian-points", title,
                     _("It cuts m₁ in %s, and m₂ in %s. The starred points are their reflections."),
                     stage_names("P", 1, count_of(figure, 0)).text,
                     stage_names("P", count_of(figure, 0) + 1, count_of(figure, 1)).text);
    else
        builder_step(builder, "meridian-points", title, "%s",
                     _("Mark where it cuts m₁, m₂ and their reflections."));
    for (int side = 0; side < 2; side++) {
        meridians_name(figure->teller, side, false);
        for (guint i = 0; i < 2 * count_of(figure, side); i++)
            teller_draw(
                figure->teller,
                board_move(figure->teller->monge->board, chord_of(figure, side, i / 2))->of[i % 2]);
    }
    name_ends(figure);
}

static void tell_parallels(const Figure *figure)
{
    Builder *builder = figure->teller->builder;
    builder_step(builder, "parallels", _("The parallels"), "%s",
                 _("Join each point to its reflection: that line is the circle round which the "
                   "point runs as its surface turns."));
    name_ends(figure);
    if (has_names(figure))
        builder_say(builder, _("So the sphere cuts %s in %s, and %s in %s."),
                    builder_name(builder, 0), stage_names("K", 1, count_of(figure, 0)).text,
                    builder_name(builder, 1),
                    stage_names("K", count_of(figure, 0) + 1, count_of(figure, 1)).text);
    for (int side = 0; side < 2; side++) {
        for (guint i = 0; i < count_of(figure, side); i++) {
            const MoveId chord = chord_of(figure, side, i);
            if (board_move(figure->teller->monge->board, chord)->kind == MOVE_JOIN)
                board_move(figure->teller->monge->board, chord)->purpose =
                    side == 0 ? PURPOSE_FIRST : PURPOSE_SECOND;
            teller_draw(figure->teller, chord);
            if (has_names(figure))
                teller_name(figure->teller, chord, figure->view, name_of(figure, "K", side, i).text,
                            true);
        }
    }
}

static const ParallelCrossing *crossing_at(const Figure *figure, guint index)
{
    return &g_array_index(figure->section->crossings, ParallelCrossing, index);
}

static bool is_shown(const Figure *figure, guint index)
{
    const ParallelCrossing *crossing = crossing_at(figure, index);
    const Sketch sketch = {NULL, figure->teller->builder->layout, figure->view};
    return crossing->meeting.depth2 >= 0 ||
           sketch_shows(sketch, axis_pair_point(figure->axes, crossing->meeting.foot, 0));
}

/* Unless a number would then be missing from the picture. */
static bool numbers_as_in_paper(const Figure *figure)
{
    for (guint i = 0; i < figure->section->crossings->len; i++)
        if (!is_shown(figure, i))
            return false;
    return figure->section->crossings->len <= PAPER_CROSSINGS;
}

/* Each crossing stands for two points, the nearer first, whether they exist or not. */
static void number_as_in_paper(const Figure *figure, const GPtrArray *finds)
{
    const Vec3 toward = monge_toward(figure->teller->monge, figure->view);
    for (guint i = 0; i < figure->section->crossings->len; i++) {
        const Line sight = {axis_pair_point(figure->axes, crossing_at(figure, i)->meeting.foot, 0),
                            toward};
        for (guint k = 0; k < finds->len; k++) {
            Find *find = finds_at(finds, k);
            if (vec3_length(line_offset(sight, find->spot.at)) <=
                solution_margin(figure->teller->solution))
                g_snprintf(find->label, sizeof find->label, "A%u",
                           2 * i + 1 + (line_height(sight, find->spot.at) < 0));
        }
    }
}

/* Each chord that falls short of the crossing is produced to it. */
static void draw_rejected(const Figure *figure, guint index, Sketch sketch)
{
    const ParallelCrossing *crossing = crossing_at(figure, index);
    const Vec3 foot = axis_pair_point(figure->axes, crossing->meeting.foot, 0);
    for (int side = 0; side < 2; side++) {
        const Parallel *parallel =
            section_parallel(figure->section, side, crossing->parallel[side]);
        const bool given_is_nearer = vec2_distance(crossing->meeting.foot, parallel->given) <
                                     vec2_distance(crossing->meeting.foot, parallel->reflected);
        sketch_line(sketch, (Ink){ROLE_FOLDED, owner_of(side)},
                    axis_pair_point(figure->axes,
                                    given_is_nearer ? parallel->given : parallel->reflected, 0),
                    foot);
    }
    for (guint which = 0; which < 2; which++)
        sketch_point(sketch, OWNER_BACKGROUND, MARK_REJECTED, foot,
                     numbers_as_in_paper(figure) ? phrase_printf("A%u", 2 * index + 1 + which).text
                                                 : NULL);
}

static void tell_crossings(const Figure *figure, GPtrArray *finds)
{
    Builder *builder = figure->teller->builder;
    if (numbers_as_in_paper(figure))
        number_as_in_paper(figure, finds);
    finds_sort_by_label(finds);
    g_autofree char *names = finds_dup_names(finds);
    builder_step(builder, "crossings", _("Where the parallels cross"),
                 _("Parallels on one sphere really meet where their lines cross, and each crossing "
                   "is two points, one behind the other: %s."),
                 names);
    ordinary_mark_crossings(figure->teller, finds);
    const Sketch sketch = builder_sketch(builder, LIFE_STEP);
    guint rejected = 0;
    for (guint i = 0; i < figure->section->crossings->len && rejected < PAPER_CROSSINGS; i++) {
        if (crossing_at(figure, i)->meeting.depth2 < 0 && is_shown(figure, i)) {
            draw_rejected(figure, i, sketch);
            rejected++;
        }
    }
    if (rejected > 0)
        builder_say(builder, "%s",
                    _("A crossing (×) beyond the ends of the parallels is rejected."));
}

static bool gives_points(const Section *section, int side, guint index)
{
    for (guint i = 0; i < section->crossings->len; i++) {
        const ParallelCrossing *crossing = &g_array_index(section->crossings, ParallelCrossing, i);
        if (crossing->parallel[side] == index && crossing->meeting.depth2 >= 0)
            return true;
    }
    return false;
}

/* A circle on a flat end is not worth drawing unless it gives a point. */
static void leave_out_idle_ends(const Solution *solution, const AxisPair *axes, Section *section)
{
    for (int side = 0; side < 2; side++) {
        for (guint i = section->parallels[side]->len; i > 0; i--) {
            const Vec3 end =
                axis_pair_point(axes, section_parallel(section, side, i - 1)->given, 0);
            const Facet *facet =
                model_facet_at(solution->models[side], end, solution_margin(solution));
            if (facet == NULL || facet->kind != FACET_FLAT || gives_points(section, side, i - 1))
                continue;
            g_array_remove_index(section->parallels[side], i - 1);
            for (guint k = section->crossings->len; k > 0; k--) {
                guint *parallel =
                    &g_array_index(section->crossings, ParallelCrossing, k - 1).parallel[side];
                if (*parallel == i - 1)
                    g_array_remove_index(section->crossings, k - 1);
                else if (*parallel >= i)
                    (*parallel)--;
            }
        }
    }
}

void one_sphere_tell(Teller *teller)
{
    Builder *builder = teller->builder;
    const Lesson *lesson = builder->lesson;
    g_autoptr(GPtrArray) finds = ordinary_begin_first(teller);
    if (finds == NULL)
        return;
    const Auxiliary *sphere = solution_auxiliary(teller->solution, 0);
    g_autoptr(Section) section = section_new(&lesson->pencil, sphere->measure);
    leave_out_idle_ends(teller->solution, &lesson->pencil.axes, section);
    const Figure figure = {teller, &lesson->pencil.axes, section, sphere->in[sphere->view],
                           sphere->view};
    builder_step(
        builder, "sphere",
        phrase_printf(_("One sphere, %s"), builder_measure(builder, sphere->measure).text).text,
        _("Take any radius between %s and %s, say %s. The sphere is drawn as a circle about O_L."),
        builder_number(builder, lesson->sweep.lo).text,
        builder_number(builder, lesson->sweep.hi).text,
        builder_length(builder, sphere->measure).text);
    teller_draw_auxiliary(teller, figure.sphere);
    tell_meridian_points(&figure);
    tell_parallels(&figure);
    tell_crossings(&figure, finds);
    ordinary_tell_depths(teller, finds);
}
