/* Timing for the benchmarks. They print figures and judge nothing. */
#pragma once

#include <glib.h>

/* The median time of one call, in milliseconds. */
double median_ms(void (*work)(gconstpointer subject), gconstpointer subject);
