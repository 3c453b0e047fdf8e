#pragma once

#include "app/epure-canvas.h"
#include "app/epure-controls.h"
#include "app/epure-editor.h"
#include "app/epure-point-table.h"
#include "app/epure-step-list.h"
#include "app/epure-window.h"

/* What the user asked for that would lose unsaved work. */
typedef enum {
    PENDING_NOTHING,
    PENDING_OPEN,
    PENDING_CLOSE,
} Pending;

struct _EpureWindow {
    GtkApplicationWindow parent_instance;
    EpureCanvas *canvas, *inset;
    GtkStack *modes;
    GtkBox *sheet_forms, *pattern_forms, *object_forms;
    GtkLabel *notice;
    bool is_swapped; /* the space view is on the main canvas */
    EpureControls *controls;
    EpureStepList *step_list;
    EpureEditor *editor;
    GtkStack *pages;
    GtkWidget *board, *blank;
    GtkPaned *left_paned;
    bool had_panels[2]; /* before presenting */
    EpurePointTable *point_table;
    GtkWidget *left_panel, *right_panel;
    GtkLabel *summary;
    GtkWidget *busy;
    GtkProgressBar *progress;
    guint progress_timer;
    gint64 busy_since;
    guint exports; /* under way */
    GCancellable *exporting;
    GMenu *recent_menu, *examples_menu, *topics_menu;

    EpureProject *project;
    GtkFileChooserNative *chooser;
    guint per_page;        /* of the handout whose file is being chosen */
    bool profile_replaces; /* the table that is awaited is for the chosen meridian */
    Pending pending;
    GFile *pending_file;
};

/* epure-window-actions.c */
void epure_window_add_actions(EpureWindow *self);
void epure_window_update_actions(EpureWindow *self);
void epure_window_set_state(EpureWindow *self, const char *action, GVariant *state);

/* epure-window-files.c */
void epure_window_choose_and_open(EpureWindow *self);
/* Takes the draft. */
void epure_window_recover(EpureWindow *self, Draft *draft);
void epure_window_complain_of_opening(EpureWindow *self, GFile *file, const GError *error);
void epure_window_save(EpureWindow *self);
void epure_window_save_as(EpureWindow *self);
/* Returns whether closing must wait for the user's answer. */
bool epure_window_ask_before_closing(EpureWindow *self);
/* The name of the project's file without its ending, or else its title. */
char *epure_window_dup_stem(EpureWindow *self);

/* epure-window-chooser.c */
typedef struct {
    const char *name;   /* as the user reads it */
    const char *ending; /* without the dot */
} FileKind;

/* `file` is NULL if the user cancelled. */
typedef void (*FileChosen)(EpureWindow *self, GFile *file);

/* With a `suggested` name it asks where to save, and else what to open. `kinds` ends with one that
 * has no name. */
void epure_window_choose_file(EpureWindow *self, const char *title, const FileKind *kinds,
                              const char *suggested, FileChosen chosen);

/* epure-window-export.c */
void epure_window_export_step(EpureWindow *self);
void epure_window_export_sheet(EpureWindow *self);
void epure_window_export_worksheet(EpureWindow *self);
void epure_window_export_handout(EpureWindow *self, guint per_page);
void epure_window_export_pattern(EpureWindow *self);
void epure_window_export_points(EpureWindow *self);

/* epure-window-modes.c */
void epure_window_add_modes(EpureWindow *self);
void epure_window_swap_views(EpureWindow *self);
void epure_window_reset_sheet(EpureWindow *self);

/* epure-window-print.c: the pattern in its mode, and else the sheet. */
void epure_window_print(EpureWindow *self);
/* The same as an operation that has not been run. NULL after telling the user why not. */
GtkPrintOperation *epure_window_new_print_operation(EpureWindow *self);

/* epure-window-progress.c */
void epure_window_show_progress(EpureWindow *self);
void epure_window_cancel_work(EpureWindow *self);

/* epure-window-profiles.c */
void epure_window_add_profiles(EpureWindow *self);

/* epure-window-tools.c */
void epure_window_add_tools(EpureWindow *self);
void epure_window_show_notice(EpureWindow *self);

/* epure-window-keys.c */
void epure_window_add_keys(EpureWindow *self);

/* epure-window-preferences.c: the size and the panels, from one run to the next. */
void epure_window_load_preferences(EpureWindow *self);
void epure_window_store_preferences(EpureWindow *self);
