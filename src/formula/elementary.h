/* The functions that a formula may call, each with its derivatives and their bounds. */
#pragma once

#include "formula/jet.h"

typedef struct {
    const char *name;
    Jet (*at)(double x);
    JetBounds (*over)(Interval x);
} Elementary;

/* NULL past the last. */
const Elementary *elementary_at(size_t index);
/* NULL when no function has that name, in either case. */
const Elementary *elementary_find(const char *name);

Jet elementary_power_at(double x, double exponent);
JetBounds elementary_power_over(Interval x, double exponent);
