/* The lesson on the outline of a tilted surface, which is its shade line for light from the viewer.
 */
#include "geometry/tolerance.h"
#include "lesson/topics/inscribed.h"
#include "lesson/topics/topic.h"

#include <glib/gi18n.h>

enum {
    ENVELOPE_SPHERES = 16
};

static bool is_tilted(double lean)
{
    return fabs(lean) > TOLERANCE_KINK && fabs(lean) < 1 - TOLERANCE_KINK;
}

static bool takes(const Object *object)
{
    return object_is_revolved(object) &&
           (is_tilted(object->surface.frame.z.y) || is_tilted(object->surface.frame.z.z));
}

/* The viewer of the front view, unless the axis is frontal. */
static Light viewer_of(const Lesson *lesson)
{
    return (Light){.source = LIGHT_PARALLEL,
                   .toward = is_tilted(lesson->objects[0]->surface.frame.z.y) ? (Vec3){0, -1, 0}
                                                                              : (Vec3){0, 0, 1}};
}

static Vec3 prepare(Lesson *lesson, Ball objects, Extent *focus)
{
    const Light viewer = viewer_of(lesson);
    lesson->shows_whole = true;
    lesson->sweep = inscribed_heights(lesson->objects[0], &viewer);
    return inscribed_plane(&lesson->objects[0]->surface, &viewer);
}

static AuxiliarySurface locate(const Lesson *lesson, double height)
{
    return inscribed_locate(lesson, (Light[]){viewer_of(lesson)}, height);
}

static void draw_auxiliary(const Lesson *lesson, double height, Sketch scaffold, Sketch trace,
                           GArray *points)
{
    inscribed_draw(lesson, (Light[]){viewer_of(lesson)}, height, scaffold, trace, points);
}

static void teach_given(Builder *builder)
{
    const Surface *surface = &builder->lesson->objects[0]->surface;
    builder->views = layout_working_views(builder->layout);
    builder_step(
        builder, "given", _("A tilted surface"),
        _("In the view that is parallel to its axis, the outline of %s is its meridian. In the "
          "other view the axis leans toward the viewer, and the outline has to be constructed."),
        builder_name(builder, 0));
    const Sketch sketch = builder_sketch(builder, LIFE_ALWAYS);
    stage_draw_outlines(builder, sketch, FIGURE_PAIR);
    figure_axis(sketch, surface);
    figure_axis(sketch_edge(sketch), surface);
    figure_ground_line(sketch_in(sketch, MAX(sketch.layout->true_view, sketch.layout->edge_view)));
}

static void teach_envelope(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    builder_end_construction(builder);
    builder_step(builder, "envelope", _("The envelope"), "%s",
                 _("A sphere looks like a circle from any side, and each touches the outline at "
                   "its two points. So a drafter can simply draw many of these circles, and the "
                   "outline round them."));
    const Sketch sketch = sketch_edge(builder_sketch(builder, LIFE_TRACE));
    for (int i = 0; i < ENVELOPE_SPHERES; i++) {
        g_autoptr(GArray) spheres =
            inscribed_at(&lesson->objects[0]->surface, (Light[]){viewer_of(lesson)},
                         interval_at(lesson->sweep, (i + 0.5) / ENVELOPE_SPHERES));
        for (guint k = 0; k < spheres->len; k++)
            if (!isnan(g_array_index(spheres, Inscribed, k).depth))
                sketch_sphere(sketch, (Ink){ROLE_PROJECTOR, OWNER_AUXILIARY},
                              g_array_index(spheres, Inscribed, k).sphere);
    }
    builder_end_stage(builder);
}

static void teach(Builder *builder)
{
    teach_given(builder);
    inscribed_teach(builder, (Light[]){viewer_of(builder->lesson)},
                    _("The sphere’s outline in the other view is its great circle square to the "
                      "projectors, seen here edge on."));
    if (lesson_has_sweep(builder->lesson))
        teach_envelope(builder);
    builder_step(builder, "curve", _("The outline"), "%s",
                 _("Join the points, and add the rims and edges, which are ellipses. Where the "
                   "outline passes behind the surface it is dashed."));
    stage_draw_outlines(builder, sketch_edge(builder_sketch(builder, LIFE_ALWAYS)), FIGURE_PAIR);
}

const Construction CONSTRUCTION_TILTED = {
    .name = "outline",
    .title = N_("The outline of a tilted surface"),
    .summary = N_("The outline, from inscribed spheres."),
    .lacks = N_("This lesson needs a surface of revolution whose axis is tilted."),
    .symbol = "h",
    .takes = takes,
    .prepare = prepare,
    .teach = teach,
    .measure = inscribed_measure,
    .locate = locate,
    .draw_auxiliary = draw_auxiliary,
};
