/* The named shapes whose meridians are formulas: ellipsoid, paraboloid, hyperboloid, catenoid and
 * pseudosphere. */
#pragma once

#include "document/evaluator.h"
#include "geometry/meridian.h"

bool shape_is_formula(ElementKind kind);
bool shape_append(Evaluator *evaluator, const Element *shape, Meridian *meridian, GError **error);
