/* A step as an exercise: its points are withheld, and the student says where they belong. */
#pragma once

#include "lesson/lesson.h"

typedef struct Practice Practice;

/* NULL if the step finds no points. */
Practice *practice_new(Lesson *lesson, guint step);
void practice_free(Practice *practice);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Practice, practice_free)

/* The spots on the paper that are still to be found (Vec2). */
GArray *practice_dup_missing(const Practice *practice);
bool practice_is_done(const Practice *practice);

/* `reach` is how far from its place, on the paper, an answer may be. Returns whether it was right.
 */
bool practice_answer(Practice *practice, Vec2 spot, double reach);
/* The first hint is in words and construction lines, and the next shows roughly where. */
void practice_hint(Practice *practice);

/* The verdict on the last answer, or the hint, and what is left to do. */
char *practice_describe(const Practice *practice);
Drawing *practice_draw(const Practice *practice);
