/* Edits the pieces of a <meridian> so that each still starts where the one before it ends. A path
 * here is that of a piece, or of a spline's point. */
#pragma once

#include "document/path.h"
#include "geometry/vector.h"

enum {
    DEPTH_OBJECT = 1,
    DEPTH_SHAPE,
    DEPTH_PIECE,
    DEPTH_POINT,
};

/* False unless the object at that place is a surface with a <meridian>. */
bool chain_of_object(const Element *document, guint place, Path *meridian);
/* False if the piece cannot be evaluated. */
bool chain_ends(const Element *document, Path piece, Vec2 ends[2]);

/* After a change to the piece, brings its neighbours' ends to it. A formula's ends do not move. */
void chain_mend(Element *document, Path changed);
/* Moves the start (0) or the end (1) of the piece. An arc keeps its other end and its angle. */
void chain_move_end(Element *document, Path piece, int end, Vec2 to);
/* Bends an arc, between the same ends, so that its middle is as far from the chord as `through`. */
void chain_bend_arc(Element *document, Path arc, Vec2 through);

/* Continues the meridian to a point: by a segment, by an arc that leaves it smoothly, or by one
 * more point of a spline. A formula is a wave that leads there. */
void chain_extend(Element *document, Path meridian, ElementKind kind, Vec2 to);
/* Drawing a meridian anew takes two clicks: the first leaves a stub that ends at the point, and the
 * second extends that and drops it. */
void chain_restart(Element *document, Path meridian, Vec2 at, double stub);
void chain_drop_stub(Element *document, Path meridian);
/* A likely place for the next point. */
Vec2 chain_suggest(const Element *document, Path meridian);
void chain_remove(Element *document, Path path);
