#include "lesson/drafting/gaps.h"

#include "geometry/polyline.h"
#include "lesson/drafting/arcs.h"
#include "lesson/drafting/auxiliaries.h"
#include "lesson/drafting/division.h"
#include "lesson/drafting/fillings.h"

/* Shares of the objects' size. An arc that sags more needs a point to be drawn by hand, and one
 * that sags less than the second gets none. */
static const double MOST_SAG = 0.018;
static const double LEAST_SAG = 0.0004;
static const double KEY_SAG = 0.008; /* for an arc that has only key points at its ends */
/* A ruling or a parallel that belongs to no family is not worth a step for less than this. */
static const double LEAST_SAG_ALONE = 0.004;

/* Auxiliaries that are nearer than this share of the size are hard to tell apart on the paper. */
static const double LEAST_SPACING = 0.014;
/* Where the curve takes only a narrow range of them, this share of the range is enough, down to
 * half of that. */
static const double LEAST_SHARE = 0.1;

/* Half a gap's length counts for this much sag, so that long flat stretches get points too. */
static const double LENGTH_AS_SAG = 0.25;

/* A gap that is so many times wider than the sag that earns a point gets one, however flat. */
static const double LONGEST_AS_SAG = 3;

/* A bare arc goes before gaps that are up to so many times wider, and may crowd as much more. */
static const double URGENCY_OF_BARE = 2;
static const double BARE_WIDTH = 0.013; /* a share of the size */

/* A plane that crosses a gap at a smaller sine only grazes it. */
static const double GRAZING_SINE = 0.25;

/* How wide a gap looks where the curve is to be drawn by hand. */
typedef struct {
    double sag;
    double width; /* the sag, and a share of the length */
    int view;     /* in which it is widest; NO_VIEW for the arc as it is in space */
} Breadth;

/* `care` is the share of the usual spacing that is asked for. */
static bool is_crowded(const Solution *solution, double measure, double care)
{
    const Family *family = solution->task.family;
    Interval range = INTERVAL_EMPTY;
    double nearest = INFINITY;
    for (guint i = 0; i < solution->finds->len; i++) {
        const Find *find = solution_find(solution, i);
        const double taken = family->measure(solution, find->spot.at);
        range = interval_include(range, taken);
        if (find->probe.reason >= REASON_OUTLINE)
            nearest = fmin(nearest, fabs(taken - measure));
    }
    nearest = fmin(nearest, fmin(fabs(range.lo - measure), fabs(range.hi - measure)));
    const double usual = LEAST_SPACING * solution->monge.layout->size;
    return nearest < care * CLAMP(LEAST_SHARE * interval_width(range), usual / 2, usual);
}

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

/* The vertex that a view shows at this share of the arc's length. */
static Vec3 seen_at(const CurveArc *arc, Vec3 sight, double share)
{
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
    const Vec3 middle = vec3_reject(seen_at(arc, sight, 0.5), sight);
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

/* No view shows it wider. */
static double most_width(const CurveArc *arc)
{
    const double chord = vec3_distance(polyline_point(arc->points, 0),
                                       polyline_point(arc->points, arc->points->len - 1));
    return arc->sag + LENGTH_AS_SAG * (chord / 2 + arc->sag);
}

/* What is given, or what the ruler or the compass draws, needs no more points and has no width. */
static Breadth breadth_of(const Solution *solution, const CurveArc *arc)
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

/* Whether a gap with this middle has been given up. */
static bool is_among(const GArray *middles, Vec3 middle)
{
    for (guint i = 0; i < middles->len; i++)
        if (vec3_distance(polyline_point(middles, i), middle) == 0)
            return true;
    return false;
}

static bool lies_between_corners(const CurveArc *arc)
{
    return arc->ends[0] != NULL && arc->ends[1] != NULL &&
           arc->ends[0]->probe.reason == REASON_EDGE && arc->ends[1]->probe.reason == REASON_EDGE;
}

/* Whether it is a wide one with key points at both its ends, and nothing between. */
static bool is_bare(const Solution *solution, const CurveArc *arc, Breadth breadth)
{
    return arc->ends[0] != NULL && arc->ends[1] != NULL &&
           MAX(arc->ends[0]->probe.reason, arc->ends[1]->probe.reason) < REASON_ORDINARY &&
           breadth.width > BARE_WIDTH * solution->monge.layout->size;
}

/* An arc between key points gets a point of its own sooner than others, and one between two corners
 * always, for two points make no curve. */
static double sag_worth_a_point(const Solution *solution, const CurveArc *arc)
{
    const double size = solution->monge.layout->size;
    if (solution->task.needs_count || solution->task.falls_apart || arc->ends[0] == NULL ||
        arc->ends[1] == NULL)
        return INFINITY;
    const Reason reason = MAX(arc->ends[0]->probe.reason, arc->ends[1]->probe.reason);
    return lies_between_corners(arc)  ? LEAST_SAG * size
           : reason < REASON_ORDINARY ? KEY_SAG * size
                                      : INFINITY;
}

static const CurveArc *widest_gap(const Solution *solution, const GArray *arcs, double least_sag,
                                  const GArray *given_up)
{
    const CurveArc *widest = NULL;
    double most = 0;
    for (guint i = 0; i < arcs->len; i++) {
        const CurveArc *arc = arc_at(arcs, i);
        const double worth = fmin(least_sag, sag_worth_a_point(solution, arc));
        if (arc->sag <= worth || URGENCY_OF_BARE * most_width(arc) <= most ||
            is_among(given_up, arc->middle))
            continue;
        const Breadth seen = breadth_of(solution, arc);
        /* An arc that bends both ways may look straight at its middle. */
        const double urgency = seen.width * (is_bare(solution, arc, seen) ? URGENCY_OF_BARE : 1);
        if (urgency > most && (seen.sag > worth || seen.width > LONGEST_AS_SAG * worth)) {
            widest = arc;
            most = urgency;
        }
    }
    return widest;
}

/* Whether the gap runs so nearly along the task's planes that one of them would hardly cross it. */
static bool plane_would_graze(const Solution *solution, const CurveArc *gap)
{
    const Task *task = &solution->task;
    const Vec3 chord = vec3_unit(vec3_sub(polyline_point(gap->points, gap->points->len - 1),
                                          polyline_point(gap->points, 0)));
    return task->family != NULL && task->family->is_flat && !task->wants_true_shape &&
           gap->ends[0] != gap->ends[1] && fabs(vec3_dot(chord, task->normal)) < GRAZING_SINE;
}

/* Moves the gap's middle to where a point is best seen, and least crowds the other auxiliaries.
 * False if it would crowd them all the same. */
static bool aim(const Solution *solution, CurveArc *gap, Breadth breadth)
{
    const int view = breadth.view;
    const double care = is_bare(solution, gap, breadth) ? 1 / URGENCY_OF_BARE : 1;
    static const double shares[] = {0.5, 0.62, 0.38};
    const Family *family = solution->task.family;
    for (size_t i = 0; i < G_N_ELEMENTS(shares); i++) {
        gap->middle = seen_at(gap, sight_of(solution, view), shares[i]);
        if (family == NULL || !is_crowded(solution, family->measure(solution, gap->middle), care))
            return true;
    }
    gap->middle = seen_at(gap, sight_of(solution, view), shares[0]);
    return false;
}

static bool fill(Solution *solution, const CurveArc *arc, bool may_crowd)
{
    const Task *task = &solution->task;
    const Breadth breadth = breadth_of(solution, arc);
    const bool may_wait = !may_crowd && breadth.sag <= MOST_SAG * solution->monge.layout->size;
    CurveArc aimed = *arc;
    const CurveArc *gap = &aimed;
    const bool needs_any = solution->has_planes && !task->needs_count && !task->wants_true_shape &&
                           is_bare(solution, arc, breadth);
    if (!aim(solution, &aimed, breadth) && may_wait)
        return needs_any && fill_by_generator(solution, gap, false);
    if (task->falls_apart && fill_by_known_line(solution, gap))
        return true;
    if ((!may_wait || needs_any) && !task->needs_count && plane_would_graze(solution, gap) &&
        fill_by_generator(solution, gap, false))
        return true;
    if (task->family != NULL && fill_by_family(solution, gap))
        return true;
    /* A second method is not worth explaining for a gap that the hand can bridge. */
    if (may_wait && !needs_any && task->family != NULL && !task->falls_apart &&
        !lies_between_corners(gap))
        return false;
    const bool may_plot = task->family == NULL || may_crowd || lies_between_corners(gap) ||
                          breadth.sag > 2 * MOST_SAG * solution->monge.layout->size;
    return fill_by_generator(solution, gap, false) ||
           (may_plot && fill_by_generator(solution, gap, true));
}

static guint count_of_family(const Solution *solution)
{
    guint count = 0;
    for (guint i = 0; i < solution->auxiliaries->len; i++)
        count += solution->task.family == NULL || !isnan(solution_auxiliary(solution, i)->measure);
    return count;
}

static bool take_first(Solution *solution)
{
    g_autoptr(GArray) arcs = arcs_of(solution);
    g_autoptr(GArray) given_up = polyline_new();
    const Task *task = &solution->task;
    if (task->family == NULL || task->falls_apart ||
        widest_gap(solution, arcs, 0, given_up) == NULL)
        return false;
    const double measure = auxiliary_choose_first(solution);
    const guint known = solution->finds->len;
    if (!isnan(measure))
        auxiliary_work(solution, measure);
    if (solution->finds->len == known)
        g_array_set_size(solution->auxiliaries, 0);
    else if (!task->wants_true_shape)
        auxiliary_add_twin(solution);
    return solution->finds->len > known;
}

/* The sag from which a gap is filled now; infinite if none is. */
static double least_sag(const Solution *solution)
{
    const Task *task = &solution->task;
    if (task->falls_apart || count_of_family(solution) >= task->count + solution->has_first)
        return task->may_take_more || task->falls_apart ? MOST_SAG : INFINITY;
    if (!task->may_take_more)
        return 0;
    return task->family != NULL ? LEAST_SAG : LEAST_SAG_ALONE;
}

static void fill_widest(Solution *solution, bool may_crowd)
{
    g_autoptr(GArray) given_up = polyline_new();
    for (;;) {
        g_autoptr(GArray) arcs = arcs_of(solution);
        const CurveArc *gap = widest_gap(
            solution, arcs, least_sag(solution) * solution->monge.layout->size, given_up);
        if (gap == NULL)
            return;
        if (!fill(solution, gap, may_crowd))
            g_array_append_val(given_up, gap->middle);
    }
}

void gaps_fill(Solution *solution)
{
    const Task *task = &solution->task;
    g_autoptr(GArray) arcs = arcs_of(solution);
    g_autoptr(GArray) none = polyline_new();
    if (task->divides_base && widest_gap(solution, arcs, 0, none) != NULL &&
        division_fill(solution)) {
        solution->task.count = 0;
        if (task->family == NULL)
            fill_widest(solution, false);
        return;
    }
    solution->has_first = take_first(solution);
    if (task->family == NULL || task->falls_apart || task->chosen->len == 0) {
        fill_widest(solution, false);
        if (task->needs_count)
            fill_widest(solution, true);
        return;
    }
    for (guint i = 0; i < task->chosen->len; i++)
        auxiliary_work(solution, g_array_index(task->chosen, double, i));
}
