#include "lesson/telling/measures.h"

#include "geometry/tolerance.h"
#include "lesson/drafting/monge.h"
#include "lesson/telling/placing.h"
#include "sheet/size-figures.h"

#include <string.h>

/* The dimensions are set out as for a sheet on which the objects are so many millimetres across. */
static const double SIZE_ON_SHEET = 190;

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

/* Those that a task would state: not a start that follows from other sizes, nor a cutter's spare
 * one.
 */
static bool is_wanted(const Builder *builder, const Size *size)
{
    const char *name = strrchr(size->id.text, '.') + 1;
    if (g_str_equal(name, "start") && !is_round(size->value))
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

/* Whether two lengths span the same stretch of one direction. */
static bool say_the_same(const Size *first, const Size *second, double margin)
{
    if (first->kind != SIZE_LENGTH || second->kind != SIZE_LENGTH)
        return false;
    const Line along = {first->points[0], vec3_unit(vec3_sub(first->points[1], first->points[0]))};
    const Interval span = interval_between(line_height(along, second->points[0]),
                                           line_height(along, second->points[1]));
    return fabs(span.lo) + fabs(span.hi - first->value) + fabs(second->value - first->value) <=
           margin;
}

/* A side of a cutter that stands out of the body at one end is given only as far as it cuts, which
 * also says where it lies. Returns whether it is such a side. */
static bool shorten_to_cut(const Builder *builder, Size *size)
{
    const Lesson *lesson = builder->lesson;
    const int cutter = lesson->objects[1]->is_cutter;
    const char *id = lesson->objects[cutter]->id;
    if (!lesson->objects[cutter]->is_cutter || !object_is_body(lesson->objects[1 - cutter]) ||
        !(g_str_equal(size->id.text, phrase_printf("%s.width", id).text) ||
          g_str_equal(size->id.text, phrase_printf("%s.depth", id).text)))
        return false;
    g_auto(Extent) extent = extent_new();
    shell_add_to_extent(part_shell(lesson->part, lesson->object_index[1 - cutter])->shell, &extent);
    const Line along = {size->points[0], vec3_unit(vec3_sub(size->points[1], size->points[0]))};
    const Interval body = extent_along(&extent, along);
    const Interval cut = interval_meet(body, (Interval){0, size->value});
    if ((body.lo > 0) == (body.hi < size->value) || !(cut.lo < cut.hi))
        return false;
    size->value = interval_width(cut);
    size->text = builder_number(builder, size->value);
    for (int end = 0; end < 2; end++)
        size->points[end] = line_at(along, interval_at(cut, end));
    return true;
}

/* Whether it places a cutter along a direction in which `cut` has done that. */
static bool places_along(const Size *size, const Size *cut)
{
    const char *name = strrchr(size->id.text, '.') + 1;
    return strncmp(size->id.text, cut->id.text, (size_t)(name - size->id.text)) == 0 &&
           (g_str_equal(name, "height") || g_str_has_prefix(name, "offset")) &&
           directions_are_parallel(vec3_unit(vec3_sub(size->points[1], size->points[0])),
                                   vec3_unit(vec3_sub(cut->points[1], cut->points[0])));
}

static GArray *wanted_sizes(const Builder *builder)
{
    g_autoptr(GArray) all = sizes_of(sightings_given_part(builder->sightings));
    g_autofree bool *is_cut = g_new0(bool, all->len + 1);
    GArray *sizes = g_array_new(FALSE, FALSE, sizeof(Size));
    for (guint i = 0; i < all->len; i++)
        is_cut[i] = shorten_to_cut(builder, &g_array_index(all, Size, i));
    for (guint i = 0; i < all->len; i++) {
        const Size *size = &g_array_index(all, Size, i);
        bool is_needed = is_wanted(builder, size);
        for (guint k = 0; k < all->len && is_needed; k++)
            is_needed = !is_cut[k] || !places_along(size, &g_array_index(all, Size, k));
        for (guint k = 0; k < sizes->len && is_needed; k++)
            is_needed = !say_the_same(&g_array_index(sizes, Size, k), size,
                                      TOLERANCE_GIVEN * builder->layout->size);
        if (is_needed)
            g_array_append_vals(sizes, size, 1);
    }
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

/* The height and the shift of an oblique body are measured to the point straight above its base. */
static void tie_to_bodies(Builder *builder)
{
    for (int i = 0; i < 4; i++) {
        const Object *object = builder->lesson->objects[i / 2];
        Interval heights;
        if (!object_is_body(object))
            continue;
        const Line axis = object_axis(object, &heights);
        const Line upright = {line_at(axis, heights.lo), object->surface.frame.z};
        const Vec3 end = line_at(axis, heights.hi);
        if (!directions_are_parallel(axis.direction, upright.direction))
            sketch_line(sketch_in(builder_sketch(builder, LIFE_STEP), i % 2),
                        (Ink){ROLE_DIMENSION, OWNER_NONE},
                        line_at(upright, line_height(upright, end)), end);
    }
}

void measures_draw(Builder *builder)
{
    g_autoptr(GArray) sizes = wanted_sizes(builder);
    if (placing_applies(builder->lesson))
        placing_draw(builder, sizes);
    tie_to_bodies(builder);
    draw_sizes(builder, sizes, PRINCIPAL_VIEWS);
}

void measures_draw_rest(Builder *builder, int view)
{
    g_autoptr(GArray) sizes = wanted_sizes(builder);
    if (!placing_applies(builder->lesson))
        draw_sizes(builder, sizes, VIEW_BIT(view));
}
