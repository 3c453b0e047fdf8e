/* The space view: the bodies with a sparse net on them, as Veličković draws them, and the moment
 * of the lesson in three dimensions. */
#pragma once

#include "lesson/picture.h"

typedef struct {
    Layout layout; /* of one view */
    Drawing *bodies;
} Space;

/* The bodies, which are the costly part and stay the same from step to step. */
Space *space_new(const Lesson *lesson, const SpaceSettings *settings);
void space_free(Space *space);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Space, space_free)

/* The same with the moment's auxiliary, its sections and the points found, and rings round
 * `selection` (Vec3). */
Drawing *space_draw(const Space *space, const Lesson *lesson, const Moment *moment,
                    const GArray *selection);
