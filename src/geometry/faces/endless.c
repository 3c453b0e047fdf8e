/* An equation and a straight line, which have no ends and hide nothing. */
#include "geometry/equation-section.h"
#include "geometry/faces/face.h"
#include "geometry/polyline.h"

/* A share of the radius that is shown. */
static const double SECTION_SPACING = 0.375;

/* Three sections parallel to the picture. */
static GArray *sections(const Face *face, const Eye *eye, double chord_tolerance)
{
    const Ball ball = face->shown;
    g_autoptr(GPtrArray) lines = polylines_new();
    for (int i = -1; i <= 1; i++)
        equation_section(
            face->carrier.equation,
            &(Circle){vec3_step(ball.centre, eye->toward, i * SECTION_SPACING * ball.radius),
                      eye->toward, ball.radius},
            chord_tolerance, lines);
    GArray *curves = curves_new();
    for (guint i = 0; i < lines->len; i++)
        curves_add(curves, g_array_ref(g_ptr_array_index(lines, i)));
    return curves;
}

static void equation_extent(const Face *face, Extent *extent)
{
    extent_add_circle(extent, &(Circle){face->shown.centre, {0, 0, 1}, face->shown.radius});
    extent_add_circle(extent, &(Circle){face->shown.centre, {0, 1, 0}, face->shown.radius});
}

const FaceKind FACE_EQUATION = {.foot = face_carrier_foot,
                                .outline = sections,
                                .extent = equation_extent,
                                .is_rough = true,
                                .is_endless = true};

const FaceKind FACE_LINE = {
    .foot = face_carrier_foot, .extent = face_borders_extent, .is_endless = true};
