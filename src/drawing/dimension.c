#include "drawing/dimension.h"

#include "drawing/viewport.h"
#include "geometry/tolerance.h"

/* In millimetres. */
static const double FIRST_GAP = 10;
static const double NEXT_GAP = 7;
static const double TEXT_HEIGHT = 3.5;
static const double TEXT_LIFT = 1;
static const double OVERSHOOT = 2;
static const double ARROW_ROOM = 8;

static const Ink THIN = {ROLE_DIMENSION, OWNER_NONE};

static double gap_above(const Item *item)
{
    if (item->kind == ITEM_TEXT)
        return NEXT_GAP - TEXT_HEIGHT - TEXT_LIFT;
    if (item->kind == ITEM_ARROW)
        return NEXT_GAP;
    if (item->ink.role == ROLE_DIMENSION || item->ink.role == ROLE_CENTRE)
        return NEXT_GAP - OVERSHOOT;
    return FIRST_GAP;
}

Dimensioner dimensioner_new(Drawing *drawing)
{
    return (Dimensioner){drawing, obstacles_new(drawing, gap_above)};
}

void dimensioner_clear(Dimensioner *dimensioner)
{
    g_clear_pointer(&dimensioner->obstacles, obstacles_free);
}

/* Text reads from the bottom or from the right, and stands on its line. */
static Box2 add_text(Drawing *drawing, const char *text, Vec2 at, Vec2 along)
{
    along = vec2_scale(
        along, along.x < -TOLERANCE_VIEW || (along.x <= TOLERANCE_VIEW && along.y < 0) ? -1 : 1);
    drawing_add_text(drawing, ROLE_DIMENSION, text,
                     vec2_step(at, vec2_perpendicular(along), TEXT_LIFT),
                     (Lettering){TEXT_HEIGHT, 0.5, atan2(along.y, along.x), 0});
    return drawing_item_box(drawing, drawing_item(drawing, drawing->items->len - 1));
}

static bool text_stands_inward(const Frame2 *frame)
{
    return frame->y.y < -TOLERANCE_VIEW || (frame->y.y <= TOLERANCE_VIEW && frame->y.x > 0);
}

Placed dimension_linear(const Dimensioner *dimensioner, const Vec2 ends[2], const char *text,
                        Vec2 prefer, double shift)
{
    Drawing *drawing = dimensioner->drawing;
    const double length = vec2_distance(ends[0], ends[1]);
    const double width = lettering_width(text, TEXT_HEIGHT);
    const bool fits = length >= MAX(width + OVERSHOOT, ARROW_ROOM);
    const double middle = fits ? length / 2 : length + ARROW_ROOM / 2 + width / 2;
    const Interval span = fits ? interval_widen((Interval){0, length}, -TEXT_LIFT / 2)
                               : (Interval){-ARROW_ROOM / 2, middle + width / 2};
    const Vec2 along = vec2_unit(vec2_sub(ends[1], ends[0]));
    const Frame2 sides[] = {{ends[0], along, vec2_perpendicular(along)},
                            {ends[0], along, vec2_scale(vec2_perpendicular(along), -1)}};
    const double heights[] = {
        obstacles_height_over(dimensioner->obstacles, &sides[0], span, FIRST_GAP),
        obstacles_height_over(dimensioner->obstacles, &sides[1], span, FIRST_GAP)};
    const int side =
        heights[1] - vec2_dot(prefer, sides[1].y) < heights[0] - vec2_dot(prefer, sides[0].y);
    const Frame2 *frame = &sides[side];
    const double height = heights[side] + shift +
                          (text_stands_inward(frame) && heights[side] > FIRST_GAP ? OVERSHOOT : 0);

    for (int end = 0; end < 2; end++) {
        const double tail = fits ? length / 2 : end == 0 ? -ARROW_ROOM / 2 : span.hi;
        drawing_add_line(
            drawing, THIN, ends[end],
            frame2_point(frame, (Vec2){end * length, height + copysign(OVERSHOOT, height)}));
        drawing_add_arrow(drawing, THIN, frame2_point(frame, (Vec2){tail, height}),
                          frame2_point(frame, (Vec2){end * length, height}));
    }
    if (!fits)
        drawing_add_line(drawing, THIN, frame2_point(frame, (Vec2){0, height}),
                         frame2_point(frame, (Vec2){length, height}));
    return (Placed){add_text(drawing, text, frame2_point(frame, (Vec2){middle, height}), along),
                    frame->y};
}

Placed dimension_angular(const Dimensioner *dimensioner, Vec2 corner, const Vec2 rays[2],
                         const char *text, double shift)
{
    Drawing *drawing = dimensioner->drawing;
    const double reach = lettering_width(text, TEXT_HEIGHT) / 2 + OVERSHOOT;
    const double turn = atan2(vec2_cross(rays[0], rays[1]), vec2_dot(rays[0], rays[1]));
    const double start = atan2(rays[0].y, rays[0].x);
    const Vec2 outward = vec2_polar(start + turn / 2);
    double radius = 2 * FIRST_GAP;
    while (obstacles_come_within(dimensioner->obstacles, vec2_step(corner, outward, radius), reach))
        radius += OVERSHOOT;
    radius = MAX(radius + shift, NEXT_GAP);

    drawing_add_arc(drawing, THIN, corner, radius, interval_between(start, start + turn));
    for (int end = 0; end < 2; end++) {
        const double back = copysign(OVERSHOOT / radius, end == 0 ? turn : -turn);
        drawing_add_arrow(drawing, THIN,
                          vec2_step(corner, vec2_polar(start + end * turn + back), radius),
                          vec2_step(corner, rays[end], radius));
        drawing_add_line(drawing, THIN, vec2_step(corner, rays[end], radius - NEXT_GAP),
                         vec2_step(corner, rays[end], radius + OVERSHOOT));
    }
    return (Placed){
        add_text(drawing, text, vec2_step(corner, outward, radius), vec2_perpendicular(outward)),
        outward};
}

Placed dimension_leader(const Dimensioner *dimensioner, Vec2 tip, Vec2 outward, const char *text,
                        double shift)
{
    Drawing *drawing = dimensioner->drawing;
    const double width = lettering_width(text, TEXT_HEIGHT);
    const Vec2 shelf = {outward.x < 0 ? -1 : 1, 0};
    double length = FIRST_GAP;
    while (obstacles_come_within(dimensioner->obstacles,
                                 vec2_step(vec2_step(tip, outward, length), shelf, width / 2),
                                 width / 2 + TEXT_LIFT))
        length += OVERSHOOT;
    const Vec2 knee = vec2_step(tip, outward, length + shift);
    drawing_add_arrow(drawing, THIN, knee, tip);
    drawing_add_line(drawing, THIN, knee, vec2_step(knee, shelf, width));
    return (Placed){add_text(drawing, text, vec2_step(knee, shelf, width / 2), shelf), outward};
}
