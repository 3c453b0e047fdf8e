#include "lesson/slips.h"

#include "intersect/section.h"
#include "lesson/construction.h"

#include <glib/gi18n.h>

typedef struct {
    const Lesson *lesson;
    const Step *step;
    Vec2 spot;
    double reach;
} Attempt;

static bool uses_spheres(const Attempt *attempt)
{
    return attempt->lesson->construction == &CONSTRUCTION_SPHERES && !isnan(attempt->step->measure);
}

static Vec2 on_paper(const Attempt *attempt, Vec2 in_plane)
{
    return view_point(layout_view(attempt->step->layout, attempt->step->layout->true_view),
                      axis_pair_point(&attempt->lesson->pencil.axes, in_plane, 0));
}

/* On one of the sphere's parallels of a surface, produced if need be. */
static bool is_on_parallel(const Attempt *attempt, const Section *section, int side)
{
    for (guint i = 0; i < section->parallels[side]->len; i++) {
        const Vec2 given = on_paper(attempt, section_parallel(section, side, i)->given);
        const Vec2 along = vec2_unit(
            vec2_sub(on_paper(attempt, section_parallel(section, side, i)->reflected), given));
        if (vec2_length(along) > 0 &&
            fabs(vec2_cross(vec2_sub(attempt->spot, given), along)) <= attempt->reach)
            return true;
    }
    return false;
}

static bool is_at_parallel_end(const Attempt *attempt, const Section *section)
{
    for (int side = 0; side < 2; side++)
        for (guint i = 0; i < section->parallels[side]->len; i++)
            if (MIN(vec2_distance(on_paper(attempt, section_parallel(section, side, i)->given),
                                  attempt->spot),
                    vec2_distance(on_paper(attempt, section_parallel(section, side, i)->reflected),
                                  attempt->spot)) <= attempt->reach)
                return true;
    return false;
}

static bool is_at_false_crossing(const Attempt *attempt, const Section *section)
{
    for (guint i = 0; i < section->crossings->len; i++) {
        const Meeting *meeting = &g_array_index(section->crossings, ParallelCrossing, i).meeting;
        if (meeting->depth2 < 0 &&
            vec2_distance(on_paper(attempt, meeting->foot), attempt->spot) <= attempt->reach)
            return true;
    }
    return false;
}

static bool is_on_earlier_parallel(const Attempt *attempt, int side)
{
    for (const Step *step = lesson_step(attempt->lesson, 0); step < attempt->step; step++) {
        if (isnan(step->measure) || step->measure == attempt->step->measure)
            continue;
        g_autoptr(Section) section = section_new(&attempt->lesson->pencil, step->measure);
        if (is_on_parallel(attempt, section, side))
            return true;
    }
    return false;
}

static const char *slip_with_sphere(const Attempt *attempt)
{
    g_autoptr(Section) section = section_new(&attempt->lesson->pencil, attempt->step->measure);
    const bool is_on[] = {is_on_parallel(attempt, section, 0), is_on_parallel(attempt, section, 1)};
    if (is_at_false_crossing(attempt, section))
        return _("No: that crossing lies outside a parallel. The lines cross only when produced, "
                 "so the circles do not meet.");
    if (is_at_parallel_end(attempt, section))
        return _("No: that is where the sphere cuts a meridian, the end of a parallel. It lies on "
                 "one surface only.");
    if (is_on[0] == is_on[1])
        return NULL;
    if (is_on_earlier_parallel(attempt, is_on[0]))
        return _("No: those are parallels of different spheres, which do not meet in space. Take "
                 "both from this sphere.");
    return _("No: that is on a parallel of one surface only. Follow it to a parallel of the other, "
             "from the same sphere.");
}

static int view_at(const Attempt *attempt, Vec2 spot)
{
    const Layout *layout = attempt->step->layout;
    const Vec2 *ground = layout->panels[MAX(layout->true_view, layout->edge_view)].ground;
    const Vec2 along = vec2_sub(ground[1], ground[0]);
    const double side =
        vec2_cross(along, vec2_sub(box2_centre(layout->panels[layout->true_view].box), ground[0]));
    return side * vec2_cross(along, vec2_sub(spot, ground[0])) > 0 ? layout->true_view
                                                                   : layout->edge_view;
}

static const char *slip_in_depth(const Attempt *attempt, const GArray *missing)
{
    const Layout *layout = attempt->step->layout;
    const Vec2 *ground = layout->panels[MAX(layout->true_view, layout->edge_view)].ground;
    for (guint i = 0; i < missing->len; i++)
        if (fabs(vec2_dot(vec2_unit(vec2_sub(ground[1], ground[0])),
                          vec2_sub(attempt->spot, g_array_index(missing, Vec2, i)))) <=
            attempt->reach)
            return _("No: the projector is right, but not the distance along it. The point must "
                     "lie on its own parallel or section.");
    return _("No: the two pictures of a point lie on one projector, square to the ground line.");
}

static bool is_on_curve(const Attempt *attempt, const View *view)
{
    const Intersection *intersection = attempt->lesson->intersection;
    for (guint i = 0; i < intersection->branches->len; i++) {
        const Branch *branch = intersection_branch(intersection, i);
        for (guint k = 1; k < branch->points->len; k++)
            if (vec2_distance_to_segment(
                    attempt->spot, view_point(view, branch_point(branch, k - 1)),
                    view_point(view, branch_point(branch, k))) <= attempt->reach / 2)
                return true;
    }
    return false;
}

const char *slip_describe(const Lesson *lesson, guint step, const GArray *missing, Vec2 spot,
                          double reach)
{
    const Lesson *chapter = lesson_chapter_at(lesson, step);
    const Attempt attempt = {chapter, lesson_step(chapter, step - chapter->first_step), spot,
                             reach};
    const int view = view_at(&attempt, spot);
    bool is_asked = false;
    for (guint i = 0; i < missing->len; i++)
        is_asked = is_asked || view_at(&attempt, g_array_index(missing, Vec2, i)) == view;
    if (!is_asked)
        return _("No: the points that are left belong in the other view.");
    if (view != attempt.step->layout->true_view)
        return slip_in_depth(&attempt, missing);
    const char *slip = uses_spheres(&attempt) ? slip_with_sphere(&attempt) : NULL;
    if (slip != NULL)
        return slip;
    return is_on_curve(&attempt, layout_view(attempt.step->layout, view))
               ? _("No: that is on the curve, but this step does not give it.")
               : _("No: a point of the curve lies on a line of each surface at once.");
}

const char *slip_advise(const Lesson *lesson, guint step, int view)
{
    const Lesson *chapter = lesson_chapter_at(lesson, step);
    const Attempt attempt = {.lesson = chapter,
                             .step = lesson_step(chapter, step - chapter->first_step)};
    if (view != attempt.step->layout->true_view)
        return _("Carry each point along its projector into the other view, onto the line that it "
                 "lies on.");
    if (uses_spheres(&attempt))
        return _("Look for a parallel of each surface, both on this sphere, that cross inside its "
                 "circle.");
    if (g_str_equal(attempt.step->id, "contour"))
        return _("Look for where a meridian of one surface crosses a meridian of the other.");
    return isnan(attempt.step->measure)
               ? _("Follow the projectors and the thin lines to where they end.")
               : _("Look for where this auxiliary’s sections of the two objects cross.");
}
