/* Which views a pair needs on the board, and their ground lines. */
#pragma once

#include "lesson/drafting/monge.h"
#include "part/part.h"

/* A view beside the front view and the plan. If its parent is neither, that is the side view. */
typedef struct {
    bool exists;
    int parent;
    Vec3 direction; /* along which it looks, either way */
    guint object;   /* from which its ground line is measured */
} NewView;

enum {
    MOST_VIEW_CHOICES = 2
};

/* Fills in what is worth trying, the likeliest first, and returns how many. */
guint views_choose(const Part *part, const guint objects[2], NewView choices[MOST_VIEW_CHOICES]);

/* Adds the new view to a layout that is on its true ground, and draws the ground lines on a new
 * board. The layout must stay where it is. */
Monge views_draw(Layout *layout, const Part *part, const NewView *new_view);
