#include "lesson/picture.h"

#include "drawing/reveal.h"
#include "geometry/polyline.h"
#include "lesson/live.h"
#include "lesson/opening.h"

#include <glib/gi18n.h>

Vec2 motion_apply(const Motion *motion, double progress, Vec2 point)
{
    const Vec2 offset = vec2_sub(point, motion->centre);
    const Vec2 across = vec2_perpendicular(motion->vector);
    const Vec2 turn = vec2_polar(progress * motion->angle);
    switch (motion->kind) {
    case MOTION_SLIDE:
        return vec2_step(point, motion->vector, progress);
    case MOTION_TURN:
        return vec2_step(vec2_step(motion->centre, offset, turn.x), vec2_perpendicular(offset),
                         turn.y);
    case MOTION_FLIP:
        return vec2_step(point, across, (cos(G_PI * progress) - 1) * vec2_dot(offset, across));
    case MOTION_UNFOLD:
        return opening_unfold(motion, progress, point);
    default:
        return point;
    }
}

static void add_layer(Drawing *picture, const Layer *layer, const Moment *moment, ViewSet views,
                      bool is_faded)
{
    for (guint i = 0; i < layer->drawing->items->len; i++) {
        Item item = *drawing_item(layer->drawing, i);
        if (!(views & VIEW_BIT(item.view)) || (is_faded && item.kind == ITEM_LABEL) ||
            (item.is_passing && moment->step > layer->first_step))
            continue;
        const guint first = picture->points->len;
        item.is_faded = item.is_faded || is_faded;
        picture->view = item.view;
        drawing_add(picture, &item, drawing_points(layer->drawing, &item));
        for (guint k = first; layer->motion.kind != MOTION_NONE && k < picture->points->len; k++) {
            Vec2 *point = &g_array_index(picture->points, Vec2, k);
            *point = motion_apply(&layer->motion, moment->progress, *point);
        }
    }
}

static Phrase live_label(guint index)
{
    return phrase_printf("L%u", index + 1);
}

static GArray *draw_live(const Lesson *lesson, const Moment *moment, Drawing *drawing)
{
    const Sketch sketch = {drawing, lesson_step(lesson, moment->step)->layout,
                           lesson->layout.true_view};
    GArray *points = polyline_new();
    if (lesson->drafting != NULL)
        live_draw(lesson->drafting, moment->live, drawing, points);
    else
        lesson->construction->draw_auxiliary(lesson, moment->live, sketch, sketch, points);
    for (guint i = 0; i < points->len; i++) {
        sketch_point(sketch, OWNER_AUXILIARY, MARK_POINT, polyline_point(points, i),
                     live_label(i).text);
        sketch_point(sketch_edge(sketch), OWNER_AUXILIARY, MARK_POINT, polyline_point(points, i),
                     live_label(i).text);
    }
    return points;
}

static bool is_live(const Lesson *lesson, const Moment *moment)
{
    return !isnan(moment->live) && lesson_has_sweep(lesson);
}

Drawing *picture_draw(const Lesson *lesson, const Moment *moment)
{
    const ViewSet views = lesson_step(lesson, moment->step)->views;
    Drawing *picture = drawing_new();
    g_autoptr(Drawing) added = drawing_new();
    const bool draws_on =
        moment->draws_on && moment->progress < 1 && !lesson_step(lesson, moment->step)->moves;
    for (guint i = 0; i < lesson->layers->len; i++) {
        const Layer *layer = &g_array_index(lesson->layers, Layer, i);
        if (moment->step < layer->first_step || moment->step >= layer->shown_until)
            continue;
        /* The live auxiliary takes the place of the step's own scaffolding. */
        const bool yields = is_live(lesson, moment) && layer->is_scaffolding;
        add_layer(draws_on && layer->first_step == moment->step ? added : picture, layer, moment,
                  views, yields || moment->step >= layer->strong_until);
    }
    drawing_reveal(added, moment->progress, picture);
    if (is_live(lesson, moment)) {
        g_autoptr(Drawing) live = drawing_new();
        g_array_unref(draw_live(lesson, moment, live));
        add_layer(picture, &(Layer){live, .first_step = moment->step}, moment, views, false);
    }
    const double nearness =
        lesson->layout.chord_tolerance * layout_view(&lesson->layout, VIEW_FRONT)->scale;
    drawing_merge_labels(picture, nearness);
    if (!lesson_step(lesson, moment->step)->moves)
        drawing_merge_centre_lines(picture, nearness);
    return picture;
}

GArray *picture_points(const Lesson *lesson, const Moment *moment)
{
    GArray *listed = g_array_new(FALSE, FALSE, sizeof(LessonPoint));
    for (guint i = 0; i < lesson->points->len; i++) {
        const LessonPoint *point = &g_array_index(lesson->points, LessonPoint, i);
        if (point->step + moment->withholds <= moment->step &&
            point->step >= lesson_chapter_at(lesson, moment->step)->first_step)
            g_array_append_vals(listed, point, 1);
    }
    if (!is_live(lesson, moment))
        return listed;
    g_autoptr(Drawing) unseen = drawing_new();
    g_autoptr(GArray) points = draw_live(lesson, moment, unseen);
    for (guint i = 0; i < points->len; i++) {
        LessonPoint point = {"",
                             polyline_point(points, i),
                             moment->live,
                             C_("kind of point", "live"),
                             moment->step,
                             sight_of_point(lesson->part, polyline_point(points, i)),
                             .is_key = false};
        g_strlcpy(point.label, live_label(i).text, sizeof point.label);
        g_array_append_val(listed, point);
    }
    return listed;
}

char *picture_describe_live(const Lesson *lesson, const Moment *moment)
{
    if (!is_live(lesson, moment))
        return NULL;
    g_autoptr(Drawing) unseen = drawing_new();
    g_autoptr(GArray) points = draw_live(lesson, moment, unseen);
    return g_strdup_printf(
        ngettext("At %s = %s there is %u point. Press + to keep this auxiliary as a step.",
                 "At %s = %s there are %u points. Press + to keep this auxiliary as a step.",
                 points->len),
        lesson->symbol, lesson_measure_phrase(lesson, moment->live).text, points->len);
}
