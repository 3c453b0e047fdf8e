#include "lesson/working.h"

#include "geometry/polyline.h"
#include "lesson/construction.h"

typedef struct {
    Working base;
    const Lesson *lesson;
} LessonWorking;

static void draw_auxiliaries(const Lesson *lesson, Sketch sketch)
{
    double drawn = NAN;
    for (guint i = 0; i < lesson->steps->len; i++) {
        g_autoptr(GArray) points = polyline_new();
        const double measure = lesson_step(lesson, i)->measure;
        if (!isnan(measure) && measure != drawn)
            lesson->construction->draw_auxiliary(lesson, measure, sketch, sketch, points);
        drawn = measure;
    }
}

/* A construction that needs new projection planes leaves only its projectors on the sheet. */
static void draw(const Working *self, const Layout *placed, Drawing *drawing)
{
    const Lesson *lesson = ((const LessonWorking *)self)->lesson;
    const bool has_new_planes = lesson->overview.count > 2;
    Layout layout = *placed;
    layout.true_view = lesson->overview.true_view;
    layout.edge_view = lesson->overview.edge_view;
    if (!has_new_planes && lesson_has_sweep(lesson))
        draw_auxiliaries(lesson, (Sketch){drawing, &layout, layout.true_view});
    for (guint i = 0; i < lesson->points->len; i++) {
        const LessonPoint *point = &g_array_index(lesson->points, LessonPoint, i);
        if (point->is_key || has_new_planes)
            sketch_projector((Sketch){drawing, &layout, VIEW_FRONT}, OWNER_NONE, point->point,
                             VIEW_PLAN);
    }
}

Sheet *lesson_sheet_new(const Lesson *lesson, const Element *document, GError **error)
{
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(WorkingPoint));
    for (guint i = 0; i < lesson->points->len; i++) {
        const LessonPoint *point = &g_array_index(lesson->points, LessonPoint, i);
        g_array_append_vals(
            points, &(WorkingPoint){phrase_printf("%s", point->label), point->point, point->is_key},
            1);
    }
    const LessonWorking working = {{points, lesson->layout.notation, lesson->decimals, draw},
                                   lesson};
    return sheet_new(lesson->part, &working.base, document, error);
}
