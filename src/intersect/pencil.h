/* The auxiliaries that cut both surfaces in parallels: spheres about the point where the axes
 * meet, or planes across parallel axes. Each is a level line in the plane of the axes. */
#pragma once

#include "geometry/level.h"
#include "intersect/axes.h"

typedef struct {
    AxisPair axes;
    LevelField field;
    bool is_flat; /* planes, or spheres so large that their centre would cost digits */
} Pencil;

/* How two parallels on one auxiliary meet. Seen across the plane of the axes each is a chord. */
typedef struct {
    Vec2 foot;       /* where the chords cross, if need be when produced */
    double depth2;   /* the square of the points' distance from the plane; negative if they miss */
    bool is_contour; /* the chords share an end, which is then the foot */
} Meeting;

Pencil pencil_of(const AxisPair *axes);

/* The level of the auxiliary that the user names by `measure`: a sphere by its radius, a plane by
 * its height on the first axis. */
double pencil_level(const Pencil *pencil, double measure);
double pencil_measure(const Pencil *pencil, Vec3 point);

/* The parallels are those through two points of the given meridians, in the axes' plane. */
Meeting pencil_meet(const Pencil *pencil, Vec2 first, Vec2 second);

/* The same, but never rounded to a contour point. */
Meeting pencil_cross_chords(const Pencil *pencil, Vec2 first, Vec2 second);

/* The other end of the chord that is the parallel through `point`. */
Vec2 pencil_reflect(const Pencil *pencil, int side, Vec2 point);
