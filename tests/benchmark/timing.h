/* Times a piece of work by the median of several rounds. */
#pragma once

#include <glib.h>

typedef void (*Work)(gconstpointer subject);

/* Sorts the values. */
double median(double *values, guint count);
double median_ms(Work work, gconstpointer subject);
/* The two take turns, so that a busy spell slows both alike. */
double median_ratio(Work work, Work reference, gconstpointer subject);
