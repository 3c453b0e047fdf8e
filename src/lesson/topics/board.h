/* A square beside the views, for a picture that is not of space: a graph, or a plane of parameters.
 */
#pragma once

#include "lesson/builder.h"

typedef struct {
    Box2 paper;
    Box2 domain; /* what it shows */
} Board;

Board board_beside(const Layout *layout, Box2 domain);
/* Widens the Monge drawing of every step so far, so that the camera holds still. */
void board_make_room(const Board *board, Builder *builder);

Vec2 board_point(const Board *board, Vec2 at);
/* The frame, with the names of its two directions. */
void board_draw(const Board *board, Sketch sketch, const char *across, const char *up);
/* `points` (Vec2) are in the domain. The line is broken where it jumps to the other side. */
void board_polyline(const Board *board, Sketch sketch, Ink ink, const GArray *points);
void board_line(const Board *board, Sketch sketch, Ink ink, Vec2 from, Vec2 to);
/* `name` may be NULL. */
void board_mark(const Board *board, Sketch sketch, Owner owner, MarkShape shape, Vec2 at,
                const char *name);
