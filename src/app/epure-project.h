/* What a window has open: the document, the lesson built from it, and the user's place in it.
 * Reading, solving and writing happen on worker threads.
 *
 * Signals, without arguments:
 *   lesson-changed     another lesson, or the first
 *   moment-changed     another step, or another live auxiliary; also follows lesson-changed
 *   selection-changed  other points are selected
 *   view-changed       the space view has turned, or the mode has changed
 *   status-changed     the file, the modified mark or the busy state
 * and `failed`, with the message of an edit that made no lesson.
 */
#pragma once

#include "lesson/picture.h"
#include "lesson/sheet.h"

#define EPURE_TYPE_PROJECT (epure_project_get_type())
G_DECLARE_FINAL_TYPE(EpureProject, epure_project, EPURE, PROJECT, GObject)

EpureProject *epure_project_new(void);

/* Abandons the work in hand, and disconnects all who follow the project. */
void epure_project_close(EpureProject *self);

/* On failure, what was open stays open. A built-in example opens without a file to save to. */
void epure_project_open_async(EpureProject *self, GFile *file, GAsyncReadyCallback callback,
                              gpointer user_data);
bool epure_project_open_finish(EpureProject *self, GAsyncResult *result, GError **error);

/* Saves the document with the step and the view. */
void epure_project_save_async(EpureProject *self, GFile *file, GAsyncReadyCallback callback,
                              gpointer user_data);
bool epure_project_save_finish(EpureProject *self, GAsyncResult *result, GError **error);

/* These three are NULL until something has been opened. */
const Element *epure_project_get_document(EpureProject *self);
Lesson *epure_project_get_lesson(EpureProject *self);
GFile *epure_project_get_file(EpureProject *self);

bool epure_project_is_modified(EpureProject *self);
bool epure_project_is_busy(EpureProject *self);

#define FIRST_STEP ""

/* The one way to change the document: edit a copy and hand it in. The lesson then follows, and
 * goes to the step with `step_id`, or keeps its place if that is NULL. */
void epure_project_commit(EpureProject *self, const Element *document, const char *step_id);

Moment epure_project_get_moment(EpureProject *self);
const Step *epure_project_get_step(EpureProject *self);
/* Clamps the step, and puts the live auxiliary away. */
void epure_project_go_to(EpureProject *self, gint64 step);
void epure_project_set_live(EpureProject *self, double measure);

/* The canvas keeps this up to date; it is not an edit. */
ViewSettings *epure_project_get_view(EpureProject *self);

void epure_project_set_mode(EpureProject *self, Mode mode);
void epure_project_set_space(EpureProject *self, SpaceSettings space);

/* The document with the step and the view, as it is saved and exported. */
Element *epure_project_dup_document(EpureProject *self);

/* What the mode shows in place of the construction. Each is NULL if there is none. */
const Sheet *epure_project_get_sheet(EpureProject *self);
const Page *epure_project_get_page(EpureProject *self);
/* Why there is no page, or what is wrong with it. */
const char *epure_project_get_notice(EpureProject *self);

/* The points that can be listed and picked (LessonPoint): those found so far, or the whole curve.
 */
GArray *epure_project_dup_points(EpureProject *self);
bool epure_project_get_lists_curve(EpureProject *self);
void epure_project_set_lists_curve(EpureProject *self, bool lists_curve);

/* Vec3 */
const GArray *epure_project_get_selection(EpureProject *self);
void epure_project_select(EpureProject *self, const GArray *points);
