/* The band that some pieces of a meridian sweep, and the same band sheared. */
#include "geometry/faces/face.h"
#include "geometry/net.h"
#include "geometry/outline.h"
#include "geometry/pierce.h"

/* A ray in space, and the same in the frame of an upright surface, with the same measure along it.
 */
typedef struct {
    Line line;
    LocalLine local;
    const PierceTest *test;
} Ray;

static SurfaceFoot foot(const Face *face, Vec3 point)
{
    return surface_foot(&face->carrier.surface, point);
}

static bool covers(const Face *face, Vec3 point, double margin)
{
    return surface_sweeps(&face->carrier.surface, point, margin);
}

static bool comes_near(const Face *face, const Ray *ray, Box2 box)
{
    return pierce_may_enter(ray->local, box2_widen(box, face->gap), ray->test->along);
}

static bool pierces_stretch(const Face *face, const Ray *ray, const Stretch *stretch)
{
    Piercing piercings[MAX_STRETCH_PIERCINGS];
    const guint count = pierce_stretch(stretch, ray->local, face->gap, piercings);
    for (guint i = 0; i < count; i++) {
        const Vec3 point = line_at(ray->line, piercings[i].distance);
        if (interval_holds(ray->test->along, piercings[i].distance) && covers(face, point, 0) &&
            ray->test->counts(ray->test, point))
            return true;
    }
    return false;
}

static bool pierce(const Face *face, Line line, const PierceTest *test)
{
    const Frame3 *frame = &face->carrier.surface.frame;
    const Shear upright = shear_inverse(&face->carrier.shear);
    const Ray ray = {line,
                     {frame3_local(frame, shear_point(&upright, line.origin)),
                      frame3_local_vector(frame, shear_vector(&upright, line.direction))},
                     test};
    const GArray *bundles = face->run->bundles;
    for (guint i = 0; i < bundles->len; i++) {
        const Bundle *bundle = &g_array_index(bundles, Bundle, i);
        if (bundles->len > 1 && !comes_near(face, &ray, bundle->box))
            continue;
        for (const Stretch *stretch = bundle->first; stretch < bundle->end; stretch++)
            if (comes_near(face, &ray, stretch->box) && pierces_stretch(face, &ray, stretch))
                return true;
    }
    return false;
}

static GArray *outline(const Face *face, const Eye *eye, double chord_tolerance)
{
    GArray *curves = silhouette_of(&face->carrier.surface, eye, chord_tolerance);
    curves_trim_to_sweep(curves, &face->carrier.surface, chord_tolerance);
    return curves;
}

static GArray *net(const Face *face, double chord_tolerance)
{
    return net_of(&face->carrier.surface, face->parallels, chord_tolerance);
}

static void extent(const Face *face, Extent *extent)
{
    extent_add_surface(extent, &face->carrier.surface);
}

const FaceKind FACE_REVOLVED = {.foot = foot,
                                .covers = covers,
                                .pierce = pierce,
                                .outline = outline,
                                .net = net,
                                .extent = extent};

/* A parallel stays a circle. */
static GArray *sheared(const Face *face, GArray *curves)
{
    const Shear *shear = &face->carrier.shear;
    for (guint i = 0; i < curves->len; i++) {
        Curve *curve = &g_array_index(curves, Curve, i);
        curve->circle.centre = shear_point(shear, curve->circle.centre);
        for (guint k = 0; k < curve->points->len; k++)
            g_array_index(curve->points, Vec3, k) =
                shear_point(shear, g_array_index(curve->points, Vec3, k));
    }
    return curves;
}

/* A shear takes tangent planes to tangent planes, and so the outline to the outline. */
static GArray *ruled_outline(const Face *face, const Eye *eye, double chord_tolerance)
{
    const Shear upright = shear_inverse(&face->carrier.shear);
    const Eye moved = {vec3_unit(shear_vector(&upright, eye->toward)), eye->is_near,
                       shear_point(&upright, eye->point)};
    return sheared(face, outline(face, &moved, chord_tolerance));
}

static GArray *ruled_net(const Face *face, double chord_tolerance)
{
    return sheared(face, net(face, chord_tolerance));
}

static void ruled_extent(const Face *face, Extent *extent)
{
    for (guint end = 0; end < 2; end++) {
        Circle rim = surface_parallel(&face->carrier.surface, meridian_joint(face->run, end));
        rim.centre = shear_point(&face->carrier.shear, rim.centre);
        extent_add_circle(extent, &rim);
    }
}

const FaceKind FACE_RULED = {.foot = face_carrier_foot,
                             .pierce = pierce,
                             .outline = ruled_outline,
                             .net = ruled_net,
                             .extent = ruled_extent};
