/* The frame of a sheet and its title block, following ISO 5457 and ISO 7200. */
#pragma once

#include "document/element.h"
#include "drawing/drawing.h"

typedef struct {
    const Element *fields; /* a <block> */
    const char *title;     /* if the block gives none */
    const char *scale, *unit;
    bool is_third_angle;
} TitleBlock;

/* The inside of the frame, and the part of it that the title block takes. */
Box2 border_frame(Vec2 paper);
Box2 border_title_block(Vec2 paper);

void border_draw(Drawing *drawing, Vec2 paper, const TitleBlock *block);
