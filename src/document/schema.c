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
    [ELEMENT_EPURE] = {"epure", NULL, .parent = N_ELEMENT_KINDS, .fields = {
        TEXT("version", REQUIRED, NULL),
        CHOICE("units", "mm", N_("Units"), "mm cm m in")}},
    [ELEMENT_COMMENT] = {"", NULL, .parent = N_ELEMENT_KINDS, .holds_text = true},
    [ELEMENT_TITLE] = {"title", N_("Title"), .parent = ELEMENT_EPURE, .holds_text = true, .is_single = true},
    [ELEMENT_PARAM] = {"param", N_("Parameter"), .parent = ELEMENT_EPURE, .fields = {
        TEXT("name", REQUIRED, N_("Name")),
        NUMBER("value", REQUIRED, N_("Value"))}},
    [ELEMENT_SURFACE] = {"surface", N_("Surface"), .parent = ELEMENT_EPURE, .fields = {
        IDENTITY,
        CHOICE("caps", "none", N_("Closed ends"), "none start end both"),
        NUMBER("from", "0", N_("Sweep from")),
        NUMBER("to", "360", N_("Sweep to"))}},
    [ELEMENT_AXIS] = {"axis", N_("Axis"), .parent = ELEMENT_SURFACE, .is_single = true, .fields = {
        POSITION, DIRECTION}},
    [ELEMENT_CYLINDER] = {"cylinder", N_("Cylinder"), .parent = ELEMENT_SURFACE, .fields = {
        SIZE("radius", N_("Radius")),
        NUMBER("h1", "0", N_("Start height")),
        NUMBER("h2", "0", N_("End height"))}},
    [ELEMENT_CONE] = {"cone", N_("Cone"), .parent = ELEMENT_SURFACE, .fields = {TWO_ENDS}},
    [ELEMENT_SPHERE] = {"sphere", N_("Sphere"), .parent = ELEMENT_SURFACE, .fields = {
        SIZE("radius", N_("Radius")),
        NUMBER("h", "0", N_("Centre height"))}},
    [ELEMENT_TORUS] = {"torus", N_("Torus"), .parent = ELEMENT_SURFACE, .fields = {
        SIZE("major", N_("Ring radius")),
        SIZE("minor", N_("Tube radius")),
        NUMBER("h", "0", N_("Centre height"))}},
    [ELEMENT_MERIDIAN] = {"meridian", N_("Surface"), .parent = ELEMENT_SURFACE},
    [ELEMENT_SEGMENT] = {"segment", N_("Segment"), .parent = ELEMENT_MERIDIAN, .fields = {TWO_ENDS}},
    [ELEMENT_ARC] = {"arc", N_("Arc"), .parent = ELEMENT_MERIDIAN, .fields = {
        NUMBER("r", "0", N_("Centre radius")),
        NUMBER("h", "0", N_("Centre height")),
        SIZE("radius", N_("Radius")),
        NUMBER("from", REQUIRED, N_("Start angle")),
        NUMBER("to", REQUIRED, N_("End angle"))}},
    [ELEMENT_CURVE] = {"curve", N_("Curve"), .parent = ELEMENT_MERIDIAN, .fields = {
        FORMULA("r", "0", "r(t)"), FORMULA("h", "0", "h(t)"),
        FORMULA("x", "0", "x(t)"), FORMULA("z", "0", "z(t)"),
        NUMBER("from", REQUIRED, N_("First t")),
        NUMBER("to", REQUIRED, N_("Last t"))}},
    [ELEMENT_SPLINE] = {"spline", N_("Spline"), .parent = ELEMENT_MERIDIAN},
    [ELEMENT_SPLINE_POINT] = {"point", N_("Point"), .parent = ELEMENT_SPLINE, .fields = {
        NUMBER("r", "0", "r"), NUMBER("h", "0", "h")}},
    [ELEMENT_PLANE] = {"plane", N_("Plane"), .parent = ELEMENT_EPURE, .fields = {
        IDENTITY, POSITION,
        NUMBER("nx", "0", "nx"), NUMBER("ny", "0", "ny"), NUMBER("nz", "0", "nz")}},
    [ELEMENT_LINE] = {"line", N_("Line"), .parent = ELEMENT_EPURE, .fields = {
        IDENTITY, POSITION, DIRECTION}},
    [ELEMENT_IMPLICIT] = {"implicit", N_("Equation"), .parent = ELEMENT_EPURE, .fields = {
        IDENTITY,
        FORMULA("f", REQUIRED, "f(x, y, z)")}},
    [ELEMENT_LESSON] = {"lesson", NULL, .parent = ELEMENT_EPURE, .is_single = true, .fields = {
        TEXT("a", "", NULL), TEXT("b", "", NULL),
        TEXT("construction", "", NULL),
        TEXT("step", "", NULL),
        NUMBER("auxiliaries", "4", NULL),
        CHOICE("moves", "folded", NULL, "folded unfolded")}},
    [ELEMENT_AUXILIARY] = {"auxiliary", NULL, .parent = ELEMENT_LESSON, .fields = {
        NUMBER("at", REQUIRED, NULL)}},
    [ELEMENT_TANGENT] = {"tangent", NULL, .parent = ELEMENT_LESSON, .is_single = true, .fields = {
        POSITION}},
    [ELEMENT_VIEW] = {"view", NULL, .parent = ELEMENT_EPURE, .is_single = true, .fields = {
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
