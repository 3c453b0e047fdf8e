/* What a window has open: the document, the lesson built from it, and the user's place in it.
 * Reading, solving and writing happen on worker threads.
 *
 * Signals, without arguments:
 *   document-changed   at once after an edit, an undo or opening; the lesson follows later
 *   tools-changed      the way in which the user works
 *   lesson-changed     another lesson, or the first
 *   moment-changed     another step, or another live auxiliary; also follows lesson-changed
 *   selection-changed  other points are selected
 *   view-changed       the space view has turned, or the mode has changed
 *   status-changed     the file, the modified mark or the busy state
 * and `failed`, with the message of an edit that made no lesson.
 */
#pragma once

#include "document/draft.h"
#include "lesson/picture.h"
#include "lesson/practice.h"
#include "lesson/space.h"
#include "sheet/sheet.h"

/* How the user is working just now. None of it is saved. */
typedef struct {
    bool is_editing;    /* the objects' panel is open */
    guint object;       /* the place in the document of the one chosen there */
    ElementKind pen;    /* the piece that a click adds to its meridian, or NO_PEN */
    guint fresh_clicks; /* this many more clicks begin the meridian anew */
    bool practises, presents, plays;
    double speed; /* of playing */
} Tools;

#define NO_PEN ELEMENT_EPURE

#define EPURE_TYPE_PROJECT (epure_project_get_type())
G_DECLARE_FINAL_TYPE(EpureProject, epure_project, EPURE, PROJECT, GObject)

EpureProject *epure_project_new(void);

/* Abandons the work in hand and the unsaved changes, and disconnects all who follow the project. */
void epure_project_close(EpureProject *self);

/* On failure, what was open stays open. A built-in example opens without a file to save to. */
void epure_project_open_async(EpureProject *self, GFile *file, GAsyncReadyCallback callback,
                              gpointer user_data);
bool epure_project_open_finish(EpureProject *self, GAsyncResult *result, GError **error);

/* After its file has been opened: takes the draft over, and goes on as the work that it kept. */
void epure_project_adopt_draft(EpureProject *self, Draft *draft);
/* Stops opening or rebuilding. The document keeps its edits, and the lesson stays as it was. */
void epure_project_cancel(EpureProject *self);

/* Saves the document with the step and the view. Unless it `overwrites`, it fails with
 * G_IO_ERROR_WRONG_ETAG if another program has changed the project's own file. */
void epure_project_save_async(EpureProject *self, GFile *file, bool overwrites,
                              GAsyncReadyCallback callback, gpointer user_data);
bool epure_project_save_finish(EpureProject *self, GAsyncResult *result, GError **error);

/* These three are NULL until something has been opened. */
const Element *epure_project_get_document(EpureProject *self);
Lesson *epure_project_get_lesson(EpureProject *self);
GFile *epure_project_get_file(EpureProject *self);

bool epure_project_is_modified(EpureProject *self);
bool epure_project_is_busy(EpureProject *self);

/* The document that the lesson was built from, which lags while a worker is busy. */
const Element *epure_project_get_lesson_document(EpureProject *self);

/* The one way to change the document: edit a copy and hand it in. It is refused unless it can be
 * evaluated, so that whatever is saved will open. Edits with the same `gesture` are undone as one.
 */
bool epure_project_edit(EpureProject *self, const Element *document, gconstpointer gesture,
                        GError **error);
void epure_project_end_gesture(EpureProject *self);
void epure_project_cancel_gesture(EpureProject *self, gconstpointer gesture);

#define FIRST_STEP "(first)"
#define LAST_STEP "(last)"

/* An edit by itself. The lesson then goes to the step with `step_id`, unless that is NULL. */
void epure_project_commit(EpureProject *self, const Element *document, const char *step_id);

bool epure_project_can_undo(EpureProject *self);
bool epure_project_can_redo(EpureProject *self);
void epure_project_undo(EpureProject *self);
void epure_project_redo(EpureProject *self);

Tools epure_project_get_tools(EpureProject *self);
void epure_project_set_tools(EpureProject *self, Tools tools);

Moment epure_project_get_moment(EpureProject *self);
const Step *epure_project_get_step(EpureProject *self);
/* Clamps the step, and puts the live auxiliary away. */
void epure_project_go_to(EpureProject *self, gint64 step);
/* To the next step that is not skipped, forward (1) or back (−1). */
bool epure_project_can_advance(EpureProject *self, int direction);
void epure_project_advance(EpureProject *self, int direction);
void epure_project_set_live(EpureProject *self, double measure);

/* NULL unless the step is being practised. */
const Practice *epure_project_get_practice(EpureProject *self);
void epure_project_answer(EpureProject *self, Vec2 spot, double reach);
void epure_project_hint(EpureProject *self);

/* The canvas keeps this up to date; it is not an edit. */
ViewSettings *epure_project_get_view(EpureProject *self);

void epure_project_set_mode(EpureProject *self, Mode mode);
void epure_project_set_space(EpureProject *self, SpaceSettings space);

const Space *epure_project_get_space(EpureProject *self);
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
