/* Recognises an intersection that is nothing but whole circles and ellipses. */
#pragma once

#include "intersect/intersection.h"

/* A sentence such as “2 ellipses.”, or NULL if it is anything else. */
char *conics_describe(const Intersection *intersection);
