#include "projection/coincidence.h"

#include "geometry/order.h"
#include "part/course.h"

/* The same lines, which it does not own, in the order in which they take the paper. */
static GArray *by_precedence(const GArray *lines)
{
    GArray *sorted = g_array_sized_new(FALSE, FALSE, sizeof(ViewLine), lines->len);
    for (int rank = 0; rank < 2 * N_LINE_KINDS; rank++)
        for (guint i = 0; i < lines->len; i++)
            if ((int)view_line(lines, i)->kind + view_line(lines, i)->is_hidden * N_LINE_KINDS ==
                rank)
                g_array_append_vals(sorted, view_line(lines, i), 1);
    return sorted;
}

/* The stretches (Interval) of a line that earlier ones cover, by where they begin. Lines that only
 * touch or cross both stay whole. */
static GArray *covered_stretches(const Part *part, const GArray *lines, const GArray *overlaps,
                                 const ViewLine *line)
{
    GArray *covered = g_array_new(FALSE, FALSE, sizeof(Interval));
    const bool is_seen_curve = line->kind == LINE_CURVE && !line->is_hidden;
    for (guint i = 0; i < overlaps->len; i++) {
        const Contact *overlap = &g_array_index(overlaps, Contact, i);
        const bool coincides = (!overlap->diverges[0] && !overlap->diverges[1] &&
                                interval_width(overlap->along) > part->chord_tolerance) ||
                               contact_is_long(overlap, part_contact_width(part), part->size);
        if (coincides && (!is_seen_curve || view_line(lines, overlap->other)->kind == LINE_CURVE))
            g_array_append_val(covered, overlap->along);
    }
    g_array_sort(covered, compare_doubles);
    return covered;
}

static void add_uncovered(const Course *course, const ViewLine *line, const GArray *covered,
                          GArray *kept)
{
    const double shortest = covered->len > 0 ? 2 * part_contact_width(course->part) : 0;
    double start = 0;
    for (guint i = 0; i <= covered->len; i++) {
        const Interval next =
            i < covered->len ? g_array_index(covered, Interval, i) : interval_point(course->length);
        if (next.lo - start > shortest) {
            ViewLine part = *line;
            part.curve = course_part(course, (Interval){start, next.lo});
            g_array_append_val(kept, part);
        }
        start = fmax(start, next.hi);
    }
}

GArray *coincidence_drop(const Part *part, const View *view, const GArray *lines)
{
    g_autoptr(GArray) sorted = by_precedence(lines);
    g_autoptr(GPtrArray) pictures = view_pictures_of(view, sorted);
    g_autoptr(ChordTree) tree = chord_tree_new(pictures, METRIC_PICTURE, part_contact_width(part));
    GArray *kept = view_lines_new();
    for (guint i = 0; i < sorted->len; i++) {
        const ViewLine *line = view_line(sorted, i);
        const GArray *picture = g_ptr_array_index(pictures, i);
        g_autoptr(GArray) overlaps = chord_tree_overlaps(tree, picture, i);
        g_autoptr(GArray) covered = covered_stretches(part, sorted, overlaps, line);
        g_auto(Course) course =
            course_new(part, &line->curve, line->faces, picture, METRIC_PICTURE);
        add_uncovered(&course, line, covered, kept);
    }
    return kept;
}
