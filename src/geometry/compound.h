/* A base surface with segments joined to it, as one parametrisation, after Dubanov and Polezhaeva.
 * Where the base's point lies inside a seam, a projection takes it to that seam's segment. */
#pragma once

#include "geometry/surface.h"

enum {
    MAX_JOINS = 12
};

/* These three are in the order of the file's choices. */
typedef enum {
    BASE_PLANE,  /* a square about the origin in z = 0, over x and y */
    BASE_SPHERE, /* about the origin, over the longitude and the angle from the top */
} BaseShape;

typedef enum {
    SEGMENT_CONE,
    SEGMENT_CAP, /* of a sphere */
    SEGMENT_CYLINDER,
    SEGMENT_FLAT,
    SEGMENT_NOTCH, /* a right dihedral angle, whose edge runs along the frame's y */
} SegmentShape;

typedef enum {
    PROJECTION_ORTHOGONAL,
    PROJECTION_CENTRAL,
    PROJECTION_INTERMEDIARY,
} Projection;

typedef struct {
    SegmentShape shape;
    Projection projection;
    /* z is the segment's axis, outward. The origin is the middle of the seam, or of a notch's edge.
     */
    Frame3 frame;
    double radius; /* of the seam */
    double height; /* negative for a hollow */
    double centre; /* the z of the centre of projection */
} Join;

typedef struct {
    BaseShape base;
    double size; /* half the square's side, or the sphere's radius */
    guint count;
    Join joins[MAX_JOINS];
} Compound;

/* The way of one point from the base to the compound surface. */
typedef struct {
    Vec3 base, between, end; /* `between` is on the intermediary surface, or else is `base` */
    int join;                /* −1 outside every seam */
} Passage;

Box2 compound_domain(const Compound *compound);
Vec3 compound_base_point(const Compound *compound, Vec2 parameters);
/* The parameters of a point of the base. */
Vec2 compound_parameters(const Compound *compound, Vec3 point);
/* Positive where a point of the base is inside the seam, and zero on it. */
double join_depth(const Compound *compound, const Join *join, Vec3 point);
/* The seam, once round as `share` goes from 0 to 1. */
Vec3 join_seam_point(const Compound *compound, const Join *join, double share);
Passage compound_pass(const Compound *compound, Vec3 base_point);

/* Formula (1) of the paper. */
static inline Vec3 compound_point(const Compound *compound, Vec2 parameters)
{
    return compound_pass(compound, compound_base_point(compound, parameters)).end;
}

/* The height of the centre of a cap's sphere above the seam. */
static inline double cap_centre(double radius, double height)
{
    return (height * height - radius * radius) / (2 * height);
}

/* Whether the intermediary surface is the rest of the sphere, as opposed to a cone. */
static inline bool join_uses_other_cap(const Join *join)
{
    return join->shape == SEGMENT_FLAT ||
           (join->shape == SEGMENT_CAP && fabs(join->height) >= join->radius);
}
