/* Splits a line into runs, in each of which some test gives one answer. The answer can change only
 * where the line meets another, so each piece between two such cuts is tested once. */
#pragma once

#include "part/course.h"

/* The first member of a struct that holds whatever the test depends on. */
typedef struct RunTest RunTest;
struct RunTest {
    int (*state_at)(const RunTest *self, Line at);
    double precision; /* to which a change is placed */
};

typedef struct {
    Interval along;
    int state;
} Run;

/* The cuts (double) that `contacts` (Contact) make. */
GArray *cuts_of_contacts(const Part *part, const GArray *contacts);

/* An array of Run that covers the course. `cuts` gets sorted. */
GArray *runs_between(const Course *course, GArray *cuts, const RunTest *test);

/* The same for a course in space, cut by the lines in `tree`, among which it has the place `own`.
 * Runs end exactly on the faces that end them. */
GArray *runs_in_space(const Course *course, const ChordTree *tree, guint own, const RunTest *test);
