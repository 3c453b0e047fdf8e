/* The elements of an .epure file and their fields. This one table drives reading, writing,
 * copying and the display of a document. */
#pragma once

#include <glib.h>
#include <stdbool.h>

enum {
    FIRST_FORMAT_VERSION = 1,
    FORMAT_VERSION = 2,
    MAX_FIELDS = 16,
};

typedef enum {
    ELEMENT_EPURE,
    ELEMENT_COMMENT,
    ELEMENT_TITLE,
    ELEMENT_PARAM,
    ELEMENT_SURFACE,
    ELEMENT_AXIS,
    ELEMENT_CYLINDER,
    ELEMENT_CONE,
    ELEMENT_SPHERE,
    ELEMENT_TORUS,
    ELEMENT_ELLIPSOID,
    ELEMENT_PARABOLOID,
    ELEMENT_HYPERBOLOID,
    ELEMENT_CATENOID,
    ELEMENT_PSEUDOSPHERE,
    ELEMENT_PRISM,
    ELEMENT_PRISM_CORNER,
    ELEMENT_PYRAMID,
    ELEMENT_PYRAMID_CORNER,
    ELEMENT_MERIDIAN,
    ELEMENT_SEGMENT,
    ELEMENT_ARC,
    ELEMENT_CURVE,
    ELEMENT_SPLINE,
    ELEMENT_SPLINE_POINT,
    ELEMENT_PLANE,
    ELEMENT_LINE,
    ELEMENT_IMPLICIT,
    ELEMENT_PATCH,
    ELEMENT_CONTROL_POINT,
    ELEMENT_COMPOUND,
    ELEMENT_JOIN,
    ELEMENT_LESSON, /* from here on, settings */
    ELEMENT_AUXILIARY,
    ELEMENT_TANGENT,
    ELEMENT_CAPTION,
    ELEMENT_VIEW,
    ELEMENT_BODIES,
    ELEMENT_LIGHT,
    ELEMENT_SHEET,
    ELEMENT_BLOCK,
    ELEMENT_PLACE,
    ELEMENT_DIMENSION,
    ELEMENT_NOTE,
    ELEMENT_PATTERN,
    N_ELEMENT_KINDS,
} ElementKind;

typedef enum {
    FIELD_TEXT,
    FIELD_CHOICE,
    FIELD_SURFACE, /* the id of a surface; empty for the usual one */
    FIELD_BODIES,  /* the ids of bodies, separated by spaces, or “*” for all */
    FIELD_NUMBER,  /* a formula over the parameters */
    FIELD_ANGLE,   /* a number of degrees */
    FIELD_LENGTH,  /* a number of the document's unit */
    FIELD_SIZE,    /* a length above zero */
    FIELD_FORMULA, /* a formula with variables */
} FieldType;

typedef struct {
    const char *name;
    FieldType type;
    const char *fallback; /* what an omitted field means; NULL if it must be given */
    const char *title;    /* untranslated; NULL if the user never sees the field */
    const char *choices;  /* of FIELD_CHOICE, separated by spaces */
    /* Untranslated, separated by “|”; NULL for a switch. Choices past the last title are read from
     * files but not offered. */
    const char *choice_titles;
} FieldSpec;

typedef struct {
    const char *tag;
    const char *title; /* untranslated */
    ElementKind parent;
    bool holds_text;
    bool is_single;               /* a parent has at most one */
    FieldSpec fields[MAX_FIELDS]; /* up to the first without a name */
} ElementSpec;

const ElementSpec *schema_element(ElementKind kind);
bool schema_find_child(ElementKind parent, const char *tag, ElementKind *kind);

/* The variables of the element's FIELD_FORMULA, a letter each. */
const char *schema_variables(ElementKind kind);
int schema_count_fields(ElementKind kind);
/* −1 if the element has no such field. */
int schema_find_field(ElementKind kind, const char *name);
/* The place of `value` among the field's choices, or −1. */
int schema_find_choice(const FieldSpec *field, const char *value);
