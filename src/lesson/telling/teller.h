/* Turns a solution on the board into the steps of a lesson: what all its tellers share. A list of
 * finds is a GPtrArray of Find that owns none of them. */
#pragma once

#include "lesson/builder.h"

/* More points than this are not named in every view of one step. */
enum {
    MOST_NAMED_THROUGHOUT = 8
};

/* The moves of one stage stay on the paper until it ends. */
typedef struct {
    Builder *builder;
    const Drafting *drafting;
    Solution *solution;
    const Monge *monge;
    GArray *planned;      /* MoveId: those that the stage will draw */
    GArray *drawn;        /* and has drawn */
    GArray *kept;         /* and that stay after it */
    GPtrArray *postponed; /* Find: the stage ends with a step that carries these to another view */
} Teller;

Teller teller_for(Builder *builder);
void teller_clear(Teller *teller);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Teller, teller_clear)

/* Those that are not told yet, and are not read off the joined curve. */
GPtrArray *teller_finds(const Teller *teller, Reason reason);
/* Those of one ordinary auxiliary. */
GPtrArray *teller_finds_of(const Teller *teller, guint auxiliary);

static inline Find *finds_at(const GPtrArray *finds, guint index)
{
    return g_ptr_array_index(finds, index);
}

/* Says what the stage will construct, so that its lines are drawn long enough from the start. */
void teller_plan(Teller *teller, const GPtrArray *finds);
void teller_plan_move(Teller *teller, MoveId id);
bool teller_has_planned(const Teller *teller, MoveId id);

/* Makes a move in the current step, with all that it needs, and draws them. */
void teller_draw(Teller *teller, MoveId id);
/* The same for the pictures of a line that the stage needs, in these views. */
void teller_draw_line(Teller *teller, const Carrier *line, ViewSet views);
/* The same for a sphere or the trace of a plane, which then stays, faded. */
void teller_draw_auxiliary(Teller *teller, MoveId id);
/* Makes a move whose figure is on the paper by other means, and stays there. */
void teller_make_lasting(Teller *teller, MoveId id);

/* Draws, marks and names their pictures in these views. */
void teller_mark(Teller *teller, const GPtrArray *finds, ViewSet views);
void teller_mark_unnamed(Teller *teller, const GPtrArray *finds, ViewSet views);
/* The same in every view in which they are wanted now, and lists them. */
void teller_construct(Teller *teller, const GPtrArray *finds);
/* Makes the moves for the finds of this reason and lists them, but draws nothing. */
void teller_list_unmarked(Teller *teller, Reason reason);

/* Names, for this step, points that were found before. */
void teller_recall(const Teller *teller, const GPtrArray *finds, ViewSet views);

/* The working views in which the curve does not just fall on given lines; all, if there are none.
 */
ViewSet teller_open_views(const Teller *teller);

void teller_end_stage(Teller *teller);
