#include "geometry/faces/face.h"

#include "geometry/foot.h"
#include "geometry/polyline.h"
#include "geometry/tolerance.h"

/* The frame of a flat face is turned by an angle that no drawing favours, so that the rays which
 * decide what its region holds do not run through corners. */
static const double ODD_ANGLE = 0.3317;
/* The extent of a curved border or meridian may fall short by this share of its size. */
static const double EXTENT_SHORTFALL = 5e-3;
/* A step that ends farther from the face than this share of its length has passed a rim. */
static const double OVERHANG = 0.25;

Face *face_new(const FaceKind *kind, const Object *carrier, bool is_given)
{
    Face *face = g_new(Face, 1);
    *face = (Face){
        .kind = kind, .carrier = *carrier, .borders = g_ptr_array_new(), .is_given = is_given};
    return face;
}

Face *face_new_flat(Line plane, bool is_given)
{
    const Object carrier = object_of_plane(plane);
    const Frame3 usual = frame3_about(plane);
    Face *face = face_new(&FACE_FLAT, &carrier, is_given);
    face->frame =
        frame3_toward(plane, frame3_vector(&usual, (Vec3){cos(ODD_ANGLE), sin(ODD_ANGLE), 0}));
    return face;
}

static bool is_round_or_straight(const Piece *piece)
{
    return piece->kind == PIECE_SEGMENT ||
           (piece->kind == PIECE_ARC && interval_width(piece->range) == 2 * G_PI);
}

static bool has_exact_extent(const Face *face)
{
    for (guint i = 0; i < face->borders->len; i++)
        if (!is_round_or_straight(
                &((const Border *)g_ptr_array_index(face->borders, i))->curve.piece))
            return false;
    return face->run == NULL || meridian_piece(face->run, 0)->kind == PIECE_SEGMENT;
}

void face_finish(Face *face)
{
    g_auto(Extent) extent = extent_new();
    face->kind->extent(face, &extent);
    const Box3 box = extent_bounds(&extent);
    face->box = box3_widen(box, (has_exact_extent(face) ? TOLERANCE_GIVEN : EXTENT_SHORTFALL) *
                                    box3_diagonal(box));
    if (face->kind != &FACE_FLAT)
        return;
    g_autoptr(GArray) pieces = g_array_new(FALSE, FALSE, sizeof(Piece));
    for (guint i = 0; i < face->borders->len; i++) {
        const Piece piece = plane_curve_in(
            &((const Border *)g_ptr_array_index(face->borders, i))->curve, &face->frame);
        g_array_append_val(pieces, piece);
    }
    face->region = plane_region_new(pieces);
}

void face_free(Face *face)
{
    g_ptr_array_unref(face->borders);
    g_clear_pointer(&face->run, meridian_free);
    g_clear_pointer(&face->region, plane_region_free);
    g_free(face);
}

bool face_covers(const Face *face, Vec3 point, double margin)
{
    return face->kind->covers == NULL || face->kind->covers(face, point, margin);
}

bool face_borders_on(const Face *face, Vec3 point, double margin)
{
    for (guint i = 0; i < face->borders->len; i++)
        if (plane_curve_passes(&((const Border *)g_ptr_array_index(face->borders, i))->curve, point,
                               margin))
            return true;
    return false;
}

bool face_holds(const Face *face, Vec3 point, double margin)
{
    const SurfaceFoot foot = face->kind->foot(face, point);
    return foot.distance <= margin && face_covers(face, foot.point, margin);
}

bool face_step(const Face *face, Vec3 point, Vec3 step, SurfaceFoot *reached)
{
    *reached = face->kind->foot(face, vec3_add(point, step));
    return reached->distance <= OVERHANG * vec3_length(step) &&
           face_covers(face, reached->point, 0);
}

SurfaceFoot face_carrier_foot(const Face *face, Vec3 point)
{
    return object_foot(&face->carrier, point);
}

void face_borders_extent(const Face *face, Extent *extent)
{
    for (guint i = 0; i < face->borders->len; i++) {
        const PlaneCurve *exact = &((const Border *)g_ptr_array_index(face->borders, i))->curve;
        const Piece *piece = &exact->piece;
        const double span =
            vec2_distance(piece_start(piece), piece_at(piece, interval_middle(piece->range)));
        Curve curve = curve_of(exact, fmax(EXTENT_SHORTFALL * span / 4, SMALLEST_LENGTH));
        if (curve.is_arc && is_round_or_straight(piece))
            extent_add_circle(extent, &curve.circle);
        else
            for (guint k = 0; k < curve.points->len; k++)
                extent_add_point(extent, polyline_point(curve.points, k));
        curve_clear(&curve);
    }
}
