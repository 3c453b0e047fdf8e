#include "lesson/constructions/meridians.h"

#include "drawing/figures.h"
#include "geometry/polyline.h"
#include "lesson/constructions/moves.h"
#include "lesson/stages.h"

#include <glib/gi18n.h>

/* The meridian of a surface in the plane of the axes (Vec3). */
static GArray *meridians_polyline(const Lesson *lesson, int side, bool reflected)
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
    g_autoptr(GArray) anchors = sketch_places_along(names, points);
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
    }
    stage_draw_outlines(builder, sketch_edge(builder_sketch(builder, LIFE_WORK)), FIGURE_PAIR);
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
    for (int side = 0; side < 2 && builder->settings->unfolds_moves; side++) {
        g_autoptr(GArray) meridian = meridians_polyline(builder->lesson, side, false);
        moves_teach(builder, side, meridian);
    }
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

void meridians_teach(Builder *builder, const char *plane)
{
    const char *title = _("The axes and the meridians");
    stage_new_planes(builder, plane);
    builder_clear(builder);
    builder_step(builder, "given", title,
                 _("In the working view %s is its meridian m₁ turned about the axis a₁, and %s is "
                   "m₂ turned about a₂."),
                 builder_name(builder, 0), builder_name(builder, 1));
    meridians_draw_given(builder);
    meridians_teach_reflection(builder);
}

void meridians_teach_contour_points(Builder *builder)
{
    const guint count = intersection_count_special(builder->lesson->intersection, SPECIAL_CONTOUR);
    if (count == 0) {
        builder_step(
            builder, "contour", _("Contour points"), "%s",
            _("Where the meridians of the two surfaces cross, the curve passes through the plane "
              "of the axes. Here they do not cross, so there are no contour points."));
        return;
    }
    builder_step(builder, "contour", _("Contour points"),
                 ngettext("All four meridians lie in one plane, so where m₁ or m₁* meets m₂ or m₂* "
                          "the point is on both surfaces. There is %u such contour point.",
                          "All four meridians lie in one plane, so where m₁ or m₁* meets m₂ or m₂* "
                          "the point is on both surfaces. There are %u such contour points.",
                          count),
                 count);
    stage_mark_special(builder, SPECIAL_CONTOUR);
}
