#include "intersect/singularities.h"

#include "geometry/tolerance.h"

enum {
    MAX_STEPS = 60,
    MAX_UNRESOLVED = 4096, /* more than this lie along a curve, not round points */
};

/* All within so many cluster sizes of a singular point is that point: as many as the chord
 * tolerance allows. */
static const Interval REACH = {1.5, 3};
/* A cluster wider than this share of the objects is a curve. */
static const double WIDEST_CLUSTER = 0.01;

/* A cell grown by its own size. */
static Cell surroundings(const Cell *cell)
{
    return (Cell){{interval_widen(cell->range[0], interval_width(cell->range[0])),
                   interval_widen(cell->range[1], interval_width(cell->range[1]))}};
}

static Cell take_cluster(GArray *cells)
{
    Cell cluster = g_array_index(cells, Cell, 0);
    for (guint i = 0; i < cells->len;) {
        const Cell *cell = &g_array_index(cells, Cell, i);
        const Cell near = surroundings(cell);
        if (!interval_overlaps(near.range[0], cluster.range[0]) ||
            !interval_overlaps(near.range[1], cluster.range[1])) {
            i++;
            continue;
        }
        cluster = (Cell){{interval_hull(cluster.range[0], cell->range[0]),
                          interval_hull(cluster.range[1], cell->range[1])}};
        g_array_remove_index_fast(cells, i);
        i = 0;
    }
    return cluster;
}

/* What vanishes at the point: the slopes at a plain saddle, and else the second derivatives.
 * Parameters are measured in widths of the cluster. */
static Vec3 residual(const Field *field, const Cell *cluster, const double t[2], bool by_slopes)
{
    const FieldJet jet = field->at(field, t);
    const double a = interval_width(cluster->range[0]);
    const double b = interval_width(cluster->range[1]);
    if (by_slopes)
        return (Vec3){jet.slope[0] * a, jet.slope[1] * b, 0};
    return (Vec3){jet.bend[0] * a * a, jet.bend[1] * b * b, jet.twist * a * b};
}

/* Gauss–Newton steps, with differences for derivatives. */
static bool converge(const Field *field, const Cell *cluster, bool by_slopes, double t[2])
{
    const Cell near = surroundings(cluster);
    const double widths[] = {interval_width(cluster->range[0]), interval_width(cluster->range[1])};
    cell_middle(cluster, t);
    for (int i = 0; i < MAX_STEPS; i++) {
        const Vec3 here = residual(field, cluster, t, by_slopes);
        const Vec3 a = vec3_sub(
            residual(field, cluster, (double[]){t[0] + CELL_STEP * widths[0], t[1]}, by_slopes),
            here);
        const Vec3 b = vec3_sub(
            residual(field, cluster, (double[]){t[0], t[1] + CELL_STEP * widths[1]}, by_slopes),
            here);
        const Vec3 normal = vec3_cross(a, b);
        const double steps[] = {vec3_dot(vec3_cross(b, here), normal),
                                vec3_dot(vec3_cross(here, a), normal)};
        for (int k = 0; k < 2 && vec3_dot(normal, normal) > 0; k++)
            t[k] =
                interval_clamp(interval_meet(near.range[k], field->domain.range[k]),
                               t[k] + CELL_STEP * widths[k] * steps[k] / vec3_dot(normal, normal));
    }
    for (int k = 0; k < 2; k++)
        for (int end = 0; end < 2; end++)
            if (fabs(t[k] - interval_end(field->domain.range[k], end)) <= CELL_STEP * widths[k])
                t[k] = interval_end(field->domain.range[k], end);
    const double slack = field->slack(field, t);
    return fabs(field->at(field, t).value) <= slack &&
           vec3_length(residual(field, cluster, t, true)) <= slack;
}

static bool is_plain_saddle(const Field *field, const Cell *cluster)
{
    return interval_avoids_zero(field->over(field, cluster).twist, 0);
}

static double cluster_size(const Field *field, const Cell *cluster, Vec3 centre)
{
    double size = 0;
    for (int corner = 0; corner < 4; corner++) {
        const double t[] = {interval_at(cluster->range[0], corner % 2),
                            interval_at(cluster->range[1], corner >= 2)};
        size = fmax(size, vec3_distance(field->point(field, t), centre));
    }
    return size;
}

void singularities_find(const Field *field, GArray *unresolved, double size, double chord_tolerance,
                        GArray *balls)
{
    while (unresolved->len > 0 && unresolved->len <= MAX_UNRESOLVED) {
        const Cell cluster = take_cluster(unresolved);
        double t[2];
        if (!converge(field, &cluster, is_plain_saddle(field, &cluster), t))
            continue;
        const Vec3 centre = field->point(field, t);
        const Interval reach = interval_scale(REACH, cluster_size(field, &cluster, centre));
        const Ball ball = {centre, interval_clamp(reach, sqrt(chord_tolerance * size / 2))};
        if (ball.radius <= WIDEST_CLUSTER * size)
            g_array_append_val(balls, ball);
    }
    g_array_set_size(unresolved, 0);
}
