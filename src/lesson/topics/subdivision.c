/* The lesson on subdivision: boxes, the separation test, and level after level. */
#include "intersect/tiling.h"
#include "lesson/topics/method.h"

#include <glib/gi18n.h>

enum {
    TESTED_LEVEL = 2,
    LAST_LEVEL = 6,
    MOST_BOXES = 1500,
};

static void draw_box(Sketch sketch, Ink ink, const Tile *tile)
{
    for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++) {
        const Sketch in_view = sketch_in(sketch, view);
        const Box2 corner = box2_include(
            BOX2_EMPTY,
            sketch_project(in_view, (Vec3){tile->box[0].lo, tile->box[1].lo, tile->box[2].lo}));
        drawing_add_box(
            sketch_paper(in_view), ink,
            box2_include(corner, sketch_project(in_view, (Vec3){tile->box[0].hi, tile->box[1].hi,
                                                                tile->box[2].hi})));
    }
}

static void draw_boxes(Builder *builder, const Tiling *tiling)
{
    const Sketch sketch = builder_sketch(builder, LIFE_STEP);
    for (int side = 0; side < 2; side++)
        for (guint i = 0; i < tiling->tiles[side]->len; i++)
            draw_box(sketch,
                     (Ink){tiling->level == 0 ? ROLE_FOLDED : ROLE_PROJECTOR, owner_of(side)},
                     &g_array_index(tiling->tiles[side], Tile, i));
}

/* Of all the pairs of tiles, the one whose boxes are farthest apart along some axis. */
static void teach_test(Builder *builder, const Tiling *tiling)
{
    const Tile *apart[2] = {NULL, NULL};
    double widest = 0;
    int along = 0;
    for (guint i = 0; i < 3 * tiling->tiles[0]->len * tiling->tiles[1]->len; i++) {
        const Tile *first = &g_array_index(tiling->tiles[0], Tile, i / 3 / tiling->tiles[1]->len);
        const Tile *second = &g_array_index(tiling->tiles[1], Tile, i / 3 % tiling->tiles[1]->len);
        const double gap = -interval_width(interval_meet(first->box[i % 3], second->box[i % 3]));
        if (gap > widest) {
            widest = gap;
            along = (int)(i % 3);
            apart[0] = first;
            apart[1] = second;
        }
    }
    if (apart[0] == NULL)
        return;
    builder_step(
        builder, "separation", _("The separation test"),
        _("Two boxes overlap only if their ranges of x, of y and of z all do. These two are %s "
          "apart in %s, so the tiles in them cannot meet, and the pair is dropped."),
        builder_length(builder, widest).text, (char[]){"xyz"[along], '\0'});
    for (int side = 0; side < 2; side++)
        draw_box(builder_sketch(builder, LIFE_STEP), (Ink){ROLE_AUXILIARY, OWNER_AUXILIARY},
                 apart[side]);
}

static void teach_level(Builder *builder, const Tiling *tiling)
{
    g_autofree char *title = g_strdup_printf(_("Level %u"), tiling->level);
    builder_step(builder, phrase_printf("level-%u", tiling->level).text, title, "%s",
                 _("Cut each tile that is left in four, and test the new boxes."));
    builder_say(builder,
                ngettext("Of %u pairs, %u still overlaps.", "Of %u pairs, %u still overlap.",
                         tiling->pairs->len),
                tiling->tests, tiling->pairs->len);
    draw_boxes(builder, tiling);
}

static guint count_boxes(const Tiling *tiling)
{
    return tiling->tiles[0]->len + tiling->tiles[1]->len;
}

static void teach(Builder *builder)
{
    if (!method_teach_given(builder, METHOD_SUBDIVISION,
                            _("Divide and conquer: cut both surfaces into ever smaller tiles, and "
                              "keep only those that may meet.")))
        return;
    g_autoptr(Tiling) tiling = tiling_new(builder->lesson->objects, INTERVAL_WHOLE);
    builder_step(
        builder, "boxes", _("Bounding boxes"), "%s",
        tiling->pairs->len > 0
            ? _("Put each smooth part of each surface in a box whose edges run along x, y and z. "
                "Where boxes overlap, the surfaces may meet.")
            : _("The boxes round the two surfaces do not overlap, so the surfaces cannot meet."));
    draw_boxes(builder, tiling);
    while (tiling->level < LAST_LEVEL && tiling->pairs->len > 0 && tiling_refine(tiling) &&
           count_boxes(tiling) <= MOST_BOXES) {
        if (tiling->level == TESTED_LEVEL)
            teach_test(builder, tiling);
        teach_level(builder, tiling);
    }
    method_teach_answer(builder, METHOD_SUBDIVISION,
                        _("Go on until every tile is flat to the tolerance; each is then two "
                          "triangles, and triangles cross in straight chords."));
}

const Construction CONSTRUCTION_SUBDIVISION = {
    .name = "subdivision",
    .title = N_("Subdivision"),
    .summary = N_("The computer’s way: subdivision."),
    .symbol = "R",
    .prepare = topic_prepare,
    .teach = teach,
};
