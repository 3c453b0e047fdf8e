/* A face: a smooth, bounded part of an object's surface. Each kind of face fills one FaceKind, and
 * code that draws or measures a part asks nothing else. */
#pragma once

#include "geometry/curve.h"
#include "geometry/extent.h"
#include "geometry/eye.h"
#include "geometry/object.h"
#include "geometry/plane-region.h"

typedef struct Face Face;

/* An exact curve at which a face ends. */
typedef struct {
    PlaneCurve curve;
    const Face *faces[2]; /* the second is NULL if no face goes on from it */
    bool is_smooth;       /* the two go on from each other without a crease */
} Border;

/* The first member of a struct that decides which of a ray's piercings count. */
typedef struct PierceTest PierceTest;
struct PierceTest {
    bool (*counts)(const PierceTest *self, Vec3 point);
    Interval along; /* nor does any that lies outside this range of the ray */
};

/* An operation is NULL where a kind has nothing to give. */
typedef struct {
    /* The nearest point of the carrier. */
    SurfaceFoot (*foot)(const Face *face, Vec3 point);
    /* Whether a point of the carrier lies in the face, or within `margin` of it. NULL if all do. */
    bool (*covers)(const Face *face, Vec3 point, double margin);
    /* Whether the ray passes through the face at a point that counts. */
    bool (*pierce)(const Face *face, Line ray, const PierceTest *test);
    /* These three return an array of Curve: where the face turns away from the eye; a few lines
     * that only show its shape; and its edges that are not among its borders. */
    GArray *(*outline)(const Face *face, const Eye *eye, double chord_tolerance);
    GArray *(*net)(const Face *face, double chord_tolerance);
    GArray *(*creases)(const Face *face, double chord_tolerance);
    void (*extent)(const Face *face, Extent *extent);
    bool is_rough;   /* its outline, or what it hides, is found on a grid */
    bool is_endless; /* it has no true outline, and gives sections that suggest its shape instead */
} FaceKind;

extern const FaceKind FACE_FLAT;
extern const FaceKind FACE_REVOLVED;
extern const FaceKind FACE_RULED; /* of an oblique cylinder or cone */
extern const FaceKind FACE_PATCH;
extern const FaceKind FACE_COMPOUND;
extern const FaceKind FACE_EQUATION;
extern const FaceKind FACE_LINE; /* stands for a straight line, which is its one border */

struct Face {
    const FaceKind *kind;
    Object carrier;     /* the surface that it is part of, as the solver takes it; a view */
    GPtrArray *borders; /* Border, which its shell owns */
    Box3 box;
    double breadth;  /* object_breadth() of its object */
    bool is_given;   /* false if it only closes an open body */
    Meridian *run;   /* the carrier's meridian: some pieces of the object's */
    double gap;      /* the widest at a joint of the object's meridian */
    guint parallels; /* in its net */
    Frame3 frame;    /* of a flat face, whose region lies in its xy plane */
    PlaneRegion *region;
    Ball shown; /* the part of an equation that is drawn */
};

Face *face_new(const FaceKind *kind, const Object *carrier, bool is_given);
Face *face_new_flat(Line plane, bool is_given);
/* To be called when its last border is in. */
void face_finish(Face *face);
void face_free(Face *face);

/* False for a straight line, and for a surface that has no foot to give its normal. */
static inline bool face_has_sides(const Face *face)
{
    return face->kind->foot != NULL && face->kind != &FACE_LINE;
}

/* Whether a point of the carrier is in the face, or within `margin` of it. */
bool face_covers(const Face *face, Vec3 point, double margin);

bool face_borders_on(const Face *face, Vec3 point, double margin);

/* Whether the point is within `margin` of the face. */
bool face_holds(const Face *face, Vec3 point, double margin);

/* Steps from a point of the face along its surface. False if the face does not reach so far. */
bool face_step(const Face *face, Vec3 point, Vec3 step, SurfaceFoot *reached);

/* Whether the object, as it was given, ends at the border. */
static inline bool border_is_rim(const Border *border)
{
    return border->faces[1] == NULL || border->faces[0]->is_given != border->faces[1]->is_given;
}

/* For the kinds' tables. */
SurfaceFoot face_carrier_foot(const Face *face, Vec3 point);
void face_borders_extent(const Face *face, Extent *extent);
