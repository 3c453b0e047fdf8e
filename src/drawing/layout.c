#include "drawing/layout.h"

#include "geometry/tolerance.h"

/* Shares of the objects' size. */
static const double GAP = 0.07;
static const double DRAWN_CHORD = 4e-5;

static bool overlaps_earlier(const Layout *layout, const Panel *panel)
{
    for (int i = 0; i < layout->count && !layout->is_partial; i++)
        if (i != panel->parent && box2_overlaps(layout->panels[i].box, panel->box))
            return true;
    return false;
}

static Panel adjoining_panel(const Layout *layout, const Extent *extent, int parent, Vec3 toward)
{
    const View *from = layout_view(layout, parent);
    const Vec2 away = vec2_unit(view_vector(from, vec3_scale(toward, -1)));
    const Vec2 hinge = vec2_perpendicular(away);
    const double gap = GAP * layout->size * from->scale;
    const double edge = extent_on_paper(extent, from, away).hi;
    Panel panel = {.view = view_adjoining(from, toward), .parent = parent};
    panel.view.offset =
        vec2_step(panel.view.offset, away, edge - extent_on_paper(extent, &panel.view, away).lo);
    do {
        panel.view.offset = vec2_step(panel.view.offset, away, gap);
        panel.box = extent_box(extent, &panel.view);
    } while (overlaps_earlier(layout, &panel));

    const Vec2 middle =
        vec2_scale(away, (edge + extent_on_paper(extent, &panel.view, away).lo) / 2);
    const Interval length = interval_widen(extent_on_paper(extent, from, hinge), gap);
    panel.ground[0] = vec2_step(middle, hinge, length.lo);
    panel.ground[1] = vec2_step(middle, hinge, length.hi);
    return panel;
}

static int add_view(Layout *layout, const Extent *extent, int parent, Vec3 toward)
{
    layout->panels[layout->count] = adjoining_panel(layout, extent, parent, toward);
    return layout->count++;
}

/* Looks along `line` from whichever end puts the new view farther from the others. */
static int add_auxiliary_view(Layout *layout, const Extent *extent, int parent, Vec3 line)
{
    const Vec2 sideways = {layout->size * layout_view(layout, parent)->scale, 0};
    const Vec2 outward = vec2_sub(box2_centre(layout->panels[parent].box),
                                  box2_centre(layout_box(layout, layout_all_views(layout))));
    const bool flips = vec2_dot(view_vector(layout_view(layout, parent), line),
                                vec2_step(outward, sideways, GAP)) > 0;
    return add_view(layout, extent, parent, vec3_scale(vec3_unit(line), flips ? -1 : 1));
}

static void choose_working_views(Layout *layout, const Extent *extent, Vec3 normal)
{
    const bool is_upright = fabs(normal.z) < TOLERANCE_END_ON;
    if (fabs(normal.x) < TOLERANCE_END_ON && (is_upright || fabs(normal.y) < TOLERANCE_END_ON)) {
        layout->true_view = is_upright ? VIEW_FRONT : VIEW_PLAN;
        layout->edge_view = is_upright ? VIEW_PLAN : VIEW_FRONT;
        return;
    }
    if (fabs(normal.y) < TOLERANCE_END_ON)
        layout->edge_view = VIEW_FRONT;
    else if (is_upright)
        layout->edge_view = VIEW_PLAN;
    else
        layout->edge_view =
            add_auxiliary_view(layout, extent, VIEW_PLAN, (Vec3){-normal.y, normal.x, 0});
    layout->true_view = add_auxiliary_view(layout, extent, layout->edge_view, normal);
}

Layout layout_new(const Extent *extent, double millimetres_per_unit, Vec3 normal)
{
    const Ball ball = extent_ball(extent);
    Layout layout = {.count = 1, .size = ball.radius > 0 ? 2 * ball.radius : 1};
    layout.chord_tolerance = DRAWN_CHORD * layout.size;
    Panel *front = &layout.panels[VIEW_FRONT];
    front->view = view_front(ball.centre, millimetres_per_unit);
    front->box = extent_box(extent, &front->view);
    add_view(&layout, extent, VIEW_FRONT, (Vec3){0, 0, 1});
    choose_working_views(&layout, extent, normal);
    return layout;
}

/* The view from `toward`, with its ground line `ground` away from the paper's origin. */
static Panel panel_on_ground(const Layout *layout, const Extent *extent, int parent, Vec3 toward,
                             double ground)
{
    const View *from = layout_view(layout, parent);
    const Vec2 away = vec2_unit(view_vector(from, vec3_scale(toward, -1)));
    const Vec2 hinge = vec2_perpendicular(away);
    const Interval length =
        interval_widen(extent_on_paper(extent, from, hinge), GAP * layout->size * from->scale);
    Panel panel = {.view = view_adjoining(from, toward), .parent = parent};
    panel.view.offset = vec2_step(
        panel.view.offset, away,
        ground - vec2_dot(view_point(&panel.view, layout->panels[parent].on_plane), away));
    panel.box = extent_box(extent, &panel.view);
    for (int end = 0; end < 2; end++)
        panel.ground[end] = vec2_step(vec2_scale(away, ground), hinge, interval_at(length, end));
    panel.on_plane = vec3_step(from->origin, view_direction(from, away),
                               (ground - vec2_dot(from->offset, away)) / from->scale);
    return panel;
}

Layout layout_on_ground(const Extent *extent, const Extent *standing, double millimetres_per_unit)
{
    Layout layout = layout_new(extent, millimetres_per_unit, (Vec3){0, 1, 0});
    const double gap = GAP * layout.size;
    const double decade = power_of_ten_below(gap);
    const double grain = gap >= 5 * decade ? 5 * decade : decade;
    const Box3 bounds = extent_bounds(extent);
    const double lowest = extent_bounds(standing).z.lo;
    const bool stands = lowest >= -TOLERANCE_GIVEN * layout.size && lowest <= layout.size / 2;
    layout.is_on_ground = true;
    layout.datum.z = stands ? 0 : grain * floor(lowest / grain);
    layout.datum.y =
        grain * ceil((bounds.y.hi + gap + fmax(0, layout.datum.z - bounds.z.lo)) / grain);
    layout.panels[VIEW_FRONT].on_plane = layout.datum;
    layout.panels[VIEW_PLAN] =
        panel_on_ground(&layout, extent, VIEW_FRONT, (Vec3){0, 0, 1},
                        -view_point(layout_view(&layout, VIEW_FRONT), layout.datum).y);
    return layout;
}

/* The side view stands to the right. Any other goes up from the front view, down from the plan, or
 * away from the views that there are. */
static Vec2 way_out(const Layout *layout, int parent, Vec2 run)
{
    const Vec2 from_rest = vec2_sub(box2_centre(layout->panels[parent].box),
                                    box2_centre(layout_box(layout, PRINCIPAL_VIEWS)));
    const double outward = parent > VIEW_PLAN ? vec2_dot(run, from_rest)
                           : fabs(run.y) < TOLERANCE_END_ON
                               ? run.x
                               : run.y * (parent == VIEW_PLAN ? -1 : 1);
    return vec2_scale(run, outward > 0 ? 1 : -1);
}

void layout_fold_out(Layout *layout, const Extent *extent, int parent, Vec3 direction, Vec3 anchor)
{
    const View *from = layout_view(layout, parent);
    const Vec2 away = way_out(layout, parent, vec2_unit(view_vector(from, direction)));
    const double start = vec2_dot(view_point(from, anchor), away);
    const double gap = GAP * layout->size * from->scale;
    const double grain = from->scale * power_of_ten_below(GAP * layout->size);
    const double sense = vec2_dot(view_vector(from, direction), away) > 0 ? -1 : 1;
    double ground = extent_on_paper(extent, from, away).hi;
    Panel panel;
    do {
        ground = start + grain * ceil((ground + gap - start) / grain);
        panel = panel_on_ground(layout, extent, parent, vec3_scale(direction, sense), ground);
    } while (overlaps_earlier(layout, &panel));
    layout->panels[layout->count++] = panel;
}

static int upper_view(const Layout *layout)
{
    return layout->count == 2 ? VIEW_FRONT : layout->true_view;
}

static int lower_view(const Layout *layout)
{
    return layout->true_view + layout->edge_view - upper_view(layout);
}

Layout layout_close_up(const Layout *whole, const Extent *focus)
{
    const int upper = upper_view(whole);
    const int lower = lower_view(whole);
    const Vec3 from_above = layout_view(whole, lower)->toward;
    Layout layout = *whole;
    layout.is_partial = true;
    layout.size = 2 * extent_ball(focus).radius;
    layout.chord_tolerance = DRAWN_CHORD * layout.size;

    Panel *panel = &layout.panels[upper];
    panel->view.up = from_above;
    panel->view.right = vec3_cross(from_above, panel->view.toward);
    panel->box = extent_box(focus, &panel->view);
    layout.panels[lower] = adjoining_panel(&layout, focus, upper, from_above);
    panel->ground[0] = layout.panels[lower].ground[0];
    panel->ground[1] = layout.panels[lower].ground[1];
    return layout;
}

Interval layout_room(const Layout *layout, int view)
{
    if (!layout->is_partial)
        return INTERVAL_WHOLE;
    const double ground = layout->panels[view].ground[0].y;
    const double margin = GAP * layout->size * layout_view(layout, view)->scale / 4;
    if (view == upper_view(layout))
        return (Interval){ground + margin, INFINITY};
    return (Interval){-INFINITY, ground - margin};
}

Phrase layout_name(const Layout *layout, int view, const char *name)
{
    const int order = view <= VIEW_PLAN ? 2 - view : view + 1;
    return projection_markup(name, layout->notation, order);
}

Box2 layout_box(const Layout *layout, ViewSet views)
{
    Box2 box = BOX2_EMPTY;
    for (int i = 0; i < layout->count; i++)
        if (views & VIEW_BIT(i))
            box = box2_hull(box, layout->panels[i].box);
    return box;
}
