#include "lesson/space.h"

#include "drawing/figures.h"
#include "geometry/polyline.h"
#include "intersect/solve.h"
#include "lesson/builder.h"
#include "part/slice.h"
#include "projection/lines.h"

/* The view is small, so the chords of its auxiliaries may be this much coarser. */
static const double COARSER = 6;

Space *space_new(const Lesson *lesson, const SpaceSettings *settings)
{
    const double scale = lesson->scene->millimetres_per_unit;
    const Interval reach = interval_widen(interval_point(0), lesson->part->reach * scale);
    const Part *part = lesson->part;
    View view = view_of_ball(part->ball, settings->turn * DEGREE, settings->tilt * DEGREE,
                             settings->is_perspective);
    view.scale = scale;
    Space *space = g_new(Space, 1);
    *space = (Space){{.panels = {{.view = view, .box = {reach, reach}}},
                      .count = 1,
                      .size = part->size,
                      .chord_tolerance = COARSER * part->chord_tolerance,
                      .notation = NOTATION_BARE},
                     drawing_new()};
    g_autoptr(GArray) lines =
        view_lines_of(part, layout_view(&space->layout, 0),
                      WITH_OUTLINES | WITH_CURVES | WITH_CONTACTS | WITH_NET, NULL);
    figure_lines((Sketch){space->bodies, &space->layout, 0}, lesson_foreground(lesson), lines,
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
    if (meridian == NULL || ball.radius > lesson->part->size)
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
        const Surface surface = surface_whole(
            frame3_about((Line){ball.centre, lesson->objects[side]->surface.frame.z}), meridian);
        const Object sphere = object_of_surface(&surface);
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
    const Object object = object_of_plane(plane);
    g_autoptr(Shell) shown = shell_new(&object, &lesson->part->bounded);
    for (guint i = 0; i < shown->borders->len; i++) {
        const PlaneCurve *side = &shell_border(shown, i)->curve;
        sketch_line(sketch, (Ink){ROLE_CONSTRUCTION, OWNER_AUXILIARY},
                    plane_curve_point(side, side->piece.range.lo),
                    plane_curve_point(side, side->piece.range.hi));
    }
    for (int side = 0; side < 2; side++) {
        g_autoptr(GPtrArray) section = slice_object(lesson->part, lesson->objects[side], plane,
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
    const Lesson *chapter = lesson_chapter_at(lesson, moment->step);
    if (!isnan(measure) && (chapter->drafting != NULL || chapter->construction->locate != NULL)) {
        const AuxiliarySurface auxiliary = lesson_locate(chapter, measure);
        if (auxiliary.is_sphere)
            draw_sphere(sketch, chapter, auxiliary.sphere);
        else
            draw_plane(sketch, chapter, auxiliary.plane);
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
