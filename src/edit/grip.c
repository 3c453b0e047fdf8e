#include "edit/grip.h"

#include "edit/chain.h"
#include "edit/corners.h"
#include "edit/numbers.h"
#include "edit/solids.h"

#include <glib/gi18n.h>

/* What a kind of grip does. */
typedef struct {
    Vec2 (*locate)(const Grip *grip, Vec2 spot);
    void (*apply)(const Grip *grip, Vec2 coordinates, Element *document);
    Phrase (*describe)(const Grip *grip, Vec2 coordinates, int decimals);
} GripRules;

static Vec2 offset_from(const Grip *grip, Vec3 point, Vec2 spot)
{
    return vec2_sub(spot, view_point(&grip->view, point));
}

/* How many times `way` comes nearest to an offset on the paper. */
static double steps_along(const Grip *grip, Vec3 way, Vec2 offset)
{
    const Vec2 shown = view_vector(&grip->view, way);
    return vec2_dot(offset, shown) / vec2_dot(shown, shown);
}

/* How many times each of the two ways makes up an offset on the paper. */
static Vec2 steps_along_both(const Grip *grip, Vec2 offset)
{
    const Vec2 first = view_vector(&grip->view, grip->ways[0]);
    const Vec2 second = view_vector(&grip->view, grip->ways[1]);
    return vec2_scale((Vec2){vec2_cross(offset, second), vec2_cross(first, offset)},
                      1 / vec2_cross(first, second));
}

static Vec2 locate_point(const Grip *grip, Vec2 spot)
{
    return vec2_step(grip->coordinates, offset_from(grip, grip->point, spot), 1 / grip->view.scale);
}

static Vec2 locate_tip(const Grip *grip, Vec2 spot)
{
    const Vec2 offset = offset_from(grip, grip->axis.origin, spot);
    const double sense = line_height(grip->axis, grip->point) < 0 ? -1 : 1;
    return (Vec2){atan2(sense * offset.y, sense * offset.x) / DEGREE, 0};
}

static Vec2 locate_on_meridian(const Grip *grip, Vec2 spot)
{
    const Vec2 offset = offset_from(grip, grip->axis.origin, spot);
    Vec2 at = grip->coordinates;
    if (grip->fields[1] == NULL) {
        at.x += steps_along(grip, grip->outward, offset_from(grip, grip->point, spot));
    } else if (grip->fields[0] == NULL) {
        at.y += steps_along(grip, grip->axis.direction, offset_from(grip, grip->point, spot));
    } else {
        at.x = steps_along(grip, grip->outward, offset);
        at.y = steps_along(grip, grip->axis.direction, offset);
    }
    return at;
}

static Vec2 locate_slide(const Grip *grip, Vec2 spot)
{
    const Vec2 moved = offset_from(grip, grip->point, spot);
    if (grip->fields[1] == NULL)
        return vec2_add(grip->coordinates, (Vec2){steps_along(grip, grip->ways[0], moved), 0});
    if (grip->fields[0] == NULL)
        return vec2_add(grip->coordinates, (Vec2){0, steps_along(grip, grip->ways[1], moved)});
    return vec2_add(grip->coordinates, steps_along_both(grip, moved));
}

static Vec2 locate_spin(const Grip *grip, Vec2 spot)
{
    const Vec3 centre = line_at(grip->axis, line_height(grip->axis, grip->point));
    const Vec2 from =
        steps_along_both(grip, offset_from(grip, centre, view_point(&grip->view, grip->point)));
    const Vec2 to = steps_along_both(grip, offset_from(grip, centre, spot));
    return (Vec2){grip->coordinates.x + atan2(vec2_cross(from, to), vec2_dot(from, to)) / DEGREE,
                  0};
}

static const char *upward_field(const Grip *grip)
{
    return grip->view.up.z == 1 ? "z" : "y";
}

static void apply_point(const Grip *grip, Vec2 coordinates, Element *document)
{
    Element *element = path_find(document, grip->path);
    number_assign(document, element, "x", coordinates.x);
    number_assign(document, element, upward_field(grip), coordinates.y);
}

/* The axis turns about the line of sight, so that it leans toward the viewer as much as before. */
static void apply_tip(const Grip *grip, Vec2 coordinates, Element *document)
{
    const View *view = &grip->view;
    const double shown = vec3_length(vec3_reject(grip->axis.direction, view->toward));
    direction_assign(
        document, path_find(document, grip->path),
        vec3_step(view_direction(view, vec2_scale(vec2_polar(coordinates.x * DEGREE), shown)),
                  view->toward, vec3_dot(grip->axis.direction, view->toward)));
}

static void apply_fields(const Grip *grip, Vec2 coordinates, Element *document)
{
    Element *element = path_find(document, grip->path);
    if (grip->fields[0] != NULL)
        number_assign(document, element, grip->fields[0], coordinates.x - grip->r_offset);
    if (grip->fields[1] != NULL)
        number_assign(document, element, grip->fields[1], coordinates.y);
    chain_mend(document, grip->path);
    solid_drop_idle_fields(document, element_child(document, grip->path.places[0]));
}

static void apply_end(const Grip *grip, Vec2 coordinates, Element *document)
{
    chain_move_end(document, grip->path, grip->end, coordinates);
}

static void apply_bulge(const Grip *grip, Vec2 coordinates, Element *document)
{
    chain_bend_arc(document, grip->path, coordinates);
}

static void apply_sides(const Grip *grip, Vec2 coordinates, Element *document)
{
    Element *shape = path_find(document, grip->path);
    if (grip->fields[0] != NULL)
        rectangle_assign_half(document, shape, grip->fields[0], coordinates.x);
    if (grip->fields[1] != NULL)
        rectangle_assign_half(document, shape, grip->fields[1], coordinates.y);
}

static Phrase describe_point(const Grip *grip, Vec2 coordinates, int decimals)
{
    return phrase_printf("x = %s   %s = %s", number_phrase(coordinates.x, decimals).text,
                         upward_field(grip), number_phrase(coordinates.y, decimals).text);
}

static Phrase describe_angle(const Grip *grip, Vec2 coordinates, int decimals)
{
    return phrase_printf("%s°", number_phrase(coordinates.x, 1).text);
}

static Phrase describe_on_meridian(const Grip *grip, Vec2 coordinates, int decimals)
{
    const Phrase diameter = number_phrase(2 * (coordinates.x - grip->r_offset), decimals);
    const Phrase height = number_phrase(coordinates.y, decimals);
    if (grip->fields[0] == NULL)
        return phrase_printf("h = %s", height.text);
    if (grip->fields[1] == NULL)
        return phrase_printf("⌀%s", diameter.text);
    return phrase_printf("⌀%s   h = %s", diameter.text, height.text);
}

static Phrase describe_field(const char *field, double value, int decimals)
{
    if (field == NULL)
        return (Phrase){""};
    if (g_str_equal(field, "wall"))
        return phrase_printf(_("Wall: %s"), number_phrase(value, decimals).text);
    return phrase_printf("%s = %s", g_str_equal(field, "h2") ? "h" : field,
                         number_phrase(value, decimals).text);
}

static Phrase describe_slide(const Grip *grip, Vec2 coordinates, int decimals)
{
    return phrase_printf("%s%s%s", describe_field(grip->fields[0], coordinates.x, decimals).text,
                         grip->fields[0] != NULL && grip->fields[1] != NULL ? "   " : "",
                         describe_field(grip->fields[1], coordinates.y, decimals).text);
}

static Phrase describe_sides(const Grip *grip, Vec2 coordinates, int decimals)
{
    return phrase_printf("%s × %s", number_phrase(2 * fabs(coordinates.x), decimals).text,
                         number_phrase(2 * fabs(coordinates.y), decimals).text);
}

static const GripRules RULES[N_GRIP_KINDS] = {
    [GRIP_POINT] = {locate_point, apply_point, describe_point},
    [GRIP_TIP] = {locate_tip, apply_tip, describe_angle},
    [GRIP_FIELDS] = {locate_on_meridian, apply_fields, describe_on_meridian},
    [GRIP_END] = {locate_on_meridian, apply_end, describe_on_meridian},
    [GRIP_BULGE] = {locate_on_meridian, apply_bulge, describe_on_meridian},
    [GRIP_SLIDE] = {locate_slide, apply_fields, describe_slide},
    [GRIP_SIDES] = {locate_slide, apply_sides, describe_sides},
    [GRIP_SPIN] = {locate_spin, apply_fields, describe_angle},
};

Vec2 grip_coordinates_at(const Grip *grip, Vec2 spot)
{
    return RULES[grip->kind].locate(grip, spot);
}

void grip_apply(const Grip *grip, Vec2 coordinates, Element *document)
{
    RULES[grip->kind].apply(grip, coordinates, document);
}

Phrase grip_describe(const Grip *grip, Vec2 coordinates, int decimals)
{
    return RULES[grip->kind].describe(grip, coordinates, decimals);
}
