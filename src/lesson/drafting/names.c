#include "lesson/drafting/names.h"

#include "geometry/tolerance.h"

#include <string.h>

/* For each of the two objects. A polygon with more corners has them numbered. */
static const char *const BASE_LETTERS[] = {"ABCDEF", "KLMNQR"};
static const char *const APEX_LETTERS[] = {"S", "V"};
static const char *const NUMBERED[][2] = {{"A", "B"}, {"K", "L"}};

static Phrase name_at(const Polyhedron *polyhedron, int side, guint index, int end)
{
    if (end == 1 && polyhedron->has_apex)
        return phrase_printf("%s", APEX_LETTERS[side]);
    if (polyhedron->base->len > strlen(BASE_LETTERS[side]))
        return phrase_printf("%s%u", NUMBERED[side][end], index + 1);
    return phrase_printf("%c%s", BASE_LETTERS[side][index], end == 1 ? "1" : "");
}

Phrase corner_name(const Solution *solution, int side, Vec3 point)
{
    const Polyhedron *polyhedron = solution->objects[side]->polyhedron;
    for (guint i = 0; polyhedron != NULL && i < polyhedron->base->len; i++)
        for (int end = 0; end < 2; end++)
            if (vec3_distance(polyhedron_corner(polyhedron, i, end), point) <=
                TOLERANCE_GIVEN * solution->layout.size)
                return name_at(polyhedron, side, i, end);
    return (Phrase){""};
}

Phrase edge_name(const Solution *solution, int side, const Carrier *edge)
{
    if (solution->objects[side]->polyhedron == NULL)
        return (Phrase){""};
    return phrase_printf(
        "%s%s", spoken_name(corner_name(solution, side, edge->straight.ends[0].at).text).text,
        spoken_name(corner_name(solution, side, edge->straight.ends[1].at).text).text);
}

Phrase facet_name(const Solution *solution, int side, const Facet *facet)
{
    const Polyhedron *polyhedron = solution->objects[side]->polyhedron;
    guint index = 0;
    if (polyhedron == NULL || facet == NULL)
        return (Phrase){""};
    g_ptr_array_find(solution->models[side]->shell->faces, facet->face, &index);
    const guint count = polyhedron->base->len;
    const bool is_end = index >= count;
    Phrase name = {""};
    for (guint i = 0; i < (is_end ? 3U : 2U); i++) {
        const Phrase corner = is_end
                                  ? name_at(polyhedron, side, i, index > count)
                                  : name_at(polyhedron, side, index + i < count ? index + i : 0, 0);
        name = phrase_printf("%s%s", name.text, spoken_name(corner.text).text);
    }
    return name;
}

/* What can be seen at a glance comes first, all of one object's together. */
static int rank_of(const Find *find)
{
    return find->probe.reason == REASON_EDGE && find->way <= WAY_PROFILE ? (int)find->way : N_WAYS;
}

bool finds_share_step(const Find *first, const Find *second)
{
    return first->probe.reason == second->probe.reason && first->probe.side == second->probe.side &&
           rank_of(first) == rank_of(second) &&
           (rank_of(first) < N_WAYS || first->probe.index == second->probe.index);
}

static int compare_finds(gconstpointer first, gconstpointer second)
{
    const Find *finds[] = {first, second};
    int keys[2][4];
    for (int i = 0; i < 2; i++) {
        const Probe *probe = &finds[i]->probe;
        const bool is_by_side = probe->reason == REASON_EDGE;
        keys[i][0] = (int)probe->reason;
        keys[i][1] = rank_of(finds[i]);
        keys[i][2] = is_by_side ? probe->side : (int)probe->index;
        keys[i][3] = is_by_side ? (int)probe->index : probe->side;
    }
    for (size_t k = 0; k < G_N_ELEMENTS(keys[0]); k++)
        if (keys[0][k] != keys[1][k])
            return keys[0][k] - keys[1][k];
    return 0;
}

void finds_label(Solution *solution)
{
    g_array_sort(solution->finds, compare_finds);
    finds_label_from(solution, 0);
}

void finds_label_from(Solution *solution, guint first)
{
    static const char *const letters[] = {
        [REASON_EDGE] = "", [REASON_OUTLINE] = "T", [REASON_VERTEX] = "H", [REASON_ORDINARY] = "P"};
    guint counts[G_N_ELEMENTS(letters)] = {0};
    for (guint i = 0; i < solution->finds->len; i++) {
        Find *find = solution_find(solution, i);
        const guint number = ++counts[find->probe.reason];
        if (i >= first)
            g_snprintf(find->label, sizeof find->label, "%s%u", letters[find->probe.reason],
                       number);
    }
}
