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
    Element *saved; /* the document as it was last opened or saved; NULL if it was recovered */
    Origin origin;
    Draft *draft; /* NULL once the project is closed */
    guint draft_timer;

    Outcome outcome;
    GCancellable *work;           /* of the outcome being built, if one is */
    bool is_rebuilding, is_stale; /* the document has changed again since that work began */

    /* The id of the step that the user went to, even while the lesson has no such step. */
    char *wanted_step;
    Moment moment;
    Practice *practice;
    ViewSettings view;
    Tools tools;
    bool lists_curve;
    GArray *selection;
};

/* epure-project.c */
void epure_project_begin_moment(EpureProject *self, guint step);

/* epure-project-draft.c */
void epure_project_follow_draft(EpureProject *self);
void epure_project_drop_draft(EpureProject *self);

/* epure-project-work.c */
void outcome_clear(Outcome *outcome);
void epure_project_rebuild(EpureProject *self);
