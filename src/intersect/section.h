/* What one auxiliary sphere or plane gives: its parallels, and the points where they cross. */
#pragma once

#include "intersect/pencil.h"

/* All Vec2 are in the plane of the axes. */
typedef struct {
    Vec2 given, reflected; /* the ends of its chord, on the meridian and on its reflection */
} Parallel;

typedef struct {
    guint parallel[2]; /* which parallel of each surface */
    Meeting meeting;
} ParallelCrossing;

typedef struct {
    double measure;
    GArray *parallels[2]; /* Parallel, in the order of each meridian */
    GArray *crossings;    /* ParallelCrossing, for every two parallels, real or not */
} Section;

Section *section_new(const Pencil *pencil, double measure);
void section_free(Section *section);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Section, section_free)

/* The real points (Vec3). */
GArray *section_points(const Section *section, const Pencil *pencil);

static inline const Parallel *section_parallel(const Section *section, int side, guint index)
{
    return &g_array_index(section->parallels[side], Parallel, index);
}
