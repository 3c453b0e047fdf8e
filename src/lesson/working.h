/* A lesson's points and construction lines, for its sheet. */
#pragma once

#include "lesson/lesson.h"
#include "sheet/sheet.h"

/* The sheet of the lesson's part, with as much of the working as the document asks for. */
Sheet *lesson_sheet_new(const Lesson *lesson, const Element *document, GError **error);
