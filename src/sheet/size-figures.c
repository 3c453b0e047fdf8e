#include "sheet/size-figures.h"

#include "geometry/tolerance.h"

/* A dimension goes this many millimetres out of its way to the side that suits it. */
static const double PREFERENCE = 4;

static bool lies_in_picture(const View *view, Vec3 direction)
{
    return fabs(vec3_dot(vec3_unit(direction), view->toward)) < TOLERANCE_VIEW;
}

int size_suitability(const Size *size, const View *view)
{
    const bool is_face_on =
        vec3_length(vec3_cross(size->directions[0], view->toward)) < TOLERANCE_VIEW;
    switch (size->kind) {
    case SIZE_LENGTH:
        return lies_in_picture(view, vec3_sub(size->points[1], size->points[0]));
    case SIZE_DIAMETER:
        return lies_in_picture(view, size->directions[0]) ? 3 : 1 + is_face_on;
    case SIZE_RADIAL:
        return is_face_on;
    default:
        return lies_in_picture(view, size->directions[0]) &&
               lies_in_picture(view, size->directions[1]);
    }
}

Placed size_draw(const Size *size, const View *view, const Dimensioner *dimensioner, double shift)
{
    const Vec2 start = view_point(view, size->points[0]);
    const Vec2 rays[] = {vec2_unit(view_vector(view, size->directions[0])),
                         vec2_unit(view_vector(view, size->directions[1]))};
    const Vec2 outward = vec2_scale(vec2_unit(start), PREFERENCE);
    if (size->kind == SIZE_ANGLE)
        return dimension_angular(dimensioner, start, rays, size->text.text, shift);
    if (size->kind == SIZE_RADIAL) {
        const Vec2 spoke = vec2_length(rays[1]) > 0 ? rays[1] : vec2_polar(G_PI_4);
        if (size->draws_circle)
            drawing_add_arc(dimensioner->drawing, (Ink){ROLE_CENTRE, OWNER_BACKGROUND}, start,
                            size->radius * view->scale, (Interval){0, 2 * G_PI});
        return dimension_leader(dimensioner, vec2_step(start, spoke, size->radius * view->scale),
                                spoke, size->text.text, shift);
    }
    if (size->kind == SIZE_LENGTH)
        return dimension_linear(dimensioner, (Vec2[]){start, view_point(view, size->points[1])},
                                size->text.text, (Vec2){-PREFERENCE / 2, PREFERENCE / 2}, shift);
    const bool is_face_on =
        vec2_length(view_vector(view, size->directions[0])) < TOLERANCE_VIEW * view->scale;
    const Vec2 half = vec2_scale(is_face_on ? (Vec2){1, 0} : vec2_perpendicular(rays[0]),
                                 size->radius * view->scale);
    return dimension_linear(dimensioner, (Vec2[]){vec2_sub(start, half), vec2_add(start, half)},
                            size->text.text, outward, shift);
}
