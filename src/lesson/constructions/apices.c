/* Two cones, cylinders, pyramids or prisms, cut by planes through their apices or along their
 * rulings. */
#include "lesson/families/apices.h"

#include "lesson/constructions/one-plane.h"
#include "lesson/drafting/loops.h"
#include "lesson/drafting/sections.h"
#include "lesson/telling/ending.h"
#include "lesson/telling/keys.h"
#include "lesson/telling/names.h"
#include "lesson/telling/naming.h"
#include "lesson/telling/ordinary.h"
#include "lesson/telling/setting.h"

#include <glib/gi18n.h>

/* The line through the apices must meet the plane of the leading base this many of its radii from
 * its centre. To stay on the paper, it must do so within this many radii of the larger body. */
static const double NEAREST_VERTEX = 1.05;
static const double FARTHEST_VERTEX = 3;

/* A share of the objects' size. */
static const double TRACE_BEYOND = 0.05;

/* A polyhedron must have its base true in the front view or the plan. */
static bool is_ruled(const Object *object)
{
    if (object->polyhedron != NULL)
        return fabs(object->polyhedron->frame.z.y) == 1 || fabs(object->polyhedron->frame.z.z) == 1;
    return object->meridian != NULL && !surface_is_partial(&object->surface) &&
           (object->shape == SHAPE_CYLINDER || object->shape == SHAPE_CONE);
}

typedef struct {
    Circle base;
    Vec3 apex; /* of a cylinder, the direction of its rulings */
    bool has_apex;
} Ruled;

/* Its base counts as the circle round the corners. */
static Ruled ruled_of_polyhedron(const Polyhedron *polyhedron)
{
    const guint count = polyhedron->base->len;
    const Vec3 top = polyhedron_corner(polyhedron, 0, 1);
    Ruled ruled = {
        {{0, 0, 0}, polyhedron->frame.z, 0},
        polyhedron->has_apex ? top : vec3_unit(vec3_sub(top, polyhedron_corner(polyhedron, 0, 0))),
        polyhedron->has_apex};
    for (guint i = 0; i < count; i++)
        ruled.base.centre =
            vec3_step(ruled.base.centre, polyhedron_corner(polyhedron, i, 0), 1.0 / count);
    for (guint i = 0; i < count; i++)
        ruled.base.radius =
            fmax(ruled.base.radius,
                 vec3_distance(ruled.base.centre, polyhedron_corner(polyhedron, i, 0)));
    return ruled;
}

static Ruled ruled_of(const Object *object)
{
    if (object->polyhedron != NULL)
        return ruled_of_polyhedron(object->polyhedron);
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
    const bool has_faces =
        plan->objects[0]->polyhedron != NULL || plan->objects[1]->polyhedron != NULL;
    for (int side = 0; side < 2 && has_faces; side++)
        if (plan->objects[side]->is_cutter || object_is_ever_end_on(plan->objects[side]))
            return FIT_ON_REQUEST;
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
    task->limits_first = true;
    task->may_need = NEED_SIDE;
    task->lead = !may_lead(&lesson->plan, 0) ||
                 (lesson->objects[0]->polyhedron != NULL && may_lead(&lesson->plan, 1));
    for (int side = 0; side < 2; side++)
        task->needs |= lesson->objects[side]->polyhedron == NULL ? need_end_of(side) : 0;
}

static void begin_sheaves(const Teller *teller)
{
    Builder *builder = teller->builder;
    const bool has_apex[] = {model_ruled_facet(teller->solution->models[0])->kind == FACET_CONE,
                             model_ruled_facet(teller->solution->models[1])->kind == FACET_CONE};
    const char *title = _("What the planes share");
    if (has_apex[0] && has_apex[1])
        builder_step(builder, "sheaf", title, "%s",
                     _("Every such plane holds both apices, so join them in the line s."));
    else if (has_apex[0] || has_apex[1])
        builder_step(builder, "sheaf", title,
                     _("Every such plane holds the line s through the apex of %s and parallel to "
                       "%s, so draw that."),
                     builder_name(builder, has_apex[1]), builder_name(builder, has_apex[0]));
    else
        builder_step(builder, "sheaf", title,
                     _("Every such plane is parallel to both bodies, so draw the line s from the "
                       "top of %s, parallel to %s."),
                     builder_name(builder, teller->solution->task.lead),
                     builder_name(builder, 1 - teller->solution->task.lead));
}

static void say_traces(Builder *builder, const Sheaf sheaves[2], bool is_shared)
{
    const bool has_vertex[] = {sheaves[0].vertex != NO_MOVE, sheaves[1].vertex != NO_MOVE};
    if (has_vertex[0] && is_shared)
        builder_say(builder, "%s",
                    _("Project the point U₁ where s crosses the plane of the bases: the traces of "
                      "all the planes pass through it."));
    else if (has_vertex[0] && has_vertex[1])
        builder_say(builder,
                    _("Project the points where s crosses the planes of the bases: all traces pass "
                      "through U₁ for %s, and through U₂ for %s."),
                    builder_name(builder, 0), builder_name(builder, 1));
    else if (has_vertex[0] || has_vertex[1])
        builder_say(builder,
                    _("Project the point %s where s crosses the plane of the base of %s: there all "
                      "traces pass through it, and on the other base they are parallel to s."),
                    indexed_phrase("U", 1U + has_vertex[1]).text,
                    builder_name(builder, has_vertex[1]));
    else
        builder_say(builder, "%s",
                    _("The plane through s has the trace t on the plane of each base, and all "
                      "other traces are parallel to that."));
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
    const bool is_shared =
        sheaves[1].vertex == sheaves[0].vertex && sheaves[1].direction == sheaves[0].direction;
    const bool has_vertex = sheaves[0].vertex != NO_MOVE || sheaves[1].vertex != NO_MOVE;
    say_traces(teller->builder, sheaves, is_shared);
    for (int side = 0; side < 2 - is_shared; side++) {
        const int view = model_ruled_facet(teller->solution->models[side])->base_view;
        const MoveId vertex = sheaves[side].vertex;
        const Phrase name = phrase_printf("U%d", side + 1);
        if (vertex == NO_MOVE) {
            teller_draw_auxiliary(teller, sheaves[side].direction);
            teller_name(teller, has_vertex ? NO_MOVE : sheaves[side].direction, view, "t", true);
            teller_make_lasting(teller, sheaves[side].direction);
            continue;
        }
        teller_draw(teller, vertex);
        teller_make_lasting(teller, vertex);
        sketch_point(sketch_in(builder_sketch(teller->builder, LIFE_AUXILIARIES), view),
                     OWNER_AUXILIARY, MARK_POINT,
                     monge_place(teller->monge, view, vertex, sheaves[side].line.line.origin),
                     name.text);
    }
    teller_end_stage(teller);
}

static bool meets_curve(const Solution *solution, const Limit *limit)
{
    for (guint i = 0; i < solution->finds->len && limit->trace != NO_MOVE; i++)
        if (carrier_distance(&solution->monge, &limit->ruling,
                             solution_find(solution, i)->spot.at) <= solution_margin(solution))
            return true;
    return false;
}

/* They decide the penetration, unless a body ends too soon. */
static void say_penetration(const Teller *teller, const guint counts[2])
{
    const Penetration penetration = loops_penetration(teller->solution, loops_of(teller->drafting));
    if (penetration == PENETRATION_PARTIAL && counts[0] == 1 && counts[1] == 1)
        builder_say(teller->builder, "%s",
                    _("One touches each base, so some rulings of each body miss the other, and the "
                      "penetration is partial."));
    else if (penetration == PENETRATION_FULL && counts[0] * counts[1] == 0 &&
             counts[0] + counts[1] == 2)
        builder_say(teller->builder,
                    _("Both touch the base of %s, so all of it goes through the other body, and "
                      "the penetration is full."),
                    builder_name(teller->builder, counts[1] > 0));
}

/* Beyond the bases, so that it shows even where it runs along an outline. */
static void produce_across_bases(const Teller *teller, MoveId trace, int side)
{
    const Monge *monge = teller->monge;
    const Facet *own = model_ruled_facet(teller->solution->models[side]);
    const Vec2 along = board_move(monge->board, trace)->result.direction;
    for (int i = 0; i < 4; i++) {
        const Circle *base = &model_ruled_facet(teller->solution->models[i / 2])->base.circle;
        const double reach =
            (base->radius + TRACE_BEYOND * monge->layout->size) * monge_scale(monge);
        if (circles_share_plane(base, &own->base.circle, solution_margin(teller->solution)))
            board_produce(monge->board, trace,
                          vec2_step(monge_picture(monge, own->base_view, base->centre), along,
                                    i % 2 == 0 ? reach : -reach));
    }
}

static void tell_limits(Teller *teller)
{
    Builder *builder = teller->builder;
    guint counts[] = {0, 0};
    for (int i = 0; i < 4; i++) {
        const int side = i / 2;
        const Limit limit = apices_limit(teller->solution, side, i % 2 == 0 ? 1 : -1);
        if (!meets_curve(teller->solution, &limit))
            continue;
        if (counts[0] + counts[1] == 0)
            builder_step(builder, "range", _("The limiting planes"), "%s",
                         _("Draw the traces λ that just touch one base and still cut the other: "
                           "only the planes between them meet both bodies."));
        counts[side]++;
        produce_across_bases(teller, limit.trace, side);
        teller_draw_auxiliary(teller, limit.trace);
        teller_name(teller, limit.trace,
                    model_ruled_facet(teller->solution->models[side])->base_view, "λ", true);
    }
    if (counts[0] + counts[1] > 0)
        say_penetration(teller, counts);
    teller_end_stage(teller);
}

/* The diameter along which the traces are measured, named at the end toward which they count. */
static void draw_diameter(const Teller *teller, const Auxiliary *plane)
{
    const int lead = teller->solution->task.lead;
    const Line diameter = apices_diameter(teller->solution, lead);
    const double reach = fmax(ruled_of(teller->builder->lesson->objects[lead]).base.radius,
                              interval_magnitude(teller->builder->lesson->sweep)) +
                         TRACE_BEYOND * teller->monge->layout->size;
    const Vec3 tip = line_at(diameter, reach);
    const Sketch sketch = sketch_in(builder_sketch(teller->builder, LIFE_AUXILIARIES), plane->view);
    sketch_arrow(sketch, (Ink){ROLE_PROJECTOR, OWNER_AUXILIARY}, line_at(diameter, -reach), tip);
    sketch_quantity(sketch, OWNER_AUXILIARY, "d", &tip, 1);
    sketch_point(sketch_in(builder_sketch(teller->builder, LIFE_STEP), plane->view),
                 OWNER_AUXILIARY, MARK_DOT, line_at(diameter, plane->measure), "N");
}

static void tell_one_plane(Teller *teller)
{
    Builder *builder = teller->builder;
    g_autoptr(GPtrArray) finds = ordinary_begin_first(teller);
    if (finds == NULL)
        return;
    const Auxiliary *plane = solution_auxiliary(teller->solution, 0);
    const int lead = teller->solution->task.lead;
    const Phrase title =
        phrase_printf(_("One plane, %s"), builder_measure(builder, plane->measure).text);
    const Phrase measure = builder_measure(builder, plane->measure);
    const Sheaf sheaves[] = {apices_sheaf(teller->solution, 0),
                             apices_sheaf(teller->solution, lead)};
    if (sheaves[1].vertex != NO_MOVE)
        builder_step(builder, "plane", title.text,
                     _("Through the centre of the base of %s draw the scale d, square to the line "
                       "that joins that centre to %s; mark N on the scale at %s, and draw the "
                       "trace α through both points."),
                     builder_name(builder, lead),
                     indexed_phrase("U", sheaves[1].vertex == sheaves[0].vertex ? 1 : 2).text,
                     measure.text);
    else
        builder_step(
            builder, "plane", title.text,
            _("Through the centre of the base of %s draw the scale d, square to the traces; mark N "
              "on it at %s, and draw the trace α through N, parallel to the others."),
            builder_name(builder, lead), measure.text);
    draw_diameter(teller, plane);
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

static char *trace_text(const char *measure, guint points, const char *names)
{
    if (points == 0)
        return PLANE_WORDS.text(measure, points, names);
    return g_strdup_printf(
        _("Repeat with the trace that crosses the scale at %s. Its rulings cross in %s."), measure,
        names);
}

static const char *method_for(const Solution *solution)
{
    const bool has_apex = model_ruled_facet(solution->models[0])->kind == FACET_CONE ||
                          model_ruled_facet(solution->models[1])->kind == FACET_CONE;
    if (!has_apex)
        return _("A plane that runs along both bodies cuts each in straight lines, so take such "
                 "planes.");
    return solution_has_polyhedron(solution)
               ? _("A plane through the apex of a body, or along it if it has none, cuts it in "
                   "straight lines, so take planes that do this for both.")
               : _("A plane through the apex of a cone, or along a cylinder, cuts it in straight "
                   "rulings, so take planes that do this for both.");
}

static void teach(Builder *builder)
{
    g_auto(Teller) teller = teller_for(builder);
    setting_state_task(&teller, "given");
    builder_say(builder, "%s", method_for(teller.solution));
    setting_add_views(&teller);
    if (teller.solution->finds->len > 0) {
        tell_sheaves(&teller);
        tell_limits(&teller);
    }
    keys_tell(&teller, REASON_LIMIT);
    keys_tell_all(&teller);
    tell_one_plane(&teller);
    ordinary_tell_rest(&teller, teller.solution->has_first
                                    ? &(AuxiliaryWords){PLANE_WORDS.title, trace_text}
                                    : &PLANE_WORDS);
    ending_tell(&teller);
}

const Construction CONSTRUCTION_APICES = {
    .name = "apices",
    .title = N_("Planes through the apices"),
    .summary = N_("Planes through the apices cut both in straight lines."),
    .symbol = "d",
    .fit = fit,
    .pose = pose,
    .teach = teach,
};
