#include "lesson/telling/names.h"

#include "geometry/tolerance.h"

#include <glib/gi18n.h>
#include <string.h>

/* So many labels in a row are written as a range. */
enum {
    SHORTEST_RUN = 5
};

/* For the points of each auxiliary: the letters not taken by other points and lines. */
static const char SERIES[] = "ABDEFGJQUWY";

/* For each of the two objects. A polygon with more corners has them numbered. */
static const char *const BASE_LETTERS[] = {"ABCDEF", "KLMNQR"};
static const char *const APEX_LETTERS[] = {"S", "W"};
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
    const Polyhedron *polyhedron = solution->task.pair.objects[side]->polyhedron;
    for (guint i = 0; polyhedron != NULL && i < polyhedron->base->len; i++)
        for (int end = 0; end < 2; end++)
            if (vec3_distance(polyhedron_corner(polyhedron, i, end), point) <=
                TOLERANCE_GIVEN * solution->monge.layout->size)
                return name_at(polyhedron, side, i, end);
    return (Phrase){""};
}

Phrase edge_name(const Solution *solution, int side, const Carrier *edge)
{
    if (solution->task.pair.objects[side]->polyhedron == NULL)
        return (Phrase){""};
    return phrase_printf(
        "%s%s", spoken_name(corner_name(solution, side, edge->straight.ends[0].at).text).text,
        spoken_name(corner_name(solution, side, edge->straight.ends[1].at).text).text);
}

Phrase facet_name(const Solution *solution, int side, const Facet *facet)
{
    const Polyhedron *polyhedron = solution->task.pair.objects[side]->polyhedron;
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

char *facets_dup_names(const Solution *solution, int side, const GPtrArray *facets)
{
    GString *names = g_string_new(NULL);
    for (guint i = 0; i < facets->len; i++)
        g_string_append_printf(names, "%s%s", i > 0 ? ", " : "",
                               facet_name(solution, side, g_ptr_array_index(facets, i)).text);
    return g_string_free(names, FALSE);
}

bool solution_has_polyhedron(const Solution *solution)
{
    return solution->task.pair.objects[0]->polyhedron != NULL ||
           solution->task.pair.objects[1]->polyhedron != NULL;
}

static int compare_auxiliaries(gconstpointer first, gconstpointer second, gpointer solution)
{
    const guint places[] = {*(const guint *)first, *(const guint *)second};
    double keys[2];
    for (int i = 0; i < 2; i++) {
        const double measure = solution_auxiliary(solution, places[i])->measure;
        keys[i] = isnan(measure) ? INFINITY : places[i] == 0 ? -INFINITY : measure;
    }
    return (keys[0] > keys[1]) - (keys[0] < keys[1]);
}

GArray *auxiliaries_in_order(const Solution *solution)
{
    GArray *order = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < solution->auxiliaries->len; i++)
        g_array_append_val(order, i);
    if (solution->task.chosen->len == 0)
        g_array_sort_with_data(order, compare_auxiliaries, (gpointer)solution);
    return order;
}

/* The lines of one object that go the same way are taken together, outlines view by view. */
static int compare_steps(const Find *first, const Find *second)
{
    const Find *finds[] = {first, second};
    int keys[2][6];
    for (int i = 0; i < 2; i++) {
        const Probe *probe = &finds[i]->probe;
        const bool is_one_step = probe->reason == REASON_CONTOUR || probe->reason >= REASON_SHARED;
        keys[i][0] = finds[i]->way == WAY_READ;
        keys[i][1] = (int)probe->reason;
        keys[i][2] = probe->reason == REASON_EDGE ? 0 : (int)probe->index;
        keys[i][3] = is_one_step || finds[i]->way == WAY_OUTLINE ? 0 : probe->side;
        keys[i][4] = is_one_step ? 0 : (int)finds[i]->way;
        keys[i][5] = is_one_step || finds[i]->way > WAY_EDGE_ON ? 0 : finds[i]->view;
    }
    for (size_t k = 0; k < G_N_ELEMENTS(keys[0]); k++)
        if (keys[0][k] != keys[1][k])
            return keys[0][k] - keys[1][k];
    return 0;
}

bool finds_share_step(const Find *first, const Find *second)
{
    return compare_steps(first, second) == 0;
}

/* Within a step they go edge by edge, and from the left, the nearer first. */
static int compare_finds(gconstpointer first, gconstpointer second)
{
    const Find *finds[] = {*(Find *const *)first, *(Find *const *)second};
    const int by_step = compare_steps(finds[0], finds[1]);
    if (by_step != 0 || finds[0]->probe.index != finds[1]->probe.index)
        return by_step != 0 ? by_step : (int)finds[0]->probe.index - (int)finds[1]->probe.index;
    const Vec3 offset = vec3_sub(finds[0]->spot.at, finds[1]->spot.at);
    const double keys[] = {offset.x, -offset.z, offset.y};
    for (size_t k = 0; k < G_N_ELEMENTS(keys); k++)
        if (fabs(keys[k]) > TOLERANCE_FLAT_CONTACT * vec3_length(offset))
            return keys[k] > 0 ? 1 : -1;
    return 0;
}

static const char *letter_of(const Solution *solution, const Find *find)
{
    static const char *const letters[N_REASONS] = {
        [REASON_CONTOUR] = "",     [REASON_EDGE] = "S",    [REASON_OUTLINE] = "V",
        [REASON_SYMMETRY] = "H",   [REASON_LIMIT] = "T",   [REASON_VERTEX] = "H",
        [REASON_MINOR_AXIS] = "M", [REASON_CONTACT] = "X", [REASON_EXTREME] = "H",
        [REASON_SHARED] = "X",     [REASON_ORDINARY] = "P"};

    const bool numbers_edges = solution_has_polyhedron(solution) ||
                               solution->task.pair.intersection->method == METHOD_PIERCING;
    if (find->probe.reason == REASON_EDGE && numbers_edges)
        return "";
    /* The corners of a polyhedron may be called M. */
    if (find->probe.reason == REASON_MINOR_AXIS && solution_has_polyhedron(solution))
        return letters[REASON_VERTEX];
    return solution_is_double(solution, find) ? "X" : letters[find->probe.reason];
}

static Phrase series_of(guint place)
{
    const guint count = sizeof SERIES - 1;
    if (place < count)
        return phrase_printf("%c", SERIES[place]);
    return phrase_printf("%c%c", SERIES[(place / count - 1) % count], SERIES[place % count]);
}

static void label(Find *find, const char *letter, GHashTable *counts)
{
    const guint number = GPOINTER_TO_UINT(g_hash_table_lookup(counts, letter)) + 1;
    g_hash_table_insert(counts, g_strdup(letter), GUINT_TO_POINTER(number));
    g_snprintf(find->label, sizeof find->label, "%s%u", letter, number);
}

static size_t letters_in(const char *label)
{
    return strcspn(label, "0123456789");
}

static bool has_letter(const char *label, const char *letter)
{
    return letters_in(label) == strlen(letter) && g_str_has_prefix(label, letter);
}

/* If the solver has the same points under one letter, its numbers are taken, so
 * that the lesson agrees with the list of special points. */
static void adopt_numbers(const Solution *solution, const char *letter)
{
    guint count = 0;
    for (guint i = 0; i < solution->finds->len; i++)
        count += has_letter(solution_find(solution, i)->label, letter);
    for (int pass = 0; pass < 2; pass++) {
        for (guint i = 0; i < solution->finds->len; i++) {
            Find *find = solution_find(solution, i);
            const SpecialPoint *special = solution_special(solution, find);
            if (!has_letter(find->label, letter))
                continue;
            if (special == NULL || !has_letter(special->label, letter) ||
                g_ascii_strtoull(special->label + strlen(letter), NULL, 0) > count)
                return;
            if (pass == 1)
                g_strlcpy(find->label, special->label, sizeof find->label);
        }
    }
}

static int compare_labels(gconstpointer first, gconstpointer second)
{
    const char *labels[] = {(*(Find *const *)first)->label, (*(Find *const *)second)->label};
    const int by_letter =
        strncmp(labels[0], labels[1], MAX(letters_in(labels[0]), letters_in(labels[1])));
    const int by_length = (int)strlen(labels[0]) - (int)strlen(labels[1]);
    return by_letter != 0 ? by_letter : by_length != 0 ? by_length : strcmp(labels[0], labels[1]);
}

static int compare_labelled(gconstpointer first, gconstpointer second)
{
    const int by_step = compare_steps(*(Find *const *)first, *(Find *const *)second);
    return by_step != 0 ? by_step : compare_labels(first, second);
}

void finds_label(Solution *solution)
{
    static const char *const shared_letters[] = {"", "T", "X"};
    g_autoptr(GHashTable) counts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GArray) order = auxiliaries_in_order(solution);
    const bool has_series = !solution_has_polyhedron(solution) && !solution->task.falls_apart;
    g_ptr_array_sort(solution->finds, compare_finds);
    for (guint i = 0; i < solution->finds->len; i++) {
        Find *find = solution_find(solution, i);
        if (find->probe.reason != REASON_ORDINARY || !has_series)
            label(find, letter_of(solution, find), counts);
    }
    for (guint place = 0; place < order->len && has_series; place++) {
        for (guint i = 0; i < solution->finds->len; i++) {
            Find *find = solution_find(solution, i);
            if (find->probe.reason == REASON_ORDINARY &&
                find->probe.index == g_array_index(order, guint, place))
                label(find, series_of(place).text, counts);
        }
    }
    if (!solution->task.finds_contour)
        return;
    for (size_t i = 0; i < G_N_ELEMENTS(shared_letters); i++)
        adopt_numbers(solution, shared_letters[i]);
    g_ptr_array_sort(solution->finds, compare_labelled);
}

void finds_sort_by_label(GPtrArray *finds)
{
    g_ptr_array_sort(finds, compare_labels);
}

static bool follows(const Find *before, const Find *after)
{
    const size_t letters = letters_in(before->label);
    return strncmp(before->label, after->label, letters) == 0 &&
           g_ascii_strtoull(before->label + letters, NULL, 0) + 1 ==
               g_ascii_strtoull(after->label + letters, NULL, 0);
}

char *finds_dup_names(const GPtrArray *finds)
{
    GString *names = g_string_new(NULL);
    for (guint first = 0, end = 1; first < finds->len; first = end++) {
        while (end < finds->len && follows(finds->pdata[end - 1], finds->pdata[end]))
            end++;
        const Phrase from = spoken_name(((const Find *)finds->pdata[first])->label);
        const Phrase to = spoken_name(((const Find *)finds->pdata[end - 1])->label);
        g_string_append(names, first > 0 ? ", " : "");
        if (end - first < SHORTEST_RUN)
            end = first + 1;
        g_string_append(names, end == first + 1
                                   ? from.text
                                   : phrase_printf(_("%s to %s"), from.text, to.text).text);
    }
    return g_string_free(names, FALSE);
}
