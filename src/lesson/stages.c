#include "lesson/stages.h"

#include "drawing/figures.h"
#include "geometry/polyline.h"
#include "lesson/construction.h"

#include <glib/gi18n.h>

enum {
    MAX_KEPT_LABELS = 8
};

static void draw_axes(const Lesson *lesson, Sketch sketch, bool only_background)
{
    for (guint i = 0; i < scene_length(lesson->scene); i++) {
        const Owner owner = lesson_owner_of(lesson, i);
        const bool is_taught = lesson->objects[0] != NULL && owner != OWNER_BACKGROUND;
        const Object *object =
            is_taught ? lesson->objects[owner == OWNER_SECOND] : scene_object(lesson->scene, i);
        if (!(only_background && is_taught))
            figure_object_axis(sketch, object, NULL);
    }
}

void stage_draw_outlines(Builder *builder, Sketch sketch, FigureParts parts)
{
    figure_lines(sketch, lesson_foreground(builder->lesson),
                 builder_sighting(builder, sketch_view(sketch), SHOWING_WHOLE,
                                  WITH_OUTLINES | WITH_EACH_ALONE)
                     ->lines,
                 parts | FIGURE_HIDDEN);
}

void stage_draw_references(const Lesson *lesson, Sketch sketch)
{
    draw_axes(lesson, sketch, false);
    if (sketch.view != VIEW_FRONT)
        figure_ground_line(sketch);
}

void stage_background(Builder *builder)
{
    const Layout *layout = builder->layout;
    const Sketch sketch = builder_sketch(builder, LIFE_ALWAYS);
    figure_ground_line(sketch_in(sketch, MAX(layout->true_view, layout->edge_view)));
    draw_axes(builder->lesson, sketch_true(sketch), true);
    draw_axes(builder->lesson, sketch_edge(sketch), true);
    if (scene_length(builder->lesson->scene) <= (lesson_is_solo(builder->lesson) ? 1 : 2))
        return;
    const Sketch work = builder_sketch(builder, LIFE_WORK);
    stage_draw_outlines(builder, work, FIGURE_BACKGROUND);
    stage_draw_outlines(builder, sketch_edge(work), FIGURE_BACKGROUND);
}

/* The ends of the axes show how points are carried into a new view. */
static void carry_axes(const Lesson *lesson, Sketch sketch)
{
    const int parent = sketch.layout->panels[sketch.view].parent;
    for (int side = 0; side < (lesson_is_solo(lesson) ? 1 : 2); side++) {
        if (!object_is_revolved(lesson->objects[side]))
            continue;
        const Surface *surface = &lesson->objects[side]->surface;
        for (int end = 0; end < 2; end++) {
            const Vec3 point =
                line_at(surface_axis(surface), interval_at(surface->meridian->box.y, end));
            sketch_projector(sketch, owner_of(side), point, parent);
            sketch_point(sketch, owner_of(side), MARK_DOT, point, NULL);
            sketch_point(sketch_in(sketch, parent), owner_of(side), MARK_DOT, point, NULL);
        }
    }
}

static void draw_view(Builder *builder, int view)
{
    const Sketch sketch = sketch_in(builder_sketch(builder, LIFE_ALWAYS), view);
    stage_draw_outlines(builder, sketch, FIGURE_PAIR | FIGURE_BACKGROUND);
    stage_draw_references(builder->lesson, sketch);
}

void stage_new_planes(Builder *builder, const char *plane)
{
    const Layout *layout = builder->layout;
    for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++)
        draw_view(builder, view);
    for (int view = VIEW_PLAN + 1; view < layout->count; view++) {
        if (view == layout->true_view)
            builder_step(builder, "true-view", _("A new projection plane"), "%s", plane);
        else
            builder_step(builder, "edge-view", _("A first new projection plane"), "%s",
                         _("Look along a horizontal line of the plane that is wanted, so that it "
                           "appears edge on."));
        builder_say(builder,
                    _("Projectors cross the new ground line %s at right angles, and each point "
                      "keeps the distance from it that it has in the view before last."),
                    indexed_phrase("x", (guint)(view - VIEW_PLAN)).text);
        draw_view(builder, view);
        carry_axes(builder->lesson, sketch_in(builder_sketch(builder, LIFE_STEP), view));
    }
    if (layout->count > 2)
        builder_switch_layout(builder, &builder->lesson->layout);
}

void stage_show_objects(Builder *builder, const char *plane)
{
    const Lesson *lesson = builder->lesson;
    if (lesson->layout.is_partial) {
        stage_new_planes(builder, plane);
        builder_step(builder, "working-views", _("The working views"), "%s",
                     _("The construction needs only these two views, so turn the paper until they "
                       "stand upright."));
    }
    stage_background(builder);
    for (int view = 0; view < builder->layout->count; view++) {
        for (int side = 0; side < 2 && (builder->views & VIEW_BIT(view)); side++) {
            if (side == 0)
                stage_draw_outlines(builder, sketch_in(builder_sketch(builder, LIFE_WORK), view),
                                    FIGURE_PAIR);
            figure_object_axis(sketch_in(builder_sketch(builder, LIFE_ALWAYS), view),
                               lesson->objects[side], NULL);
        }
    }
}

guint stage_mark_special(Builder *builder, SpecialKinds kinds)
{
    const Intersection *intersection = builder->lesson->intersection;
    const bool is_named = intersection_count_special(intersection, kinds) <= MAX_LABELLED;
    const bool is_kept = (kinds == SPECIAL_CONTOUR || kinds == SPECIAL_PIERCING) &&
                         intersection_count_special(intersection, kinds) <= MAX_KEPT_LABELS;
    const Sketch marks = builder_sketch(builder, is_kept ? LIFE_ALWAYS : LIFE_FOUND);
    const Sketch names = builder_sketch(builder, is_kept ? LIFE_ALWAYS : LIFE_STAGE);
    const Sketch projectors = builder_sketch(builder, LIFE_STEP);
    guint count = 0;
    for (guint i = 0; i < intersection->special->len; i++) {
        const SpecialPoint *special = intersection_special(intersection, i);
        if (!(special->kinds & kinds) ||
            !builder_list_point(builder, special->label, special->point,
                                special_kind_title(special->kinds)))
            continue;
        count++;
        sketch_point(marks, OWNER_NONE, MARK_POINT, special->point, NULL);
        sketch_point(sketch_edge(marks), OWNER_NONE, MARK_POINT, special->point, NULL);
        if (!is_named)
            continue;
        sketch_name(names, OWNER_NONE, special->label, &special->point, 1);
        sketch_name(sketch_edge(names), OWNER_NONE, special->label, &special->point, 1);
        sketch_projector(projectors, OWNER_BACKGROUND, special->point,
                         projectors.layout->edge_view);
    }
    return count;
}
