#include "drawing/dimension.h"

#include "geometry/tolerance.h"

#include "drawing/viewport.h"
#include "geometry/frame.h"

/* In millimetres. */
static const double FIRST_GAP = 10;
static const double NEXT_GAP = 7;
static const double TEXT_HEIGHT = 3.5;
static const double TEXT_LIFT = 1;
static const double OVERSHOOT = 2;
static const double ARROW_ROOM = 8;
static const double FLATTENING_REACH = 1e5;

static const Ink THIN = {ROLE_DIMENSION, OWNER_NONE};

/* Fills `strokes` with an item's lines on the paper; a text counts as its box. */
static void strokes_of(const Drawing *drawing, const Item *item, GArray *strokes)
{
    const Interval all = {-FLATTENING_REACH, FLATTENING_REACH};
    if (item->kind < ITEM_MARK) {
        viewport_flatten(&(Viewport){{all, all}, {0, 0}, 1, NEXT_GAP}, drawing, item, strokes);
        for (guint i = 0; i < strokes->len; i++) {
            g_array_index(strokes, Stroke, i).from.y *= -1;
            g_array_index(strokes, Stroke, i).to.y *= -1;
        }
        return;
    }
    g_array_set_size(strokes, 0);
    for (int i = 0; item->kind == ITEM_TEXT && i < 4; i++)
        g_array_append_vals(strokes,
                            &(Stroke){.from = drawing_text_corner(drawing, item, i),
                                      .to = drawing_text_corner(drawing, item, (i + 1) % 4)},
                            1);
}

/* How far along the frame's y a line must lie to clear all that is drawn over `span` of its x. */
static double clear_height(const Drawing *drawing, const Frame2 *frame, Interval span)
{
    g_autoptr(GArray) strokes = g_array_new(FALSE, FALSE, sizeof(Stroke));
    double height = FIRST_GAP;
    for (guint i = 0; i < drawing->items->len; i++) {
        const Item *item = drawing_item(drawing, i);
        const bool is_dimension = item->ink.role == ROLE_DIMENSION;
        const double gap = item->kind == ITEM_TEXT    ? NEXT_GAP - TEXT_HEIGHT - TEXT_LIFT
                           : item->kind == ITEM_ARROW ? NEXT_GAP
                           : is_dimension || item->ink.role == ROLE_CENTRE ? NEXT_GAP - OVERSHOOT
                                                                           : FIRST_GAP;
        strokes_of(drawing, item, strokes);
        for (guint k = 0; k < strokes->len; k++) {
            const Vec2 from = frame2_local(frame, g_array_index(strokes, Stroke, k).from);
            const Vec2 run =
                vec2_sub(frame2_local(frame, g_array_index(strokes, Stroke, k).to), from);
            const Interval over = interval_meet(
                (Interval){0, 1}, box2_shares_within((Box2){span, INTERVAL_WHOLE}, from, run));
            if (over.lo <= over.hi)
                height = fmax(height, from.y + fmax(over.lo * run.y, over.hi * run.y) + gap);
        }
    }
    return height;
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

Placed dimension_linear(Drawing *drawing, const Vec2 ends[2], const char *text, Vec2 prefer,
                        double shift)
{
    const double length = vec2_distance(ends[0], ends[1]);
    const double width = lettering_width(text, TEXT_HEIGHT);
    const bool fits = length >= MAX(width + OVERSHOOT, ARROW_ROOM);
    const double middle = fits ? length / 2 : length + ARROW_ROOM / 2 + width / 2;
    const Interval span = fits ? interval_widen((Interval){0, length}, -TEXT_LIFT / 2)
                               : (Interval){-ARROW_ROOM / 2, middle + width / 2};
    const Vec2 along = vec2_unit(vec2_sub(ends[1], ends[0]));
    const Frame2 sides[] = {{ends[0], along, vec2_perpendicular(along)},
                            {ends[0], along, vec2_scale(vec2_perpendicular(along), -1)}};
    const double heights[] = {clear_height(drawing, &sides[0], span),
                              clear_height(drawing, &sides[1], span)};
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

static bool is_clear(const Drawing *drawing, Vec2 centre, double reach)
{
    g_autoptr(GArray) strokes = g_array_new(FALSE, FALSE, sizeof(Stroke));
    for (guint i = 0; i < drawing->items->len; i++) {
        strokes_of(drawing, drawing_item(drawing, i), strokes);
        for (guint k = 0; k < strokes->len; k++)
            if (vec2_distance_to_segment(centre, g_array_index(strokes, Stroke, k).from,
                                         g_array_index(strokes, Stroke, k).to) < reach)
                return false;
    }
    return true;
}

Placed dimension_angular(Drawing *drawing, Vec2 corner, const Vec2 rays[2], const char *text,
                         double shift)
{
    const double reach = lettering_width(text, TEXT_HEIGHT) / 2 + OVERSHOOT;
    const double turn = atan2(vec2_cross(rays[0], rays[1]), vec2_dot(rays[0], rays[1]));
    const double start = atan2(rays[0].y, rays[0].x);
    const Vec2 outward = vec2_polar(start + turn / 2);
    double radius = 2 * FIRST_GAP;
    while (!is_clear(drawing, vec2_step(corner, outward, radius), reach))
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

Placed dimension_leader(Drawing *drawing, Vec2 tip, Vec2 outward, const char *text, double shift)
{
    const double width = lettering_width(text, TEXT_HEIGHT);
    const Vec2 shelf = {outward.x < 0 ? -1 : 1, 0};
    double length = FIRST_GAP;
    while (!is_clear(drawing, vec2_step(vec2_step(tip, outward, length), shelf, width / 2),
                     width / 2 + TEXT_LIFT))
        length += OVERSHOOT;
    const Vec2 knee = vec2_step(tip, outward, length + shift);
    drawing_add_arrow(drawing, THIN, knee, tip);
    drawing_add_line(drawing, THIN, knee, vec2_step(knee, shelf, width));
    return (Placed){add_text(drawing, text, vec2_step(knee, shelf, width / 2), shelf), outward};
}
