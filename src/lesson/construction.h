/* One way of finding the curve. A new one is a file that fills this in, and a line in choice.c. */
#pragma once

#include "drawing/sketch.h"
#include "intersect/plan.h"
#include "lesson/drafting/family.h"

typedef struct Builder Builder;
typedef struct Construction Construction;
typedef struct Lesson Lesson;

typedef enum {
    SPHERE_AS_GIVEN,
    SPHERE_MEETS,       /* a sphere takes an axis that meets the other's */
    SPHERE_RUNS_BESIDE, /* or one that is parallel to it */
} SphereAxis;

typedef enum {
    MEASURE_LENGTH,
    MEASURE_ANGLE,
    MEASURE_NUMBER,
} MeasureKind;

/* How well a construction suits a pair. A teacher expects the first that applies. */
typedef enum {
    FIT_AT_ONCE, /* circles, conics or straight lines, which need no auxiliaries */
    FIT_PARALLEL_AXES,
    FIT_AXES_MEET,
    FIT_SIMPLE_PLANES,
    FIT_END_ON,
    FIT_ECCENTRIC,
    FIT_APICES,
    FIT_LINES,
    FIT_PLOTTED,
    FIT_ON_REQUEST,
    FIT_NONE,
} Fit;

struct Construction {
    const char *name;    /* in files */
    const char *title;   /* untranslated, as the user chooses it */
    const char *summary; /* untranslated: how the objects lie, and the method */
    const char *symbol;  /* for the measure of an auxiliary */
    const char *lacks;   /* untranslated: what to say if `takes` finds nothing */
    MeasureKind measures;
    SphereAxis sphere_axis;
    bool ignores_flats; /* it serves for a partial sweep even where the curve runs over its ends */

    /* The plan has any sphere turned already, and the surface of revolution first. NULL for a
     * further topic, which is taught only on request. */
    Fit (*fit)(const Plan *plan);
    /* Says how the pair is to be solved on the board. If this is set, nothing below it is, but for
     * `teach`. */
    void (*pose)(Lesson *lesson, Task *task);
    void (*teach)(Builder *builder);

    /* Of a topic that is about one object and not a pair: whether this one will do. */
    bool (*takes)(const Object *object);
    /* Sets the lesson's sweep, adds to `focus` what it will draw besides the curve, and returns
     * the normal of the plane in which it works. `objects` holds the whole scene. */
    Vec3 (*prepare)(Lesson *lesson, Ball objects, Extent *focus);

    /* The measure of the auxiliary that passes through a point of the curve. NULL, like the next
     * two, if there are no auxiliaries. */
    double (*measure)(const Lesson *lesson, Vec3 point);
    AuxiliarySurface (*locate)(const Lesson *lesson, double measure);
    /* Draws one auxiliary and how it gives its points, which it appends to `points` (Vec3). */
    void (*draw_auxiliary)(const Lesson *lesson, double measure, Sketch scaffold, Sketch trace,
                           GArray *points);
};

extern const Construction CONSTRUCTION_COAXIAL;
extern const Construction CONSTRUCTION_CONICS;
extern const Construction CONSTRUCTION_SPHERES;
extern const Construction CONSTRUCTION_PLANES;
extern const Construction CONSTRUCTION_ECCENTRIC;
extern const Construction CONSTRUCTION_RULINGS;
extern const Construction CONSTRUCTION_PARALLELS;
extern const Construction CONSTRUCTION_APICES;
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
extern const Construction CONSTRUCTION_PAIRS;

/* Shows the objects and says why there is nothing to construct. */
extern const Construction CONSTRUCTION_NONE;
/* Shows the answer of a pair that has a key point which the board cannot construct. */
void construction_show_answer(Builder *builder);
