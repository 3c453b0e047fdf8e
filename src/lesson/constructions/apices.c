/* Two cones or cylinders, cut by planes through their apices or along their rulings. */
#include "lesson/families/apices.h"

#include "lesson/constructions/one-plane.h"
#include "lesson/telling/ending.h"
#include "lesson/telling/keys.h"
#include "lesson/telling/ordinary.h"
#include "lesson/telling/setting.h"

#include <glib/gi18n.h>

/* The line through the apices must meet the plane of the leading base this many of its radii from
 * its centre. To stay on the paper, it must do so within this many radii of the larger body. */
static const double NEAREST_VERTEX = 1.05;
static const double FARTHEST_VERTEX = 3;

static bool is_ruled(const Object *object)
{
    return object->meridian != NULL && !surface_is_partial(&object->surface) &&
           (object->shape == SHAPE_CYLINDER || object->shape == SHAPE_CONE);
}

typedef struct {
    Circle base;
    Vec3 apex; /* of a cylinder, the direction of its rulings */
    bool has_apex;
} Ruled;

static Ruled ruled_of(const Object *object)
{
    const Line upright = surface_axis(&object->surface);
    guint index = 0;
    while (index + 1 < meridian_length(object->meridian) &&
           meridian_piece(object->meridian, index)->c[1].y == 0)
        index++;
    const Piece *ruling = meridian_piece(object->meridian, index);
    const bool widens = fabs(piece_end(ruling).x) > fabs(piece_start(ruling).x);
    const Vec2 rim = widens ? piece_end(ruling) : piece_start(ruling);
    Interval heights;
    Ruled ruled = {
        {shear_point(&object->shear, line_at(upright, rim.y)), upright.direction, fabs(rim.x)},
        object_axis(object, &heights).direction,
        ruling->c[1].x != 0};
    if (ruled.has_apex)
        ruled.apex = shear_point(
            &object->shear, line_at(upright, piece_at(ruling, -ruling->c[0].x / ruling->c[1].x).y));
    return ruled;
}

/* From the centre of that base; infinite if the traces are parallel. */
static double vertex_distance(const Plan *plan, int side)
{
    const Ruled ruled[] = {ruled_of(plan->objects[0]), ruled_of(plan->objects[1])};
    const int from = !ruled[0].has_apex;
    const Circle *base = &ruled[side].base;
    const Line line = {ruled[from].apex,
                       ruled[1 - from].has_apex
                           ? vec3_unit(vec3_sub(ruled[1 - from].apex, ruled[from].apex))
                           : ruled[1 - from].apex};
    if (!ruled[from].has_apex || directions_are_square(line.direction, base->normal))
        return INFINITY;
    const Vec3 vertex = line_at(line, vec3_dot(vec3_sub(base->centre, line.origin), base->normal) /
                                          vec3_dot(line.direction, base->normal));
    return vec3_distance(vertex, base->centre);
}

static bool may_lead(const Plan *plan, int side)
{
    return vertex_distance(plan, side) > NEAREST_VERTEX * ruled_of(plan->objects[side]).base.radius;
}

static Fit fit(const Plan *plan)
{
    if (!is_ruled(plan->objects[0]) || !is_ruled(plan->objects[1]) ||
        plan->method == METHOD_COAXIAL || !(may_lead(plan, 0) || may_lead(plan, 1)))
        return FIT_NONE;
    const Ruled ruled[] = {ruled_of(plan->objects[0]), ruled_of(plan->objects[1])};
    if (ruled[0].has_apex == ruled[1].has_apex &&
        (ruled[0].has_apex ? vec3_distance(ruled[0].apex, ruled[1].apex) < SMALLEST_LENGTH
                           : plan->method != METHOD_FACES ||
                                 directions_are_parallel(ruled[0].apex, ruled[1].apex)))
        return FIT_NONE;
    for (int side = 0; side < 2; side++)
        if (isfinite(vertex_distance(plan, side)) &&
            vertex_distance(plan, side) > FARTHEST_VERTEX * objects_ball(plan->objects).radius)
            return FIT_ON_REQUEST;
    return FIT_APICES;
}

static void pose(Lesson *lesson, Task *task)
{
    task->family = &FAMILY_APICES;
    task->find_limits = apices_find_limits;
    task->lead = !may_lead(&lesson->plan, 0);
    task->needs = NEED_END_OF_FIRST | NEED_END_OF_SECOND;
}

static void begin_sheaves(const Teller *teller)
{
    Builder *builder = teller->builder;
    const bool has_apex[] = {apices_facet(teller->solution->models[0])->kind == FACET_CONE,
                             apices_facet(teller->solution->models[1])->kind == FACET_CONE};
    const char *title = _("What the planes share");
    if (has_apex[0] && has_apex[1])
        builder_step(builder, "sheaf", title, "%s",
                     _("Every plane holds the line s through both apices."));
    else if (has_apex[0] || has_apex[1])
        builder_step(builder, "sheaf", title,
                     _("Every plane holds the line s through the apex of %s, parallel to the "
                       "rulings of %s."),
                     builder_name(builder, has_apex[1]), builder_name(builder, has_apex[0]));
    else
        builder_step(
            builder, "sheaf", title, "%s",
            _("Every plane is parallel to both axes, so draw a line s from the end of one axis, "
              "parallel to the other."));
}

static void tell_sheaves(Teller *teller)
{
    const Sheaf sheaves[] = {apices_sheaf(teller->solution, 0), apices_sheaf(teller->solution, 1)};
    const int lead = teller->solution->task.lead;
    begin_sheaves(teller);
    for (int side = 0; side < 2; side++)
        teller_plan_move(teller, sheaves[side].vertex != NO_MOVE ? sheaves[side].vertex
                                                                 : sheaves[side].direction);
    for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++) {
        const MoveId line = straight_picture(teller->monge, &sheaves[lead].line, view);
        teller_draw_auxiliary(teller, line);
        teller_name(teller, line, view, "s", true);
    }
    for (int side = 0; side < 2; side++) {
        const int view = apices_facet(teller->solution->models[side])->base_view;
        const MoveId vertex = sheaves[side].vertex;
        const Phrase name = phrase_printf("M%d", side + 1);
        teller_draw(teller, vertex != NO_MOVE ? vertex : sheaves[side].direction);
        if (side == 1 && vertex == sheaves[0].vertex &&
            sheaves[1].direction == sheaves[0].direction)
            continue;
        if (vertex == NO_MOVE) {
            builder_say(teller->builder, _("On the base of %s all traces are parallel."),
                        builder_name(teller->builder, side));
            continue;
        }
        builder_say(teller->builder, _("On the base of %s all traces pass through %s."),
                    builder_name(teller->builder, side), spoken_name(name.text).text);
        teller_make_lasting(teller, vertex);
        sketch_point(sketch_in(builder_sketch(teller->builder, LIFE_AUXILIARIES), view),
                     OWNER_AUXILIARY, MARK_POINT,
                     monge_place(teller->monge, view, vertex, sheaves[side].line.line.origin),
                     name.text);
    }
    teller_end_stage(teller);
}

static void tell_one_plane(Teller *teller)
{
    Builder *builder = teller->builder;
    g_autoptr(GPtrArray) finds = ordinary_begin_first(teller);
    if (finds == NULL)
        return;
    const Auxiliary *plane = solution_auxiliary(teller->solution, 0);
    const int lead = teller->solution->task.lead;
    builder_step(
        builder, "plane",
        phrase_printf(_("One plane, %s"), builder_measure(builder, plane->measure).text).text,
        _("Draw one of these traces, α, across the base of %s, %s from its centre."),
        builder_name(builder, lead), builder_length(builder, plane->distance).text);
    if (finds_at(finds, 0)->auxiliary != plane->in[plane->view])
        builder_say(
            builder, "%s",
            _("The trace on the other base meets it where the planes of the two bases do."));
    teller_draw_auxiliary(teller, plane->in[plane->view]);
    teller_name(teller, plane->in[plane->view], plane->view, "α", true);
    if (teller_has_planned(teller, finds_at(finds, 0)->auxiliary))
        teller_draw(teller, finds_at(finds, 0)->auxiliary);
    one_plane_tell_sections(teller, finds);
}

static void teach(Builder *builder)
{
    g_auto(Teller) teller = teller_for(builder);
    setting_state_task(&teller, "given");
    builder_say(builder, "%s",
                _("A plane through the apex of a cone, or along a cylinder, cuts it in straight "
                  "rulings, so take "
                  "planes that do this for both."));
    setting_add_views(&teller);
    if (teller.solution->finds->len > 0)
        tell_sheaves(&teller);
    keys_tell(&teller, REASON_LIMIT);
    keys_tell_all(&teller);
    tell_one_plane(&teller);
    ordinary_tell_rest(&teller, &PLANE_WORDS);
    ending_tell(&teller);
}

const Construction CONSTRUCTION_APICES = {
    .name = "apices",
    .title = N_("Planes through the apices"),
    .summary = N_("Cones or cylinders: planes that cut both in rulings."),
    .symbol = "d",
    .fit = fit,
    .pose = pose,
    .teach = teach,
};
