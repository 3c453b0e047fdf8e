#include "projection/visibility.h"

#include "geometry/pierce.h"
#include "geometry/polyline.h"
#include "geometry/tolerance.h"

enum {
    PROBE_STRIDE = 6,
    PROBES_PER_LINE = 32,
};

/* A piercing within this share of a surface's size is the point itself. */
static const double OWN_POINT = 1e-4;

static bool surface_hides(const Surface *surface, Line ray, GArray *piercings)
{
    const double size = box2_diagonal(surface->meridian->box);
    for (guint i = 0; i < meridian_length(surface->meridian); i++) {
        pierce_piece(&surface->frame, meridian_piece(surface->meridian, i), ray,
                     tolerance_for(size, vec3_length(ray.origin)), g_array_set_size(piercings, 0));
        for (guint k = 0; k < piercings->len; k++) {
            const Piercing *piercing = &g_array_index(piercings, Piercing, k);
            if (!piercing->touches && piercing->distance > OWN_POINT * size &&
                surface_sweeps(surface, line_at(ray, piercing->distance), 0))
                return true;
        }
    }
    return false;
}

bool visibility_is_hidden(const Scene *scene, const View *view, Vec3 point)
{
    g_autoptr(GArray) piercings = g_array_new(FALSE, FALSE, sizeof(Piercing));
    for (guint i = 0; i < scene_length(scene); i++) {
        const Object *object = scene_object(scene, i);
        if (object->kind == OBJECT_SURFACE &&
            surface_hides(&object->surface, (Line){point, view->toward}, piercings))
            return true;
    }
    return false;
}

static void run_clear(Run *run)
{
    g_array_unref(run->points);
}

/* Straight lines have few vertices, and need more to be cut at. */
static GArray *with_enough_vertices(const GArray *polyline)
{
    GArray *points = polyline_new();
    const guint parts = polyline->len <= PROBE_STRIDE ? PROBES_PER_LINE : 1;
    for (guint i = 0; i + 1 < polyline->len; i++) {
        for (guint k = 0; k < parts; k++) {
            const Vec3 point = vec3_lerp(polyline_point(polyline, i),
                                         polyline_point(polyline, i + 1), (double)k / parts);
            g_array_append_val(points, point);
        }
    }
    return g_array_append_vals(points, &g_array_index(polyline, Vec3, polyline->len - 1), 1);
}

/* The first vertex after `from` that is not as `is_hidden`, or the last vertex. */
static guint find_change(const Scene *scene, const View *view, const GArray *points, guint from,
                         bool is_hidden)
{
    const guint last = points->len - 1;
    guint same = from;
    guint other = MIN(same + PROBE_STRIDE, last - 1);
    while (visibility_is_hidden(scene, view, polyline_point(points, other)) == is_hidden) {
        if (other + 1 >= last)
            return last;
        same = other;
        other = MIN(same + PROBE_STRIDE, last - 1);
    }
    while (other > same + 1) {
        const guint middle = (same + other) / 2;
        *(visibility_is_hidden(scene, view, polyline_point(points, middle)) == is_hidden ? &same
                                                                                         : &other) =
            middle;
    }
    return other;
}

GArray *visibility_runs(const Scene *scene, const View *view, const GArray *polyline)
{
    GArray *runs = g_array_new(FALSE, FALSE, sizeof(Run));
    g_array_set_clear_func(runs, (GDestroyNotify)run_clear);
    g_autoptr(GArray) points = with_enough_vertices(polyline);
    bool is_hidden = visibility_is_hidden(scene, view, polyline_point(points, 1));
    for (guint from = 0; from + 1 < points->len; is_hidden = !is_hidden) {
        const guint to = find_change(scene, view, points, from, is_hidden);
        const Run run = {
            g_array_append_vals(polyline_new(), &g_array_index(points, Vec3, from), to - from + 1),
            is_hidden};
        g_array_append_val(runs, run);
        from = to;
    }
    return runs;
}
