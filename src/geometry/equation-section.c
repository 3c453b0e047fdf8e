#include "geometry/equation-section.h"

#include "geometry/contour.h"
#include "geometry/polyline.h"
#include "geometry/sampler.h"

enum {
    CELLS = 15,
    NEWTON_STEPS = 6,
    VERTICES_PER_RUN = 4
};

/* The grid is laid over a square, which is then rounded to the disc. */
typedef struct {
    Relief base;
    const Formula *equation;
    Frame3 frame;
    double radius;
} Slice;

typedef struct {
    SampledCurve base;
    const Slice *slice;
    double tolerance;
} Trace;

static Vec3 slice_point(const Slice *slice, Vec2 at)
{
    return frame3_point(&slice->frame, (Vec3){slice->radius * at.x * sqrt(1 - at.y * at.y / 2),
                                              slice->radius * at.y * sqrt(1 - at.x * at.x / 2), 0});
}

static Jet along(const Slice *slice, Vec3 point, Vec3 way)
{
    return formula_at(slice->equation,
                      (Jet[]){{point.x, way.x, 0}, {point.y, way.y, 0}, {point.z, way.z, 0}});
}

static double slice_height(const Relief *self, Vec2 at)
{
    return along((const Slice *)self, slice_point((const Slice *)self, at), (Vec3){0, 0, 0}).value;
}

/* Moves the point onto the surface, across the chord. False where the sign changes at a pole. */
static bool settle(const Trace *trace, Vec3 chord, Vec3 *point)
{
    const Vec3 across = vec3_unit(vec3_cross(chord, trace->slice->frame.z));
    for (int i = 0; i < NEWTON_STEPS; i++) {
        const Jet jet = along(trace->slice, *point, across);
        const double step = jet.value == 0 ? 0 : -jet.value / jet.slope;
        if (!(fabs(step) <= vec3_length(chord)))
            return false;
        *point = vec3_step(*point, across, step);
        if (fabs(step) <= trace->tolerance)
            return true;
    }
    return false;
}

static bool trace_between(const SampledCurve *self, const Sample *from, const Sample *to,
                          Sample *middle)
{
    *middle = (Sample){.point = vec3_lerp(from->point, to->point, 0.5)};
    return settle((const Trace *)self, vec3_sub(to->point, from->point), &middle->point);
}

static void append_run(const Trace *trace, Vec3 to, GArray *line)
{
    g_autoptr(GArray) samples = g_array_new(FALSE, FALSE, sizeof(Sample));
    sampler_run(&trace->base, &(Sample){.point = polyline_point(line, line->len - 1)},
                &(Sample){.point = to}, trace->tolerance, samples);
    for (guint i = 1; i < samples->len; i++)
        g_array_append_val(line, g_array_index(samples, Sample, i).point);
}

/* A few of the grid's crossings guide the line, and the sampler fills in between them. */
static void add_line(const Trace *trace, const GArray *rough, GPtrArray *lines)
{
    const Vec2 *at = &g_array_index(rough, Vec2, 0);
    const guint last = rough->len - 1;
    const guint stride = last > 2 * VERTICES_PER_RUN ? VERTICES_PER_RUN : 1;
    GArray *line = NULL;
    for (guint i = 0; i < last + stride; i += stride) {
        const guint k = MIN(i, last);
        const Vec3 chord = vec3_sub(slice_point(trace->slice, at[MIN(k + 1, last)]),
                                    slice_point(trace->slice, at[MAX(k, 1) - 1]));
        Vec3 point = slice_point(trace->slice, at[k]);
        if (!settle(trace, chord, &point))
            line = NULL;
        else if (line != NULL)
            append_run(trace, point, line);
        else
            g_ptr_array_add(lines, line = g_array_append_val(polyline_new(), point));
    }
}

void equation_section(const Formula *equation, const Circle *disc, double chord_tolerance,
                      GPtrArray *lines)
{
    const Slice slice = {
        {slice_height, {{-1, 1}, {-1, 1}}, CELLS}, equation, circle_frame(disc), disc->radius};
    const Trace trace = {{trace_between, NULL}, &slice, chord_tolerance};
    g_autoptr(GPtrArray) rough = contour_lines(&slice.base);
    for (guint i = 0; i < rough->len; i++)
        add_line(&trace, g_ptr_array_index(rough, i), lines);
}
