/* Document to scene: what the user typed becomes numbers and meridians. */
#pragma once

#include "document/evaluator.h"
#include "geometry/scene.h"

Scene *document_evaluate(const Element *document, GError **error);

/* Whether the element is one of a scene's objects. */
bool element_is_object(const Element *element);

/* The child of a <surface> that gives its shape, or NULL. */
Element *element_find_shape(const Element *surface);
/* An object without a name is called by its shape and id, as “Cone A”. */
char *element_dup_name(const Element *element);

/* The point and the direction of an axis or a line, or the normal of a plane. */
Line evaluate_line(Evaluator *evaluator, const Element *element);
/* The direction that `angle` and `turn` give. */
Vec3 evaluate_bearing(Evaluator *evaluator, const Element *element);
/* The first letter of the fields that give that direction as a vector. */
char element_direction_prefix(const Element *element);
/* Where one piece of a surface's meridian starts and ends, whatever its neighbours do. */
bool evaluate_piece_ends(Evaluator *evaluator, const Element *surface, const Element *piece,
                         Vec2 ends[2]);
