/* What the parts of test-properties share. */
#pragma once

#include "support/random.h"
#include "support/support.h"

/* Solves one random pair and checks the answer. Returns whether the objects meet. */
typedef bool (*RoundCheck)(gconstpointer position, guint32 seed);

/* Runs the rounds from EPURE_SEED on, of which at least a quarter must meet. */
void run_rounds(RoundCheck check, gconstpointer position);

/* A value within ±`reach`; half the time a multiple of ten, which makes special positions likely.
 */
double whole_or_any(GRand *random, double reach);

/* Appends the element "plane" or "line", as the object B. */
void append_flat(GString *xml, const char *element, Line line);

/* `other` is the answer for the pair scaled and then moved into `frame`. Of a delicate pair,
 * rounding may rightly change the number of branches. */
void assert_same_answer(const Intersection *one, const Intersection *other, const Frame3 *frame,
                        double scale, bool is_delicate);

void add_body_tests(void);
void add_flat_tests(void);
