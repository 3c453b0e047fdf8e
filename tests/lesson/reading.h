/* Reads a lesson as a student would: by its steps, their words and their pictures. */
#pragma once

#include "lesson/lesson.h"

#define BODY(id, axis, shape)                                                                      \
    "<surface id='" id "' caps='both'><axis " axis "/><" shape "/></surface>"
#define CONE BODY("A", "dz='1'", "cone r1='45' h1='0' r2='0' h2='90'")

/* `body` is what stands within the file's root element. */
Lesson *lesson_of(const char *body);

/* Of the step with this id, which must exist. */
guint place_of(const Lesson *lesson, const char *id);

void assert_says(const Lesson *lesson, const char *id, const char *words);
/* Of its labels and its texts. */
void assert_shows(const Lesson *lesson, const char *id, const char *markup);
