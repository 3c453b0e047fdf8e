/* Reads and changes the numbers in a document's fields, keeping the user's formulas if it can. */
#pragma once

#include "document/element.h"
#include "geometry/vector.h"

/* NAN if the field has no value. */
double number_in(const Element *document, const Element *element, const char *field);
Vec2 point_in(const Element *document, const Element *element, const char *r, const char *h);
/* Whether the text is a formula without parameters, and then its value. */
bool number_is_constant(const char *text, double *value);
/* Whether it can be multiplied, divided or negated without brackets. */
bool formula_is_one_term(const char *text);
char *number_to_text(double value);

/* Gives the field this value. If it is a linear formula in a parameter, as “d/2” is, the parameter
 * changes instead. */
void number_assign(Element *document, Element *element, const char *field, double value);

/* The angle above the horizontal and the turn about z, in degrees. The turn is within ±90°, so that
 * the angle is the one that the front view shows. */
Vec2 bearing_of(Vec3 direction);
/* Makes an axis, a line or a plane give its direction by angles, and sets them. */
void direction_assign(Element *document, Element *element, Vec3 direction);

/* The largest of 1, 2 and 5 times a power of ten that is not above `limit`. */
double round_step_below(double limit);
