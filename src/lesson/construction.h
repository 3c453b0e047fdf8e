/* One way of finding the curve on the drawing board. A new one is a file that fills this in, and
 * a line in choice.c. */
#pragma once

#include "drawing/sketch.h"
#include "intersect/plan.h"

typedef struct Builder Builder;
typedef struct Construction Construction;
typedef struct Lesson Lesson;

typedef enum {
    SPHERE_AS_GIVEN,
    SPHERE_MEETS,       /* a sphere takes an axis that meets the other's */
    SPHERE_RUNS_BESIDE, /* or one that is parallel to it */
} SphereAxis;

typedef struct {
    bool is_sphere;
    Ball sphere;
    Line plane; /* its normal */
} Auxiliary;

typedef enum {
    MEASURE_LENGTH,
    MEASURE_ANGLE,
    MEASURE_NUMBER,
} MeasureKind;

struct Construction {
    const char *name;    /* in files */
    const char *title;   /* untranslated, as the user chooses it */
    const char *summary; /* untranslated: how the objects lie, and the method */
    const char *symbol;  /* for the measure of an auxiliary */
    const char *lacks;   /* untranslated: what to say if `takes` finds nothing */
    MeasureKind measures;
    SphereAxis sphere_axis;

    /* The plan has any sphere turned already, and the surface of revolution first. NULL for a
     * further topic, which is taught only on request. */
    bool (*applies)(const Plan *plan);

    /* Of a topic that is about one object and not a pair: whether this one will do. */
    bool (*takes)(const Object *object);
    /* Sets the lesson's sweep, adds to `focus` what it will draw besides the curve, and returns
     * the normal of the plane in which it works. `objects` holds the whole scene. */
    Vec3 (*prepare)(Lesson *lesson, Ball objects, Extent *focus);
    void (*teach)(Builder *builder);

    /* The measure of the auxiliary that passes through a point of the curve. NULL, like the next
     * two, if there are no auxiliaries. */
    double (*measure)(const Lesson *lesson, Vec3 point);
    Auxiliary (*locate)(const Lesson *lesson, double measure);
    /* Draws one auxiliary and how it gives its points, which it appends to `points` (Vec3). */
    void (*draw_auxiliary)(const Lesson *lesson, double measure, Sketch scaffold, Sketch trace,
                           GArray *points);
};

extern const Construction CONSTRUCTION_COAXIAL;
extern const Construction CONSTRUCTION_SPHERES;
extern const Construction CONSTRUCTION_PLANES;
extern const Construction CONSTRUCTION_ECCENTRIC;
extern const Construction CONSTRUCTION_RULINGS;
extern const Construction CONSTRUCTION_PARALLELS;
extern const Construction CONSTRUCTION_SECTION;
extern const Construction CONSTRUCTION_PIERCING;
extern const Construction CONSTRUCTION_PATCH;
extern const Construction CONSTRUCTION_FACES;

extern const Construction CONSTRUCTION_SUBSTITUTION;
extern const Construction CONSTRUCTION_SUBDIVISION;
extern const Construction CONSTRUCTION_MARCHING;
extern const Construction CONSTRUCTION_GRID;
extern const Construction CONSTRUCTION_COMPARISON;
extern const Construction CONSTRUCTION_COMPOUND;
extern const Construction CONSTRUCTION_SHADE;
extern const Construction CONSTRUCTION_TILTED;

/* Shows the objects and says why there is nothing to construct. */
extern const Construction CONSTRUCTION_NONE;
