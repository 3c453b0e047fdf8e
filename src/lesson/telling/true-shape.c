#include "lesson/telling/true-shape.h"

#include "drawing/hatch.h"
#include "geometry/polyline.h"
#include "lesson/drafting/loops.h"
#include "lesson/telling/naming.h"
#include "lesson/telling/pieces.h"
#include "lesson/telling/words.h"

#include <glib/gi18n.h>

/* Shares of the objects' size. The true shape stands off from the body by the first. */
static const double FOLD_GAP = 0.06;
static const double HATCH_SPACING = 0.02;

/* The plane, turned about a line parallel to its trace until it lies in the paper. */
typedef struct {
    const Monge *monge;
    int view;          /* shows it edge on */
    const Spot *pivot; /* depths are measured from the level of this point */
    Line hinge;        /* where a point of no depth comes to lie */
    Vec3 aside;        /* from the trace toward the hinge */
    MoveId picture;    /* of the hinge */
} Fold;

static double depth_of(const Fold *fold, Vec3 point)
{
    return vec3_dot(vec3_sub(point, fold->pivot->at), monge_toward(fold->monge, fold->view));
}

static Vec3 folded(const Fold *fold, Vec3 point)
{
    return vec3_step(line_at(fold->hinge, line_height(fold->hinge, point)), fold->aside,
                     depth_of(fold, point));
}

/* It is folded away from the other views. */
static Fold fold_of(const Teller *teller, int view, MoveId trace, const Find *start)
{
    const Monge *monge = teller->monge;
    const Layout *layout = monge->layout;
    const Model *body = teller->solution->models[0];
    const Vec3 normal = teller->builder->lesson->objects[1]->line.direction;
    const Vec2 outward = vec2_sub(box2_centre(layout->panels[view].box),
                                  box2_centre(layout->panels[monge_edge_view(monge, view)].box));
    const Vec2 leaning = vec2_add(vec2_unit(outward), (Vec2){FOLD_GAP, 0});
    Fold fold = {monge, view, &body->axis.ends[0],
                 .aside = vec3_scale(
                     normal, vec2_dot(view_vector(layout_view(layout, view), normal), leaning) < 0
                                 ? -1
                                 : 1)};
    g_auto(Extent) extent = extent_new();
    shell_add_to_extent(body->shell, &extent);
    double deepest = 0;
    for (guint i = 0; i < teller->solution->finds->len; i++)
        deepest = fmax(deepest, -depth_of(&fold, solution_find(teller->solution, i)->spot.at));
    const Line across = {start->spot.at, fold.aside};
    const double gap = FOLD_GAP * layout->size;
    const double distance =
        monge_round(monge, extent_along(&extent, across).hi + deepest + gap, gap / 2);
    const MoveId ray = board_perpendicular(monge->board, trace, start->spot.in[view]);
    fold.hinge =
        (Line){line_at(across, distance), vec3_cross(monge_toward(monge, view), fold.aside)};
    fold.picture = board_parallel(monge->board, trace,
                                  board_chosen_lay(monge->board, start->spot.in[view], ray,
                                                   monge_picture(monge, view, fold.hinge.origin)));
    return fold;
}

static MoveId fold_point(const Fold *fold, const Spot *spot)
{
    const Monge *monge = fold->monge;
    const int view = fold->view;
    const int other = monge_edge_view(monge, view);
    const MoveId picture = spot_picture(monge, spot, other);
    const MoveId ray =
        board_perpendicular(monge->board, fold->picture, spot_picture(monge, spot, view));
    const MoveId depth[] = {monge_cross(monge, other, monge_projector(monge, picture, other, view),
                                        monge_level(monge, fold->pivot->in[other], other, view),
                                        spot->at),
                            picture};
    return board_lay(monge->board, monge_cross(monge, view, ray, fold->picture, spot->at), ray,
                     depth, monge_picture(monge, view, folded(fold, spot->at)));
}

/* `shape` has the points (GArray of Vec3) of each arc. An open line is not hatched. */
static void draw_section(const Teller *teller, Sketch sketch, const GPtrArray *shape, Owner owner)
{
    g_autoptr(GArray) sides = g_array_new(FALSE, FALSE, sizeof(Vec2));
    for (guint i = 0; i < shape->len; i++) {
        const GArray *points = g_ptr_array_index(shape, i);
        sketch_polyline(sketch, (Ink){ROLE_CURVE, owner}, points);
        for (guint k = 2; k < 2 * points->len; k++)
            g_array_append_vals(
                sides, (Vec2[]){sketch_project(sketch, polyline_point(points, (k - 1) / 2))}, 1);
    }
    if (loops_of(teller->drafting).open == 0)
        hatch_draw(sketch_paper(sketch), (Ink){ROLE_PROJECTOR, OWNER_BACKGROUND}, sides,
                   HATCH_SPACING * sketch.layout->size * sketch_view(sketch)->scale);
}

static void draw_shape(const Teller *teller, const Fold *fold)
{
    g_autoptr(GPtrArray) shapes = polylines_new();
    const Sketch sketch = sketch_in(builder_sketch(teller->builder, LIFE_ALWAYS), fold->view);
    const GArray *arcs = teller->drafting->arcs;
    Interval along = INTERVAL_EMPTY;
    for (guint i = 0; i < arcs->len; i++) {
        GArray *shape = g_array_copy(arc_at(arcs, i)->points);
        for (guint k = 0; k < shape->len; k++) {
            along = interval_include(along, line_height(fold->hinge, polyline_point(shape, k)));
            g_array_index(shape, Vec3, k) = folded(fold, polyline_point(shape, k));
        }
        g_ptr_array_add(shapes, shape);
    }
    draw_section(teller, sketch, shapes, OWNER_AUXILIARY);
    along = interval_widen(along, FOLD_GAP * sketch.layout->size / 2);
    sketch_line(sketch, (Ink){ROLE_CENTRE, OWNER_BACKGROUND}, line_at(fold->hinge, along.lo),
                line_at(fold->hinge, along.hi));
}

static bool has_area(const Teller *teller)
{
    bool is_curved = teller->drafting->strokes->len > 2;
    for (guint i = 0; i < teller->drafting->strokes->len; i++)
        is_curved |=
            piece_shape(teller->drafting, stroke_at(teller->drafting->strokes, i)) != PIECE_OF_LINE;
    return is_curved && teller->solution->finds->len > 0;
}

static void tell_as_it_stands(const Teller *teller, int view)
{
    Builder *builder = teller->builder;
    const GArray *arcs = teller->drafting->arcs;
    g_autoptr(GPtrArray) shapes = polylines_new();
    builder_step(builder, "true-shape", _("The true shape"),
                 _("The section is seen in true shape %s. Take away the part that stands before "
                   "%s, and all of it is seen."),
                 words_where(builder->layout, view), builder_name(builder, 1));
    for (guint i = 0; i < arcs->len; i++)
        g_ptr_array_add(shapes, g_array_ref(arc_at(arcs, i)->points));
    draw_section(teller, sketch_in(builder_sketch(builder, LIFE_ALWAYS), view), shapes, OWNER_NONE);
}

static void name_image(const Teller *teller, const Find *find, MoveId image)
{
    if (find->probe.reason != REASON_ORDINARY && image != NO_MOVE)
        drawing_add_label(builder_paper(teller->builder, LIFE_STAGE), OWNER_NONE,
                          phrase_printf("(%s)", symbol_markup(find->label, "").text).text,
                          (Vec2[]){board_point(teller->monge->board, image)}, 1);
}

/* A whole circle on a sphere needs only its centre and one point. */
static bool tell_circle(Teller *teller, const Fold *fold)
{
    const Monge *monge = teller->monge;
    const CurveStroke *stroke = stroke_at(teller->drafting->strokes, 0);
    if (teller->drafting->strokes->len > 1 || loops_of(teller->drafting).open > 0 ||
        teller->builder->lesson->objects[0]->shape != SHAPE_SPHERE || stroke->facets[0] == NULL)
        return false;
    const Find *find = solution_find(teller->solution, 0);
    for (guint i = 0; i < teller->solution->finds->len; i++)
        if (fabs(depth_of(fold, solution_find(teller->solution, i)->spot.at)) <
            fabs(depth_of(fold, find->spot.at)))
            find = solution_find(teller->solution, i);
    const Line plane = teller->builder->lesson->objects[1]->line;
    const Ball sphere = stroke->facets[0]->ball;
    const double height = line_height(plane, sphere.centre);
    const MoveId image = fold_point(fold, &find->spot);
    const MoveId centre =
        monge_cross(monge, fold->view,
                    board_perpendicular(monge->board, fold->picture,
                                        spot_picture(monge, fold->pivot, fold->view)),
                    fold->picture, sphere.centre);
    builder_step(
        teller->builder, "true-shape", _("The true shape"),
        _("Draw a line parallel to %s, and carry the centre O and the point %s square onto it. "
          "With (O) as the centre, draw the circle through (%s): its radius is %s."),
        builder_name(teller->builder, 1), spoken_name(find->label).text,
        spoken_name(find->label).text,
        builder_length(teller->builder, sqrt(sphere.radius * sphere.radius - height * height))
            .text);
    teller_draw(teller, image);
    teller_draw(teller, centre);
    teller_name_centre(teller, spot_picture(monge, fold->pivot, fold->view), fold->view, 0);
    drawing_add_label(builder_paper(teller->builder, LIFE_STAGE), OWNER_NONE,
                      phrase_printf("(%s)", symbol_markup("O", "").text).text,
                      (Vec2[]){board_point(monge->board, centre)}, 1);
    teller_make_lasting(teller, board_circle(monge->board, centre, (MoveId[]){centre, image}));
    name_image(teller, find, image);
    return true;
}

static void tell_point_by_point(Teller *teller, const Fold *fold)
{
    Builder *builder = teller->builder;
    const Solution *solution = teller->solution;
    const int other = monge_edge_view(teller->monge, fold->view);
    const MoveId datum = monge_level(teller->monge, fold->pivot->in[other], other, fold->view);
    builder_step(builder, "true-shape", _("The true shape"),
                 _("Draw a line parallel to %s, and a perpendicular to it through each point. On "
                   "that, lay off the distance that the point has from the centre line t %s."),
                 builder_name(builder, 1), words_where(builder->layout, other));
    for (guint i = 0; i < solution->finds->len; i++)
        teller_plan_move(teller, fold_point(fold, &solution_find(solution, i)->spot));
    teller_draw_auxiliary(teller, datum);
    teller_name(teller, datum, other, "t", false);
    for (guint i = solution->finds->len; i > 0; i--) {
        const Find *find = solution_find(solution, i - 1);
        const MoveId image = fold_point(fold, &find->spot);
        teller_draw(teller, image);
        name_image(teller, find, image);
    }
    builder_step(builder, "true-shape-2", _("The true shape, joined"), "%s",
                 _("Join these points in the same order as before, and hatch the section."));
}

void true_shape_tell(Teller *teller)
{
    Builder *builder = teller->builder;
    const Solution *solution = teller->solution;
    const Vec3 normal = builder->lesson->objects[1]->line.direction;
    if (!has_area(teller) || monge_view_across(teller->monge, normal) == NO_VIEW)
        return;
    if (monge_view_along(teller->monge, normal) != NO_VIEW) {
        tell_as_it_stands(teller, monge_view_along(teller->monge, normal));
        return;
    }
    const int view = monge_looks_across(teller->monge, builder->layout->true_view, normal)
                         ? builder->layout->true_view
                         : monge_view_across(teller->monge, normal);
    Find start = *solution_find(solution, 0);
    start.spot.in[view] = spot_picture(teller->monge, &start.spot, view);
    const Fold fold =
        fold_of(teller, view, model_facet(solution->models[1], 0)->edge_on[view], &start);
    if (!tell_circle(teller, &fold))
        tell_point_by_point(teller, &fold);
    draw_shape(teller, &fold);
    teller_end_stage(teller);
}
