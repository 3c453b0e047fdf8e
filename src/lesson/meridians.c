#include "lesson/meridians.h"

#include "geometry/polyline.h"
#include "lesson/figures.h"
#include "lesson/moves.h"
#include "lesson/stages.h"

#include <glib/gi18n.h>

enum {
    NAME_PLACES = 11
};

GArray *meridians_polyline(const Lesson *lesson, int side, bool reflected)
{
    const AxisPair *axes = &lesson->pencil.axes;
    const Frame2 flat = axis_pair_meridian_frame(axes, side, reflected);
    const Frame3 frame = {axis_pair_point(axes, flat.origin, 0),
                          frame3_vector(&axes->plane, (Vec3){flat.x.x, 0, flat.x.y}), axes->plane.y,
                          frame3_vector(&axes->plane, (Vec3){flat.y.x, 0, flat.y.y})};
    return polyline_of_meridian(axes->surface[side].meridian, &frame,
                                lesson->layout.chord_tolerance);
}

/* The name goes beside any of a few places on the part of the meridian that is in view. */
static void draw_meridian(Builder *builder, int side, bool reflected)
{
    const Sketch names = builder_sketch(builder, LIFE_STAGE);
    g_autoptr(GArray) points = meridians_polyline(builder->lesson, side, reflected);
    g_autoptr(GArray) anchors = polyline_new();
    for (int i = 0; i < NAME_PLACES; i++) {
        const double place = (NAME_PLACES - i) * (points->len - 1) / (NAME_PLACES + 1.0);
        const Vec3 anchor =
            vec3_lerp(polyline_point(points, (guint)place),
                      polyline_point(points, (guint)place + 1), place - floor(place));
        if (sketch_shows(names, anchor))
            g_array_append_val(anchors, anchor);
    }
    sketch_polyline(builder_sketch(builder, LIFE_WORK), (Ink){ROLE_OUTLINE, owner_of(side)},
                    points);
    if (anchors->len > 0)
        sketch_quantity(names, owner_of(side),
                        phrase_printf("m%d%s", side + 1, reflected ? "*" : "").text,
                        &g_array_index(anchors, Vec3, 0), anchors->len);
}

static void draw_given(Builder *builder)
{
    stage_background(builder);
    for (int side = 0; side < 2; side++) {
        const Surface *surface = &builder->lesson->pencil.axes.surface[side];
        const Sketch always = builder_sketch(builder, LIFE_ALWAYS);
        figure_axis(always, surface);
        figure_axis(sketch_edge(always), surface);
        draw_meridian(builder, side, false);
    }
}

static void draw_reflected(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    for (int side = 0; side < 2; side++) {
        const Sketch work = builder_sketch(builder, LIFE_WORK);
        draw_meridian(builder, side, true);
        figure_parallels(work, &lesson->pencil.axes.surface[side], owner_of(side));
        figure_object(sketch_edge(work), lesson->scene, lesson->objects[side], owner_of(side));
    }
}

void meridians_draw_given(Builder *builder)
{
    draw_given(builder);
    for (int side = 0; side < 2; side++) {
        g_autoptr(GArray) meridian = meridians_polyline(builder->lesson, side, false);
        sketch_polyline(sketch_edge(builder_sketch(builder, LIFE_STEP)),
                        (Ink){ROLE_OUTLINE, owner_of(side)}, meridian);
        figure_axis_name(builder_sketch(builder, LIFE_STAGE),
                         &builder->lesson->pencil.axes.surface[side],
                         phrase_printf("a%d", side + 1).text, owner_of(side));
    }
}

void meridians_teach_reflection(Builder *builder)
{
    for (int side = 0; side < 2 && builder->settings->unfolds_moves; side++)
        moves_teach(builder, side);
    builder_step(builder, "reflected", _("The reflected meridians"), "%s",
                 _("Half a turn about its axis brings a meridian back into the plane as its mirror "
                   "image: m₁* for m₁, and m₂* for m₂. Together they outline the two surfaces."));
    draw_reflected(builder);
    builder->lesson->reflects_meridians = true;
}

void meridians_redraw(Builder *builder)
{
    draw_given(builder);
    draw_reflected(builder);
}
