/* The line in which a face is cut by a plane that a view shows edge on, where that line can be
 * drawn outright. */
#pragma once

#include "lesson/drafting/model.h"
#include "lesson/drafting/search.h"

/* The one through the point that is sought; CARRIER_NONE if it would have to be plotted. */
Carrier section_by_plane(const Search *search, const Facet *facet, int view, MoveId trace);

/* The way that is named after such a section. */
Way section_way(const Facet *facet, const Carrier *section);

/* Whether every plane with this normal cuts the object in straight lines and circles, its flat
 * faces aside. */
bool object_is_cut_simply(const Object *object, Vec3 normal);

/* Whether it is a cylinder or a prism whose sides are edge on to a viewer in that direction. */
bool object_is_end_on(const Object *object, Vec3 toward);

/* Whether the front view, the plan or the side view shows it so. */
bool object_is_ever_end_on(const Object *object);

/* Whether all its curved faces are parts of spheres, so that every plane does. */
bool object_is_spherical(const Object *object);
