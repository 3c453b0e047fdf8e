/* A surface may be oblique, or else have a wall and a partial sweep. These say which it has. */
#pragma once

#include "document/element.h"
#include "geometry/object.h"

bool solid_is_oblique(const Element *document, const Element *surface);
bool solid_has_wall(const Element *document, const Element *surface);
bool solid_is_partial(const Element *document, const Element *surface);

/* Omits a shift, a wall or flat faces that do nothing, so that the file needs no newer format for
 * them. Any other element than a <surface> is left alone. */
void solid_drop_idle_fields(const Element *document, Element *object);

/* The least and the greatest h of a body. */
Interval body_heights(const Object *body);
