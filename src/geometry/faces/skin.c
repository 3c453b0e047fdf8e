/* A patch and a compound surface, each of which is one face over the unit square. */
#include "geometry/skin.h"
#include "geometry/faces/face.h"

static bool pierce(const Face *face, Line ray, const PierceTest *test)
{
    return mesh_hides(face->carrier.mesh, ray);
}

static GArray *outline(const Face *face, const Eye *eye, double chord_tolerance)
{
    return skin_silhouette_of(&face->carrier, eye);
}

static GArray *net(const Face *face, double chord_tolerance)
{
    return skin_net_of(&face->carrier, chord_tolerance);
}

static GArray *creases(const Face *face, double chord_tolerance)
{
    return skin_edges_of(&face->carrier, chord_tolerance);
}

static void extent(const Face *face, Extent *extent)
{
    skin_add_to_extent(&face->carrier, extent);
}

const FaceKind FACE_PATCH = {.foot = face_carrier_foot,
                             .pierce = pierce,
                             .outline = outline,
                             .net = net,
                             .creases = creases,
                             .extent = extent,
                             .is_rough = true};

const FaceKind FACE_COMPOUND = {.pierce = pierce,
                                .outline = outline,
                                .net = net,
                                .creases = creases,
                                .extent = extent,
                                .is_rough = true};
