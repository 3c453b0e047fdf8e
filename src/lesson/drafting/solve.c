#include "lesson/drafting/solve.h"

#include "lesson/drafting/arcs.h"
#include "lesson/drafting/gaps.h"
#include "lesson/drafting/key-points.h"
#include "lesson/drafting/views.h"

static bool every_arc_has_ends(const Solution *solution)
{
    g_autoptr(GArray) arcs = arcs_of(solution);
    for (guint i = 0; i < arcs->len; i++)
        if (arc_at(arcs, i)->ends[0] == NO_FIND || arc_at(arcs, i)->ends[1] == NO_FIND)
            return false;
    return true;
}

static Solution *solve_in(const Lesson *lesson, const Layout *layout, const NewView *new_view,
                          guint count)
{
    g_autoptr(Solution) solution = g_new(Solution, 1);
    *solution = (Solution){*layout, .part = lesson->part, .objects = lesson->objects,
                           .intersection = lesson->intersection,
                           .finds = g_array_new(FALSE, FALSE, sizeof(Find))};
    solution->monge = views_draw(&solution->layout, lesson->part, new_view);
    for (int side = 0; side < 2; side++) {
        const guint index = lesson->object_index[side];
        solution->models[side] =
            model_new(&solution->monge, part_shell(lesson->part, index)->shell, index);
        if (solution->models[side] == NULL)
            return NULL;
    }
    const bool is_solved =
        key_points_find(solution) && gaps_fill(solution, count) && every_arc_has_ends(solution);
    return is_solved ? g_steal_pointer(&solution) : NULL;
}

Solution *drafting_solve(const Lesson *lesson, const Layout *layout, guint count)
{
    NewView choices[MOST_VIEW_CHOICES];
    const guint n_choices = views_choose(lesson->part, lesson->object_index, choices);
    Solution *solution = NULL;
    for (guint i = 0; i < n_choices && solution == NULL; i++)
        solution = solve_in(lesson, layout, &choices[i], count);
    return solution;
}
