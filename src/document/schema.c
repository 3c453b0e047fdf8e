#include "document/schema.h"

#include <glib/gi18n.h>
#include <string.h>

/* clang-format off */
#define REQUIRED NULL
#define TEXT(name, fallback, title) {name, FIELD_TEXT, fallback, title, NULL}
#define CHOICE(name, fallback, title, choices) {name, FIELD_CHOICE, fallback, title, choices}
#define NUMBER(name, fallback, title) {name, FIELD_NUMBER, fallback, title, NULL}
#define SIZE(name, title) {name, FIELD_SIZE, REQUIRED, title, NULL}
#define FORMULA(name, fallback, title) {name, FIELD_FORMULA, fallback, title, NULL}

#define IDENTITY TEXT("id", REQUIRED, NULL), TEXT("name", "", N_("Name"))
#define POSITION NUMBER("x", "0", "x"), NUMBER("y", "0", "y"), NUMBER("z", "0", "z")
#define DIRECTION NUMBER("dx", "0", "dx"), NUMBER("dy", "0", "dy"), NUMBER("dz", "0", "dz")
#define TWO_ENDS \
    NUMBER("r1", REQUIRED, N_("Start radius")), NUMBER("h1", "0", N_("Start height")), \
    NUMBER("r2", REQUIRED, N_("End radius")), NUMBER("h2", "0", N_("End height"))

static const ElementSpec ELEMENTS[N_ELEMENT_KINDS] = {
    [ELEMENT_EPURE] = {"epure", N_ELEMENT_KINDS, NULL, .fields = {
        TEXT("version", REQUIRED, NULL),
        CHOICE("units", "mm", N_("Units"), "mm cm m in")}},
    [ELEMENT_COMMENT] = {"", N_ELEMENT_KINDS, NULL, .holds_text = true},
    [ELEMENT_TITLE] = {"title", ELEMENT_EPURE, N_("Title"), .holds_text = true, .is_single = true},
    [ELEMENT_PARAM] = {"param", ELEMENT_EPURE, N_("Parameter"), .fields = {
        TEXT("name", REQUIRED, N_("Name")),
        NUMBER("value", REQUIRED, N_("Value"))}},
    [ELEMENT_SURFACE] = {"surface", ELEMENT_EPURE, N_("Surface"), .fields = {
        IDENTITY,
        CHOICE("caps", "none", N_("Closed ends"), "none start end both")}},
    [ELEMENT_AXIS] = {"axis", ELEMENT_SURFACE, N_("Axis"), .is_single = true, .fields = {
        POSITION, DIRECTION}},
    [ELEMENT_CYLINDER] = {"cylinder", ELEMENT_SURFACE, N_("Cylinder"), .fields = {
        SIZE("radius", N_("Radius")),
        NUMBER("h1", "0", N_("Start height")),
        NUMBER("h2", "0", N_("End height"))}},
    [ELEMENT_CONE] = {"cone", ELEMENT_SURFACE, N_("Cone"), .fields = {TWO_ENDS}},
    [ELEMENT_SPHERE] = {"sphere", ELEMENT_SURFACE, N_("Sphere"), .fields = {
        SIZE("radius", N_("Radius")),
        NUMBER("h", "0", N_("Centre height"))}},
    [ELEMENT_TORUS] = {"torus", ELEMENT_SURFACE, N_("Torus"), .fields = {
        SIZE("major", N_("Ring radius")),
        SIZE("minor", N_("Tube radius")),
        NUMBER("h", "0", N_("Centre height"))}},
    [ELEMENT_MERIDIAN] = {"meridian", ELEMENT_SURFACE, N_("Surface")},
    [ELEMENT_SEGMENT] = {"segment", ELEMENT_MERIDIAN, N_("Segment"), .fields = {TWO_ENDS}},
    [ELEMENT_ARC] = {"arc", ELEMENT_MERIDIAN, N_("Arc"), .fields = {
        NUMBER("r", "0", N_("Centre radius")),
        NUMBER("h", "0", N_("Centre height")),
        SIZE("radius", N_("Radius")),
        NUMBER("from", REQUIRED, N_("Start angle")),
        NUMBER("to", REQUIRED, N_("End angle"))}},
    [ELEMENT_CURVE] = {"curve", ELEMENT_MERIDIAN, N_("Curve"), .fields = {
        FORMULA("r", "0", "r(t)"), FORMULA("h", "0", "h(t)"),
        FORMULA("x", "0", "x(t)"), FORMULA("z", "0", "z(t)"),
        NUMBER("from", REQUIRED, N_("First t")),
        NUMBER("to", REQUIRED, N_("Last t"))}},
    [ELEMENT_SPLINE] = {"spline", ELEMENT_MERIDIAN, N_("Spline")},
    [ELEMENT_SPLINE_POINT] = {"point", ELEMENT_SPLINE, N_("Point"), .fields = {
        NUMBER("r", "0", "r"), NUMBER("h", "0", "h")}},
    [ELEMENT_PLANE] = {"plane", ELEMENT_EPURE, N_("Plane"), .fields = {
        IDENTITY, POSITION,
        NUMBER("nx", "0", "nx"), NUMBER("ny", "0", "ny"), NUMBER("nz", "0", "nz")}},
    [ELEMENT_LINE] = {"line", ELEMENT_EPURE, N_("Line"), .fields = {
        IDENTITY, POSITION, DIRECTION}},
    [ELEMENT_IMPLICIT] = {"implicit", ELEMENT_EPURE, N_("Equation"), .fields = {
        IDENTITY,
        FORMULA("f", REQUIRED, "f(x, y, z)")}},
    [ELEMENT_LESSON] = {"lesson", ELEMENT_EPURE, NULL, .is_single = true, .fields = {
        TEXT("step", "", NULL),
        NUMBER("auxiliaries", "4", NULL),
        CHOICE("moves", "folded", NULL, "folded unfolded")}},
    [ELEMENT_AUXILIARY] = {"auxiliary", ELEMENT_LESSON, NULL, .fields = {
        NUMBER("at", REQUIRED, NULL)}},
    [ELEMENT_VIEW] = {"view", ELEMENT_EPURE, NULL, .is_single = true, .fields = {
        NUMBER("zoom", "1", NULL), NUMBER("x", "0", NULL), NUMBER("y", "0", NULL)}},
};
/* clang-format on */

const ElementSpec *schema_element(ElementKind kind)
{
    return &ELEMENTS[kind];
}

bool schema_find_child(ElementKind parent, const char *tag, ElementKind *kind)
{
    for (*kind = 0; *kind < N_ELEMENT_KINDS; (*kind)++)
        if (ELEMENTS[*kind].parent == parent && g_str_equal(ELEMENTS[*kind].tag, tag))
            return true;
    return false;
}

int schema_count_fields(ElementKind kind)
{
    int count = 0;
    while (count < MAX_FIELDS && ELEMENTS[kind].fields[count].name != NULL)
        count++;
    return count;
}

int schema_find_field(ElementKind kind, const char *name)
{
    const FieldSpec *fields = ELEMENTS[kind].fields;
    for (int i = 0; i < MAX_FIELDS && fields[i].name != NULL; i++)
        if (g_str_equal(fields[i].name, name))
            return i;
    return -1;
}

int schema_find_choice(const FieldSpec *field, const char *value)
{
    const char *choice = field->choices;
    for (int i = 0; *choice != '\0'; i++) {
        const size_t length = strcspn(choice, " ");
        if (strlen(value) == length && strncmp(choice, value, length) == 0)
            return i;
        choice += length + (choice[length] == ' ');
    }
    return -1;
}
