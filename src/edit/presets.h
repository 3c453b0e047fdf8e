/* The objects that the user can start from. */
#pragma once

#include "document/element.h"

typedef enum {
    PRESET_GROUP_COMMON,
    PRESET_GROUP_SOLID,
    PRESET_GROUP_CURVED,
    PRESET_GROUP_MERIDIAN,
    PRESET_GROUP_OTHER,
    PRESET_GROUP_TOPICS,
    N_PRESET_GROUPS,
} PresetGroup;

typedef struct {
    const char *name;
    const char *title; /* untranslated */
    PresetGroup group;
    const char
        *first; /* XML in millimetres: a shape that stands on the origin, or a whole object */
    const char *crossing; /* a shape about its own middle; NULL for an object that is no surface */
    const char *attributes; /* of the <surface>, or NULL */
} Preset;

/* NULL past the last. */
const Preset *preset_at(guint index);
const Preset *preset_find(const char *name);

/* The first surface stands upright, and later objects pass through it. Returns the object's place.
 */
guint preset_add(const Preset *preset, Element *document);

#define NO_OBJECT G_MAXUINT

/* Takes the <spline> and makes it the whole meridian of the object at `place`, or of a new surface
 * if that has none. Returns the surface's place. */
guint preset_add_spline(Element *document, guint place, Element *spline);
