/* Which rows an object has. */
#include "edit/properties.h"

#include "document/evaluate.h"
#include "edit/corners.h"
#include "edit/cutters.h"
#include "edit/solids.h"

#include <glib/gi18n.h>

/* The rest of a long meridian is edited on the drawing. */
enum {
    MAX_ROWS = 80
};

static const char *const COORDINATES[] = {"x", "y", "z", NULL};

typedef struct {
    const Element *document;
    GArray *rows;
    bool uses_diameters;
} Lister;

static GArray *rows_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(PropertyRow));
}

static PropertyRow *add_row(GArray *rows, const char *title)
{
    g_array_append_vals(rows, &(PropertyRow){.title = phrase_printf("%s", title)}, 1);
    return &g_array_index(rows, PropertyRow, rows->len - 1);
}

static const char *field_title(const Lister *lister, Path path, const char *field)
{
    const ElementKind kind = path_find(lister->document, path)->kind;
    return _(schema_element(kind)->fields[schema_find_field(kind, field)].title);
}

static PropertyRow *add_single(GArray *rows, Property property)
{
    PropertyRow *row = add_row(rows, property.title);
    row->properties[row->count++] = property;
    return row;
}

static PropertyRow *add_field(const Lister *lister, Path path, const char *field)
{
    return add_single(lister->rows,
                      (Property){PROPERTY_FIELD, path, field, field_title(lister, path, field)});
}

/* `fields` ends with NULL. */
static PropertyRow *add_fields(const Lister *lister, Path path, const char *title,
                               const char *const *fields)
{
    PropertyRow *row = add_row(lister->rows, title);
    for (; *fields != NULL; fields++)
        row->properties[row->count++] =
            (Property){PROPERTY_FIELD, path, *fields, field_title(lister, path, *fields)};
    return row;
}

static void add_position(const Lister *lister, Path path, const char *heading)
{
    add_row(lister->rows, heading);
    add_fields(lister, path, "x, y, z", COORDINATES);
    add_single(lister->rows,
               (Property){PROPERTY_BEARING, path, "angle", _("Angle to the horizontal")});
    add_single(lister->rows, (Property){PROPERTY_BEARING, path, "turn", _("Turn in the plan")});
}

static void add_widths(const Lister *lister, Path path)
{
    static const char *const widths[][2] = {
        {"waist", N_("Waist diameter")}, {"radius", N_("Diameter")},
        {"r1", N_("Start diameter")},    {"r2", N_("End diameter")},
        {"major", N_("Ring diameter")},  {"minor", N_("Tube diameter")},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(widths); i++) {
        if (schema_find_field(path_find(lister->document, path)->kind, widths[i][0]) < 0)
            continue;
        if (lister->uses_diameters)
            add_single(lister->rows,
                       (Property){PROPERTY_DIAMETER, path, widths[i][0], _(widths[i][1])});
        else
            add_field(lister, path, widths[i][0]);
    }
}

static void add_regular_polygon(const Lister *lister, Path path)
{
    add_field(lister, path, "sides");
    if (lister->uses_diameters)
        add_single(lister->rows,
                   (Property){PROPERTY_DIAMETER, path, "radius", _("Diameter over the corners")});
    else
        add_field(lister, path, "radius");
    add_field(lister, path, "spin");
}

static void add_section(const Lister *lister, Path path)
{
    const PolygonForm form = corners_form(path_find(lister->document, path));
    if (form == POLYGON_NONE) {
        add_widths(lister, path);
    } else if (form == POLYGON_REGULAR) {
        add_regular_polygon(lister, path);
    } else if (form == POLYGON_RECTANGLE) {
        add_single(lister->rows, (Property){PROPERTY_SIDE, path, "u", _("Width in u")});
        add_single(lister->rows, (Property){PROPERTY_SIDE, path, "v", _("Width in v")});
    }
}

static void add_sizes(const Lister *lister, Path path)
{
    add_section(lister, path);
    if (schema_find_field(path_find(lister->document, path)->kind, "h") >= 0) {
        add_field(lister, path, "h");
        return;
    }
    add_single(lister->rows, (Property){PROPERTY_LENGTH, path, "h2", _("Length")});
    add_single(lister->rows, (Property){PROPERTY_START, path, "h1", _("Start along the axis")});
}

static void add_piece(const Lister *lister, Path path)
{
    const Element *piece = path_find(lister->document, path);
    if (piece->kind == ELEMENT_COMMENT || lister->rows->len >= MAX_ROWS)
        return;
    if (piece->kind == ELEMENT_SPLINE_POINT) {
        add_fields(lister, path, "r, h", (const char *const[]){"r", "h", NULL})->removable = path;
        return;
    }
    add_row(lister->rows, _(schema_element(piece->kind)->title))->removable = path;
    if (piece->kind == ELEMENT_SEGMENT) {
        add_fields(lister, path, _("From r, h"), (const char *const[]){"r1", "h1", NULL});
        add_fields(lister, path, _("To r, h"), (const char *const[]){"r2", "h2", NULL});
    } else if (piece->kind == ELEMENT_ARC) {
        add_fields(lister, path, _("Centre r, h"), (const char *const[]){"r", "h", NULL});
        add_field(lister, path, "radius");
        add_fields(lister, path, _("Angles"), (const char *const[]){"from", "to", NULL});
    } else if (piece->kind == ELEMENT_CURVE) {
        const bool is_frontal = element_has(piece, "x") || element_has(piece, "z");
        add_field(lister, path, is_frontal ? "x" : "r");
        add_field(lister, path, is_frontal ? "z" : "h");
        add_fields(lister, path, _("Range of t"), (const char *const[]){"from", "to", NULL});
    }
    for (guint i = 0; i < element_count(piece); i++)
        add_piece(lister, path_child(path, i));
}

static void add_corners(const Lister *lister, Path path)
{
    const guint triangle = 3;
    const Element *shape = path_find(lister->document, path);
    const guint count = corners_count(shape);
    add_row(lister->rows, _("Corners"));
    for (guint i = 0; i < count && lister->rows->len < MAX_ROWS; i++) {
        const Path corner = path_to(lister->document, path, corners_get(shape, i));
        PropertyRow *row = add_fields(lister, corner, phrase_printf("%u: u, v", i + 1).text,
                                      (const char *const[]){"u", "v", NULL});
        if (count > triangle)
            row->removable = corner;
    }
}

/* An oblique body can have neither a wall nor a partial sweep. */
static void add_shift(const Lister *lister, Path path)
{
    const Element *surface = element_child(lister->document, path.places[0]);
    if (schema_find_field(path_find(lister->document, path)->kind, "du") < 0)
        return;
    add_fields(lister, path, _("Shift of the end"), (const char *const[]){"du", "dv", NULL})
        ->is_hidden =
        solid_has_wall(lister->document, surface) || solid_is_partial(lister->document, surface);
}

/* A body cuts as if it were solid. A wall that it has already stays in sight, to be removed. */
static void add_wall(const Lister *lister, Path path)
{
    const Element *surface = path_find(lister->document, path);
    const bool cuts = *cutters_get(lister->document, surface) != '\0';
    add_field(lister, path, "wall")->is_hidden =
        solid_is_oblique(lister->document, surface) || (cuts && !element_has(surface, "wall"));
}

static void add_sweep(const Lister *lister, Path path)
{
    const Element *surface = path_find(lister->document, path);
    add_fields(lister, path, _("Sweep"), (const char *const[]){"from", "to", NULL})->is_hidden =
        solid_is_oblique(lister->document, surface);
    add_field(lister, path, "flats")->is_hidden = !solid_is_partial(lister->document, surface);
}

static void add_cuts(const Lister *lister, Path path)
{
    add_single(lister->rows,
               (Property){PROPERTY_CUTS, path, "cuts", field_title(lister, path, "cuts")});
}

static void add_surface(const Lister *lister, Path path)
{
    const Element *surface = path_find(lister->document, path);
    const Element *shape = element_find_shape(surface);
    const Path shape_path = path_to(lister->document, path, shape);
    const PolygonForm form = corners_form(shape);
    if (shape->kind != ELEMENT_MERIDIAN)
        add_sizes(lister, shape_path);
    add_shift(lister, shape_path);
    if (shape->kind != ELEMENT_PYRAMID)
        add_wall(lister, path);
    add_field(lister, path, "caps");
    add_cuts(lister, path);
    add_position(lister, path_to(lister->document, path, element_find(surface, ELEMENT_AXIS)),
                 _("Axis"));
    if (form == POLYGON_NONE)
        add_sweep(lister, path);
    if (form == POLYGON_FREE)
        add_corners(lister, shape_path);
    for (guint i = 0; i < element_count(shape) && form == POLYGON_NONE; i++)
        add_piece(lister, path_child(shape_path, i));
    if (lister->rows->len >= MAX_ROWS)
        add_row(lister->rows, _("Drag the other points on the drawing."));
}

static void add_plane(const Lister *lister, Path path)
{
    add_cuts(lister, path);
    add_position(lister, path, _("A point, and the direction of the normal"));
}

static void add_patch(const Lister *lister, Path path)
{
    const Element *patch = path_find(lister->document, path);
    add_row(lister->rows, _("Control points"));
    for (guint i = 0, count = 0; i < element_count(patch); i++) {
        if (element_child(patch, i)->kind != ELEMENT_CONTROL_POINT)
            continue;
        add_fields(lister, path_child(path, i),
                   phrase_printf("P%u%u: x, y, z", count % PATCH_ORDER, count / PATCH_ORDER).text,
                   COORDINATES);
        count++;
    }
}

static void add_join(const Lister *lister, Path path, BaseShape base)
{
    const Element *join = path_find(lister->document, path);
    add_row(lister->rows, _("Joined segment"))->removable = path;
    add_field(lister, path, "shape");
    add_field(lister, path, "projection");
    if (element_get_choice(join, "projection") == PROJECTION_CENTRAL)
        add_field(lister, path, "depth");
    if (element_get_choice(join, "shape") < SEGMENT_FLAT) {
        add_field(lister, path, "radius");
        add_field(lister, path, "height");
    } else {
        add_field(lister, path, "distance");
    }
    if (base == BASE_PLANE)
        add_fields(lister, path, "x, y", (const char *const[]){"x", "y", NULL});
    else
        add_fields(lister, path, _("Angles"), (const char *const[]){"angle", "turn", NULL});
}

static void add_compound(const Lister *lister, Path path)
{
    const Element *compound = path_find(lister->document, path);
    add_field(lister, path, "base");
    add_field(lister, path, "size");
    for (guint i = 0; i < element_count(compound); i++)
        if (element_child(compound, i)->kind == ELEMENT_JOIN)
            add_join(lister, path_child(path, i), (BaseShape)element_get_choice(compound, "base"));
}

GArray *properties_of_light(const Element *document)
{
    const Lister lister = {document, rows_new(), false};
    const Element *light = element_find(document, ELEMENT_LIGHT);
    if (light == NULL)
        return lister.rows;
    const Path path = path_to(document, PATH_ROOT, light);
    add_field(&lister, path, "source");
    if (element_get_choice(light, "source") == LIGHT_PARALLEL)
        add_fields(&lister, path, "dx, dy, dz", (const char *const[]){"dx", "dy", "dz", NULL});
    if (element_get_choice(light, "source") == LIGHT_POINT)
        add_fields(&lister, path, "x, y, z", COORDINATES);
    return lister.rows;
}

GArray *properties_of_object(const Element *document, guint place, bool uses_diameters)
{
    const Lister lister = {document, rows_new(), uses_diameters};
    const Path path = path_child(PATH_ROOT, place);
    const Element *object = path_find(document, path);
    if (object == NULL || !element_is_object(object))
        return lister.rows;
    add_field(&lister, path, "name");
    if (object->kind == ELEMENT_SURFACE)
        add_surface(&lister, path);
    else if (object->kind == ELEMENT_PATCH)
        add_patch(&lister, path);
    else if (object->kind == ELEMENT_COMPOUND)
        add_compound(&lister, path);
    else if (object->kind == ELEMENT_IMPLICIT)
        add_field(&lister, path, "f");
    else if (object->kind == ELEMENT_PLANE)
        add_plane(&lister, path);
    else
        add_position(&lister, path, _("Position"));
    return lister.rows;
}

GArray *properties_of_parameters(const Element *document)
{
    GArray *rows = rows_new();
    for (guint i = 0; i < element_count(document) && rows->len < MAX_ROWS; i++) {
        const Path path = path_child(PATH_ROOT, i);
        if (element_child(document, i)->kind == ELEMENT_PARAM)
            g_array_append_vals(
                rows,
                &(PropertyRow){{""},
                               2,
                               {{PROPERTY_PARAMETER_NAME, path, "name", _("Name of the parameter")},
                                {PROPERTY_FIELD, path, "value", _("Value")}},
                               path,
                               false},
                1);
    }
    return rows;
}

GArray *properties_of_document(void)
{
    GArray *rows = rows_new();
    add_single(rows, (Property){PROPERTY_TITLE, PATH_ROOT, "", _("Title")});
    add_single(rows, (Property){PROPERTY_FIELD, PATH_ROOT, "units", _("Units")});
    return rows;
}

static bool rows_match(const PropertyRow *a, const PropertyRow *b)
{
    bool match = a->count == b->count && g_str_equal(a->title.text, b->title.text) &&
                 path_equal(a->removable, b->removable);
    for (guint i = 0; match && i < a->count; i++)
        match = a->properties[i].kind == b->properties[i].kind &&
                path_equal(a->properties[i].path, b->properties[i].path) &&
                g_str_equal(a->properties[i].field, b->properties[i].field);
    return match;
}

bool properties_match(const GArray *a, const GArray *b)
{
    bool match = a->len == b->len;
    for (guint i = 0; match && i < a->len; i++)
        match = rows_match(&g_array_index(a, PropertyRow, i), &g_array_index(b, PropertyRow, i));
    return match;
}
