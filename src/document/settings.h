/* What a document remembers of its lesson and of the view, so that it reopens as it was left. */
#pragma once

#include "document/element.h"
#include "geometry/vector.h"

enum {
    MAX_AUXILIARIES = 50
};

typedef struct {
    char *step;          /* the id of the step shown; empty for the first */
    guint count;         /* how many further auxiliaries the lesson spreads evenly */
    bool has_count;      /* the user has set that; else the lesson may take more if it needs them */
    GArray *auxiliaries; /* double; if not empty, the user's own choice instead */
    bool unfolds_moves;  /* the five moves of the reflection are steps of their own */
    char *pair[2];       /* the ids of the objects to teach; empty for the first pair that meets */
    char *construction;  /* its name; empty for the usual one */
    bool has_tangent;
    Vec3 tangent;     /* the point at which the tangent is constructed */
    int notation;     /* its place among the choices of <bodies> */
    bool has_opening; /* it begins by folding the picture planes */
    Element *element; /* a copy of the <lesson>, which holds the teacher's wording */
} LessonSettings;

/* In degrees: about z from the front view, and up from the horizon. */
typedef struct {
    double turn, tilt;
    bool is_perspective;
} SpaceSettings;

#define SPACE_ISOMETRIC ((SpaceSettings){45, 35.264389682754654, false})

typedef enum {
    MODE_CONSTRUCTION,
    MODE_SHEET,
    MODE_PATTERN,
} Mode;

/* Zoom and pan are relative to the view that fits the drawing in the window. */
typedef struct {
    double zoom;
    Vec2 pan; /* in the drawing's millimetres */
    Mode mode;
    SpaceSettings space;
} ViewSettings;

#define VIEW_FITTED ((ViewSettings){1, {0, 0}, MODE_CONSTRUCTION, SPACE_ISOMETRIC})
#define MIN_ZOOM 0.1
#define MAX_ZOOM 1000.0

void lesson_settings_clear(LessonSettings *settings);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LessonSettings, lesson_settings_clear)

/* `settings` must be cleared afterward, whether these succeed or not. */
bool document_get_lesson(const Element *document, LessonSettings *settings, GError **error);
bool document_get_view(const Element *document, ViewSettings *settings, GError **error);

/* Whether the objects, the lesson and the view can all be evaluated. */
bool document_check(const Element *document, GError **error);

void document_set_opening(Element *document, bool has_opening);
void document_set_step(Element *document, const char *id);
void document_set_unfolds_moves(Element *document, bool unfolds);
/* These two forget the auxiliaries that the user chose, whose measures would mean another thing.
 * The lesson on shade lines switches the light on. */
void document_set_pair(Element *document, const char *first, const char *second);
void document_set_construction(Element *document, const char *name);
/* Names the construction that is being taught, before measures or words are saved for it. */
void document_pin_construction(Element *document, const char *name);
/* NULL for no tangent. */
void document_set_tangent(Element *document, const Vec3 *point);
/* Each of these two replaces the other's choice. */
void document_set_auxiliary_count(Element *document, guint count);
void document_set_auxiliaries(Element *document, const GArray *measures);
void document_set_view(Element *document, const ViewSettings *settings);

/* The child of this kind, which is made if there is none. A <block> is made in the <sheet>. */
Element *document_ensure(Element *document, ElementKind kind);

/* The same without making it: one with no fields set stands in. Free it. */
Element *document_dup_settings(const Element *document, ElementKind kind);
