#include "lesson/drafting/breadth.h"

#include "geometry/polyline.h"

/* Half a gap's length counts for this much sag, so that long flat stretches get points too. */
static const double LENGTH_AS_SAG = 0.25;

/* An arc is known by its middle, which stays the same until it is cut. */
typedef struct {
    Vec3 middle;
    Breadth breadth;
} Measured;

/* The line of sight; zero for NO_VIEW. */
static Vec3 sight_of(const Solution *solution, int view)
{
    return view != NO_VIEW ? monge_toward(&solution->monge, view) : (Vec3){0, 0, 0};
}

static double seen_chord(const CurveArc *arc, guint index, Vec3 sight)
{
    return vec3_length(vec3_reject(
        vec3_sub(polyline_point(arc->points, index + 1), polyline_point(arc->points, index)),
        sight));
}

Vec3 breadth_point_at(const Solution *solution, const CurveArc *arc, int view, double share)
{
    const Vec3 sight = sight_of(solution, view);
    double left = 0;
    for (guint i = 0; i + 1 < arc->points->len; i++)
        left += share * seen_chord(arc, i, sight);
    guint index = 1;
    for (left -= seen_chord(arc, 0, sight); left > 0 && index + 2 < arc->points->len; index++)
        left -= seen_chord(arc, index, sight);
    return arc->points->len > 2 ? polyline_point(arc->points, index) : arc->middle;
}

static Breadth breadth_in(const Solution *solution, const CurveArc *arc, int view)
{
    const Vec3 sight = sight_of(solution, view);
    const Vec3 middle = vec3_reject(breadth_point_at(solution, arc, view, 0.5), sight);
    const Vec3 ends[] = {vec3_reject(polyline_point(arc->points, 0), sight),
                         vec3_reject(polyline_point(arc->points, arc->points->len - 1), sight)};
    const double sag =
        fmax(vec3_distance_to_segment(middle, ends[0], ends[1]),
             vec3_distance_to_segment(vec3_reject(arc->middle, sight), ends[0], ends[1]));
    return (Breadth){sag,
                     sag + LENGTH_AS_SAG *
                               fmin(vec3_distance(middle, ends[0]), vec3_distance(middle, ends[1])),
                     view};
}

/* What is given, or what the ruler or the compass draws, needs no more points and has no width. */
static Breadth measure(const Solution *solution, const CurveArc *arc)
{
    Breadth widest = {0, 0, NO_VIEW};
    if (solution_is_on_edge(solution, arc->middle))
        return widest;
    const Lathe *lathe = arc_lathe(solution, arc);
    const Facet *facet = solution->task.wants_true_shape ? arc_facet(solution, arc, 0) : NULL;
    if (arc->ends[0] == NULL || arc->ends[1] == NULL ||
        (solution->task.wants_true_shape && lathe == NULL &&
         (facet == NULL || facet->kind != FACET_SPHERE)))
        return breadth_in(solution, arc, NO_VIEW);
    for (int view = 0; view < solution->monge.layout->count; view++) {
        if (!(solution->views.results & VIEW_BIT(view)) ||
            arc_looks_straight(solution, arc, view) ||
            (lathe != NULL && lathe->true_view == view) ||
            arc_given_picture(solution, arc, view) != NO_MOVE)
            continue;
        const Breadth seen = breadth_in(solution, arc, view);
        widest = (Breadth){fmax(widest.sag, seen.sag), fmax(widest.width, seen.width),
                           seen.width > widest.width ? view : widest.view};
    }
    return widest;
}

GArray *breadths_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(Measured));
}

Breadth *breadths_get(GArray *breadths, const Solution *solution, const CurveArc *arc)
{
    guint index = 0;
    while (index < breadths->len &&
           vec3_distance(g_array_index(breadths, Measured, index).middle, arc->middle) > 0)
        index++;
    if (index == breadths->len)
        g_array_append_vals(breadths, &(Measured){arc->middle, measure(solution, arc)}, 1);
    return &g_array_index(breadths, Measured, index).breadth;
}
