/* Two spans followed together from one auxiliary to the next. Each place on the way is a pair of
 * parallels, which meet in two mirrored points, in one contour point, or not at all. */
#pragma once

#include "geometry/sampler.h"
#include "intersect/pencil.h"

typedef struct {
    double t[2];
    Vec2 on[2]; /* each meridian's point */
    Meeting meeting;
} Station;

/* The pieces are cut to the levels that they share. One may be cut to a point, when the other
 * lies on a single auxiliary. */
typedef struct {
    SampledCurve curve; /* the half behind the plane of the axes, in the frame of that plane */
    const Pencil *pencil;
    Piece piece[2];
    bool rising[2];
    double pace[2]; /* how far each point moves for a unit of its parameter, on average */
    Station end[2];
    bool is_in_plane; /* the stretch being sampled consists of contour points */
} Track;

Station track_station(const Pencil *pencil, const double t[2], const Vec2 on[2]);
Track track_new(const Pencil *pencil, const Piece *first, const Piece *second,
                const Station ends[2]);

/* Fills `stations` (Station) with the ends and every contour point, in order. Between two
 * neighbours the parallels either always meet or never do. */
void track_list_stations(const Track *track, GArray *stations);

/* How the parallels meet between two neighbouring stations. */
Meeting track_meeting_between(const Track *track, const Station *from, const Station *to);

/* Fills `samples` (Sample) with the points from one of two neighbouring stations to the other. */
void track_sample(const Track *track, const Station ends[2], double chord_tolerance,
                  GArray *samples);
