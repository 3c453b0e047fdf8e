#pragma once

#include "app/epure-project.h"
#include "document/history.h"

/* A document and all that is worked out from it. */
typedef struct {
    Element *document;
    Lesson *lesson;
    Space *space;
    SpaceSettings space_settings;
    Sheet *sheet; /* this and the pattern only in their modes */
    Page pattern;
    char *notice;
} Outcome;

struct _EpureProject {
    GObject parent_instance;
    History *history;
    Element *saved; /* the document as it was last opened or saved */
    GFile *file;

    Outcome outcome;
    GCancellable *work;           /* of the outcome being built, if one is */
    bool is_rebuilding, is_stale; /* the document has changed again since that work began */

    char *place; /* the id of the step that the user went to, even while the lesson has no such step
                  */
    Moment moment;
    Practice *practice;
    ViewSettings view;
    Tools tools;
    bool lists_curve;
    GArray *selection;
};

/* epure-project.c */
void epure_project_begin_moment(EpureProject *self, guint step);

/* epure-project-work.c */
void outcome_clear(Outcome *outcome);
void epure_project_rebuild(EpureProject *self);
