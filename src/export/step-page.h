/* One step of a lesson as a page: the drawing, with its caption below. */
#pragma once

#include "export/canvas-file.h"
#include "lesson/lesson.h"

GBytes *step_page_export(const Lesson *lesson, guint step, PictureFormat format, GError **error);
