#include "geometry/contour.h"

/* Each corner has two edges: one toward greater x, at twice its index, and one toward greater y. */
typedef struct {
    guint count;
    guint links[2]; /* the edges to which the line goes on */
} Edge;

typedef struct {
    const Relief *relief;
    guint side; /* corners along each side */
    double *heights;
    Edge *edges;
} Grid;

static Vec2 corner_at(const Grid *grid, guint corner)
{
    const guint row = corner / grid->side;
    const double cells = grid->relief->cells;
    return (Vec2){interval_at(grid->relief->box.x, (corner % grid->side) / cells),
                  interval_at(grid->relief->box.y, row / cells)};
}

static guint far_corner(const Grid *grid, guint edge)
{
    return edge / 2 + (edge % 2 == 0 ? 1 : grid->side);
}

static bool is_crossed(const Grid *grid, guint edge)
{
    const double from = grid->heights[edge / 2];
    const double to = grid->heights[far_corner(grid, edge)];
    return (from < 0) != (to < 0) && isfinite(from + to);
}

static Vec2 crossing_on(const Grid *grid, guint edge)
{
    const double from = grid->heights[edge / 2];
    return vec2_lerp(corner_at(grid, edge / 2), corner_at(grid, far_corner(grid, edge)),
                     from / (from - grid->heights[far_corner(grid, edge)]));
}

static void link_edges(const Grid *grid, guint a, guint b)
{
    grid->edges[a].links[grid->edges[a].count++] = b;
    grid->edges[b].links[grid->edges[b].count++] = a;
}

/* Four crossings can be paired in two ways, and the height at the middle decides. */
static void link_cell(const Grid *grid, guint corner)
{
    const guint around[] = {2 * corner, 2 * (corner + 1) + 1, 2 * (corner + grid->side),
                            2 * corner + 1};
    guint crossed[G_N_ELEMENTS(around)];
    guint count = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(around); i++)
        if (is_crossed(grid, around[i]))
            crossed[count++] = around[i];
    if (count == 2)
        link_edges(grid, crossed[0], crossed[1]);
    if (count != 4)
        return;
    const Vec2 middle =
        vec2_lerp(corner_at(grid, corner), corner_at(grid, corner + grid->side + 1), 0.5);
    const bool joins_first =
        (grid->relief->height(grid->relief, middle) < 0) == (grid->heights[corner] < 0);
    link_edges(grid, crossed[0], crossed[joins_first ? 1 : 3]);
    link_edges(grid, crossed[2], crossed[joins_first ? 3 : 1]);
}

/* Uses up the links that it passes. */
static GArray *follow(const Grid *grid, guint edge)
{
    GArray *line = g_array_new(FALSE, FALSE, sizeof(Vec2));
    g_array_append_vals(line, (Vec2[]){crossing_on(grid, edge)}, 1);
    while (grid->edges[edge].count > 0) {
        const guint next = grid->edges[edge].links[--grid->edges[edge].count];
        Edge *ahead = &grid->edges[next];
        ahead->count--;
        if (ahead->links[0] == edge)
            ahead->links[0] = ahead->links[1];
        g_array_append_vals(line, (Vec2[]){crossing_on(grid, next)}, 1);
        edge = next;
    }
    return line;
}

GPtrArray *contour_lines(const Relief *relief)
{
    const guint side = relief->cells + 1;
    g_autofree double *heights = g_new0(double, (gsize)side *side);
    g_autofree Edge *edges = g_new0(Edge, (gsize)2 * side * side);
    const Grid grid = {relief, side, heights, edges};
    for (guint corner = 0; corner < side * side; corner++)
        heights[corner] = relief->height(relief, corner_at(&grid, corner));
    for (guint row = 0; row < relief->cells; row++)
        for (guint column = 0; column < relief->cells; column++)
            link_cell(&grid, row * side + column);

    /* Open lines first, from an end; what is left is loops. */
    GPtrArray *lines = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    for (guint links = 1; links <= 2; links++)
        for (guint edge = 0; edge < 2 * side * side; edge++)
            if (edges[edge].count == links)
                g_ptr_array_add(lines, follow(&grid, edge));
    return lines;
}
