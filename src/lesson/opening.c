#include "lesson/opening.h"

#include "drawing/figures.h"
#include "geometry/polyline.h"

#include <glib/gi18n.h>

/* Where the viewer stands at first, in radians. */
static const double TURN = -0.75;
static const double TILT = 0.42;
/* Shares of the objects' size. */
static const double PLANE_MARGIN = 0.04;

/* The viewer comes round to the front while the plane swings down. */
static View camera_at(double progress)
{
    const double left = MIN(1, 2 * (1 - progress));
    const Vec2 turn = vec2_polar(TURN * left);
    const Vec2 tilt = vec2_polar(TILT * left);
    const Vec3 right = {turn.x, turn.y, 0};
    const Vec3 toward = {turn.y * tilt.x, -turn.x * tilt.x, tilt.y};
    return (View){.right = right, .up = vec3_cross(toward, right), .toward = toward, .scale = 1};
}

Vec2 opening_unfold(const Motion *motion, double progress, Vec2 point)
{
    const View camera = camera_at(progress);
    const Vec2 offset = vec2_sub(point, motion->centre);
    const Vec2 lean = vec2_polar(motion->angle * MAX(0, 1 - 1.25 * progress));
    return vec2_add(motion->centre,
                    view_vector(&camera, (Vec3){offset.x, offset.y * lean.y, offset.y * lean.x}));
}

static Motion motion_of(const Layout *layout, int view)
{
    const Vec2 *ground = layout->panels[VIEW_PLAN].ground;
    return (Motion){.kind = MOTION_UNFOLD,
                    .centre = vec2_lerp(ground[0], ground[1], 0.5),
                    .angle = view == VIEW_PLAN ? G_PI_2 : 0};
}

/* Circles become ellipses on the way, so every line is drawn as a polyline. */
static void draw_plane(Builder *builder, Sketch sketch)
{
    const Layout *layout = sketch.layout;
    const Vec2 *ground = layout->panels[VIEW_PLAN].ground;
    const Box2 picture = box2_widen(layout->panels[sketch.view].box,
                                    PLANE_MARGIN * layout->size * sketch_view(sketch)->scale);
    const Box2 plane = {interval_between(ground[0].x, ground[1].x),
                        interval_include(picture.y, ground[0].y)};
    const GArray *lines =
        builder_sighting(builder, sketch_view(sketch), SHOWING_WHOLE, WITH_OUTLINES)->lines;
    for (guint i = 0; i < lines->len; i++) {
        const ViewLine *line = &g_array_index(lines, ViewLine, i);
        sketch_polyline(sketch,
                        (Ink){line->is_hidden ? ROLE_HIDDEN : ROLE_CONSTRUCTION,
                              lesson_owner_of(builder->lesson, view_line_object(line, 0))},
                        line->curve.points);
    }
    drawing_add_box(sketch_paper(sketch), (Ink){ROLE_GROUND, OWNER_BACKGROUND}, plane);
    drawing_add_label(sketch.drawing, OWNER_BACKGROUND,
                      sketch.view == VIEW_PLAN ? "π<sub>1</sub>" : "π<sub>2</sub>",
                      &(Vec2){plane.x.lo, sketch.view == VIEW_PLAN ? plane.y.lo : plane.y.hi}, 1);
    if (sketch.view == VIEW_PLAN)
        drawing_add_label(sketch.drawing, OWNER_BACKGROUND, symbol_markup("x", "").text,
                          &(Vec2){plane.x.hi, ground[0].y}, 1);
}

static void stand_up(Sketch sketch)
{
    const Motion motion = motion_of(sketch.layout, sketch.view);
    for (guint i = 0; i < sketch.drawing->points->len; i++)
        g_array_index(sketch.drawing->points, Vec2, i) =
            opening_unfold(&motion, 0, g_array_index(sketch.drawing->points, Vec2, i));
}

/* The camera for things in space. Its origin is the middle of the ground line. */
static View space_camera(const Layout *layout)
{
    const View *front = layout_view(layout, VIEW_FRONT);
    View camera = camera_at(0);
    camera.offset = motion_of(layout, VIEW_FRONT).centre;
    camera.scale = front->scale;
    const Vec2 from_front = vec2_sub(camera.offset, front->offset);
    camera.origin =
        vec3_step(front->origin,
                  (Vec3){from_front.x, camera.offset.y - layout_view(layout, VIEW_PLAN)->offset.y,
                         from_front.y},
                  1 / front->scale);
    return camera;
}

static void draw_bodies(const Lesson *lesson, Drawing *drawing)
{
    Layout layout = lesson->overview;
    const View camera = layout.panels[VIEW_FRONT].view = space_camera(&lesson->overview);
    const Sketch sketch = {drawing, &layout, VIEW_FRONT};
    g_autoptr(GArray) lines =
        view_lines_of(lesson->part, &camera, WITH_OUTLINES | WITH_CURVES, NULL);
    figure_lines(sketch, lesson_foreground(lesson), lines, FIGURE_ALL & ~FIGURE_HIDDEN);
    if (lesson->objects[0] == NULL || !object_is_revolved(lesson->objects[0]))
        return;
    const Surface *surface = &lesson->objects[0]->surface;
    const Vec3 top = line_at(surface_axis(surface), surface->meridian->box.y.hi);
    const Vec3 pictures[] = {[VIEW_FRONT] = {top.x, camera.origin.y, top.z},
                             [VIEW_PLAN] = {top.x, top.y, camera.origin.z}};
    sketch_point(sketch, OWNER_AUXILIARY, MARK_DOT, top, NULL);
    sketch_quantity(sketch, OWNER_AUXILIARY, "P", &top, 1);
    for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++) {
        sketch_line(sketch, (Ink){ROLE_FOLDED, OWNER_AUXILIARY}, top, pictures[view]);
        sketch_point(sketch, OWNER_AUXILIARY, MARK_DOT, pictures[view], NULL);
        drawing_add_label(drawing, OWNER_AUXILIARY, layout_name(&layout, view, "P").text,
                          (Vec2[]){sketch_project(sketch, pictures[view])}, 1);
    }
}

static Box2 teach_planes(Builder *builder)
{
    Box2 extent = layout_box(builder->layout, PRINCIPAL_VIEWS);
    for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++) {
        const Sketch sketch = sketch_in(builder_sketch(builder, LIFE_STEP), view);
        draw_plane(builder, sketch);
        extent = box2_hull(extent, drawing_box(sketch.drawing));
        stand_up(sketch);
        extent = box2_hull(extent, drawing_box(sketch.drawing));
    }
    draw_bodies(builder->lesson, builder_sketch(builder, LIFE_STEP).drawing);
    return extent;
}

void opening_teach(Builder *builder)
{
    Step *step = builder_step(
        builder, "picture-planes", _("Two picture planes"), "%s",
        _("Project the objects straight back onto an upright plane π₂, and straight down onto a "
          "level plane π₁. These two pictures are the front view and the plan."));
    step->is_in_space = true;
    const Box2 extent = step->extent = teach_planes(builder);
    step = builder_step(builder, "unfold", _("The planes fold into one sheet"), "%s",
                        _("Swing π₁ down about the ground line x. The two pictures of any point "
                          "now lie on one upright line, its projector."));
    step->is_in_space = true;
    step->extent = extent;
    for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++)
        draw_plane(
            builder,
            sketch_in(builder_moving_sketch(builder, motion_of(builder->layout, view)), view));
}
