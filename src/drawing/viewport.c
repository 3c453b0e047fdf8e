#include "drawing/viewport.h"

static const double MARGIN_INK = 5;
static const double FLATNESS_INK = 0.02;
enum {
    MAX_ARC_CHORDS = 2000,
    MAX_JOINED = 16,
};

Viewport viewport_fitting(Box2 extent, Box2 area, double ink)
{
    const double margins = 2 * MARGIN_INK * ink;
    const double across = MAX(interval_width(area.x) - margins, 1) / interval_width(extent.x);
    const double down = MAX(interval_width(area.y) - margins, 1) / interval_width(extent.y);
    const double scale = MIN(across, down);
    return (Viewport){area, box2_centre(extent), isfinite(scale) && scale > 0 ? scale : 1, ink};
}

typedef struct {
    Box2 clip;
    GArray *strokes;
    Vec2 at;
    double travelled;
    bool is_down;
} Flattener;

static void flatten_to(Flattener *pen, Vec2 to)
{
    const Vec2 run = vec2_sub(to, pen->at);
    const double length = vec2_length(run);
    Interval shown = {0, 1};
    if (!box2_holds(pen->clip, pen->at) || !box2_holds(pen->clip, to))
        shown = interval_meet(shown, box2_shares_within(pen->clip, pen->at, run));
    if (shown.lo < shown.hi && isfinite(length)) {
        const Stroke stroke = {vec2_step(pen->at, run, shown.lo), vec2_step(pen->at, run, shown.hi),
                               pen->travelled + shown.lo * length, pen->is_down && shown.lo == 0};
        g_array_append_val(pen->strokes, stroke);
    }
    pen->is_down = shown.lo < shown.hi && shown.hi == 1;
    pen->travelled += length;
    pen->at = to;
}

/* Of a whole circle whose centre is far off, only the angles that face the area. */
static Interval angles_shown(const Viewport *viewport, const Item *arc, Vec2 centre)
{
    const Vec2 toward = vec2_sub(viewport->centre, centre);
    const double reach = box2_diagonal(viewport->area) / viewport->scale;
    if (interval_width(arc->angles) < 2 * G_PI || vec2_length(toward) <= reach)
        return arc->angles;
    return interval_widen(interval_point(atan2(toward.y, toward.x)),
                          asin(reach / vec2_length(toward)));
}

static void flatten_arc(const Viewport *viewport, const Item *arc, Vec2 centre, Flattener *pen)
{
    const Interval angles = angles_shown(viewport, arc, centre);
    const double radius = arc->radius * viewport->scale;
    const double wanted =
        ceil(interval_width(angles) * sqrt(radius / (8 * FLATNESS_INK * viewport->ink)));
    const int chords = (int)CLAMP(wanted, 4, MAX_ARC_CHORDS);
    pen->at = viewport_to_device(viewport, vec2_step(centre, vec2_polar(angles.lo), arc->radius));
    for (int i = 1; i <= chords; i++) {
        const Vec2 spoke = vec2_polar(interval_at(angles, (double)i / chords));
        flatten_to(pen, viewport_to_device(viewport, vec2_step(centre, spoke, arc->radius)));
    }
}

void viewport_flatten(const Viewport *viewport, const Drawing *drawing, const Item *item,
                      GArray *strokes)
{
    const Vec2 *points = drawing_points(drawing, item);
    Flattener pen = {box2_widen(viewport->area, viewport->ink), g_array_set_size(strokes, 0),
                     viewport_to_device(viewport, points[0]), 0, false};
    if (item->kind == ITEM_ARC)
        flatten_arc(viewport, item, points[0], &pen);
    for (guint i = 1; i < item->count; i++)
        flatten_to(&pen, viewport_to_device(viewport, points[i]));
}

static bool is_straight(const Stroke *strokes, guint count, double slack)
{
    for (guint i = 1; i < count; i++)
        if (vec2_distance_to_segment(strokes[i].from, strokes[0].from, strokes[count - 1].to) >
            slack)
            return false;
    return true;
}

void strokes_thin(GArray *strokes, double slack)
{
    guint kept = 0;
    for (guint first = 0; first < strokes->len;) {
        const Stroke *run = &g_array_index(strokes, Stroke, first);
        guint count = 1;
        while (count < MIN(MAX_JOINED, strokes->len - first) && run[count].continues &&
               is_straight(run, count + 1, slack))
            count++;
        g_array_index(strokes, Stroke, kept++) =
            (Stroke){run->from, run[count - 1].to, run->travelled, run->continues};
        first += count;
    }
    g_array_set_size(strokes, kept);
}

static void append_strokes(Drawing *drawing, Ink ink, const Viewport *viewport,
                           const GArray *strokes)
{
    g_autoptr(GArray) path = g_array_new(FALSE, FALSE, sizeof(Vec2));
    for (guint i = 0; i < strokes->len; i++) {
        const Stroke *stroke = &g_array_index(strokes, Stroke, i);
        const Vec2 ends[] = {viewport_to_drawing(viewport, stroke->from),
                             viewport_to_drawing(viewport, stroke->to)};
        g_array_append_vals(path, &ends[path->len > 0], path->len > 0 ? 1 : 2);
        if (i + 1 == strokes->len || !g_array_index(strokes, Stroke, i + 1).continues) {
            drawing_add_path(drawing, ink, &g_array_index(path, Vec2, 0), path->len);
            g_array_set_size(path, 0);
        }
    }
}

void drawing_append_within(Drawing *drawing, const Drawing *other, Box2 box, Vec2 shift)
{
    const double fine = 0.25; /* as ink, so that flattening and its margin are slight */
    const Viewport viewport = {box2_widen(box, -fine), box2_centre(box), 1, fine};
    g_autoptr(Drawing) inside = drawing_new();
    g_autoptr(GArray) strokes = g_array_new(FALSE, FALSE, sizeof(Stroke));
    for (guint i = 0; i < other->items->len; i++) {
        const Item *item = drawing_item(other, i);
        const Box2 covered = drawing_item_box(other, item);
        if (box2_holds_box(box, covered) ||
            (item->kind >= ITEM_MARK && box2_holds(box, box2_centre(covered)))) {
            drawing_add(inside, item, drawing_points(other, item));
        } else if (item->kind < ITEM_MARK) {
            viewport_flatten(&viewport, other, item, strokes);
            append_strokes(inside, item->ink, &viewport, strokes);
        }
    }
    drawing_append(drawing, inside, shift);
}
