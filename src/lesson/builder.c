#include "lesson/builder.h"

#include "board/ancestry.h"
#include "geometry/tolerance.h"

#include <string.h>

static const guint FOR_EVER = G_MAXUINT;

/* A share of the diagonal of the views. */
static const double NEAR_VIEWS = 0.15;

/* A close-up must enlarge at least this much, and leaves this share of its diagonal free. */
static const double CLOSE_UP_GAIN = 1.3;
static const double CLOSE_UP_MARGIN = 0.05;

Step *builder_current_step(const Builder *builder)
{
    return &g_array_index(builder->lesson->steps, Step, builder->lesson->steps->len - 1);
}

Step *builder_step(Builder *builder, const char *id, const char *title, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const Step step = {.id = g_strdup(id),
                       .title = g_strdup(title),
                       .text = g_strdup_vprintf(format, arguments),
                       .layout = builder->layout,
                       .views = builder->views,
                       .extent = layout_box(builder->layout, builder->views),
                       .measure = builder->measure,
                       .auxiliary = -1};
    va_end(arguments);
    g_array_append_val(builder->lesson->steps, step);
    return builder_current_step(builder);
}

void builder_say(Builder *builder, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *sentence = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *earlier = builder_current_step(builder)->text;
    builder_current_step(builder)->text = g_strconcat(earlier, " ", sentence, NULL);
}

static Sketch add_layer(Builder *builder, Life life, Motion motion)
{
    Lesson *lesson = builder->lesson;
    const guint until = life == LIFE_STEP ? lesson->steps->len : FOR_EVER;
    const Layer layer = {drawing_new(), lesson->steps->len - 1,  until, until,
                         motion,        life < LIFE_AUXILIARIES, false};
    g_array_append_val(lesson->layers, layer);
    g_array_append_val(builder->lives, life);
    return (Sketch){layer.drawing, builder->layout, builder->layout->true_view};
}

Sketch builder_sketch(Builder *builder, Life life)
{
    return add_layer(builder, life, (Motion){.kind = MOTION_NONE});
}

Sketch builder_moving_sketch(Builder *builder, Motion motion)
{
    builder_current_step(builder)->moves = true;
    return add_layer(builder, LIFE_STEP, motion);
}

Drawing *builder_paper(Builder *builder, Life life)
{
    const GArray *layers = builder->lesson->layers;
    for (guint i = layers->len; i > 0; i--) {
        const Layer *layer = &g_array_index(layers, Layer, i - 1);
        if (layer->first_step + 1 < builder->lesson->steps->len)
            break;
        if (g_array_index(builder->lives, Life, i - 1) == life &&
            layer->motion.kind == MOTION_NONE &&
            (life == LIFE_STEP || layer->strong_until == FOR_EVER))
            return layer->drawing;
    }
    return builder_sketch(builder, life).drawing;
}

bool builder_has_label(const Builder *builder, const char *markup)
{
    const GArray *layers = builder->lesson->layers;
    for (guint i = layers->len; i > 0; i--) {
        const Layer *layer = &g_array_index(layers, Layer, i - 1);
        if (layer->first_step + 1 < builder->lesson->steps->len)
            break;
        for (guint k = 0; k < layer->drawing->items->len; k++)
            if (g_strcmp0(drawing_item(layer->drawing, k)->markup, markup) == 0)
                return true;
    }
    return false;
}

void builder_make(Builder *builder, const GArray *ends)
{
    g_autoptr(GArray) made = board_advance(lesson_board(builder->lesson), ends, STATE_MADE);
    Step *step = builder_current_step(builder);
    if (step->made == NULL)
        step->made = move_ids_new();
    g_array_append_vals(step->made, made->data, made->len);
}

Phrase builder_unused_id(const Builder *builder, const char *id)
{
    Phrase unused = phrase_printf("%s", id);
    for (guint number = 2; lesson_has_step(builder->lesson, unused.text); number++)
        unused = phrase_printf("%s-%u", id, number);
    return unused;
}

void builder_hold_camera(Builder *builder, guint first_step)
{
    const Lesson *lesson = builder->lesson;
    const Box2 views = layout_box(builder->layout, layout_all_views(builder->layout));
    const Box2 near = box2_widen(views, NEAR_VIEWS * box2_diagonal(views));
    Box2 common = views;
    for (guint i = 0; i < lesson->layers->len; i++) {
        const Layer *layer = &g_array_index(lesson->layers, Layer, i);
        const Box2 box = drawing_box(layer->drawing);
        Step *step = &g_array_index(lesson->steps, Step, layer->first_step);
        if (layer->first_step < first_step || step->moves)
            continue;
        for (guint k = layer->first_step; k < MIN(layer->strong_until, lesson->steps->len); k++)
            if (!lesson_step(lesson, k)->is_close_up)
                g_array_index(lesson->steps, Step, k).extent =
                    box2_hull(lesson_step(lesson, k)->extent, box);
        if (box2_holds_box(near, box))
            common = box2_hull(common, box);
    }
    for (guint i = first_step; i < lesson->steps->len; i++) {
        Step *step = &g_array_index(lesson->steps, Step, i);
        if (!step->moves && !step->is_close_up)
            step->extent = box2_hull(step->extent, common);
    }
}

void builder_close_in(Builder *builder, guint first_step)
{
    const Lesson *lesson = builder->lesson;
    Box2 work = BOX2_EMPTY;
    for (guint i = 0; i < lesson->layers->len; i++) {
        const Layer *layer = &g_array_index(lesson->layers, Layer, i);
        const Life life = g_array_index(builder->lives, Life, i);
        if (layer->first_step >= first_step && life != LIFE_STEP && life < LIFE_WORK &&
            !lesson_step(lesson, layer->first_step)->needs_all_views)
            work = box2_hull(work, drawing_box(layer->drawing));
    }
    const Box2 views = layout_box(builder->layout, builder->views);
    work = box2_widen(work, CLOSE_UP_MARGIN * box2_diagonal(work));
    if (!(CLOSE_UP_GAIN * interval_width(work.y) <= interval_width(views.y) &&
          interval_width(work.y) >= CLOSE_UP_MARGIN * interval_width(views.y)))
        return;
    for (guint i = first_step; i < lesson->steps->len; i++) {
        if (lesson_step(lesson, i)->needs_all_views)
            continue;
        g_array_index(lesson->steps, Step, i).extent = work;
        g_array_index(lesson->steps, Step, i).is_close_up = true;
    }
}

void builder_use_all_views(Builder *builder)
{
    builder_current_step(builder)->needs_all_views = builder->layout->count > VIEW_PLAN + 2;
}

void builder_bring_into_view(Builder *builder, Sketch sketch, Vec3 point)
{
    Step *step = builder_current_step(builder);
    if (!sketch_shows(sketch, point))
        step->extent = box2_include(step->extent, sketch_project(sketch, point));
}

static void retire(Builder *builder, Life life, bool removes)
{
    const guint next = builder->lesson->steps->len;
    for (guint i = 0; i < builder->lives->len; i++) {
        Layer *layer = &g_array_index(builder->lesson->layers, Layer, i);
        if (g_array_index(builder->lives, Life, i) != life)
            continue;
        layer->strong_until = MIN(layer->strong_until, next);
        if (removes)
            layer->shown_until = MIN(layer->shown_until, next);
    }
}

const Sighting *builder_sighting(Builder *builder, const View *view, Showing showing,
                                 LineChoice choice)
{
    for (int i = 0; i < builder->layout->count; i++)
        if (builder->views & VIEW_BIT(i))
            sightings_begin(builder->sightings, layout_view(builder->layout, i), showing, choice);
    return sightings_get(builder->sightings, view, showing, choice);
}

void builder_end_stage(Builder *builder)
{
    builder->measure = NAN;
    retire(builder, LIFE_STAGE, true);
    retire(builder, LIFE_TRACE, false);
    retire(builder, LIFE_FOUND, false);
}

void builder_drop_traces(Builder *builder)
{
    retire(builder, LIFE_TRACE, true);
    retire(builder, LIFE_AUXILIARIES, true);
}

void builder_drop_points(Builder *builder)
{
    retire(builder, LIFE_FOUND, true);
}

void builder_end_construction(Builder *builder)
{
    builder_end_stage(builder);
    builder_drop_traces(builder);
    retire(builder, LIFE_WORK, true);
}

void builder_clear(Builder *builder)
{
    for (Life life = 0; life < N_LIVES; life++)
        retire(builder, life, true);
}

bool builder_switch_layout(Builder *builder, const Layout *layout)
{
    if (layout->is_partial == builder->layout->is_partial)
        return false;
    builder_clear(builder);
    builder->layout = layout;
    builder->views = layout->is_partial ? layout_working_views(layout) : layout_all_views(layout);
    return true;
}

bool builder_list_point(Builder *builder, const char *label, Vec3 point, const char *kind)
{
    Lesson *lesson = builder->lesson;
    if (lesson->points->len >= MAX_LISTED_POINTS || !lesson_sweeps(lesson, point))
        return false;
    for (guint i = 0; i < lesson->points->len; i++)
        if (vec3_distance(g_array_index(lesson->points, LessonPoint, i).point, point) <=
            TOLERANCE_GIVEN * lesson->layout.size)
            return false;
    LessonPoint listed = {"",
                          point,
                          lesson_measure(lesson, point),
                          kind,
                          lesson->steps->len - 1,
                          sight_of_point(lesson->part, point),
                          .is_key = g_ascii_isdigit(label[0]) || strchr("HSTVX", label[0]) != NULL};
    g_strlcpy(listed.label, label, sizeof listed.label);
    g_array_append_val(lesson->points, listed);
    return true;
}

Phrase builder_number(const Builder *builder, double value)
{
    return number_phrase(value, builder->lesson->decimals);
}

Phrase builder_length(const Builder *builder, double value)
{
    return phrase_printf("%s\u00a0%s", builder_number(builder, value).text,
                         scene_unit_name(builder->lesson->scene));
}

Phrase builder_measure(const Builder *builder, double measure)
{
    return phrase_printf("%s\u00a0=\u00a0%s", builder->lesson->symbol,
                         lesson_measure_phrase(builder->lesson, measure).text);
}

Phrase builder_point(const Builder *builder, Vec3 point)
{
    return point_phrase(point, builder->lesson->decimals);
}
