/* The polygon of a prism or a pyramid. */
#pragma once

#include "document/path.h"

typedef enum {
    POLYGON_NONE,
    POLYGON_REGULAR,
    POLYGON_RECTANGLE, /* four corners that are written as halves of two sides: ±60/2, ±40/2 */
    POLYGON_FREE,
} PolygonForm;

/* Of the object at a place in the document, or of its shape. */
PolygonForm corners_form_at(const Element *document, guint place);
PolygonForm corners_form(const Element *shape);

bool element_is_corner(const Element *element);
guint corners_count(const Element *shape);
/* Comments are not counted. NULL past the last. */
Element *corners_get(const Element *shape, guint index);

/* Half of a rectangle's side along `field`, which is “u” or “v”, as a formula that ends in “/2”. */
const char *rectangle_get_half(const Element *shape, const char *field);
void rectangle_set_half(Element *shape, const char *field, const char *half);
/* Like number_assign(), and keeps it a rectangle. */
void rectangle_assign_half(Element *document, Element *shape, const char *field, double half);

/* Gives a regular polygon or a rectangle corners that move one by one. */
void corners_set_free(Element *document, guint place);
/* Breaks the longest side of a free polygon at a new corner. */
void corners_add(Element *document, guint place);
