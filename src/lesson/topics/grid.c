/* The lesson on the grid method: level lines at equal heights. */
#include "survey/grid.h"

#include "geometry/foot.h"
#include "geometry/polyline.h"
#include "geometry/tolerance.h"
#include "lesson/topics/inset.h"
#include "lesson/topics/method.h"

#include <glib/gi18n.h>

enum {
    SHOWN_LEVEL = 4, /* the grid that is drawn is halved this often each way */
    SMOOTH_LEVEL = 6,
    SHOWN_HEIGHTS = 7,
};

typedef struct {
    Sketch sketch;
    Owner owner;
    double height;
    bool shows_cells; /* and not the level line in them */
} Pencilling;

static void draw_tile(const Pencilling *pencil, const Tile *tile, int levels)
{
    Tile quarters[4];
    Vec3 ends[4];
    if (!interval_holds(tile->box[2], pencil->height))
        return;
    if (levels > 0) {
        tile_split(tile, quarters);
        for (int i = 0; i < 4; i++)
            draw_tile(pencil, &quarters[i], levels - 1);
        return;
    }
    const int count = grid_level_in_cell(tile->corners, pencil->height, ends);
    for (int i = 0; i < 4 && count > 0 && pencil->shows_cells; i++)
        topic_line(pencil->sketch, (Ink){ROLE_PROJECTOR, pencil->owner}, tile->corners[i],
                   tile->corners[(i + 1) % 4]);
    for (int i = 0; i < count && !pencil->shows_cells; i += 2)
        sketch_line(sketch_edge(pencil->sketch), (Ink){ROLE_CONSTRUCTION, pencil->owner}, ends[i],
                    ends[i + 1]);
}

static void draw_level(const Lesson *lesson, int side, Pencilling pencil, int levels)
{
    g_autoptr(GArray) charts = charts_of(lesson->objects[side], objects_ball(lesson->objects));
    for (guint i = 0; i < charts->len; i++) {
        const Tile tile = tile_whole(&g_array_index(charts, Chart, i));
        draw_tile(&pencil, &tile, levels);
    }
}

static void draw_height(Sketch sketch, Role role, double height, const char *name)
{
    sketch_plane_edge_on(sketch_true(sketch), (Ink){role, OWNER_AUXILIARY},
                         (Line){{0, 0, height}, {0, 0, 1}}, name);
}

static GArray *points_at(const Levels *levels, double height)
{
    GArray *points = polyline_new();
    levels->ladder.cut(&levels->ladder, height, points);
    return points;
}

static double shown_height(const Levels *levels, int index)
{
    return interval_at(levels->ladder.range, (index + 0.5) / SHOWN_HEIGHTS);
}

static void teach_one_level(Builder *builder, const Levels *levels)
{
    const Lesson *lesson = builder->lesson;
    const double height = shown_height(levels, SHOWN_HEIGHTS / 3);
    for (int side = 0; side < 2; side++) {
        g_autofree char *title = g_strdup_printf(_("Level line: %s"), builder_name(builder, side));
        builder_step(builder, phrase_printf("level-line-%d", side + 1).text, title,
                     _("Lay a grid over the parameters of %s. The level line at z = %s crosses "
                       "each side of a cell that has one corner above that height and one below, "
                       "and runs straight from side to side."),
                     builder_name(builder, side), builder_length(builder, height).text);
        if (side == 0)
            draw_height(builder_sketch(builder, LIFE_STAGE), ROLE_AUXILIARY, height, "α");
        draw_level(lesson, side,
                   (Pencilling){builder_sketch(builder, LIFE_STEP), owner_of(side), height, true},
                   SHOWN_LEVEL);
        draw_level(
            lesson, side,
            (Pencilling){builder_sketch(builder, LIFE_STAGE), OWNER_AUXILIARY, height, false},
            SHOWN_LEVEL);
    }
    g_autoptr(GArray) points = points_at(levels, height);
    for (guint i = 0; i < points->len; i++)
        g_array_index(points, Vec3, i) =
            settle_on_both(lesson->objects, (Line){{0, 0, height}, {0, 0, 1}},
                           polyline_point(points, i), tolerance_for(lesson->layout.size, 0));
    builder_step(
        builder, "crossings", _("Where the level lines cross"),
        ngettext("Both lie in one plane, so they meet where they cross in the plan: in %u point. "
                 "Round each crossing the grid is made finer, until it keeps the tolerance.",
                 "Both lie in one plane, so they meet where they cross in the plan: in %u points. "
                 "Round each crossing the grid is made finer, until it keeps the tolerance.",
                 points->len),
        points->len);
    topic_find_points(builder, "A", points);
}

static void teach_four_points(Builder *builder, const Inset *inset)
{
    static const Vec3 corners[] = {{0, 0, 1}, {1, 0, -1.5}, {1, 1, 1}, {0, 1, -1.5}};
    Vec3 ends[4];
    builder_step(
        builder, "four-points", _("The cell with four points"), "%s",
        _("If the corners of a cell are above (+) and below (−) by turns, the level line crosses "
          "all four sides, and could be joined in two ways. The rule is to join the two sides that "
          "meet at a higher corner, so the result never depends on where one starts."));
    const Sketch sketch = builder_sketch(builder, LIFE_STEP);
    const int count = grid_level_in_cell(corners, 0, ends);
    drawing_add_box(sketch_paper(sketch), (Ink){ROLE_GROUND, OWNER_BACKGROUND}, inset->paper);
    for (int i = 0; i < count; i++) {
        inset_mark(inset, sketch, OWNER_NONE, MARK_DOT, (Vec2){corners[i].x, corners[i].y},
                   corners[i].z > 0 ? "+" : "−");
        inset_mark(inset, sketch, OWNER_AUXILIARY, MARK_DOT, (Vec2){ends[i].x, ends[i].y}, NULL);
        if (i % 2 == 1)
            inset_line(inset, sketch, (Ink){ROLE_AUXILIARY, OWNER_AUXILIARY},
                       (Vec2){ends[i - 1].x, ends[i - 1].y}, (Vec2){ends[i].x, ends[i].y});
    }
    builder_end_stage(builder);
}

static void teach_all_levels(Builder *builder, const Levels *levels)
{
    builder_step(builder, "levels", _("Equal heights"), "%s",
                 _("Repeat at equal steps of height. The plan becomes a contour map of both "
                   "surfaces, and like contours cross on the curve."));
    const Sketch sketch = builder_sketch(builder, LIFE_STEP);
    for (int i = 0; i < SHOWN_HEIGHTS; i++) {
        g_autoptr(GArray) points = points_at(levels, shown_height(levels, i));
        if (points->len == 0)
            continue;
        draw_height(sketch, ROLE_PROJECTOR, shown_height(levels, i), NULL);
        for (int side = 0; side < 2; side++)
            draw_level(builder->lesson, side,
                       (Pencilling){sketch, owner_of(side), shown_height(levels, i), false},
                       SMOOTH_LEVEL);
        topic_marks(sketch, OWNER_NONE, MARK_DOT, points);
    }
}

static void teach(Builder *builder)
{
    if (!method_teach_given(
            builder, METHOD_GRID,
            _("Draw the level lines of both surfaces, as on a map, from their heights at the "
              "corners of a grid. Level lines of equal height cross in points of the curve.")))
        return;
    const Levels levels = levels_new(builder->lesson->objects, builder->options);
    const Inset inset = inset_beside(builder->layout, (Box2){{0, 1}, {0, 1}});
    teach_one_level(builder, &levels);
    teach_four_points(builder, &inset);
    teach_all_levels(builder, &levels);
    method_teach_answer(builder, METHOD_GRID,
                        _("Join the points of neighbouring heights, with more heights wherever a "
                          "chord strays or the number of points changes."));
    inset_make_room(&inset, builder);
}

const Construction CONSTRUCTION_GRID = {
    .name = "grid",
    .title = N_("Level lines on a grid"),
    .summary = N_("The computer’s way: level lines."),
    .symbol = "R",
    .prepare = topic_prepare,
    .teach = teach,
};
