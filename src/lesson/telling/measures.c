#include "lesson/telling/measures.h"

#include "geometry/tolerance.h"
#include "lesson/drafting/sections.h"
#include "lesson/telling/placing.h"
#include "sheet/size-figures.h"

#include <glib/gi18n.h>
#include <string.h>

/* The dimensions are set out as for a sheet on which the objects are so many millimetres across. */
static const double SIZE_ON_SHEET = 190;

static Phrase describe_polyhedron(const Builder *builder, const Object *object)
{
    const Polyhedron *polyhedron = object->polyhedron;
    const guint count = polyhedron->base->len;
    const bool is_regular =
        object->shape == SHAPE_REGULAR_PRISM || object->shape == SHAPE_REGULAR_PYRAMID;
    const Phrase sides =
        phrase_printf(is_regular ? ngettext("regular, %u side", "regular, %u sides", count)
                                 : ngettext("%u side", "%u sides", count),
                      count);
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
    if (object->shape == SHAPE_MERIDIAN)
        return object_is_spherical(object) ? describe_sphere_part(builder, object->meridian)
                                           : (Phrase){""};
    const Meridian *meridian = object->meridian;
    const Phrase width = builder_number(builder, 2 * interval_magnitude(meridian->box.x));
    const Phrase height = builder_number(builder, interval_width(meridian->box.y));
    if (object->shape == SHAPE_SPHERE)
        return phrase_printf("⌀%s", width.text);
    if (object->shape == SHAPE_CYLINDER && object->is_cutter)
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

char *measures_describe(const Builder *builder, int side)
{
    const Phrase sizes = chief_sizes(builder, builder->lesson->objects[side]);
    /* Translators: an object's name, and its sizes. Quote the name here, and not in the sentence
     * that takes this. */
    return *sizes.text != '\0'
               ? g_strdup_printf(C_("object", "%s (%s)"), builder_name(builder, side), sizes.text)
               : g_strdup_printf(C_("object", "%s"), builder_name(builder, side));
}

static void scale_into(const Drawing *from, guint first, double factor, Drawing *to)
{
    for (guint i = first; i < from->items->len; i++) {
        Item item = *drawing_item(from, i);
        const guint start = to->points->len;
        item.radius *= factor;
        item.lettering.height *= factor;
        item.lettering.room *= factor;
        drawing_add(to, &item, drawing_points(from, &item));
        for (guint k = start; k < to->points->len; k++)
            g_array_index(to->points, Vec2, k) =
                vec2_scale(g_array_index(to->points, Vec2, k), factor);
    }
}

static bool is_round(double value)
{
    const double tenths = 10 * value;
    return fabs(tenths - round(tenths)) <= TOLERANCE_GIVEN * tenths;
}

/* Those that a task would state: not a length that follows from others, nor a cutter's spare one.
 */
static bool is_wanted(const Builder *builder, const Size *size)
{
    const char *name = strrchr(size->id.text, '.') + 1;
    if (size->kind == SIZE_LENGTH && !is_round(size->value) && !g_str_has_prefix(name, "offset") &&
        !g_str_has_prefix(name, "length"))
        return false;
    for (int side = 0; side < 2; side++) {
        const Object *object = builder->lesson->objects[side];
        if (g_str_equal(size->id.text, phrase_printf("%s.%s", object->id, name).text))
            return !object_is_line(object) &&
                   !(object->is_cutter &&
                     (g_str_has_prefix(name, "length") || g_str_equal(name, "start")));
    }
    return false;
}

/* The front view or the plan, unless neither shows it; then `further`. A circle is dimensioned
 * where it is seen true, if it is. */
static int view_for(const Layout *layout, const Size *size, int further)
{
    int suitabilities[2];
    for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++) {
        if (size->kind == SIZE_DIAMETER &&
            directions_are_parallel(size->directions[0], layout_view(layout, view)->toward))
            return view;
        suitabilities[view] = size_suitability(size, layout_view(layout, view));
    }
    if (suitabilities[VIEW_FRONT] + suitabilities[VIEW_PLAN] == 0)
        return further;
    return suitabilities[VIEW_PLAN] > suitabilities[VIEW_FRONT] ? VIEW_PLAN : VIEW_FRONT;
}

static GArray *wanted_sizes(const Builder *builder)
{
    GArray *sizes = sizes_of(sightings_given_part(builder->sightings));
    for (guint i = sizes->len; i > 0; i--)
        if (!is_wanted(builder, &g_array_index(sizes, Size, i - 1)))
            g_array_remove_index(sizes, i - 1);
    return sizes;
}

/* Those of `sizes` that fall to one of `views`. They keep clear of what the step has drawn. */
static void draw_sizes(Builder *builder, const GArray *sizes, ViewSet views)
{
    const Lesson *lesson = builder->lesson;
    const double factor =
        SIZE_ON_SHEET / (lesson->part->size * layout_view(builder->layout, VIEW_FRONT)->scale);
    g_autoptr(Drawing) sheet = drawing_new();
    for (guint i = 0; i < lesson->layers->len; i++) {
        const Layer *layer = &g_array_index(lesson->layers, Layer, i);
        if (layer->first_step + 1 == lesson->steps->len)
            scale_into(layer->drawing, 0, factor, sheet);
    }
    const guint first = sheet->items->len;
    Dimensioner dimensioner = dimensioner_new(sheet);
    for (guint i = 0; i < sizes->len; i++) {
        const Size *size = &g_array_index(sizes, Size, i);
        const int place = view_for(builder->layout, size, g_bit_nth_msf(views, -1));
        View view = *layout_view(builder->layout, place);
        view.scale *= factor;
        view.offset = vec2_scale(view.offset, factor);
        if ((views & VIEW_BIT(place)) && size_suitability(size, &view) > 0)
            size_draw(size, &view, &dimensioner, 0);
    }
    dimensioner_clear(&dimensioner);
    scale_into(
        sheet, first, 1 / factor,
        sketch_paper(sketch_in(builder_sketch(builder, LIFE_STEP), g_bit_nth_lsf(views, -1))));
}

void measures_draw(Builder *builder)
{
    g_autoptr(GArray) sizes = wanted_sizes(builder);
    if (placing_applies(builder->lesson))
        placing_draw(builder, sizes);
    draw_sizes(builder, sizes, PRINCIPAL_VIEWS);
}

void measures_draw_rest(Builder *builder, int view)
{
    g_autoptr(GArray) sizes = wanted_sizes(builder);
    if (!placing_applies(builder->lesson))
        draw_sizes(builder, sizes, VIEW_BIT(view));
}
