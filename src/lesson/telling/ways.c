#include "lesson/telling/ways.h"

#include "board/ancestry.h"
#include "board/inking.h"
#include "lesson/drafting/rulings.h"
#include "lesson/drafting/sections.h"
#include "lesson/telling/names.h"
#include "lesson/telling/naming.h"
#include "lesson/telling/words.h"

#include <glib/gi18n.h>

/* A view has no more figures of one name than this. */
enum {
    MOST_NAMESAKES = 2
};

/* The parts of a sentence. */
typedef struct {
    const Teller *teller;
    const GPtrArray *finds;
    const Find *find;    /* the first of them */
    const Facet *facet;  /* of the other object, which holds that */
    const char *line;    /* the name of the lines that are followed */
    const char *other;   /* and of the object that they pierce */
    const char *where;   /* the view in which the points are found */
    const char *edge_on; /* and that which shows the line end on, or its plane edge on */
    const char *rest;    /* all but the first of those */
    const char *points;
} Parts;

static bool divides_a_line(const Teller *teller)
{
    for (guint i = 0; i < teller->planned->len; i++)
        if (board_move(teller->monge->board, move_id_at(teller->planned, i))->ends_division)
            return true;
    return false;
}

/* Those whose own line is divided so; all, if the ratio serves only on the way to them. */
static GPtrArray *finds_divided(const Teller *teller, const GPtrArray *finds)
{
    const Board *board = teller->monge->board;
    GPtrArray *divided = g_ptr_array_new();
    for (guint i = 0; i < finds->len; i++)
        if (board_move(board, finds_at(finds, i)->spot.in[VIEW_FRONT])->ends_division ||
            board_move(board, finds_at(finds, i)->spot.in[VIEW_PLAN])->ends_division)
            g_ptr_array_add(divided, finds_at(finds, i));
    if (divided->len == 0)
        g_ptr_array_extend(divided, (GPtrArray *)finds, NULL, NULL);
    return divided;
}

static char *say_edge_on(const Parts *parts)
{
    const Object *other = parts->teller->builder->lesson->objects[1 - parts->find->probe.side];
    const bool is_cylinder = parts->facet != NULL && parts->facet->kind == FACET_CYLINDER;
    /* Translators: an object, a view, a line, the same line, views, and points. */
    return g_strdup_printf(
        object_is_plane(other) ? _("%s is seen edge on %s, so mark where %s crosses its line "
                                   "there, and project that onto %s %s: %s.")
        : is_cylinder ? _("%s is seen end on %s, so mark where %s crosses its circle there, and "
                          "project that onto %s %s: %s.")
        : object_is_end_on(other, monge_toward(parts->teller->monge, parts->find->view))
            ? _("The faces of %s are seen edge on %s, so mark where %s crosses them there, and "
                "project that onto %s %s: %s.")
            : _("A face of %s is seen edge on %s, so mark where %s crosses it there, and project "
                "that onto %s %s: %s."),
        parts->other, parts->where, parts->line, parts->line, parts->rest, parts->points);
}

/* One edge may pierce a face that the front view shows edge on, and one that the plan does. */
static const char *where_faces_are_edge_on(const Parts *parts)
{
    for (guint i = 0; i < parts->finds->len; i++)
        if (finds_at(parts->finds, i)->view != parts->find->view)
            /* Translators: stands in place of “in the plan”, after an object's name. */
            return _("in whichever view shows its face edge on");
    return parts->where;
}

/* Whether the lines of the faces that the finds take are all level. */
static bool is_level(const Parts *parts)
{
    for (guint i = 0; i < parts->finds->len; i++)
        if (!monge_looks_across(parts->teller->monge, VIEW_PLAN,
                                finds_at(parts->finds, i)->section.straight.line.direction))
            return false;
    return true;
}

/* For the ways that need no auxiliary plane. */
static char *say_crossing(const Parts *parts)
{
    switch (parts->find->way) {
    case WAY_CORNER:
        return g_strdup_printf(
            _("A corner that lies on %s is a point of the answer as it stands: %s."), parts->other,
            parts->points);
    case WAY_OUTLINE:
        return g_strdup_printf(_("Mark where %s crosses the outline of %s %s, for the two lie in "
                                 "one plane, and project that onto %s %s: %s."),
                               parts->line, parts->other, parts->where, parts->line, parts->rest,
                               parts->points);
    case WAY_TWO_EDGES:
        return g_strdup_printf(parts->find->section.kind == CARRIER_RING
                                   ? _("Mark where %s crosses the circle of the end of %s %s, for "
                                       "the two lie in one plane, and project that onto %s %s: %s.")
                                   : _("Mark where %s crosses an edge of %s %s, for the two lie in "
                                       "one plane, and project that onto %s %s: %s."),
                               parts->line, parts->other, parts->where, parts->line, parts->rest,
                               parts->points);
    case WAY_EDGE_ON:
        return say_edge_on(parts);
    case WAY_PROFILE:
        return g_strdup_printf(
            is_level(parts)
                ? _("Mark where %s crosses %s %s; a projector would run along this edge, so go "
                    "from there along the level line g of its face to the next edge, project that "
                    "point, and come back along g: %s.")
                : _("Mark where %s crosses %s %s; a projector would run along this edge, so go "
                    "from there along the line g, parallel to a side of its face, to the next "
                    "edge, project that point, and come back along g: %s."),
            parts->line, parts->other, where_faces_are_edge_on(parts), parts->points);
    case WAY_FACE_LINE:
        return g_strdup_printf(
            is_level(parts)
                ? _("The picture of %s %s is a point: through it draw the level line g on each "
                    "face of %s, parallel to its base, and project g to the other view, where it "
                    "gives %s.")
                : _("The picture of %s %s is a point: through it draw the line g on each face of "
                    "%s, parallel to a side, and project g to the other view, where it gives %s."),
            parts->line, parts->where, parts->other, parts->points);
    default:
        return g_strdup_printf(_("The picture of %s %s is a point, so draw the parallel of %s "
                                 "through it; project the end of that circle onto the outline, and "
                                 "draw its other picture from there to %s: %s."),
                               parts->line, parts->edge_on, parts->other, parts->line,
                               parts->points);
    }
}

/* The picture of the auxiliary plane that a find is made with, or NO_MOVE. */
static MoveId trace_of(const Teller *teller, const Find *find)
{
    if (find->way == WAY_APEX_PLANE || find->way == WAY_TRACES)
        return find->auxiliary;
    if (find->way == WAY_FOLD)
        return carrier_picture(teller->monge, &find->line, find->view);
    if (find->way < WAY_PARALLEL || find->way == WAY_SPHERE || find->way == WAY_END_FOLD ||
        find->section.kind == CARRIER_NONE)
        return NO_MOVE;
    return carrier_picture(teller->monge, &find->section, find->first_view);
}

static char *say_parallels(const Parts *parts)
{
    const Builder *builder = parts->teller->builder;
    g_autoptr(GPtrArray) radii = g_ptr_array_new_null_terminated(0, g_free, TRUE);
    bool is_one_plane = true;
    for (guint i = 0; i < parts->finds->len; i++) {
        const Circle *circle = &finds_at(parts->finds, i)->section.ring.circle;
        const Phrase radius = builder_length(builder, circle->radius);
        if (!g_ptr_array_find_with_equal_func(radii, radius.text, g_str_equal, NULL))
            g_ptr_array_add(radii, g_strdup(radius.text));
        is_one_plane &=
            fabs(line_height((Line){circle->centre, circle->normal}, parts->find->spot.at)) <=
            solution_margin(parts->teller->solution);
    }
    g_autofree char *list = g_strjoinv("; ", (char **)radii->pdata);
    /* Translators: a line, an object, radii, a view, the same line, and points. */
    return g_strdup_printf(
        !is_one_plane ? _("Through each %s lay a plane β that cuts %s in a circle, draw those (r = "
                          "%s) %s, and cross them with %s; project the crossings onto β: %s.")
        : radii->len == 1 ? _("Through %s lay the plane β that cuts %s in a circle, draw that (r = "
                              "%s) %s, and cross it with %s; project the crossings onto β: %s.")
                          : _("Through %s lay the plane β that cuts %s in circles, draw those (r = "
                              "%s) %s, and cross them with %s; project the crossings onto β: %s."),
        parts->line, parts->other, list, parts->where, parts->line, parts->points);
}

static char *say_rulings(const Parts *parts)
{
    const Teller *teller = parts->teller;
    const int view = parts->find->first_view;
    if (parts->facet != NULL && parts->find->view != view &&
        teller_has_planned(teller, parts->facet->base.folds[parts->find->view]))
        return g_strdup_printf(
            _("Through %s lay the plane β, which cuts %s in rulings; fold the end circle into the "
              "paper %s, draw the chord that is as far from the centre as β is from the axis, and "
              "the rulings through its ends, which cross %s at %s."),
            parts->line, parts->other, parts->where, parts->line, parts->points);
    if (parts->facet == NULL || !teller_has_planned(teller, parts->facet->base.folds[view]))
        return g_strdup_printf(
            _("Through %s lay the plane β, which cuts %s in rulings; start those where β crosses "
              "the base, and draw them %s, where they cross %s at %s."),
            parts->line, parts->other, parts->where, parts->line, parts->points);
    const Vec3 foot = ruling_foot(parts->facet, parts->find->spot.at);
    const double depth = vec3_dot(vec3_sub(foot, parts->facet->base.circle.centre),
                                  monge_toward(teller->monge, view));
    return g_strdup_printf(_("Through %s lay the plane β, which cuts %s in rulings; fold the end "
                             "circle into the paper, lay the half chord on β (%s) off from the "
                             "axis %s, and draw the ruling from there to %s: %s."),
                           parts->line, parts->other,
                           builder_length(teller->builder, fabs(depth)).text, parts->where,
                           parts->line, parts->points);
}

static char *say_traces(const Parts *parts)
{
    const Circle *bases[2];
    for (int side = 0; side < 2; side++)
        bases[side] = &model_ruled_facet(parts->teller->solution->models[side])->base.circle;
    /* Translators: a line, an object, the same line, a view, and points. */
    return g_strdup_printf(
        circles_share_plane(bases[0], bases[1], solution_margin(parts->teller->solution))
            ? _("Draw the trace β through the foot of %s, and the rulings of %s from where β cuts "
                "its base; they cross %s %s at %s.")
            : _("Draw the trace through the foot of %s, go on with it as β across the base of %s, "
                "and draw the rulings from where it cuts that; they cross %s %s at %s."),
        parts->line, parts->other, parts->line, parts->where, parts->points);
}

static char *say_apex_plane(const Parts *parts)
{
    /* Translators: a line, an object, the same line, a view, and points. */
    return g_strdup_printf(
        parts->facet != NULL && parts->facet->kind == FACET_CYLINDER
            ? _("Find the trace β of the plane through %s and along %s, and draw the rulings from "
                "where β cuts the base; they cross %s %s at %s.")
            : _("Find the trace β of the plane through %s and the apex of %s, and draw the rulings "
                "from where β cuts the base; they cross %s %s at %s."),
        parts->line, parts->other, parts->line, parts->where, parts->points);
}

/* For the ways that cut the other object in a curve which takes more than a compass. */
static char *say_plotting(const Parts *parts)
{
    const Way way = parts->find->way;
    /* Translators: a line, an object, a view, the same line, and points. */
    return g_strdup_printf(
        way == WAY_EQUATION ? _("Through %s lay the plane β, plot the curve that the equation of "
                                "%s has in it %s, and cross that with %s: %s.")
        : way == WAY_TOUCH ? _("Through %s lay the plane β, plot its section of %s point by point "
                               "%s, and judge by eye where that touches %s: %s.")
                           : _("Through %s lay the plane β, plot its section of %s point by point "
                               "%s, and read the crossings with %s off that: %s."),
        parts->line, parts->other, parts->where, parts->line, parts->points);
}

static char *say_section(const Parts *parts)
{
    switch (parts->find->way) {
    case WAY_PARALLEL:
        return say_parallels(parts);
    case WAY_RULINGS:
        return say_rulings(parts);
    case WAY_FLAT_SECTION:
        return g_strdup_printf(
            _("Through %s lay the plane β, seen edge on %s; project the points where it crosses "
              "the edges of %s, and join them %s, where they cross %s at %s."),
            parts->line, parts->edge_on, parts->other, parts->where, parts->line, parts->points);
    case WAY_SPHERE:
        return g_strdup_printf(_("Draw the auxiliary sphere through %s, and the parallels in which "
                                 "it cuts %s; they cross %s %s at %s."),
                               parts->line, parts->other, parts->line, parts->where, parts->points);
    case WAY_APEX_PLANE:
        return say_apex_plane(parts);
    case WAY_TRACES:
        return say_traces(parts);
    case WAY_FOLD:
        return g_strdup_printf(
            _("Through %s lay the plane β, which cuts %s in a circle; fold the line and the circle "
              "into the paper %s, cross them there, and fold the crossings back: %s."),
            parts->line, parts->other, parts->where, parts->points);
    case WAY_END_FOLD:
        return g_strdup_printf(_("Fold the end circle of %s into the paper %s, and with it two "
                                 "points of %s, carried along the axis; the line through these "
                                 "crosses the circle at the rulings that give %s."),
                               parts->other, parts->where, parts->line, parts->points);
    default:
        return say_plotting(parts);
    }
}

static bool is_on_paper(const Teller *teller, MoveId id)
{
    return id != NO_MOVE && (teller_has_planned(teller, id) ||
                             board_move(teller->monge->board, id)->state == STATE_LASTING);
}

/* Whether a figure is to get a name that those in `named` (MoveId) have. If so it is added. */
static bool is_due(const Teller *teller, MoveId id, GArray *named)
{
    if (!is_on_paper(teller, id) || move_ids_have(named, id) || named->len >= MOST_NAMESAKES)
        return false;
    g_array_append_val(named, id);
    return true;
}

/* The outline's picture joins the apex to E, which lies on the parallel through N. */
static void name_way_to_apex(const Teller *teller, const Carrier *outline)
{
    const Board *board = teller->monge->board;
    for (int view = 0; view < teller->monge->layout->count; view++) {
        const Move *picture = board_move(board, outline->straight.in[view]);
        if (picture->kind != MOVE_JOIN)
            continue;
        const bool is_apex_first = board_move(board, picture->of[0])->kind != MOVE_CROSS;
        const MoveId crossing = picture->of[is_apex_first];
        const Move *parallel = board_move(board, board_move(board, crossing)->of[0]);
        teller_name_point(teller, picture->of[!is_apex_first], view, "S", true);
        teller_name_point(teller, crossing, view, "E", false);
        teller_name_point(
            teller, board_is_a(board, parallel->of[1], RESULT_POINT) ? parallel->of[1] : NO_MOVE,
            view, "N", false);
    }
}

void ways_tell_outline(Teller *teller, const GPtrArray *finds)
{
    Builder *builder = teller->builder;
    const Find *find = finds_at(finds, 0);
    if (find->probe.reason != REASON_OUTLINE || find->line.derivation == DERIVED_PLAINLY)
        return;
    const char *name = builder_name(builder, find->probe.side);
    const char *where = words_where(builder->layout, (int)find->probe.index);
    const Phrase id = builder_unused_id(builder, "outline-ruling");
    builder_step(builder, id.text, _("The other picture of an outline"),
                 _("The outline e that %s has %s touches every inscribed sphere, such as the one "
                   "about the centre of the base."),
                 name, where);
    builder_say(
        builder, "%s",
        find->line.derivation == DERIVED_BY_PARALLEL
            ? _("In the other view drop the perpendicular from that centre to the outline, cross "
                "the parallel through its foot N with the level of the centre in E, and join E to "
                "the apex S.")
            : _("So drop the perpendicular from that centre to e, project its foot onto the level "
                "of the centre in the other view, and draw the ruling through it."));
    for (guint i = 0; i < finds->len; i++)
        teller_draw_line(teller, &finds_at(finds, i)->line, layout_all_views(builder->layout));
    ways_name_lines(teller, finds);
    if (find->line.derivation == DERIVED_BY_PARALLEL)
        name_way_to_apex(teller, &find->line);
    builder_use_all_views(builder);
}

void ways_name_lines(const Teller *teller, const GPtrArray *finds)
{
    for (int view = 0; view < teller->monge->layout->count; view++) {
        g_autoptr(GArray) named = move_ids_new();
        for (guint i = 0; i < finds->len; i++) {
            const Carrier *line = &finds_at(finds, i)->line;
            if (line->kind == CARRIER_NONE)
                continue;
            if (is_due(teller, carrier_picture(teller->monge, line, view), named))
                teller_name_line(teller, line, view, LINE_NAME);
        }
    }
}

static int view_of_trace(const Parts *parts, const Find *find)
{
    const Facet *ruled = model_ruled_facet(parts->teller->solution->models[1 - find->probe.side]);
    if (find->way == WAY_TRACES)
        return ruled->base_view;
    if (find->way == WAY_APEX_PLANE && parts->facet != NULL)
        return MAX(parts->facet->base_view, VIEW_FRONT);
    return find->way == WAY_FOLD ? find->view : find->first_view;
}

static void show_planes(const Parts *parts)
{
    const Teller *teller = parts->teller;
    const Board *board = teller->monge->board;
    g_autoptr(GArray) named = move_ids_new();
    for (guint i = 0; i < parts->finds->len; i++) {
        const Find *find = finds_at(parts->finds, i);
        const MoveId trace = trace_of(teller, find);
        if (!board_is_a(board, trace, RESULT_LINE) || !is_due(teller, trace, named))
            continue;
        teller_name(teller, trace, view_of_trace(parts, find), "β", true);
        const Result *line = &board_move(board, trace)->result;
        const Interval needed = board_needed(board, trace, teller->planned);
        drawing_add_line(builder_paper(teller->builder, LIFE_STEP),
                         (Ink){ROLE_AUXILIARY, OWNER_AUXILIARY}, result_point(line, needed.lo),
                         result_point(line, needed.hi));
    }
}

static void name_face_lines(const Parts *parts)
{
    const Teller *teller = parts->teller;
    for (int view = 0; view < teller->monge->layout->count; view++) {
        g_autoptr(GArray) named = move_ids_new();
        for (guint i = 0; i < parts->finds->len; i++) {
            const Carrier *line = &finds_at(parts->finds, i)->section;
            if (is_due(teller, carrier_picture(teller->monge, line, view), named))
                teller_name_line(teller, line, view, "g");
        }
    }
}

void ways_tell(Teller *teller, const GPtrArray *finds, const char *line)
{
    Builder *builder = teller->builder;
    const Find *find = finds_at(finds, 0);
    g_autofree char *points = finds_dup_names(finds);
    const Parts parts = {teller,
                         finds,
                         find,
                         model_facet_at(teller->solution->models[1 - find->probe.side],
                                        find->spot.at, solution_margin(teller->solution)),
                         line,
                         builder_name(builder, 1 - find->probe.side),
                         words_where(builder->layout, find->view),
                         words_where(builder->layout, find->first_view),
                         teller->solution->views.working == VIEW_BIT(VIEW_PLAN + 2) - 1
                             ? C_("where", "in the other views")
                             : C_("where", "in the other view"),
                         points};
    g_autofree char *sentence = find->way <= WAY_LIFT ? say_crossing(&parts) : say_section(&parts);
    builder_say(builder, "%s", sentence);
    teller_plan(teller, finds);
    if (divides_a_line(teller))
        teller_mark(teller, finds, VIEW_BIT(find->view));
    else
        teller_construct(teller, finds);
    show_planes(&parts);
    if (find->way == WAY_PROFILE || find->way == WAY_FACE_LINE)
        name_face_lines(&parts);
    if (!divides_a_line(teller))
        return;
    g_autoptr(GPtrArray) divided = finds_divided(teller, finds);
    g_autofree char *names = finds_dup_names(divided);
    builder_step(builder, builder_unused_id(builder, "ratio").text,
                 _("A line along the projectors"),
                 _("No projector crosses the line through %s, but a point divides both its "
                   "pictures in one ratio. So on a ray from one end of the second picture lay off "
                   "the whole of the first and its part up to the point, join the whole to the "
                   "other end, and draw the parallel through the part."),
                 names);
    teller_construct(teller, finds);
    teller_recall(teller, finds, VIEW_BIT(find->view));
}
