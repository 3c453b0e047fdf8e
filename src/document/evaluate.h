/* Document to scene: what the user typed becomes numbers and meridians. */
#pragma once

#include "document/direction.h"
#include "geometry/scene.h"

Scene *document_evaluate(const Element *document, GError **error);

/* The child of a <surface> that gives its shape, or NULL. */
Element *element_find_shape(const Element *surface);
/* An object without a name is called by its shape and id, as “Cone A”. */
char *element_dup_name(const Element *element);

/* Where one piece of a surface's meridian starts and ends, whatever its neighbours do. */
bool evaluate_piece_ends(Evaluator *evaluator, const Element *surface, const Element *piece,
                         Vec2 ends[2]);
