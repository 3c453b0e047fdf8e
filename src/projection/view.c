#include "projection/view.h"

/* The eye of a perspective stands this many diameters away. */
static const double EYE_DISTANCE = 1.8;

View view_of_ball(Ball ball, double turn, double tilt, bool is_perspective)
{
    const Vec2 bearing = vec2_polar(turn);
    const Vec2 rise = vec2_polar(tilt);
    const Vec3 right = {bearing.x, bearing.y, 0};
    const Vec3 toward = {bearing.y * rise.x, -bearing.x * rise.x, rise.y};
    return (View){.origin = ball.centre,
                  .right = right,
                  .up = vec3_cross(toward, right),
                  .toward = toward,
                  .scale = 1,
                  .eye = is_perspective ? EYE_DISTANCE * 2 * ball.radius : 0};
}

Interval extent_on_paper(const Extent *extent, const View *view, Vec2 direction)
{
    const Interval heights =
        extent_along(extent, (Line){view->origin, view_direction(view, direction)});
    return interval_shift(interval_scale(heights, view->scale), vec2_dot(view->offset, direction));
}

Box2 extent_box(const Extent *extent, const View *view)
{
    return (Box2){extent_on_paper(extent, view, (Vec2){1, 0}),
                  extent_on_paper(extent, view, (Vec2){0, 1})};
}
