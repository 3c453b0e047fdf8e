/* Puts the teacher's own words, which a document keeps under step ids, into a lesson. */
#pragma once

#include "lesson/lesson.h"

/* `settings` is the <lesson>. Words for a step that has gone become a note of the step that
 * replaces it. If none does they stay in the document, and the lesson gets a warning. */
void rewording_apply(Lesson *lesson, const Element *settings);

/* To be called before measures or words are saved for this lesson. It names the construction in the
 * document, unless that is the one which version 1 would take. */
void lesson_pin_construction(const Lesson *lesson, Element *document);
