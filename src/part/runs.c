#include "part/runs.h"

#include "geometry/order.h"

enum {
    NEWTON_STEPS = 3
};

/* A piece is tested at this share of its length, which no symmetry favours. */
static const double PROBE_SHARE = 0.4142;

/* Within this sine a line runs along a face, which then does not say where a run ends. */
static const double GLANCING = 0.02;

typedef struct {
    const Course *course;
    const RunTest *test;
    double margin; /* a cut may be this far from its change, and a shorter run is not told apart */
    GArray *runs;
} Splitter;

typedef struct {
    double along;
    int state;
} Probe;

GArray *cuts_of_contacts(const Part *part, const GArray *contacts)
{
    GArray *cuts = g_array_new(FALSE, FALSE, sizeof(double));
    for (guint i = 0; i < contacts->len; i++) {
        const Contact *contact = &g_array_index(contacts, Contact, i);
        const bool is_long = contact_is_long(contact, part_contact_width(part), part->size);
        if (contact->diverges[0] || contact->diverges[1])
            g_array_append_val(cuts, contact->nearest);
        if (is_long || !contact->diverges[0])
            g_array_append_val(cuts, contact->along.lo);
        if (is_long || !contact->diverges[1])
            g_array_append_val(cuts, contact->along.hi);
    }
    return cuts;
}

static Probe probe_at(const Splitter *splitter, double along)
{
    return (Probe){along,
                   splitter->test->state_at(splitter->test, course_at(splitter->course, along))};
}

static Run *last_run(const Splitter *splitter)
{
    return &g_array_index(splitter->runs, Run, splitter->runs->len - 1);
}

/* Right at a corner the test may give a third answer, whose run is too short to keep. */
static void begin_run(const Splitter *splitter, double start, int state)
{
    Run *last = last_run(splitter);
    if (start - last->along.lo < splitter->margin && splitter->runs->len > 1) {
        start = (start + last->along.lo) / 2;
        g_array_set_size(splitter->runs, splitter->runs->len - 1);
        last = last_run(splitter);
    }
    last->along.hi = last->state == state ? splitter->course->length : start;
    if (last->state != state)
        g_array_append_vals(splitter->runs, &(Run){{start, splitter->course->length}, state}, 1);
}

/* Begins a run at each change that halving the stretch between two probes comes upon. */
static void find_changes(const Splitter *splitter, Probe from, Probe to)
{
    if (from.state == to.state)
        return;
    const double middle = (from.along + to.along) / 2;
    if (to.along - from.along <= splitter->test->precision) {
        begin_run(splitter, middle, to.state);
        return;
    }
    const Probe between = probe_at(splitter, middle);
    find_changes(splitter, from, between);
    find_changes(splitter, between, to);
}

/* The change is looked for at the cuts first. Where two lines only touch, it may be some way off.
 */
static void pass_cuts(const Splitter *splitter, Probe from, Interval cuts, Probe to)
{
    if (from.state == to.state)
        return;
    const Probe before = probe_at(splitter, fmax(from.along, cuts.lo - splitter->margin));
    const Probe after = probe_at(splitter, fmin(to.along, cuts.hi + splitter->margin));
    find_changes(splitter, from, before);
    find_changes(splitter, before, after);
    find_changes(splitter, after, to);
}

GArray *runs_between(const Course *course, GArray *cuts, const RunTest *test)
{
    const Splitter splitter = {course, test, part_contact_width(course->part),
                               g_array_new(FALSE, FALSE, sizeof(Run))};
    g_array_sort(cuts, compare_doubles);
    Probe last = {0, 0};
    Interval passed = {0, 0}; /* the cuts since the last probe */
    for (guint i = 0; i <= cuts->len; i++) {
        const Interval piece = {passed.hi,
                                i < cuts->len ? g_array_index(cuts, double, i) : course->length};
        if (interval_width(piece) < 2 * splitter.margin) {
            passed.hi = piece.hi;
            continue;
        }
        const Probe probe = probe_at(&splitter, interval_at(piece, PROBE_SHARE));
        if (splitter.runs->len == 0)
            g_array_append_vals(splitter.runs, &(Run){{0, course->length}, probe.state}, 1);
        else
            pass_cuts(&splitter, last, passed, probe);
        last = probe;
        passed = interval_point(piece.hi);
    }
    if (splitter.runs->len == 0)
        g_array_append_vals(
            splitter.runs,
            &(Run){{0, course->length}, probe_at(&splitter, PROBE_SHARE * course->length).state},
            1);
    return splitter.runs;
}

/* Where the course passes through the face, from a place near that; NAN if it does not. */
static double pierce_from(const Course *course, const Face *face, double along)
{
    for (int i = 0; i < NEWTON_STEPS; i++) {
        const Line at = course_at(course, along);
        const SurfaceFoot foot = face->kind->foot(face, at.origin);
        const double slope = vec3_dot(foot.normal, at.direction);
        if (fabs(slope) < GLANCING)
            return NAN;
        along += vec3_dot(vec3_sub(foot.point, at.origin), foot.normal) / slope;
    }
    return along;
}

/* The nearest place within `window` at which the course passes through a face, or else `along`. */
static double end_on_face(const Course *course, double along, Interval window)
{
    const Vec3 point = course_at(course, along).origin;
    double best = NAN;
    BoxSearch search =
        box_search_of(course->part->face_tree, box3_around(point, interval_width(window)));
    for (guint i = 0; box_search_next(&search, &i);) {
        const PartFace *face = part_face(course->part, i);
        if (face == course->faces[0] || face == course->faces[1] || face->face->kind->is_rough ||
            !face_holds(face->face, point, interval_width(window)))
            continue;
        const double pierced = pierce_from(course, face->face, along);
        if (interval_holds(window, pierced) && !(fabs(best - along) < fabs(pierced - along)))
            best = pierced;
    }
    return isnan(best) ? along : best;
}

GArray *runs_in_space(const Course *course, const ChordTree *tree, guint own, const RunTest *test)
{
    g_autoptr(GArray) contacts = chord_tree_contacts(tree, course->curve->points, own);
    g_autoptr(GArray) cuts = cuts_of_contacts(course->part, contacts);
    GArray *runs = runs_between(course, cuts, test);
    const double leeway = 2 * (part_contact_width(course->part) + course_step(course));
    for (guint i = 1; i < runs->len; i++) {
        Interval *before = &g_array_index(runs, Run, i - 1).along;
        Interval *after = &g_array_index(runs, Run, i).along;
        const Interval window =
            interval_meet(interval_widen(interval_point(after->lo), leeway),
                          (Interval){interval_middle(*before), interval_middle(*after)});
        before->hi = after->lo = end_on_face(course, after->lo, window);
    }
    return runs;
}
