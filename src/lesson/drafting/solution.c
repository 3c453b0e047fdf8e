#include "lesson/drafting/solution.h"

#include "lesson/drafting/slices.h"

#include "board/ancestry.h"
#include "geometry/tolerance.h"

/* The work may go this share of their diagonal beyond the views without cost. */
static const double PAPER_MARGIN = 0.05;

static void begin_lists(Solution *solution)
{
    solution->finds = g_ptr_array_new_with_free_func(g_free);
    solution->stops = g_array_new(FALSE, FALSE, sizeof(Stop));
    solution->wishes = g_array_new(FALSE, FALSE, sizeof(Find));
    solution->auxiliaries = g_array_new(FALSE, FALSE, sizeof(Auxiliary));
    solution->plots = move_ids_new();
    solution->slices = slices_new();
}

/* A new view is set out with its corners and edges, so using them there costs nothing more. */
static void count_as_drawn(const Monge *monge, const Model *model)
{
    g_autoptr(GArray) pictures = move_ids_new();
    for (guint i = 0; i < model->corners->len; i++)
        g_array_append_vals(pictures, g_array_index(model->corners, Spot, i).in, MAX_VIEWS);
    for (guint i = 0; i < model->edges->len; i++)
        if (carrier_is_straight(&model_edge(model, i)->carrier))
            g_array_append_vals(pictures, model_edge(model, i)->carrier.straight.in, MAX_VIEWS);
    g_array_unref(board_advance(monge->board, pictures, STATE_CHOSEN));
}

Solution *solution_new(const Task *task, ViewNeeds needs)
{
    g_autoptr(Solution) solution = g_new0(Solution, 1);
    solution->task = *task;
    begin_lists(solution);
    if (!views_draw(&solution->views, &solution->monge, task, needs))
        return NULL;
    MainLines lines;
    const bool has_lines = main_lines_of(&task->pair, &lines);
    for (int side = 0; side < 2; side++)
        solution->models[side] =
            model_new(&solution->monge, part_shell(task->pair.part, task->indices[side])->shell,
                      task->indices[side], side == 1 && has_lines ? &lines : NULL);
    for (int side = 0; side < 2; side++)
        count_as_drawn(&solution->monge, solution->models[side]);
    return g_steal_pointer(&solution);
}

Solution *solution_copy(const Solution *solution)
{
    Solution *copy = g_memdup2(solution, sizeof *solution);
    copy->monge.board = board_copy(solution->monge.board);
    copy->is_copy = true;
    begin_lists(copy);
    return copy;
}

void solution_free(Solution *solution)
{
    for (int side = 0; side < 2 && !solution->is_copy; side++)
        g_clear_pointer(&solution->models[side], model_free);
    board_free(solution->monge.board);
    g_array_unref(solution->slices);
    g_array_unref(solution->plots);
    g_array_unref(solution->auxiliaries);
    g_array_unref(solution->wishes);
    g_array_unref(solution->stops);
    g_ptr_array_unref(solution->finds);
    g_free(solution);
}

Find *solution_locate(const Solution *solution, Vec3 point)
{
    for (guint i = 0; i < solution->finds->len; i++)
        if (vec3_distance(solution_find(solution, i)->spot.at, point) <= solution_margin(solution))
            return solution_find(solution, i);
    return NULL;
}

bool solution_passes(const Solution *solution, const Find *find)
{
    for (guint i = 0; i < solution->stops->len; i++)
        if (g_array_index(solution->stops, Stop, i).find == find)
            return true;
    return false;
}

void solution_forget(Solution *solution, guint index)
{
    for (guint i = solution->stops->len; i > 0; i--)
        if (g_array_index(solution->stops, Stop, i - 1).find == solution_find(solution, index))
            g_array_remove_index(solution->stops, i - 1);
    g_ptr_array_remove_index(solution->finds, index);
}

const SpecialPoint *solution_special(const Solution *solution, const Find *find)
{
    const Intersection *intersection = solution->task.pair.intersection;
    for (guint i = 0; i < intersection->special->len; i++)
        if (vec3_distance(intersection_special(intersection, i)->point, find->spot.at) <=
            solution_margin(solution))
            return intersection_special(intersection, i);
    return NULL;
}

bool solution_edge_holds(const Solution *solution, const ModelEdge *edge, Vec3 point)
{
    return plane_curve_passes(&edge->border->curve, point,
                              TOLERANCE_GIVEN * solution->task.pair.part->size);
}

bool solution_is_on_edge(const Solution *solution, Vec3 point)
{
    for (int side = 0; side < 2; side++)
        for (guint i = 0; i < solution->models[side]->edges->len; i++)
            if (solution_edge_holds(solution, model_edge(solution->models[side], i), point))
                return true;
    return false;
}

bool solution_needs_no_point(const Solution *solution, Vec3 point)
{
    const Facet *facets[] = {model_facet_at(solution->models[0], point, solution_margin(solution)),
                             model_facet_at(solution->models[1], point, solution_margin(solution))};
    for (int side = 0; side < 2 && facets[0] != NULL && facets[1] != NULL; side++) {
        const Facet *other = facets[1 - side];
        if (facets[side]->kind != FACET_FLAT)
            continue;
        for (guint i = 0; i < other->lathes->len; i++)
            if (directions_are_parallel(facet_lathe(other, i)->direction,
                                        facets[side]->face->frame.z) &&
                facet_lathe(other, i)->true_view != NO_VIEW &&
                (solution->views.results & VIEW_BIT(facet_lathe(other, i)->true_view)))
                return true;
        if (other->kind == FACET_FLAT ||
            (other->kind == FACET_CYLINDER &&
             directions_are_square(other->axis.line.direction, facets[side]->face->frame.z)))
            return true;
    }
    return false;
}

bool solution_is_double(const Solution *solution, const Find *find)
{
    const SpecialPoint *special = solution_special(solution, find);
    return special != NULL && (special->kinds & SPECIAL_DOUBLE) &&
           !solution_is_on_edge(solution, find->spot.at);
}

Search solution_search(const Solution *solution, Vec3 near, Probe probe)
{
    const Layout *layout = solution->monge.layout;
    const Box2 views = layout_box(layout, layout_all_views(layout));
    return (Search){&solution->monge,
                    &solution->task.pair,
                    box2_widen(views, PAPER_MARGIN * box2_diagonal(views)),
                    near,
                    .plots = solution->plots,
                    .slices = solution->slices,
                    .finds = solution->finds,
                    .shunned = solution->shunned,
                    .normal = solution->has_planes ? &solution->task.normal : NULL,
                    .trying.probe = probe,
                    .effort = INFINITY};
}

static int compare_stops(gconstpointer first, gconstpointer second)
{
    const Stop *stops[] = {first, second};
    if (stops[0]->branch != stops[1]->branch)
        return stops[0]->branch < stops[1]->branch ? -1 : 1;
    if (stops[0]->chord != stops[1]->chord)
        return stops[0]->chord < stops[1]->chord ? -1 : 1;
    return (stops[0]->distance > stops[1]->distance) - (stops[0]->distance < stops[1]->distance);
}

/* Most chords are ruled out by the square of the distance alone. */
static void add_stops(Solution *solution, guint index, Find *find)
{
    const Branch *branch = intersection_branch(solution->task.pair.intersection, index);
    const double margin = solution_margin(solution) / 2;
    for (guint i = 0; i + 1 < branch->points->len; i++) {
        const Vec3 offset = vec3_sub(find->spot.at, branch_point(branch, i));
        const Vec3 chord = vec3_sub(branch_point(branch, i + 1), branch_point(branch, i));
        if (vec3_dot(offset, offset) > 2 * (vec3_dot(chord, chord) + margin * margin))
            continue;
        if (vec3_distance_to_segment(find->spot.at, branch_point(branch, i),
                                     branch_point(branch, i + 1)) <= margin)
            g_array_append_vals(solution->stops, &(Stop){index, i, vec3_length(offset), find}, 1);
    }
}

bool solution_keep(Solution *solution, const Search *search)
{
    if (!search_has_found(search) || solution_locate(solution, search->best.spot.at) != NULL)
        return search_has_found(search);
    Find *find = g_memdup2(&search->best, sizeof(Find));
    g_autoptr(GArray) pictures = g_array_append_vals(move_ids_new(), find->spot.in, 2);
    g_autoptr(GArray) chosen = board_advance(solution->monge.board, pictures, STATE_CHOSEN);
    for (guint i = 0; i < chosen->len && find->section.kind == CARRIER_CURVE; i++)
        if (move_id_at(chosen, i) == find->section.ring.in[find->view])
            g_array_append_val(solution->plots, find->section.ring.in[find->view]);
    g_ptr_array_add(solution->finds, find);
    for (guint i = 0; i < solution->task.pair.intersection->branches->len; i++)
        add_stops(solution, i, find);
    g_array_sort(solution->stops, compare_stops);
    return true;
}
