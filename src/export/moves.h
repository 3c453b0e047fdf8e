/* A lesson's moves as JSON, so that another program can repeat them. */
#pragma once

#include "lesson/lesson.h"

/* The keys `views` and `points` of a lesson that is drawn by moves. */
void json_views_and_points(GString *json, const Lesson *lesson);
/* The key `moves` of one of its steps. */
void json_moves(GString *json, const Lesson *lesson, const Step *step);
