/* A family of auxiliaries: spheres or planes that cut both objects in lines which can be drawn. */
#pragma once

#include "lesson/drafting/solution.h"

typedef struct {
    bool is_sphere;
    Ball sphere;
    Line plane; /* its normal */
} AuxiliarySurface;

/* An operation that a family has no use for is NULL, if it is marked as optional. */
struct Family {
    /* Chooses the layout's working views, and any that the solution shuns. False if the family
     * cannot be drawn in them. */
    bool (*prepare)(Solution *solution);
    /* The measure of the auxiliary through a point. */
    double (*measure)(const Solution *solution, Vec3 point);
    /* Optional: the measure at which nothing is laid off. What is laid off is to be round. */
    double (*datum)(const Solution *solution);
    AuxiliarySurface (*locate)(const Solution *solution, double measure);
    Auxiliary (*take)(const Solution *solution, double measure);
    /* Offers the point that is sought, from the sections of an auxiliary. */
    void (*offer)(const Solution *solution, Search *search, const Auxiliary *auxiliary);

    /* Optional: offers the auxiliary through the line that the search is trying. */
    void (*try_line)(const Solution *solution, Search *search, const Facet *pierced);

    /* Optional: how well an auxiliary shows the method, as a factor. */
    double (*clarity)(const Solution *solution, double measure);

    bool is_flat;  /* its members are parallel planes */
    double period; /* after which the measure repeats; 0 if it does not */
};
