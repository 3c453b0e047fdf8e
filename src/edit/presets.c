#include "edit/presets.h"

#include "document/evaluate.h"
#include "document/read.h"
#include "document/settings.h"
#include "edit/chain.h"
#include "edit/numbers.h"
#include "edit/objects.h"
#include "edit/solids.h"

#include <glib/gi18n.h>

/* Later objects pass through this share of the first surface's length, to the nearest mark. */
static const double CROSSING_HEIGHT = 0.4;
static const double MARKS_ALONG = 20;

/* clang-format off */
#define CLOSED "caps='both'"
#define RECTANGLE(u, v) \
    "<corner u='-" #u "/2' v='-" #v "/2'/><corner u='" #u "/2' v='-" #v "/2'/>" \
    "<corner u='" #u "/2' v='" #v "/2'/><corner u='-" #u "/2' v='" #v "/2'/>"

static const Preset PRESETS[] = {
    {"cylinder", N_("Cylinder"), PRESET_GROUP_COMMON,
     "<cylinder radius='35' h1='0' h2='100'/>", "<cylinder radius='20' h1='-65' h2='65'/>", CLOSED},
    {"cone", N_("Cone"), PRESET_GROUP_COMMON,
     "<cone r1='50' h1='0' r2='0' h2='100'/>", "<cone r1='30' h1='-65' r2='8' h2='65'/>", CLOSED},
    {"sphere", N_("Sphere"), PRESET_GROUP_COMMON,
     "<sphere radius='45' h='45'/>", "<sphere radius='28' h='25'/>", NULL},
    {"torus", N_("Torus"), PRESET_GROUP_COMMON,
     "<torus major='45' minor='25' h='25'/>", "<torus major='32' minor='12'/>", NULL},
    {"prism", N_("Prism"), PRESET_GROUP_COMMON,
     "<prism sides='6' radius='40' h1='0' h2='100'/>",
     "<prism sides='3' radius='20' spin='60' h1='-65' h2='65'/>", CLOSED},
    {"pyramid", N_("Pyramid"), PRESET_GROUP_COMMON,
     "<pyramid sides='4' radius='55' h1='0' h2='100'/>",
     "<pyramid sides='4' radius='30' h1='-65' h2='85'/>", CLOSED},
    {"box", N_("Box"), PRESET_GROUP_COMMON,
     "<prism h1='0' h2='60'>" RECTANGLE(90, 60) "</prism>",
     "<prism h1='-65' h2='65'>" RECTANGLE(24, 30) "</prism>", CLOSED},
    {"pipe", N_("Pipe"), PRESET_GROUP_COMMON,
     "<cylinder radius='35' h1='0' h2='100'/>", "<cylinder radius='20' h1='0' h2='65'/>", "wall='4'"},
    {"oblique-cylinder", N_("Oblique Cylinder"), PRESET_GROUP_SOLID,
     "<cylinder radius='35' h1='0' h2='100' du='40'/>",
     "<cylinder radius='18' h1='-65' h2='65' du='-30'/>", CLOSED},
    {"oblique-cone", N_("Oblique Cone"), PRESET_GROUP_SOLID,
     "<cone r1='50' h1='0' r2='0' h2='100' du='40'/>",
     "<cone r1='28' h1='-65' r2='0' h2='85' du='-30'/>", CLOSED},
    {"free-prism", N_("Prism on Any Polygon"), PRESET_GROUP_SOLID,
     "<prism h1='0' h2='80'><corner u='-40' v='-30'/><corner u='45' v='-30'/><corner u='45' v='10'/>"
     "<corner u='10' v='10'/><corner u='10' v='35'/><corner u='-40' v='35'/></prism>",
     "<prism h1='-65' h2='65'><corner u='15' v='-20'/><corner u='15' v='20'/>"
     "<corner u='-15' v='10'/><corner u='-15' v='-10'/></prism>", CLOSED},
    {"free-pyramid", N_("Pyramid on Any Polygon"), PRESET_GROUP_SOLID,
     "<pyramid h1='0' h2='100'><corner u='-50' v='-20'/><corner u='15' v='-50'/>"
     "<corner u='55' v='10'/><corner u='-15' v='45'/></pyramid>",
     "<pyramid h1='-65' h2='85'><corner u='25' v='-25'/><corner u='15' v='30'/>"
     "<corner u='-30' v='5'/></pyramid>", CLOSED},
    {"sector", N_("Sector of a Cylinder"), PRESET_GROUP_SOLID,
     "<cylinder radius='40' h1='0' h2='100'/>", "<cylinder radius='20' h1='-65' h2='65'/>",
     CLOSED " to='270' flats='yes'"},
    {"ellipsoid", N_("Ellipsoid"), PRESET_GROUP_CURVED,
     "<ellipsoid radius='35' h1='0' h2='110'/>", "<ellipsoid radius='22' h1='-70' h2='70'/>", NULL},
    {"paraboloid", N_("Paraboloid"), PRESET_GROUP_CURVED,
     "<paraboloid radius='50' h1='0' h2='100'/>", "<paraboloid radius='28' h1='-60' h2='65'/>", NULL},
    {"hyperboloid", N_("Hyperboloid"), PRESET_GROUP_CURVED,
     "<hyperboloid waist='26' radius='45' h1='0' h2='100'/>",
     "<hyperboloid waist='15' radius='30' h1='-65' h2='65'/>", NULL},
    {"catenoid", N_("Catenoid"), PRESET_GROUP_CURVED,
     "<catenoid waist='30' h1='0' h2='80'/>", "<catenoid waist='22' h1='-35' h2='35'/>", NULL},
    {"pseudosphere", N_("Pseudosphere"), PRESET_GROUP_CURVED,
     "<pseudosphere radius='60' h1='0' h2='100'/>", "<pseudosphere radius='45' h1='-50' h2='55'/>", NULL},
    {"drawn", N_("Meridian to Draw"), PRESET_GROUP_MERIDIAN,
     "<meridian><segment r1='50' h1='0' r2='50' h2='110'/></meridian>",
     "<meridian><segment r1='20' h1='-65' r2='20' h2='65'/></meridian>", NULL},
    {"spline", N_("Meridian Through Points"), PRESET_GROUP_MERIDIAN,
     "<meridian><spline><point r='25' h='0'/><point r='46' h='35'/><point r='24' h='80'/>"
     "<point r='28' h='110'/></spline></meridian>",
     "<meridian><spline><point r='24' h='-65'/><point r='16' h='-20'/><point r='22' h='25'/>"
     "<point r='12' h='65'/></spline></meridian>", NULL},
    {"formula", N_("Meridian by Formula"), PRESET_GROUP_MERIDIAN,
     "<meridian><curve r='MM*(35 + 8*sin(t))' h='MM*16*t' from='0' to='2*pi'/></meridian>",
     "<meridian><curve r='MM*(18 + 4*cos(t))' h='MM*20*t' from='-pi' to='pi'/></meridian>", NULL},
    {"plane", N_("Plane"), PRESET_GROUP_OTHER, "<plane id='' angle='120'/>", NULL, NULL},
    {"line", N_("Line"), PRESET_GROUP_OTHER, "<line id='' y='-10' angle='15'/>", NULL, NULL},
    {"implicit", N_("Equation"), PRESET_GROUP_OTHER,
     "<implicit id='' f='z - MM*40 - x*y/(MM*60)'/>", NULL, NULL},
    {"patch", N_("Patch"), PRESET_GROUP_TOPICS,
     "<patch id=''><point x='-60' y='-55' z='20'/><point y='-60' z='50'/>"
     "<point x='60' y='-55' z='25'/><point x='-65' z='35'/><point z='70'/><point x='65' z='40'/>"
     "<point x='-60' y='55' z='25'/><point y='60' z='45'/><point x='60' y='55' z='20'/></patch>",
     NULL, NULL},
    {"compound", N_("Compound Surface"), PRESET_GROUP_TOPICS,
     "<compound id='' size='60'><join shape='cone' radius='20' height='30'/></compound>", NULL, NULL},
};
/* clang-format on */

const Preset *preset_at(guint index)
{
    return index < G_N_ELEMENTS(PRESETS) ? &PRESETS[index] : NULL;
}

const Preset *preset_find(const char *name)
{
    for (size_t i = 0; i < G_N_ELEMENTS(PRESETS); i++)
        if (g_str_equal(PRESETS[i].name, name))
            return &PRESETS[i];
    return NULL;
}

static void scale_first_number(GString *text, double factor)
{
    char *rest = NULL;
    g_autofree char *scaled = number_to_text(factor * g_ascii_strtod(text->str, &rest));
    g_string_prepend(g_string_erase(text, 0, rest - text->str), scaled);
}

/* In a formula, “MM*” marks a length. */
static void scale_lengths(Element *element, double factor)
{
    g_autofree char *number = number_to_text(factor);
    g_autofree char *times = factor == 1 ? g_strdup("") : g_strconcat(number, "*", NULL);
    for (int i = 0; i < schema_count_fields(element->kind); i++) {
        const FieldSpec *field = &schema_element(element->kind)->fields[i];
        if (element->fields[i] == NULL)
            continue;
        g_autoptr(GString) text = g_string_new(element->fields[i]);
        g_string_replace(text, "MM*", times, 0);
        if (field->type == FIELD_LENGTH || field->type == FIELD_SIZE)
            scale_first_number(text, factor);
        element_set(element, field->name, text->str);
    }
    for (guint i = 0; i < element_count(element); i++)
        scale_lengths(element_child(element, i), factor);
}

static Element *parse_preset(const Preset *preset, bool crosses)
{
    g_autofree char *xml =
        preset->crossing == NULL
            ? g_strconcat("<epure version='1'>", preset->first, "</epure>", NULL)
            : g_strdup_printf(
                  "<epure version='1'><surface id='' %s><axis angle='%s'/>%s</surface></epure>",
                  preset->attributes != NULL ? preset->attributes : "", crosses ? "0" : "90",
                  crosses ? preset->crossing : preset->first);
    g_autoptr(Element) parsed = document_parse(xml, strlen(xml), NULL);
    return g_ptr_array_steal_index(parsed->children, 0);
}

static const Object *find_first_body(const Scene *scene)
{
    for (guint i = 0; scene != NULL && i < scene_length(scene); i++)
        if (object_is_body(scene_object(scene, i)) && !scene_object(scene, i)->is_cutter)
            return scene_object(scene, i);
    return NULL;
}

static Vec3 crossing_point(const Object *host)
{
    const Interval heights = body_heights(host);
    const double width = host->polyhedron != NULL ? polygon_size(host->polyhedron->base) / 2
                                                  : interval_width(host->meridian->box.x);
    const double mark = round_step_below(hypot(width, interval_width(heights)) / MARKS_ALONG);
    return shear_point(&host->shear,
                       line_at(surface_axis(&host->surface),
                               mark * round(interval_at(heights, CROSSING_HEIGHT) / mark)));
}

static void move_into(const Object *host, Element *document, Element *object)
{
    Element *axis = object->kind == ELEMENT_SURFACE ? element_find(object, ELEMENT_AXIS) : object;
    const Vec3 point = crossing_point(host);
    if (schema_find_field(axis->kind, "angle") < 0)
        return;
    number_assign(document, axis, "x", point.x);
    number_assign(document, axis, "y", point.y + number_in(document, axis, "y"));
    number_assign(document, axis, "z", point.z);
    if (object->kind == ELEMENT_SURFACE && fabs(host->surface.frame.z.x) > G_SQRT2 / 2)
        element_set(axis, "angle", "90");
}

guint preset_add(const Preset *preset, Element *document)
{
    g_autoptr(Scene) scene = document_evaluate(document, NULL);
    const Object *host = find_first_body(scene);
    Element *object = parse_preset(preset, host != NULL);
    scale_lengths(object, round_step_below(1 / document_millimetres(document)));
    if (host != NULL)
        move_into(host, document, object);
    const guint place = objects_add(document, object);
    if (object->kind == ELEMENT_COMPOUND)
        document_set_construction(document, "compound");
    return place;
}

guint preset_add_spline(Element *document, guint place, Element *spline)
{
    Path path;
    if (!chain_of_object(document, place, &path))
        place = preset_add(preset_find("spline"), document);
    Element *meridian = element_find(element_child(document, place), ELEMENT_MERIDIAN);
    g_ptr_array_set_size(meridian->children, 0);
    g_ptr_array_add(meridian->children, spline);
    return place;
}
