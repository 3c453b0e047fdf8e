/* Document to scene: what the user typed becomes numbers and meridians. */
#pragma once

#include "document/element.h"
#include "geometry/scene.h"

Scene *document_evaluate(const Element *document, GError **error);

/* Whether the element is one of a scene's objects. */
bool element_is_object(const Element *element);

/* The child of a <surface> that gives its shape, or NULL. */
Element *element_find_shape(const Element *surface);
