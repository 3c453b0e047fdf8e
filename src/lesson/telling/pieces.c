#include "lesson/telling/pieces.h"

#include "geometry/polyline.h"
#include "geometry/tolerance.h"
#include "lesson/drafting/loops.h"

#include <glib/gi18n.h>

/* The strokes that lie on one line, circle or conic. */
typedef struct {
    PieceShape shape;
    Line locus; /* the line; or the normal of its plane, through the centre if it is a circle */
    GPtrArray *ends; /* Find: where it stops; none if it is closed */
} Figure;

static GArray *points_of(const Drafting *drafting, const CurveStroke *stroke)
{
    GArray *points = polyline_new();
    for (guint i = stroke->first; i < stroke->end; i++)
        g_array_append_vals(points, arc_at(drafting->arcs, i)->points->data,
                            arc_at(drafting->arcs, i)->points->len);
    return points;
}

/* The circle through three points that lie far apart on it; of no radius if it is straight. */
static Circle circle_through(const GArray *points, double margin)
{
    const Vec3 start = polyline_point(points, 0);
    Vec3 far = {0, 0, 0};
    Vec3 aside = {0, 0, 0};
    for (guint i = 0; i < points->len; i++)
        if (vec3_distance(polyline_point(points, i), start) > vec3_length(far))
            far = vec3_sub(polyline_point(points, i), start);
    for (guint i = 0; i < points->len; i++)
        if (vec3_length(vec3_cross(far, vec3_sub(polyline_point(points, i), start))) >
            vec3_length(vec3_cross(far, aside)))
            aside = vec3_sub(polyline_point(points, i), start);
    const Vec3 normal = vec3_cross(far, aside);
    if (vec3_length(normal) <= margin * vec3_length(far))
        return (Circle){start, vec3_unit(far), 0};
    const Vec3 offset = vec3_scale(vec3_cross(vec3_sub(vec3_scale(aside, vec3_dot(far, far)),
                                                       vec3_scale(far, vec3_dot(aside, aside))),
                                              normal),
                                   1 / (2 * vec3_dot(normal, normal)));
    return (Circle){vec3_add(start, offset), vec3_unit(normal), vec3_length(offset)};
}

/* A plane through the apex, parallel to that of the conic, misses the base, touches it or cuts it.
 */
static PieceShape conic_on(const Facet *facet, Vec3 normal)
{
    if (facet == NULL || !facet_is_ruled(facet))
        return PIECE_OF_PLANE_CURVE;
    const Circle *base = &facet->base.circle;
    const double reach = base->radius * vec3_length(vec3_cross(normal, base->normal));
    const double height = fabs(vec3_dot(normal, vec3_sub(facet->axis.ends[1].at, base->centre)));
    if (facet->kind == FACET_CYLINDER || height > reach + TOLERANCE_GIVEN * base->radius)
        return PIECE_OF_ELLIPSE;
    return height < reach - TOLERANCE_GIVEN * base->radius ? PIECE_OF_HYPERBOLA : PIECE_OF_PARABOLA;
}

static Figure figure_of(const Drafting *drafting, const CurveStroke *stroke)
{
    const double margin = TOLERANCE_GIVEN * drafting->solution->monge.layout->size;
    g_autoptr(GArray) points = points_of(drafting, stroke);
    const Circle circle = circle_through(points, margin);
    Figure figure = {PIECE_OF_LINE, .locus = {circle.centre, circle.normal}};
    double off_plane = 0;
    double off_circle = 0;
    for (guint i = 0; i < points->len && circle.radius > 0; i++) {
        off_plane = fmax(off_plane, fabs(line_height(figure.locus, polyline_point(points, i))));
        off_circle = fmax(off_circle, fabs(vec3_distance(circle.centre, polyline_point(points, i)) -
                                           circle.radius));
    }
    if (circle.radius > 0)
        figure.shape = off_plane > margin     ? PIECE_OF_SPACE_CURVE
                       : off_circle <= margin ? PIECE_OF_CIRCLE
                                              : MIN(conic_on(stroke->facets[0], circle.normal),
                                                    conic_on(stroke->facets[1], circle.normal));
    return figure;
}

PieceShape piece_shape(const Drafting *drafting, const CurveStroke *stroke)
{
    return figure_of(drafting, stroke).shape;
}

bool piece_is_straight(const Drafting *drafting, const CurveStroke *stroke)
{
    for (guint i = stroke->first; i < stroke->end; i++)
        if (arc_at(drafting->arcs, i)->sag > solution_margin(drafting->solution))
            return false;
    return piece_shape(drafting, stroke) == PIECE_OF_LINE;
}

static bool are_one(const Figure *first, const Figure *second, double margin)
{
    if (first->shape != second->shape ||
        vec3_length(vec3_cross(first->locus.direction, second->locus.direction)) > TOLERANCE_KINK)
        return false;
    if (first->shape == PIECE_OF_LINE)
        return vec3_length(line_offset(first->locus, second->locus.origin)) <= margin;
    return first->shape == PIECE_OF_CIRCLE
               ? vec3_distance(first->locus.origin, second->locus.origin) <= margin
               : fabs(line_height(first->locus, second->locus.origin)) <= margin;
}

static void figure_clear(Figure *figure)
{
    g_ptr_array_unref(figure->ends);
}

/* An end that two strokes share is no end of the figure. */
static GArray *figures_of(const Drafting *drafting)
{
    GArray *figures = g_array_new(FALSE, FALSE, sizeof(Figure));
    g_array_set_clear_func(figures, (GDestroyNotify)figure_clear);
    for (guint i = 0; i < drafting->strokes->len; i++) {
        const CurveStroke *stroke = stroke_at(drafting->strokes, i);
        Figure figure = figure_of(drafting, stroke);
        guint place = 0;
        while (place < figures->len && !are_one(&g_array_index(figures, Figure, place), &figure,
                                                solution_margin(drafting->solution)))
            place++;
        if (place == figures->len) {
            figure.ends = g_ptr_array_new();
            g_array_append_val(figures, figure);
        }
        Find *const ends[] = {arc_at(drafting->arcs, stroke->first)->ends[0],
                              arc_at(drafting->arcs, stroke->end - 1)->ends[1]};
        for (int end = 0; end < 2; end++)
            if (!g_ptr_array_remove(g_array_index(figures, Figure, place).ends, ends[end]))
                g_ptr_array_add(g_array_index(figures, Figure, place).ends, ends[end]);
    }
    return figures;
}

static Phrase count_whole(PieceShape shape, guint count)
{
    if (shape == PIECE_OF_CIRCLE && count <= 2)
        return phrase_printf("%s", count == 1 ? _("a circle") : _("two circles"));
    if (shape == PIECE_OF_ELLIPSE && count <= 2)
        return phrase_printf("%s", count == 1 ? _("an ellipse") : _("two ellipses"));
    return phrase_printf(shape == PIECE_OF_CIRCLE ? ngettext("%u circle", "%u circles", count)
                                                  : ngettext("%u ellipse", "%u ellipses", count),
                         count);
}

static Phrase count_arcs(PieceShape shape, guint count)
{
    static const char *const single[] = {N_("a straight line"), N_("an arc of a circle"),
                                         N_("an arc of an ellipse"), N_("an arc of a parabola"),
                                         N_("an arc of a hyperbola")};
    const Phrase several[] = {
        phrase_printf(ngettext("%u straight line", "%u straight lines", count), count),
        phrase_printf(ngettext("%u arc of a circle", "%u arcs of circles", count), count),
        phrase_printf(ngettext("%u arc of an ellipse", "%u arcs of ellipses", count), count),
        phrase_printf(ngettext("%u arc of a parabola", "%u arcs of parabolas", count), count),
        phrase_printf(ngettext("%u arc of a hyperbola", "%u arcs of hyperbolas", count), count)};
    if (shape == PIECE_OF_LINE && count == 2)
        return phrase_printf("%s", _("two straight lines"));
    return count == 1 ? phrase_printf("%s", _(single[shape])) : several[shape];
}

/* Takes the last of `names` (char *), of which there is at least one. */
static char *list_of(GPtrArray *names)
{
    g_autofree char *last = g_ptr_array_steal_index(names, names->len - 1);
    if (names->len == 0)
        return g_steal_pointer(&last);
    g_autofree char *others = g_strjoinv(", ", (char **)names->pdata);
    return g_strdup_printf(C_("list", "%s and %s"), others, last);
}

/* As “two circles, an arc of a parabola and a straight line”; NULL if some piece has no such name.
 */
static char *list_figures(const Drafting *drafting)
{
    g_autoptr(GArray) figures = figures_of(drafting);
    guint counts[N_PIECE_SHAPES][2] = {{0}};
    for (guint i = 0; i < figures->len; i++) {
        const Figure *figure = &g_array_index(figures, Figure, i);
        const bool may_close =
            figure->shape == PIECE_OF_CIRCLE || figure->shape == PIECE_OF_ELLIPSE;
        if (figure->shape >= PIECE_OF_PLANE_CURVE)
            return NULL;
        if (figure->ends->len == 0 && may_close)
            counts[figure->shape][0]++;
        else
            counts[figure->shape][1] += MAX(figure->ends->len / 2, 1);
    }
    g_autoptr(GPtrArray) names = g_ptr_array_new_null_terminated(0, g_free, TRUE);
    for (int i = 0; i < 2 * PIECE_OF_PLANE_CURVE; i++) {
        const PieceShape shape = (PieceShape)((i / 2 + 1) % PIECE_OF_PLANE_CURVE);
        const guint count = counts[shape][i % 2];
        if (count > 0)
            g_ptr_array_add(
                names,
                g_strdup((i % 2 == 0 ? count_whole(shape, count) : count_arcs(shape, count)).text));
    }
    return list_of(names);
}

static const char *name_polygon(guint sides)
{
    static const char *const names[] = {N_("a triangle"), N_("a quadrilateral"), N_("a pentagon"),
                                        N_("a hexagon")};
    const guint fewest = 3;
    return sides >= fewest && sides - fewest < G_N_ELEMENTS(names) ? _(names[sides - fewest])
                                                                   : NULL;
}

static bool is_polygon(const Drafting *drafting, Loops loops)
{
    for (guint i = 0; i < drafting->strokes->len; i++)
        if (!piece_is_straight(drafting, stroke_at(drafting->strokes, i)))
            return false;
    return loops.closed == 1 && loops.open == 0 &&
           object_is_plane(drafting->solution->task.pair.objects[1]);
}

static char *describe_penetration(Penetration penetration, const char *list)
{
    if (penetration == PENETRATION_FULL)
        return list != NULL
                   ? g_strdup_printf(
                         _("The penetration is full, and leaves two closed lines, made of %s."),
                         list)
                   : g_strdup(_("The penetration is full: it leaves two separate closed lines."));
    if (penetration == PENETRATION_PARTIAL)
        return list != NULL
                   ? g_strdup_printf(
                         _("The penetration is partial, and leaves one closed line, made of %s."),
                         list)
                   : g_strdup(_("The penetration is partial: it leaves one closed line."));
    return list != NULL
               ? g_strdup_printf(_("The answer is one closed line, made of %s."), list)
               : g_strdup(
                     _("One body enters the other and ends there: it leaves one closed line."));
}

static char *describe_loops(Loops loops)
{
    const guint count = loops.closed + loops.open;
    if (count > 1)
        return g_strdup_printf(loops.open == 0
                                   ? ngettext("The answer: %u separate closed line.",
                                              "The answer: %u separate closed lines.", count)
                                   : ngettext("The answer: %u separate line.",
                                              "The answer: %u separate lines.", count),
                               count);
    if (loops.doubles == 1 && loops.closed == 1)
        return g_strdup(_("The answer is a figure of eight: one curve with a double point."));
    if (loops.doubles > 0)
        return g_strdup_printf(ngettext("The answer: one curve with %u double point.",
                                        "The answer: one curve with %u double points.",
                                        loops.doubles),
                               loops.doubles);
    return g_strdup(loops.open == 1
                        ? _("The answer: one line, whose two ends lie on rims or edges.")
                        : _("The answer: one closed line."));
}

char *pieces_describe(const Drafting *drafting)
{
    const Intersection *intersection = drafting->solution->task.pair.intersection;
    const Loops loops = loops_of(drafting);
    const guint sides = drafting->strokes->len;
    const guint lines = loops.closed + loops.open;
    if (sides == 0)
        return NULL;
    g_autofree char *list = list_figures(drafting);
    if (loops.touches && (intersection->overlap || loops.contacts > 0 || list == NULL))
        return g_strdup_printf(
            ngettext("The answer: %u line, and along part of it the surfaces only touch.",
                     "The answer: %u lines, and along part of them the surfaces only touch.",
                     lines),
            lines);
    if (loops.contacts > 0)
        return g_strdup_printf(
            ngettext("The answer: %u line, and the bodies also touch in single points.",
                     "The answer: %u lines, and the bodies also touch in single points.", lines),
            lines);
    if (is_polygon(drafting, loops) && name_polygon(sides) != NULL)
        return g_strdup_printf(_("The answer: %s."), name_polygon(sides));
    if (is_polygon(drafting, loops))
        return g_strdup_printf(ngettext("The answer: a polygon of %u side.",
                                        "The answer: a polygon of %u sides.", sides),
                               sides);
    const Penetration penetration = loops_penetration(drafting->solution, loops);
    if (penetration != PENETRATION_NONE && (list == NULL || sides > loops.closed))
        return describe_penetration(penetration, list);
    if (list != NULL)
        return g_strdup_printf(_("The answer: %s."), list);
    return describe_loops(loops);
}
