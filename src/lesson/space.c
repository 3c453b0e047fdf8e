#include "lesson/space.h"

#include "geometry/polyline.h"
#include "intersect/solve.h"
#include "lesson/construction.h"
#include "lesson/figures.h"
#include "projection/stand-in.h"

/* The eye of a perspective stands this many sizes away. */
static const double EYE_DISTANCE = 1.8;
/* The view is small, so its chords may be this much coarser. */
static const double COARSER = 6;

View space_view(const Lesson *lesson, const SpaceSettings *settings, double scale)
{
    const Vec2 turn = vec2_polar(settings->turn * DEGREE);
    const Vec2 tilt = vec2_polar(settings->tilt * DEGREE);
    const Vec3 right = {turn.x, turn.y, 0};
    const Vec3 toward = {turn.y * tilt.x, -turn.x * tilt.x, tilt.y};
    return (View){lesson->ball.centre,
                  right,
                  vec3_cross(toward, right),
                  toward,
                  {0, 0},
                  scale,
                  settings->is_perspective ? EYE_DISTANCE * 2 * lesson->ball.radius : 0};
}

Space *space_new(const Lesson *lesson, const SpaceSettings *settings)
{
    const double scale = lesson->scene->millimetres_per_unit;
    const Interval reach = interval_widen(interval_point(0), lesson->reach * scale);
    Bodies bodies = lesson->bodies;
    bodies.chord_tolerance *= COARSER;
    Space *space = g_new(Space, 1);
    *space =
        (Space){{.panels = {{.view = space_view(lesson, settings, scale), .box = {reach, reach}}},
                 .count = 1,
                 .size = bodies.size,
                 .chord_tolerance = bodies.chord_tolerance,
                 .notation = NOTATION_BARE},
                drawing_new()};
    g_autoptr(GArray) lines = view_lines_of(&bodies, layout_view(&space->layout, 0),
                                            WITH_OUTLINES | WITH_CURVES | WITH_NET, NULL);
    figure_lines((Sketch){space->bodies, &space->layout, 0}, lesson, lines,
                 FIGURE_ALL & ~FIGURE_HIDDEN);
    if (space->bodies->items->len > 0)
        space->layout.panels[0].box = drawing_box(space->bodies);
    return space;
}

void space_free(Space *space)
{
    drawing_free(space->bodies);
    g_free(space);
}

static void draw_polylines(Sketch sketch, Ink ink, const GPtrArray *lines)
{
    for (guint i = 0; i < lines->len; i++)
        sketch_polyline(sketch, ink, g_ptr_array_index(lines, i));
}

static void draw_sphere(Sketch sketch, const Lesson *lesson, Ball ball)
{
    const View *view = sketch_view(sketch);
    const Piece arc = piece_arc((Vec2){0, 0}, ball.radius, -G_PI_2, G_PI_2);
    g_autoptr(Meridian) meridian = meridian_of_piece(&arc);
    if (meridian == NULL || ball.radius > lesson->bodies.size)
        return;
    const Vec3 toward = view_toward(view, ball.centre);
    const double sine =
        view->eye > 0
            ? MIN(ball.radius /
                      vec3_distance(vec3_step(view->origin, view->toward, view->eye), ball.centre),
                  1)
            : 0;
    sketch_circle(sketch, (Ink){ROLE_CONSTRUCTION, OWNER_AUXILIARY},
                  &(Circle){vec3_step(ball.centre, toward, ball.radius * sine), toward,
                            ball.radius * sqrt(1 - sine * sine)});
    for (int side = 0; side < (lesson_is_solo(lesson) ? 1 : 2); side++) {
        const Object sphere = {
            .kind = OBJECT_SURFACE,
            .meridian = meridian,
            .surface = surface_whole(
                frame3_about((Line){ball.centre, lesson->objects[side]->surface.frame.z}),
                meridian)};
        g_autoptr(Intersection) cut =
            solve_objects(lesson->objects[side], &sphere,
                          &(SolveOptions){.chord_tolerance = sketch.layout->chord_tolerance});
        for (guint i = 0; i < cut->branches->len; i++)
            sketch_polyline(sketch, (Ink){ROLE_AUXILIARY, owner_of(side)},
                            intersection_branch(cut, i)->points);
    }
}

static void draw_plane(Sketch sketch, const Lesson *lesson, Line plane)
{
    g_autoptr(GPtrArray) border =
        stand_in_lines(lesson->scene, &(Object){.kind = OBJECT_PLANE, .line = plane},
                       sketch_view(sketch), sketch.layout->chord_tolerance);
    draw_polylines(sketch, (Ink){ROLE_CONSTRUCTION, OWNER_AUXILIARY}, border);
    for (int side = 0; side < 2; side++) {
        g_autoptr(GPtrArray) section = stand_in_section(lesson->scene, lesson->objects[side], plane,
                                                        sketch.layout->chord_tolerance);
        draw_polylines(sketch, (Ink){ROLE_AUXILIARY, owner_of(side)}, section);
    }
}

Drawing *space_draw(const Space *space, const Lesson *lesson, const Moment *moment,
                    const GArray *selection)
{
    const double measure =
        isnan(moment->live) ? lesson_step(lesson, moment->step)->measure : moment->live;
    const Sketch sketch = {drawing_new(), &space->layout, 0};
    drawing_append(sketch.drawing, space->bodies, (Vec2){0, 0});
    if (!isnan(measure) && lesson->construction->locate != NULL) {
        const Auxiliary auxiliary = lesson->construction->locate(lesson, measure);
        if (auxiliary.is_sphere)
            draw_sphere(sketch, lesson, auxiliary.sphere);
        else
            draw_plane(sketch, lesson, auxiliary.plane);
    }
    g_autoptr(GArray) points = picture_points(lesson, moment);
    for (guint i = 0; i < points->len; i++) {
        const LessonPoint *point = &g_array_index(points, LessonPoint, i);
        const bool is_new =
            isnan(moment->live) ? point->step == moment->step : point->measure == moment->live;
        sketch_point(sketch, is_new ? OWNER_AUXILIARY : OWNER_NONE,
                     is_new ? MARK_POINT : MARK_SPECK, point->point, NULL);
    }
    for (guint i = 0; i < selection->len; i++)
        sketch_point(sketch, OWNER_NONE, MARK_SELECTED, polyline_point(selection, i), NULL);
    return sketch.drawing;
}
