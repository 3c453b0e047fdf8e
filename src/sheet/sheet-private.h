/* A sheet in the making. */
#pragma once

#include "document/evaluator.h"
#include "document/settings.h"
#include "sheet/sheet.h"
#include "sheet/sizes.h"

enum {
    VIEW_SIDE = VIEW_PLAN + 1,
    VIEW_SPACE,
};

/* The file's name for each view. */
enum {
    N_SHEET_VIEWS = 4
};

extern const char *const SHEET_VIEW_NAMES[N_SHEET_VIEWS];

/* One view, drawn about the point where it shows the middle of the objects. */
typedef struct {
    GArray *lines; /* ViewLine; NULL if the view is not shown */
    Drawing *drawing;
    GArray *handles;
    Box2 box;
    Vec2 shift; /* to its place on the page */
} SheetView;

typedef struct {
    const Part *part;
    const Working *working;  /* may be NULL */
    Part *whole;             /* what a worksheet draws instead of the part */
    const Element *settings; /* the <sheet> */
    Evaluator *evaluator;
    bool is_worksheet; /* only the givens are drawn */
    Layout layout;
    SheetView views[N_SHEET_VIEWS];
    GArray *sizes;
    GString *remarks; /* the sizes that no view shows truly */
} Composition;

static inline bool composition_wants(const Composition *composition, const char *option)
{
    return element_get_choice(composition->settings, option) == 1;
}

/* sheet-views.c */
void composition_begin(Composition *composition, const SpaceSettings *space);
void composition_draw_views(Composition *composition, double scale);
/* After the views have their places. */
void composition_draw_construction(const Composition *composition, Drawing *drawing);
void composition_clear(Composition *composition);
