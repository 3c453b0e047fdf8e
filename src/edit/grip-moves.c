/* What moving a grip does to the document. */
#include "edit/chain.h"
#include "edit/grips.h"
#include "edit/numbers.h"

Vec2 grip_coordinates_at(const Grip *grip, Vec2 spot)
{
    const View *view = &grip->view;
    const Vec2 offset = vec2_sub(spot, view_point(view, grip->axis.origin));
    if (grip->kind == GRIP_POINT)
        return vec2_step(grip->coordinates, offset, 1 / view->scale);
    if (grip->kind == GRIP_TIP) {
        const double sense = line_height(grip->axis, grip->point) < 0 ? -1 : 1;
        return (Vec2){atan2(sense * offset.y, sense * offset.x) / DEGREE, 0};
    }
    const Vec2 outward = view_vector(view, grip->outward);
    const Vec2 along = view_vector(view, grip->axis.direction);
    const Vec2 moved = vec2_sub(spot, view_point(view, grip->point));
    return (Vec2){grip->r == NULL ? grip->coordinates.x
                  : grip->h == NULL
                      ? grip->coordinates.x + vec2_dot(moved, outward) / vec2_dot(outward, outward)
                      : vec2_dot(offset, outward) / vec2_dot(outward, outward),
                  grip->h == NULL ? grip->coordinates.y
                                  : vec2_dot(offset, along) / vec2_dot(along, along)};
}

/* The axis turns about the line of sight, so that it leans toward the viewer as much as before. */
static Vec3 turned_direction(const Grip *grip, double degrees)
{
    const View *view = &grip->view;
    const double shown = vec3_length(vec3_reject(grip->axis.direction, view->toward));
    return vec3_step(view_direction(view, vec2_scale(vec2_polar(degrees * DEGREE), shown)),
                     view->toward, vec3_dot(grip->axis.direction, view->toward));
}

static const char *upward_field(const Grip *grip)
{
    return grip->view.up.z == 1 ? "z" : "y";
}

void grip_apply(const Grip *grip, Vec2 coordinates, Element *document)
{
    Element *element = path_find(document, grip->path);
    switch (grip->kind) {
    case GRIP_POINT:
        number_assign(document, element, "x", coordinates.x);
        number_assign(document, element, upward_field(grip), coordinates.y);
        break;
    case GRIP_TIP:
        direction_assign(document, element, turned_direction(grip, coordinates.x));
        break;
    case GRIP_FIELDS:
        if (grip->r != NULL)
            number_assign(document, element, grip->r, coordinates.x - grip->r_offset);
        if (grip->h != NULL)
            number_assign(document, element, grip->h, coordinates.y);
        chain_mend(document, grip->path);
        break;
    case GRIP_END:
        chain_move_end(document, grip->path, grip->end, coordinates);
        break;
    default:
        chain_bend_arc(document, grip->path, coordinates);
    }
}

Phrase grip_describe(const Grip *grip, Vec2 coordinates, int decimals)
{
    const Phrase second = number_phrase(coordinates.y, decimals);
    const Phrase diameter = number_phrase(2 * (coordinates.x - grip->r_offset), decimals);
    if (grip->kind == GRIP_TIP)
        return phrase_printf("%s°", number_phrase(coordinates.x, 1).text);
    if (grip->kind == GRIP_POINT)
        return phrase_printf("x = %s   %s = %s", number_phrase(coordinates.x, decimals).text,
                             upward_field(grip), second.text);
    if (grip->r == NULL)
        return phrase_printf("h = %s", second.text);
    return grip->h == NULL ? phrase_printf("⌀%s", diameter.text)
                           : phrase_printf("⌀%s   h = %s", diameter.text, second.text);
}
