/* Finds each label a place where it covers no other label and, if there is room, no line. */
#pragma once

#include "drawing/style.h"
#include "drawing/viewport.h"

/* In device units. */
typedef struct {
    const Item *item;
    Vec2 size;      /* given by the caller */
    bool is_placed; /* false if its point is out of sight, or no place is left */
    Box2 box;
    bool has_leader; /* it had to stand off, so a thin line ties it to its point */
    Vec2 leader[2];
} Label;

/* Places `labels` (Label), the earlier ones first. */
void labels_place(GArray *labels, const Drawing *drawing, const Viewport *viewport,
                  const Style *style);
