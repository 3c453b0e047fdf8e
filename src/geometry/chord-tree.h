/* Finds where a polyline comes near others, in space or in a picture. */
#pragma once

#include "geometry/box3.h"

typedef struct ChordTree ChordTree;

typedef enum {
    METRIC_SPACE,
    METRIC_PICTURE, /* z grows toward the viewer, and counts for nothing in a distance */
} Metric;

/* Of `polylines` (GArray of Vec3), each of which may be a single point. Places that are no farther
 * apart than `width` are in contact. */
ChordTree *chord_tree_new(const GPtrArray *polylines, Metric metric, double width);
void chord_tree_free(ChordTree *tree);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ChordTree, chord_tree_free)

/* A stretch over which a polyline stays near one other. Places are lengths along the polyline. */
typedef struct {
    Interval along;
    bool diverges[2]; /* at that end the two move apart; otherwise one of them ends or turns back */
    double nearest, distance;
    guint other; /* its place in the tree */
} Contact;

#define NOT_IN_TREE G_MAXUINT

/* An array of Contact. In a picture, what lies behind the polyline is left out. `own` is the
 * polyline's place in the tree, where it may be in contact with itself. */
GArray *chord_tree_contacts(const ChordTree *tree, const GArray *polyline, guint own);

/* The same, at any depth, for what comes earlier in the tree and runs the same way. */
GArray *chord_tree_overlaps(const ChordTree *tree, const GArray *polyline, guint own);

/* Whether a contact is too long to be two curves that cross or touch in a model of this size. */
bool contact_is_long(const Contact *contact, double width, double size);

static inline double metric_distance(Metric metric, Vec3 a, Vec3 b)
{
    return vec3_length((Vec3){a.x - b.x, a.y - b.y, metric == METRIC_SPACE ? a.z - b.z : 0});
}
