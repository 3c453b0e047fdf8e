#include "intersect/conics.h"

#include "geometry/frame.h"
#include "geometry/linear.h"
#include "geometry/tolerance.h"

#include <glib/gi18n.h>

enum {
    FIT_POINTS = 5
};

/* Its arcs may fall short of an ellipse's perimeter by this share, since they are chords. */
static const double SHORTFALL = 0.01;

/* c₀ x² + c₁ x y + c₂ y² + c₃ x + c₄ y = 1 in a frame whose origin is inside it. */
typedef struct {
    Frame3 frame;
    double c[FIT_POINTS];
    Vec2 half_axes;
    double length; /* of the branches on it */
} Ellipse;

static void terms_at(const Ellipse *ellipse, Vec3 point, double terms[FIT_POINTS])
{
    const Vec3 p = frame3_local(&ellipse->frame, point);
    const double all[] = {p.x * p.x, p.x * p.y, p.y * p.y, p.x, p.y};
    for (int i = 0; i < FIT_POINTS; i++)
        terms[i] = all[i];
}

static bool holds_branch(const Ellipse *ellipse, const Branch *branch)
{
    for (guint k = 0; k < branch->points->len; k++) {
        double terms[FIT_POINTS];
        double value = -1;
        terms_at(ellipse, branch_point(branch, k), terms);
        for (int i = 0; i < FIT_POINTS; i++)
            value += ellipse->c[i] * terms[i];
        if (!(fabs(value) <= TOLERANCE_GIVEN &&
              fabs(frame3_local(&ellipse->frame, branch_point(branch, k)).z) <=
                  TOLERANCE_GIVEN * branch->length))
            return false;
    }
    return true;
}

/* Not numbers, unless the conic is an ellipse. */
static Vec2 half_axes_of(const double c[FIT_POINTS])
{
    const double level = 1 + (c[2] * c[3] * c[3] - c[1] * c[3] * c[4] + c[0] * c[4] * c[4]) /
                                 (4 * c[0] * c[2] - c[1] * c[1]);
    const double spread = hypot(c[0] - c[2], c[1]);
    return (Vec2){sqrt(2 * level / (c[0] + c[2] - spread)),
                  sqrt(2 * level / (c[0] + c[2] + spread))};
}

static bool fit_ellipse(const Branch *branch, Ellipse *ellipse)
{
    Vec3 points[FIT_POINTS];
    Vec3 middle = {0, 0, 0};
    double rows[FIT_POINTS][FIT_POINTS];
    for (guint i = 0; i < FIT_POINTS; i++) {
        points[i] = branch_point(branch, i * branch->points->len / FIT_POINTS);
        middle = vec3_step(middle, points[i], 1.0 / FIT_POINTS);
    }
    const Vec3 across = vec3_sub(points[2], points[0]);
    *ellipse = (Ellipse){
        .frame = frame3_toward(
            (Line){middle, vec3_unit(vec3_cross(across, vec3_sub(points[4], points[0])))}, across)};
    for (int i = 0; i < FIT_POINTS; i++) {
        terms_at(ellipse, points[i], rows[i]);
        ellipse->c[i] = 1;
    }
    if (!linear_solve(FIT_POINTS, &rows[0][0], ellipse->c))
        return false;
    ellipse->half_axes = half_axes_of(ellipse->c);
    return isfinite(vec2_length(ellipse->half_axes)) && holds_branch(ellipse, branch);
}

/* By Ramanujan's formula. */
static double perimeter(Vec2 half)
{
    return G_PI * (3 * (half.x + half.y) - sqrt((3 * half.x + half.y) * (half.x + 3 * half.y)));
}

static bool place_branch(const Branch *branch, GArray *ellipses)
{
    guint i = 0;
    while (i < ellipses->len && !holds_branch(&g_array_index(ellipses, Ellipse, i), branch))
        i++;
    if (i == ellipses->len &&
        !fit_ellipse(branch, &g_array_index(g_array_set_size(ellipses, i + 1), Ellipse, i)))
        return false;
    g_array_index(ellipses, Ellipse, i).length += branch->length;
    return !branch->touching;
}

char *conics_describe(const Intersection *intersection)
{
    g_autoptr(GArray) ellipses = g_array_new(FALSE, FALSE, sizeof(Ellipse));
    if (intersection->overlap || intersection->is_incomplete || intersection->isolated->len > 0)
        return NULL;
    for (guint i = 0; i < intersection->branches->len; i++)
        if (!place_branch(intersection_branch(intersection, i), ellipses))
            return NULL;
    guint circles = 0;
    for (guint i = 0; i < ellipses->len; i++) {
        const Ellipse *ellipse = &g_array_index(ellipses, Ellipse, i);
        if (ellipse->length < (1 - SHORTFALL) * perimeter(ellipse->half_axes))
            return NULL;
        circles += ellipse->half_axes.y >= (1 - TOLERANCE_GIVEN) * ellipse->half_axes.x;
    }
    const guint others = ellipses->len - circles;
    g_autofree char *round =
        g_strdup_printf(ngettext("%u circle.", "%u circles.", circles), circles);
    g_autofree char *oval =
        g_strdup_printf(ngettext("%u ellipse.", "%u ellipses.", others), others);
    if (circles > 0 && others > 0)
        return g_strconcat(round, " ", oval, NULL);
    if (circles > 0)
        return g_steal_pointer(&round);
    return others > 0 ? g_steal_pointer(&oval) : NULL;
}
