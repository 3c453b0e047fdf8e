#include "lesson/meridians.h"

#include "geometry/polyline.h"
#include "lesson/figures.h"
#include "lesson/moves.h"
#include "lesson/stages.h"

#include <glib/gi18n.h>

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

static void draw_meridian(Builder *builder, int side, bool reflected)
{
    static const double label_places[] = {0.85, 0.15, 0.7, 0.3, 0.5};
    g_autoptr(GArray) points = meridians_polyline(builder->lesson, side, reflected);
    Vec3 anchors[G_N_ELEMENTS(label_places)];
    for (size_t i = 0; i < G_N_ELEMENTS(anchors); i++) {
        const double place = label_places[i] * (points->len - 1);
        anchors[i] = vec3_lerp(polyline_point(points, (guint)place),
                               polyline_point(points, (guint)place + 1), place - floor(place));
    }
    sketch_polyline(builder_sketch(builder, LIFE_WORK), (Ink){ROLE_OUTLINE, owner_of(side)},
                    points);
    sketch_quantity(builder_sketch(builder, LIFE_STAGE), owner_of(side),
                    phrase_printf("m%d%s", side + 1, reflected ? "*" : "").text, anchors,
                    G_N_ELEMENTS(anchors));
}

void meridians_draw_given(Builder *builder)
{
    stage_background(builder);
    for (int side = 0; side < 2; side++) {
        const Surface *surface = &builder->lesson->pencil.axes.surface[side];
        const Sketch always = builder_sketch(builder, LIFE_ALWAYS);
        figure_axis(always, surface);
        figure_axis(sketch_edge(always), surface);
        figure_axis_name(builder_sketch(builder, LIFE_STAGE), surface,
                         phrase_printf("a%d", side + 1).text, owner_of(side));
        draw_meridian(builder, side, false);

        g_autoptr(GArray) meridian = meridians_polyline(builder->lesson, side, false);
        sketch_polyline(sketch_edge(builder_sketch(builder, LIFE_STEP)),
                        (Ink){ROLE_OUTLINE, owner_of(side)}, meridian);
    }
}

void meridians_teach_reflection(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    for (int side = 0; side < 2 && builder->settings->unfolds_moves; side++)
        moves_teach(builder, side);
    builder_step(builder, "reflected", _("The reflected meridians"), "%s",
                 _("Half a turn about its axis brings a meridian back into the plane as its mirror "
                   "image: m₁* for m₁, and m₂* for m₂. Together they outline the two surfaces."));
    for (int side = 0; side < 2; side++) {
        const Sketch work = builder_sketch(builder, LIFE_WORK);
        draw_meridian(builder, side, true);
        figure_parallels(work, &lesson->pencil.axes.surface[side], owner_of(side));
        figure_object(sketch_edge(work), lesson->scene, lesson->objects[side], owner_of(side));
    }
}
