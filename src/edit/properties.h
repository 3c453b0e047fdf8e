/* An object's fields as a drafter gives them: a diameter for a radius, a length for two heights,
 * angles for a direction. */
#pragma once

#include "document/path.h"
#include "drawing/notation.h"
#include "edit/choices.h"

typedef enum {
    PROPERTY_FIELD, /* just as the file has it */
    PROPERTY_DIAMETER,
    PROPERTY_START, /* h1, which takes h2 with it */
    PROPERTY_LENGTH,
    PROPERTY_SIDE, /* of a rectangle: its whole extent in u or v */
    PROPERTY_CUTS,
    PROPERTY_BEARING, /* the angle or the turn */
    PROPERTY_PARAMETER_NAME,
    PROPERTY_TITLE,
} PropertyKind;

typedef struct {
    PropertyKind kind;
    Path path;
    const char *field;
    const char *title; /* translated */
} Property;

enum {
    MAX_ROW_PROPERTIES = 3
};

/* A row without properties is a heading. */
typedef struct {
    Phrase title;
    guint count;
    Property properties[MAX_ROW_PROPERTIES];
    Path removable; /* what a button at its end removes; the root for no button */
    bool is_hidden; /* other fields rule it out for now; it keeps its place among the rows */
} PropertyRow;

/* These give arrays of PropertyRow. */
GArray *properties_of_object(const Element *document, guint place, bool uses_diameters);
GArray *properties_of_parameters(const Element *document);
GArray *properties_of_light(const Element *document);
GArray *properties_of_document(void);
/* Whether the same widgets would serve both. */
bool properties_match(const GArray *a, const GArray *b);

/* NULL for the title. */
const FieldSpec *property_spec(const Element *document, const Property *property);
bool property_is_choice(const Element *document, const Property *property);
Choices property_choices(const Element *document, const Property *property);
/* Numbers have the locale's decimal mark here, and a point in the document. */
char *property_get(const Element *document, const Property *property);
/* Fails if the text is no formula. Whether its value will do is for document_check() to say. */
bool property_set(Element *document, const Property *property, const char *typed, GError **error);
void properties_remove(Element *document, Path path);
