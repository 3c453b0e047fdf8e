#include "lesson/telling/giving.h"

#include "board/ancestry.h"
#include "lesson/stages.h"

GArray *giving_moves_in_use(const Teller *teller)
{
    g_autoptr(GArray) ends = move_ids_new();
    for (guint i = 0; i < teller->solution->finds->len; i++)
        g_array_append_vals(ends, solution_find(teller->solution, i)->spot.in, 2);
    for (guint i = 0; i < teller->drafting->strokes->len; i++)
        g_array_append_vals(ends, stroke_at(teller->drafting->strokes, i)->in, MAX_VIEWS);
    g_array_append_vals(ends, teller->monge->ground, MAX_VIEWS);
    return board_ancestry(teller->monge->board, ends, STATE_MADE);
}

bool move_is_given_in(const Move *move, int view)
{
    return move->kind == MOVE_GIVEN && move->source.view == view;
}

/* A curve that is worked out from an equation is given only when it is needed. */
void giving_make(Teller *teller, const GArray *used, int view)
{
    const Scene *scene = teller->builder->lesson->scene;
    for (guint i = 0; i < used->len; i++) {
        const Move *move = board_move(teller->monge->board, move_id_at(used, i));
        if (move_is_given_in(move, view) &&
            scene_object(scene, move->source.object)->equation == NULL)
            teller_make_lasting(teller, move_id_at(used, i));
    }
}

void giving_draw_object(const Teller *teller, int view, int side)
{
    Builder *builder = teller->builder;
    const Sketch work = sketch_in(builder_sketch(builder, LIFE_WORK), view);
    const GArray *all =
        builder_sighting(builder, sketch_view(work), SHOWING_WHOLE, WITH_OUTLINES | WITH_EACH_ALONE)
            ->lines;
    g_autoptr(GArray) own = g_array_new(FALSE, FALSE, sizeof(ViewLine));
    for (guint i = 0; i < all->len; i++)
        if (view_line_object(view_line(all, i), 0) == builder->lesson->object_index[side])
            g_array_append_vals(own, view_line(all, i), 1);
    figure_centre_circle(work, builder->lesson->objects[side]);
    figure_lines(work, lesson_foreground(builder->lesson), own,
                 FIGURE_PAIR | FIGURE_HIDDEN |
                     lesson_plane_parts(builder->lesson, sketch_view(work)));
    figure_object_axis(
        sketch_in(builder_sketch(builder, teller->solution->views.results & VIEW_BIT(view)
                                              ? LIFE_ALWAYS
                                              : LIFE_WORK),
                  view),
        builder->lesson->objects[side], NULL);
}
