#include "edit/grip-finder.h"

/* A direction that a view shortens more than this cannot be dragged along. */
static const double LEAST_SHOWN = 0.2;

enum {
    MAX_GRIPS = 1000 /* of one object in one view */
};

bool grip_shows_direction(const Grip *grip, Vec3 direction)
{
    return vec3_length(vec3_reject(direction, grip->view.toward)) >= LEAST_SHOWN;
}

bool grip_shows_section(const Grip *grip)
{
    return fabs(vec3_dot(grip->axis.direction, grip->view.toward)) >= LEAST_SHOWN;
}

Grip grip_finder_start(const GripFinder *finder, GripKind kind, Path path, const char *first,
                       const char *second)
{
    Grip grip = finder->blank;
    grip.kind = kind;
    grip.path = path;
    grip.fields[0] = first;
    grip.fields[1] = second;
    return grip;
}

void grip_finder_add(const GripFinder *finder, const Grip *grip)
{
    if (finder->grips->len - finder->first < MAX_GRIPS)
        g_array_append_vals(finder->grips, grip, 1);
}
