#include "lesson/live.h"

#include "board/ancestry.h"
#include "board/inking.h"
#include "lesson/drafting/auxiliaries.h"
#include "lesson/drafting/purposes.h"

void live_draw(const Drafting *drafting, double measure, Drawing *drawing, GArray *points)
{
    g_autoptr(Solution) copy = solution_copy(drafting->solution);
    auxiliary_work(copy, measure);
    const Auxiliary *auxiliary = solution_auxiliary(copy, 0);
    g_autoptr(GArray) ends =
        g_array_append_vals(move_ids_new(), &auxiliary->in[auxiliary->view], 1);
    for (guint i = 0; i < copy->finds->len; i++) {
        const Spot *spot = &solution_find(copy, i)->spot;
        g_array_append_val(points, spot->at);
        for (int view = 0; view < copy->monge.layout->count; view++)
            if (copy->views.working & VIEW_BIT(view))
                g_array_append_vals(ends, (MoveId[]){spot_picture(&copy->monge, spot, view)}, 1);
    }
    purposes_assign(copy, copy->finds);
    purposes_assign_auxiliary(copy, auxiliary);
    g_autoptr(GArray) moves = board_retrace(copy->monge.board, ends);
    board_draw(copy->monge.board, moves, moves, drawing);
}
