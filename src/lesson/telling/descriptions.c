#include "lesson/telling/descriptions.h"

#include "geometry/tolerance.h"
#include "lesson/drafting/sections.h"
#include "lesson/telling/placing.h"

#include <glib/gi18n.h>

static Phrase describe_polyhedron(const Builder *builder, const Object *object)
{
    const Polyhedron *polyhedron = object->polyhedron;
    const guint count = polyhedron->base->len;
    const bool is_regular =
        object->shape == SHAPE_REGULAR_PRISM || object->shape == SHAPE_REGULAR_PYRAMID;
    const Phrase across =
        builder_number(builder, 2 * vec2_length(polygon_corner(polyhedron->base, 0)));
    const Phrase sides =
        is_regular
            ? phrase_printf(ngettext("regular, %u side in ⌀%s", "regular, %u sides in ⌀%s", count),
                            count, across.text)
            : phrase_printf(ngettext("%u side", "%u sides", count), count);
    if (object->is_cutter)
        return sides;
    return phrase_printf(
        "%s, h\u00a0=\u00a0%s", sides.text,
        builder_number(builder, fabs(polyhedron->heights[1] - polyhedron->heights[0])).text);
}

/* For a meridian of one's own that is a part of a sphere. */
static Phrase describe_sphere_part(const Builder *builder, const Meridian *meridian)
{
    for (guint i = 0; i < meridian_length(meridian); i++) {
        if (meridian_piece(meridian, i)->kind != PIECE_ARC)
            continue;
        const double radius = vec2_length(meridian_piece(meridian, i)->c[1]);
        const bool is_half = fabs(interval_width(meridian->box.y) - radius) +
                                 fabs(interval_magnitude(meridian->box.x) - radius) <=
                             TOLERANCE_GIVEN * radius;
        return phrase_printf(is_half ? _("a hemisphere, R%s") : _("part of a sphere, R%s"),
                             builder_number(builder, radius).text);
    }
    return (Phrase){""};
}

static Phrase chief_sizes(const Builder *builder, const Object *object)
{
    if (object->polyhedron != NULL)
        return describe_polyhedron(builder, object);
    if (object == builder->lesson->objects[1] && builder->lesson->drafting != NULL &&
        placing_applies(builder->lesson))
        return phrase_printf("%s", object_is_line(object)
                                       ? _("through G")
                                       : _("given by its level line h and its frontal line f"));
    if (object->meridian == NULL)
        return (Phrase){""};
    if (object->shape == SHAPE_MERIDIAN && object_is_spherical(object))
        return describe_sphere_part(builder, object->meridian);
    const Meridian *meridian = object->meridian;
    const Phrase width = builder_number(builder, 2 * interval_magnitude(meridian->box.x));
    const Phrase height = builder_number(builder, interval_width(meridian->box.y));
    if (object->shape == SHAPE_SPHERE || (object->shape == SHAPE_CYLINDER && object->is_cutter))
        return phrase_printf("⌀%s", width.text);
    if (object->shape == SHAPE_TORUS)
        return phrase_printf("R%s, ⌀%s",
                             builder_number(builder, meridian_piece(meridian, 0)->c[0].x).text,
                             height.text);
    const Piece *ruling = object_ruling(object);
    const double narrow =
        ruling != NULL ? fmin(fabs(piece_start(ruling).x), fabs(piece_end(ruling).x)) : 0;
    if (object->shape == SHAPE_CONE && narrow > 0)
        return phrase_printf("⌀%s/⌀%s\u00a0×\u00a0%s", width.text,
                             builder_number(builder, 2 * narrow).text, height.text);
    return phrase_printf("⌀%s\u00a0×\u00a0%s", width.text, height.text);
}

char *description_of(const Builder *builder, int side)
{
    const Phrase sizes = chief_sizes(builder, builder->lesson->objects[side]);
    /* Translators: an object's name, and its sizes. Quote the name here, and not in the sentence
     * that takes this. */
    return *sizes.text != '\0'
               ? g_strdup_printf(C_("object", "%s (%s)"), builder_name(builder, side), sizes.text)
               : g_strdup_printf(C_("object", "%s"), builder_name(builder, side));
}
