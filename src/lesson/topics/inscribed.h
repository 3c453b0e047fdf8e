/* A sphere inscribed along a parallel has the surface's normals there. So where the sphere's own
 * shade line or outline crosses that parallel, the surface's does too. */
#pragma once

#include "lesson/construction.h"

typedef struct {
    Ball sphere;
    Vec3 touching; /* a point of the meridian in the working plane */
    Circle parallel;
    Circle horizon; /* of the sphere, as the light sees it */
    Vec3 foot;      /* where the planes of the two circles meet the working plane */
    double depth;   /* of the two points from there; NAN if the circles miss each other */
} Inscribed;

/* The normal of the plane that holds the axis and the light. */
Vec3 inscribed_plane(const Surface *surface, const Light *light);
/* An array of Inscribed: one for each parallel at that height. */
GArray *inscribed_at(const Surface *surface, const Light *light, double height);
/* The heights that the surface's shade line takes. */
Interval inscribed_heights(const Object *object, const Light *light);

/* These serve a Construction. */
/* The nearest exact point of the line that is as high on the axis; infinitely far if there is none.
 */
Vec3 inscribed_point_near(const Surface *surface, const Light *light, Vec3 near);

double inscribed_measure(const Lesson *lesson, Vec3 point);
AuxiliarySurface inscribed_locate(const Lesson *lesson, const Light *light, double height);
void inscribed_draw(const Lesson *lesson, const Light *light, double height, Sketch scaffold,
                    Sketch trace, GArray *points);

/* One sphere slowly, and then the others. `horizon` says what the sphere's own line is. */
void inscribed_teach(Builder *builder, const Light *light, const char *horizon);
