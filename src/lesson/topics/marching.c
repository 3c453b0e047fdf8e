/* The lesson on marching: hunting, tracing and sorting. */
#include "survey/marching.h"

#include "geometry/foot.h"
#include "geometry/polyline.h"
#include "lesson/topics/method.h"

#include <glib/gi18n.h>

/* Shares of the objects' size: an arrow, and a step long enough to be seen. */
static const double ARROW = 0.12;
static const double SHOWN_STEP = 0.05;
enum {
    MAX_NAMED_PIECES = 8
};

/* The hunt whose second projection is longest shows the method best. */
static GArray *clearest_hunt(const Walk *walk, const GArray *seeds, Vec3 *start)
{
    GArray *best = NULL;
    double longest = -1;
    for (guint i = 0; i < seeds->len; i++) {
        g_autoptr(GArray) path = polyline_new();
        Vec3 point = polyline_point(seeds, i);
        if (!marching_hunt(walk, &point, path))
            continue;
        const double length =
            path->len > 2 ? vec3_distance(polyline_point(path, 1), polyline_point(path, 2)) : 0;
        if (length > longest) {
            longest = length;
            *start = point;
            g_clear_pointer(&best, g_array_unref);
            best = g_steal_pointer(&path);
        }
    }
    return best;
}

static void teach_hunt(Builder *builder, const GArray *path, Vec3 start)
{
    builder_step(
        builder, "hunt", _("Hunting"),
        ngettext("From P, drop the normal to the other surface, and from its foot back to the "
                 "first. After %u projection the normal is shorter than the tolerance, at A₁.",
                 "From P, drop the normal to the other surface, and from its foot back to the "
                 "first. After %u projections the normal is shorter than the tolerance, at A₁.",
                 path->len - 1),
        path->len - 1);
    const Sketch sketch = builder_sketch(builder, LIFE_STEP);
    g_autoptr(GArray) found = g_array_append_vals(polyline_new(), &start, 1);
    topic_polyline(sketch, (Ink){ROLE_AUXILIARY, OWNER_AUXILIARY}, path);
    for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++)
        sketch_point(sketch_in(sketch, view), OWNER_AUXILIARY, MARK_DOT, polyline_point(path, 0),
                     "P");
    topic_find_points(builder, "A", found);
}

static void draw_arrow(Sketch sketch, Owner owner, Vec3 from, Vec3 direction, const char *name)
{
    const Vec3 tip = vec3_step(from, direction, ARROW * sketch.layout->size);
    for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++) {
        if (vec3_length(vec3_cross(direction, layout_view(sketch.layout, view)->toward)) < ARROW)
            continue;
        sketch_arrow(sketch_in(sketch, view), (Ink){ROLE_CONSTRUCTION, owner}, from, tip);
        sketch_name(sketch_in(sketch, view), owner, name, &tip, 1);
    }
}

static void teach_step(Builder *builder, const Walk *walk, Vec3 start)
{
    const Vec3 tangent = vec3_unit(walk_tangent(walk->objects, start));
    builder_step(builder, "direction", _("The way on"),
                 _("The curve lies in both surfaces, so it is square to both normals: its tangent "
                   "is T = N₁ × N₂ = %s."),
                 point_phrase(tangent, 2).text);
    const Sketch sketch = builder_sketch(builder, LIFE_STEP);
    for (int side = 0; side < 2; side++)
        draw_arrow(sketch, owner_of(side), start, object_foot(walk->objects[side], start).normal,
                   side == 0 ? "N1" : "N2");
    draw_arrow(sketch, OWNER_AUXILIARY, start, tangent, "T");

    const Vec3 guess = vec3_step(start, tangent, SHOWN_STEP * builder->layout->size);
    Vec3 next = guess;
    if (!walk_settle(walk, &next))
        return;
    builder_step(builder, "step", _("One step"),
                 _("A step along T leaves the curve, here by %s, and Newton’s method brings it "
                   "back to B₁. A real step is made so short that its chord keeps the tolerance."),
                 builder_length(builder, vec3_distance(guess, next)).text);
    g_autoptr(GArray) way = g_array_append_vals(polyline_new(), (Vec3[]){start, guess, next}, 3);
    topic_polyline(builder_sketch(builder, LIFE_STEP), (Ink){ROLE_AUXILIARY, OWNER_AUXILIARY}, way);
    topic_find_points(builder, "B", g_array_remove_range(way, 0, 2));
}

static void teach_pieces(Builder *builder, Walk *walk, Vec3 start)
{
    walk_from(walk, start);
    builder_end_stage(builder);
    builder_step(builder, "trace", _("Tracing"), "%s",
                 _("Step on until the curve closes, reaches a rim or an edge, or the normals fall "
                   "together. Unless it has closed, do the same the other way."));
    for (guint i = 0; i < walk->pieces->len; i++)
        topic_marks(builder_sketch(builder, LIFE_STEP), OWNER_NONE, MARK_SPECK,
                    g_ptr_array_index(walk->pieces, i));

    const guint hits = marching_trace(walk);
    builder_step(builder, "pieces", _("The other hunts"),
                 ngettext("%u hunt reaches the curve.", "%u hunts reach the curve.", hits), hits);
    builder_say(
        builder,
        ngettext(
            "Only one that ends off the known pieces starts a new one, and so there is %u piece.",
            "Only one that ends off the known pieces starts a new one, and so there are %u pieces.",
            walk->pieces->len),
        walk->pieces->len);
    const Sketch sketch = builder_sketch(builder, LIFE_STEP);
    for (guint i = 0; i < walk->pieces->len; i++) {
        topic_polyline(sketch, (Ink){ROLE_AUXILIARY, OWNER_AUXILIARY},
                       g_ptr_array_index(walk->pieces, i));
        if (i < MAX_NAMED_PIECES)
            sketch_name_along(sketch_edge(sketch), OWNER_AUXILIARY,
                              phrase_printf("%c", 'a' + i).text,
                              g_ptr_array_index(walk->pieces, i));
    }
}

static void teach(Builder *builder)
{
    if (!method_teach_given(builder, METHOD_MARCHING,
                            _("Find one point of the curve, and walk along the curve from there. "
                              "The work has three phases: hunting, tracing and sorting.")))
        return;
    g_auto(Walk) walk = walk_new(builder->lesson->objects, builder->options);
    g_autoptr(GArray) seeds = marching_seeds(walk.objects);
    Vec3 start = {0, 0, 0};
    g_autoptr(GArray) path = clearest_hunt(&walk, seeds, &start);
    builder_step(
        builder, "seeds", _("Where to start"), "%s",
        _("Spread a coarse net of points over the smaller surface. A hunt begins at each."));
    topic_marks(builder_sketch(builder, LIFE_STEP), OWNER_AUXILIARY, MARK_DOT, seeds);
    if (path != NULL) {
        teach_hunt(builder, path, start);
        teach_step(builder, &walk, start);
        teach_pieces(builder, &walk, start);
    }
    method_teach_answer(builder, METHOD_MARCHING,
                        _("Sort the pieces: those whose ends meet make one branch, and where more "
                          "than two ends meet there is a double point."));
}

const Construction CONSTRUCTION_MARCHING = {
    .name = "marching",
    .title = N_("Marching"),
    .summary = N_("The computer’s way: marching."),
    .symbol = "R",
    .prepare = topic_prepare,
    .teach = teach,
};
