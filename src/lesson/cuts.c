#include "lesson/cuts.h"

#include "geometry/polyline.h"
#include "lesson/construction.h"
#include "lesson/stages.h"

enum {
    CANDIDATES = 7,
    ENOUGH_POINTS = 4,
};

void cuts_set_sweep(Lesson *lesson, double least_width)
{
    Interval sweep = INTERVAL_EMPTY;
    for (guint i = 0; i < lesson->intersection->branches->len; i++)
        for (guint k = 0; k < intersection_branch(lesson->intersection, i)->points->len; k++)
            sweep = interval_include(
                sweep, lesson_measure(
                           lesson, branch_point(intersection_branch(lesson->intersection, i), k)));
    if (interval_width(sweep) > least_width)
        lesson->sweep = sweep;
}

static double clarity(const Lesson *lesson, double measure)
{
    g_autoptr(Drawing) unseen = drawing_new();
    g_autoptr(GArray) points = polyline_new();
    const Sketch sketch = {unseen, &lesson->layout, lesson->layout.true_view};
    double gap = lesson->layout.size;
    lesson->construction->draw_auxiliary(lesson, measure, sketch, sketch, points);
    for (guint i = 0; i < points->len; i++) {
        for (guint k = 0; k < i; k++)
            gap = MIN(gap, vec3_distance(polyline_point(points, i), polyline_point(points, k)));
        if (!sketch_shows(sketch, polyline_point(points, i)))
            gap = 0;
    }
    return MIN(points->len, ENOUGH_POINTS) * sqrt(gap);
}

/* The very middle is passed over, since a plane through an axis is a special case. */
double cuts_choose_example(const Lesson *lesson)
{
    const double spacing = interval_width(lesson->sweep) / CANDIDATES;
    double best = interval_at(lesson->sweep, 1 / G_E);
    double clearest = 0;
    for (int i = 0; i < CANDIDATES; i++) {
        const double measure =
            stage_round_measure(lesson, lesson->sweep.lo + (i + 0.5) * spacing, spacing / 3);
        const double score = i == CANDIDATES / 2 ? 0 : clarity(lesson, measure);
        if (score > clearest) {
            best = measure;
            clearest = score;
        }
    }
    return best;
}
