/* From a document to its lesson: solve the pairs, choose a construction, lay the views out, and
 * let the construction write its steps. */
#pragma once

#include "lesson/lesson.h"

/* The scene, once the settings of the lesson and the view have been checked too. `settings` must be
 * cleared even if this fails. */
Scene *document_evaluate_all(const Element *document, LessonSettings *settings, GError **error);

/* The lesson on one of the pairs of the lesson that is being built, by its usual construction. */
Lesson *compose_chapter(const Builder *builder, guint pair);

/* NULL if the document is wrong, or the work is cancelled. */
Lesson *lesson_for_document(const Element *document, GCancellable *cancellable, GError **error);
