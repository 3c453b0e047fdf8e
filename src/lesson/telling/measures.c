#include "lesson/telling/measures.h"

#include "geometry/tolerance.h"
#include "sheet/size-figures.h"

#include <glib/gi18n.h>
#include <string.h>

/* The dimensions are set out as for a sheet on which the objects are so many millimetres across. */
static const double SIZE_ON_SHEET = 190;

static Phrase chief_sizes(const Builder *builder, const Object *object)
{
    if (object->polyhedron != NULL && !object->is_cutter)
        return phrase_printf("h\u00a0=\u00a0%s",
                             builder_number(builder, fabs(object->polyhedron->heights[1] -
                                                          object->polyhedron->heights[0]))
                                 .text);
    if (object->meridian == NULL || object->shape == SHAPE_MERIDIAN)
        return (Phrase){""};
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

/* A circle is dimensioned where it is seen true, if it is. */
static int view_for(const Size *size, const View views[2])
{
    for (int view = VIEW_FRONT; view <= VIEW_PLAN && size->kind == SIZE_DIAMETER; view++)
        if (directions_are_parallel(size->directions[0], views[view].toward))
            return view;
    return size_suitability(size, &views[VIEW_PLAN]) > size_suitability(size, &views[VIEW_FRONT])
               ? VIEW_PLAN
               : VIEW_FRONT;
}

void measures_draw(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    View views[] = {*layout_view(builder->layout, VIEW_FRONT),
                    *layout_view(builder->layout, VIEW_PLAN)};
    const double factor = SIZE_ON_SHEET / (lesson->part->size * views[0].scale);
    g_autoptr(Drawing) sheet = drawing_new();
    for (guint i = 0; i < lesson->layers->len; i++) {
        const Layer *layer = &g_array_index(lesson->layers, Layer, i);
        if (layer->first_step + 1 == lesson->steps->len)
            scale_into(layer->drawing, 0, factor, sheet);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(views); i++) {
        views[i].scale *= factor;
        views[i].offset = vec2_scale(views[i].offset, factor);
    }
    const guint first = sheet->items->len;
    g_autoptr(GArray) sizes = sizes_of(sightings_given_part(builder->sightings));
    Dimensioner dimensioner = dimensioner_new(sheet);
    for (guint i = 0; i < sizes->len; i++) {
        const Size *size = &g_array_index(sizes, Size, i);
        const View *view = &views[view_for(size, views)];
        if (is_wanted(builder, size) && size_suitability(size, view) > 0)
            size_draw(size, view, &dimensioner, 0);
    }
    dimensioner_clear(&dimensioner);
    scale_into(sheet, first, 1 / factor,
               sketch_paper(sketch_in(builder_sketch(builder, LIFE_STEP), VIEW_FRONT)));
}
