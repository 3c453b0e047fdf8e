/* Steps of a lesson on pages: each a drawing, with its caption below. */
#pragma once

#include "drawing/paper.h"
#include "export/canvas-file.h"
#include "lesson/lesson.h"

enum {
    MAX_STEPS_PER_PAGE = 9
};

GBytes *step_page_export(const Lesson *lesson, guint step, Paper paper, PictureFormat format,
                         GError **error);
/* A PDF of every step that is not skipped. */
GBytes *handout_export(const Lesson *lesson, Paper paper, guint per_page, GError **error);
