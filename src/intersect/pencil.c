#include "intersect/pencil.h"

/* A centre farther off than this many sizes is not computed with. */
static const double FAR_CENTRE = 4;

Pencil pencil_of(const AxisPair *axes)
{
    const Frame2 *second = &axes->meridian_frame[1];
    const double middle = interval_middle(axes->surface[0].meridian->box.y);
    if (axes->position != AXES_MEET)
        return (Pencil){*axes, level_field_along((Vec2){0, 1}), true};

    const double centre = second->origin.y - second->origin.x * second->y.y / second->y.x;
    if (fabs(centre - middle) <= FAR_CENTRE * axes->size)
        return (Pencil){*axes, level_field_around((Vec2){0, centre}), false};
    const double away = middle > centre ? 1 : -1;
    return (Pencil){
        *axes,
        {.origin = {0, middle}, .curvature = 1 / fabs(middle - centre), .gradient = {0, away}},
        true};
}

double pencil_level(const Pencil *pencil, double measure)
{
    const double curvature = pencil->field.curvature;
    if (curvature == 0)
        return measure;
    if (!pencil->is_flat)
        return measure * measure / 2;
    return curvature * (measure - 1 / curvature) * (measure + 1 / curvature) / 2;
}
