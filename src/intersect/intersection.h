/* The answer for one pair of objects. */
#pragma once

#include "geometry/box.h"

typedef enum {
    METHOD_NONE, /* no method applies to the pair */
    METHOD_SPHERES,
    METHOD_PLANES,
    METHOD_COAXIAL,
    METHOD_SKEW,
    METHOD_SECTION,
    METHOD_PIERCING,
    METHOD_EQUATION,
    METHOD_PATCH,
    METHOD_FACES,        /* face by face, or in closed form for two planes */
    METHOD_SUBSTITUTION, /* from here on, those of survey/ */
    METHOD_SUBDIVISION,
    METHOD_MARCHING,
    METHOD_GRID,
    N_METHODS,
} Method;

/* Why a point is special. It may be so for several reasons; the lowest bit set names it. */
typedef enum {
    SPECIAL_DOUBLE = 1 << 0,  /* three or more arcs meet */
    SPECIAL_RIM = 1 << 1,     /* on a free end of a surface */
    SPECIAL_CONTOUR = 1 << 2, /* in the plane of the axes */
    SPECIAL_TANGENT_SPHERE = 1 << 3,
    SPECIAL_EDGE = 1 << 4, /* on a circle where two pieces meet at an angle */
    SPECIAL_TANGENT_PLANE = 1 << 5,
    SPECIAL_PIERCING = 1 << 6, /* of a line */
} SpecialKinds;

enum {
    SPECIAL_LABEL_SIZE = 16
};

typedef struct {
    Vec3 point;
    SpecialKinds kinds;
    char label[SPECIAL_LABEL_SIZE];
} SpecialPoint;

typedef struct {
    GArray *points; /* Vec3; a closed branch repeats its first */
    bool closed;
    bool touching;          /* the surfaces touch along most of it without crossing */
    bool touches_at_end[2]; /* they do so where it starts, and where it ends */
    double length;
} Branch;

typedef struct {
    guint object[2]; /* places in the scene */
    Method method;
    const char *refusal;  /* why a method that was asked for does not apply, or NULL */
    GArray *branches;     /* Branch */
    GArray *isolated;     /* Vec3 */
    GArray *special;      /* SpecialPoint */
    bool overlap;         /* the two share an area */
    bool leaves_out_bore; /* one has a wall, and only its outer surface was met */
    bool is_incomplete;   /* the curve was too intricate to follow to the end */
    bool has_centre;
    Vec3 centre;    /* where the axes meet */
    Interval radii; /* of the spheres about the centre that reach the intersection */
} Intersection;

Intersection *intersection_new(void);
/* The copy shares the lists, so neither may be changed afterwards. */
Intersection *intersection_share(const Intersection *intersection);
void intersection_free(Intersection *intersection);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Intersection, intersection_free)

bool intersection_is_empty(const Intersection *intersection);
/* The special point that is this very vertex, or NULL. */
const SpecialPoint *intersection_find_special(const Intersection *intersection, Vec3 vertex);
guint intersection_count_special(const Intersection *intersection, SpecialKinds kinds);

/* The names in files and on the command line. */
const char *method_name(Method method);
bool method_is_named(const char *name);
const char *special_kind_name(SpecialKinds kinds);

/* What the user reads: the kind of a point, and sentences such as “Two closed branches.” */
const char *special_kind_title(SpecialKinds kinds);
char *intersection_describe(const Intersection *intersection);

static inline const Branch *intersection_branch(const Intersection *intersection, guint index)
{
    return &g_array_index(intersection->branches, Branch, index);
}

static inline const SpecialPoint *intersection_special(const Intersection *intersection,
                                                       guint index)
{
    return &g_array_index(intersection->special, SpecialPoint, index);
}

static inline Vec3 branch_point(const Branch *branch, guint index)
{
    return g_array_index(branch->points, Vec3, index);
}
