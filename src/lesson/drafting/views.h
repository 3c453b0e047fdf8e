/* The views of a solution, and the moves that fix their ground lines. */
#pragma once

#include "lesson/drafting/carrier.h"
#include "lesson/drafting/task.h"

/* Why a view is added. */
typedef enum {
    LOOK_FROM_SIDE,
    LOOK_ALONG_AXIS,
    LOOK_ACROSS_AXIS, /* to see it in true length, on the way to looking along it */
    LOOK_ALONG_LEVEL_LINE,
    LOOK_AT_AXES,
} Look;

typedef struct {
    Look look;
    int side;            /* whose axis */
    Straight level_line; /* of the plane of the axes */
} NewView;

typedef struct {
    Layout layout;
    NewView reasons[MAX_VIEWS];
    ViewSet results; /* the front view, the plan and any side view: they show the finished part */
    ViewSet working; /* where the points are found and joined, before they are carried back */
} Views;

/* Lays them out, and draws their ground lines on a new board, for which `views` must stay where it
 * is. False if one cannot be drawn. */
bool views_draw(Views *views, Monge *monge, const Task *task, ViewNeeds needs);

/* Sets the layout's working views. The other is one that adjoins. */
void views_work_in(Views *views, const Monge *monge, int true_view);
