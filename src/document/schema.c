#include "document/schema.h"

#include <glib/gi18n.h>
#include <string.h>

/* clang-format off */
#define REQUIRED NULL
#define TEXT(name, fallback, title) {name, FIELD_TEXT, fallback, title, NULL, NULL}
#define CHOICE(name, fallback, title, choices, titles) \
    {name, FIELD_CHOICE, fallback, title, choices, titles}
#define SWITCH(name, fallback, title) CHOICE(name, fallback, title, "no yes", NULL)
#define SURFACE(name, title) {name, FIELD_SURFACE, "", title, NULL, NULL}
#define NUMBER(name, fallback, title) {name, FIELD_NUMBER, fallback, title, NULL, NULL}
#define ANGLE(name, fallback, title) {name, FIELD_ANGLE, fallback, title, NULL, NULL}
#define LENGTH(name, fallback, title) {name, FIELD_LENGTH, fallback, title, NULL, NULL}
#define SIZE(name, title) {name, FIELD_SIZE, REQUIRED, title, NULL, NULL}
#define FORMULA(name, fallback, title) {name, FIELD_FORMULA, fallback, title, NULL, NULL}

#define IDENTITY TEXT("id", REQUIRED, NULL), TEXT("name", "", N_("Name")), SWITCH("hidden", "no", NULL)
#define POSITION LENGTH("x", "0", "x"), LENGTH("y", "0", "y"), LENGTH("z", "0", "z")
#define BEARING ANGLE("angle", "0", N_("Angle")), ANGLE("turn", "0", N_("Turn"))
#define DIRECTION NUMBER("dx", "0", "dx"), NUMBER("dy", "0", "dy"), NUMBER("dz", "0", "dz"), BEARING
#define HEIGHTS LENGTH("h1", "0", N_("Start height")), LENGTH("h2", "0", N_("End height"))
#define CUTS {"cuts", FIELD_BODIES, "", N_("Cuts"), NULL, NULL}
#define SHIFT LENGTH("du", "0", N_("End shifted in u")), LENGTH("dv", "0", N_("End shifted in v"))
#define POLYGON \
    NUMBER("sides", "0", N_("Sides")), {"radius", FIELD_SIZE, "0", N_("Radius to the corners"), NULL, NULL}, \
    ANGLE("spin", "0", N_("Spin"))
#define CORNER LENGTH("u", "0", "u"), LENGTH("v", "0", "v")
#define TWO_ENDS \
    LENGTH("r1", REQUIRED, N_("Start radius")), LENGTH("h1", "0", N_("Start height")), \
    LENGTH("r2", REQUIRED, N_("End radius")), LENGTH("h2", "0", N_("End height"))

static const ElementSpec ELEMENTS[N_ELEMENT_KINDS] = {
    [ELEMENT_EPURE] = {"epure", NULL, .parent = N_ELEMENT_KINDS, .fields = {
        TEXT("version", REQUIRED, NULL),
        CHOICE("units", "mm", N_("Units"), "mm cm m in", N_("mm|cm|m|in"))}},
    [ELEMENT_COMMENT] = {"", NULL, .parent = N_ELEMENT_KINDS, .holds_text = true},
    [ELEMENT_TITLE] = {"title", N_("Title"), .parent = ELEMENT_EPURE, .holds_text = true, .is_single = true},
    [ELEMENT_PARAM] = {"param", N_("Parameter"), .parent = ELEMENT_EPURE, .fields = {
        TEXT("name", REQUIRED, N_("Name")),
        NUMBER("value", REQUIRED, N_("Value"))}},
    [ELEMENT_SURFACE] = {"surface", N_("Surface"), .parent = ELEMENT_EPURE, .fields = {
        IDENTITY,
        CHOICE("caps", "none", N_("Closed ends"), "none start end both",
               N_("None|Start|End|Both")),
        ANGLE("from", "0", N_("Sweep from")),
        ANGLE("to", "360", N_("Sweep to")),
        CHOICE("flats", "no", N_("Ends of the sweep"), "no yes", N_("Open|Flat faces")),
        LENGTH("wall", "0", N_("Wall")), CUTS}},
    [ELEMENT_AXIS] = {"axis", N_("Axis"), .parent = ELEMENT_SURFACE, .is_single = true, .fields = {
        POSITION, DIRECTION}},
    [ELEMENT_CYLINDER] = {"cylinder", N_("Cylinder"), .parent = ELEMENT_SURFACE, .fields = {
        SIZE("radius", N_("Radius")), HEIGHTS, SHIFT}},
    [ELEMENT_CONE] = {"cone", N_("Cone"), .parent = ELEMENT_SURFACE, .fields = {TWO_ENDS, SHIFT}},
    [ELEMENT_SPHERE] = {"sphere", N_("Sphere"), .parent = ELEMENT_SURFACE, .fields = {
        SIZE("radius", N_("Radius")),
        LENGTH("h", "0", N_("Centre height"))}},
    [ELEMENT_TORUS] = {"torus", N_("Torus"), .parent = ELEMENT_SURFACE, .fields = {
        SIZE("major", N_("Ring radius")),
        SIZE("minor", N_("Tube radius")),
        LENGTH("h", "0", N_("Centre height"))}},
    [ELEMENT_ELLIPSOID] = {"ellipsoid", N_("Ellipsoid"), .parent = ELEMENT_SURFACE, .fields = {
        SIZE("radius", N_("Radius")), HEIGHTS}},
    [ELEMENT_PARABOLOID] = {"paraboloid", N_("Paraboloid"), .parent = ELEMENT_SURFACE, .fields = {
        SIZE("radius", N_("Radius")), HEIGHTS}},
    [ELEMENT_HYPERBOLOID] = {"hyperboloid", N_("Hyperboloid"), .parent = ELEMENT_SURFACE, .fields = {
        SIZE("waist", N_("Waist radius")), SIZE("radius", N_("Radius")), HEIGHTS}},
    [ELEMENT_CATENOID] = {"catenoid", N_("Catenoid"), .parent = ELEMENT_SURFACE, .fields = {
        SIZE("waist", N_("Waist radius")), HEIGHTS}},
    [ELEMENT_PSEUDOSPHERE] = {"pseudosphere", N_("Pseudosphere"), .parent = ELEMENT_SURFACE, .fields = {
        SIZE("radius", N_("Radius")), HEIGHTS}},
    [ELEMENT_PRISM] = {"prism", N_("Prism"), .parent = ELEMENT_SURFACE, .fields = {
        POLYGON, HEIGHTS, SHIFT}},
    [ELEMENT_PRISM_CORNER] = {"corner", N_("Corner"), .parent = ELEMENT_PRISM, .fields = {CORNER}},
    [ELEMENT_PYRAMID] = {"pyramid", N_("Pyramid"), .parent = ELEMENT_SURFACE, .fields = {
        POLYGON, HEIGHTS, SHIFT}},
    [ELEMENT_PYRAMID_CORNER] = {"corner", N_("Corner"), .parent = ELEMENT_PYRAMID, .fields = {CORNER}},
    [ELEMENT_MERIDIAN] = {"meridian", N_("Surface"), .parent = ELEMENT_SURFACE},
    [ELEMENT_SEGMENT] = {"segment", N_("Segment"), .parent = ELEMENT_MERIDIAN, .fields = {TWO_ENDS}},
    [ELEMENT_ARC] = {"arc", N_("Arc"), .parent = ELEMENT_MERIDIAN, .fields = {
        LENGTH("r", "0", N_("Centre radius")),
        LENGTH("h", "0", N_("Centre height")),
        SIZE("radius", N_("Radius")),
        ANGLE("from", REQUIRED, N_("Start angle")),
        ANGLE("to", REQUIRED, N_("End angle"))}},
    [ELEMENT_CURVE] = {"curve", N_("Curve"), .parent = ELEMENT_MERIDIAN, .fields = {
        FORMULA("r", "0", "r(t)"), FORMULA("h", "0", "h(t)"),
        FORMULA("x", "0", "x(t)"), FORMULA("z", "0", "z(t)"),
        NUMBER("from", REQUIRED, N_("First t")),
        NUMBER("to", REQUIRED, N_("Last t"))}},
    [ELEMENT_SPLINE] = {"spline", N_("Spline"), .parent = ELEMENT_MERIDIAN},
    [ELEMENT_SPLINE_POINT] = {"point", N_("Point"), .parent = ELEMENT_SPLINE, .fields = {
        LENGTH("r", "0", "r"), LENGTH("h", "0", "h")}},
    [ELEMENT_PLANE] = {"plane", N_("Plane"), .parent = ELEMENT_EPURE, .fields = {
        IDENTITY, POSITION,
        NUMBER("nx", "0", "nx"), NUMBER("ny", "0", "ny"), NUMBER("nz", "0", "nz"), BEARING, CUTS}},
    [ELEMENT_LINE] = {"line", N_("Line"), .parent = ELEMENT_EPURE, .fields = {
        IDENTITY, POSITION, DIRECTION}},
    [ELEMENT_IMPLICIT] = {"implicit", N_("Equation"), .parent = ELEMENT_EPURE, .fields = {
        IDENTITY,
        FORMULA("f", REQUIRED, "f(x, y, z)")}},
    [ELEMENT_PATCH] = {"patch", N_("Patch"), .parent = ELEMENT_EPURE, .fields = {IDENTITY}},
    [ELEMENT_CONTROL_POINT] = {"point", N_("Point"), .parent = ELEMENT_PATCH, .fields = {POSITION}},
    [ELEMENT_COMPOUND] = {"compound", N_("Compound surface"), .parent = ELEMENT_EPURE, .fields = {
        IDENTITY,
        CHOICE("base", "plane", N_("Base"), "plane sphere", N_("Plane|Sphere")),
        SIZE("size", N_("Radius, or half the side"))}},
    [ELEMENT_JOIN] = {"join", N_("Joined segment"), .parent = ELEMENT_COMPOUND, .fields = {
        CHOICE("shape", REQUIRED, N_("Shape"), "cone cap cylinder plane dihedral",
               N_("Cone|Spherical cap|Cylinder|Plane|Dihedral angle")),
        CHOICE("projection", "orthogonal", N_("Projection"), "orthogonal central intermediary",
               N_("Orthogonal|Central|Intermediary")),
        {"radius", FIELD_SIZE, "0", N_("Radius of the seam"), NULL, NULL},
        LENGTH("height", "0", N_("Height")), LENGTH("distance", "0", N_("Distance")),
        LENGTH("depth", "0", N_("Depth of the centre")),
        LENGTH("x", "0", "x"), LENGTH("y", "0", "y"),
        ANGLE("angle", "90", N_("Angle to the horizontal")),
        ANGLE("turn", "0", N_("Turn in the plan"))}},

    [ELEMENT_LIGHT] = {"light", N_("Light"), .parent = ELEMENT_EPURE, .is_single = true, .fields = {
        CHOICE("source", "parallel", N_("Light"), "none parallel point",
               N_("None|Parallel rays|From a point")),
        NUMBER("dx", "1", "dx"), NUMBER("dy", "1", "dy"), NUMBER("dz", "-1", "dz"),
        LENGTH("x", "-150", "x"), LENGTH("y", "-150", "y"), LENGTH("z", "200", "z")}},
    [ELEMENT_LESSON] = {"lesson", NULL, .parent = ELEMENT_EPURE, .is_single = true, .fields = {
        TEXT("a", "", NULL), TEXT("b", "", NULL),
        TEXT("construction", "", NULL),
        TEXT("step", "", NULL),
        NUMBER("auxiliaries", "4", NULL),
        CHOICE("moves", "folded", NULL, "folded unfolded", ""), SWITCH("opening", "no", NULL)}},
    [ELEMENT_CAPTION] = {"caption", NULL, .parent = ELEMENT_LESSON, .fields = {
        TEXT("step", REQUIRED, NULL), TEXT("title", "", NULL), TEXT("text", "", NULL),
        TEXT("note", "", NULL), SWITCH("skip", "no", NULL)}},
    [ELEMENT_AUXILIARY] = {"auxiliary", NULL, .parent = ELEMENT_LESSON, .fields = {
        NUMBER("at", REQUIRED, NULL)}},
    [ELEMENT_TANGENT] = {"tangent", NULL, .parent = ELEMENT_LESSON, .is_single = true, .fields = {
        POSITION}},
    [ELEMENT_VIEW] = {"view", NULL, .parent = ELEMENT_EPURE, .is_single = true, .fields = {
        NUMBER("zoom", "1", NULL), NUMBER("x", "0", NULL), NUMBER("y", "0", NULL),
        CHOICE("mode", "construction", NULL, "construction sheet pattern", ""),
        ANGLE("turn", "45", NULL), ANGLE("tilt", "atan(sqrt(1/2))*180/pi", NULL),
        SWITCH("perspective", "no", NULL)}},
    [ELEMENT_BODIES] = {"bodies", N_("Bodies"), .parent = ELEMENT_EPURE, .is_single = true, .fields = {
        CHOICE("shown", "joined", N_("Shown"), "joined whole cut",
               N_("One part|Whole surfaces")),
        SURFACE("cutter", NULL),
        CHOICE("notation", "primes", N_("Notation"), "primes indices letters",
               "A′ A″ A‴|A₁ A₂ A₃|a a′ a″")}},
    [ELEMENT_SHEET] = {"sheet", N_("Sheet"), .parent = ELEMENT_EPURE, .is_single = true, .fields = {
        CHOICE("paper", "A3", N_("Paper"), "A4 A3 A2 A1 A0 Letter", N_("A4|A3|A2|A1|A0|Letter")),
        CHOICE("orientation", "auto", N_("Way up"), "auto landscape portrait",
               N_("Best fit|Landscape|Portrait")),
        CHOICE("projection", "first", N_("Projection"), "first third",
               N_("First angle|Third angle")),
        TEXT("scale", "", N_("Scale")),
        SWITCH("front", "yes", N_("Front view")),
        SWITCH("plan", "yes", N_("Plan")),
        SWITCH("side", "no", N_("Side view")),
        SWITCH("space", "no", N_("Space view")),
        SWITCH("hidden", "yes", N_("Hidden lines")),
        SWITCH("centre", "yes", N_("Centre lines")),
        SWITCH("construction", "no", N_("Construction lines")),
        SWITCH("labels", "no", N_("Names of points")),
        SWITCH("table", "no", N_("Table of points")),
        SWITCH("dimensions", "yes", N_("Dimensions"))}},
    [ELEMENT_BLOCK] = {"block", N_("Title block"), .parent = ELEMENT_SHEET, .is_single = true, .fields = {
        TEXT("title", "", N_("Title")), TEXT("owner", "", N_("Owner")),
        TEXT("creator", "", N_("Drawn by")), TEXT("approver", "", N_("Approved by")),
        TEXT("type", "", N_("Document type")), TEXT("number", "", N_("Number")),
        TEXT("date", "", N_("Date")), TEXT("sheet", "", N_("Sheet"))}},
    [ELEMENT_PLACE] = {"place", NULL, .parent = ELEMENT_SHEET, .fields = {
        CHOICE("id", REQUIRED, NULL, "front plan side space", ""),
        NUMBER("x", "0", NULL), NUMBER("y", "0", NULL)}},
    [ELEMENT_DIMENSION] = {"dimension", NULL, .parent = ELEMENT_SHEET, .fields = {
        TEXT("id", REQUIRED, NULL), SWITCH("shown", "yes", NULL), NUMBER("shift", "0", NULL)}},
    [ELEMENT_NOTE] = {"note", N_("Note"), .parent = ELEMENT_SHEET, .holds_text = true, .fields = {
        NUMBER("x", "30", NULL), NUMBER("y", "30", NULL)}},
    [ELEMENT_PATTERN] = {"pattern", N_("Flat pattern"), .parent = ELEMENT_EPURE, .is_single = true, .fields = {
        SURFACE("surface", N_("Surface")),
        TEXT("seam", "", N_("Seam angle")),
        CHOICE("paper", "A4", N_("Paper"), "A4 A3 A2 A1 A0 Letter", N_("A4|A3|A2|A1|A0|Letter"))}},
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

const char *schema_variables(ElementKind kind)
{
    return kind == ELEMENT_IMPLICIT ? "xyz" : "t";
}

int schema_count_fields(ElementKind kind)
{
    int count = 0;
    while (count < MAX_FIELDS && ELEMENTS[kind].fields[count].name != NULL)
        count++;
    return count;
}

/* Names are so short that a call of strcmp() would take most of the time of a small solve. */
static bool is_same_name(const char *a, const char *b)
{
    while (*a == *b && *a != '\0') {
        a++;
        b++;
    }
    return *a == *b;
}

int schema_find_field(ElementKind kind, const char *name)
{
    const FieldSpec *fields = ELEMENTS[kind].fields;
    for (int i = 0; i < MAX_FIELDS && fields[i].name != NULL; i++)
        if (fields[i].name[0] == name[0] && is_same_name(fields[i].name, name))
            return i;
    return -1;
}

int schema_find_choice(const FieldSpec *field, const char *value)
{
    const char *choice = field->choices;
    for (int i = 0; *choice != '\0'; i++) {
        const char *rest = value;
        for (; *choice == *rest && *choice != ' ' && *choice != '\0'; choice++)
            rest++;
        if (*rest == '\0' && (*choice == ' ' || *choice == '\0'))
            return i;
        choice += strcspn(choice, " ");
        choice += *choice == ' ';
    }
    return -1;
}
