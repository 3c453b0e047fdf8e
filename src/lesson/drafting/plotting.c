#include "lesson/drafting/plotting.h"

#include "board/ancestry.h"
#include "geometry/polyline.h"
#include "lesson/drafting/generators.h"
#include "part/slice.h"

enum {
    PLOTTED_POINTS = 6
};

/* The points lie this share of the objects' size apart, unless the section is short. */
static const double SPACING = 0.045;
static const double CHORD = 0.004; /* in millimetres */

/* A plane that one view shows edge on, and another in which its section is plotted. */
typedef struct {
    const Search *search;
    const Facet *facet;
    int edge_view, plot_view;
    MoveId trace;
} Plot;

/* A branch of the section, begun opposite the point that is sought if it is closed. */
typedef struct {
    GArray *points;  /* Vec3 */
    GArray *lengths; /* double: up to each */
    double sought;   /* the length up to that point */
} Section;

static void section_clear(Section *section)
{
    g_clear_pointer(&section->points, g_array_unref);
    g_clear_pointer(&section->lengths, g_array_unref);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Section, section_clear)

static double length_at(const Section *section, guint index)
{
    return g_array_index(section->lengths, double, index);
}

static double section_length_to(const Section *section, Vec3 point)
{
    double least = INFINITY;
    double length = 0;
    for (guint i = 1; i < section->points->len; i++) {
        const Vec3 from = polyline_point(section->points, i - 1);
        const double distance =
            vec3_distance_to_segment(point, from, polyline_point(section->points, i));
        if (distance < least) {
            least = distance;
            length = length_at(section, i - 1) + vec3_distance(from, point);
        }
    }
    return length;
}

static Vec3 section_point(const Section *section, double length)
{
    guint index = 1;
    while (index + 1 < section->points->len && length_at(section, index) < length)
        index++;
    return vec3_lerp(polyline_point(section->points, index - 1),
                     polyline_point(section->points, index),
                     (length - length_at(section, index - 1)) /
                         (length_at(section, index) - length_at(section, index - 1)));
}

static guint farthest_vertex(const GArray *points, Vec3 from)
{
    guint farthest = 0;
    for (guint i = 1; i < points->len; i++)
        if (vec3_distance(polyline_point(points, i), from) >
            vec3_distance(polyline_point(points, farthest), from))
            farthest = i;
    return farthest;
}

static Section section_along(const GArray *branch, Vec3 sought)
{
    const guint last = branch->len - 1;
    const bool is_closed =
        vec3_distance(polyline_point(branch, 0), polyline_point(branch, last)) == 0;
    const guint start = is_closed ? farthest_vertex(branch, sought) : 0;
    Section section = {polyline_new(), g_array_new(FALSE, FALSE, sizeof(double)), 0};
    double length = 0;
    for (guint i = 0; i <= last; i++) {
        const Vec3 point = polyline_point(branch, start + i > last ? start + i - last : start + i);
        if (i > 0)
            length += vec3_distance(point, polyline_point(section.points, i - 1));
        g_array_append_val(section.points, point);
        g_array_append_val(section.lengths, length);
    }
    section.sought = section_length_to(&section, sought);
    return section;
}

/* It has no points if the plane only touches the face there. */
static Section section_of(const Plot *plot)
{
    const Search *search = plot->search;
    const View *view = layout_view(search->monge->layout, plot->edge_view);
    const Result *trace = &board_move(search->monge->board, plot->trace)->result;
    const Vec3 normal = view_direction(view, vec2_perpendicular(trace->direction));
    const double gap =
        vec2_cross(trace->direction, vec2_sub(trace->at, view_point(view, search->near)));
    g_autoptr(GPtrArray) branches = slice_object(
        search->part, &plot->facet->face->carrier,
        (Line){vec3_step(search->near, normal, gap / view->scale), normal}, CHORD / view->scale);
    for (guint i = 0; i < branches->len; i++)
        if (polyline_distance(branches->pdata[i], search->near) <=
            part_contact_width(search->part) + CHORD / view->scale)
            return section_along(branches->pdata[i], search->near);
    return (Section){NULL, NULL, 0};
}

/* Where a ruling or a parallel of the face near the point passes through the plane. */
static MoveId plot_point(const Plot *plot, const Section *section, Vec3 near, double leeway,
                         double *length)
{
    const Monge *monge = plot->search->monge;
    const View *view = layout_view(monge->layout, plot->plot_view);
    for (int choice = -1; choice < monge->layout->count; choice++) {
        const Generator generator =
            choice < 0 ? generator_ruling(monge, plot->facet, near, leeway)
                       : generator_parallel(monge, plot->facet, choice, near, leeway);
        if (!generator.exists)
            continue;
        const MoveId picture =
            monge_cross(monge, plot->edge_view, plot->trace,
                        carrier_picture(monge, &generator.carrier, plot->edge_view), near);
        const Spot spot = carrier_spot(monge, &generator.carrier, plot->edge_view, picture, near);
        const MoveId plotted = spot_picture(monge, &spot, plot->plot_view);
        const Vec2 offset = vec2_sub(board_point(monge->board, plotted), view_point(view, near));
        const Vec3 normal = view_direction(
            layout_view(monge->layout, plot->edge_view),
            vec2_perpendicular(board_move(monge->board, plot->trace)->result.direction));
        const Vec3 shift = vec3_scale(view_direction(view, offset), 1 / view->scale);
        const Vec3 at = vec3_step(vec3_add(near, shift), view->toward,
                                  -vec3_dot(shift, normal) / vec3_dot(view->toward, normal));
        if (plotted != NO_MOVE &&
            polyline_distance(section->points, at) * view->scale <= 4 * CHORD) {
            *length = section_length_to(section, at);
            return plotted;
        }
    }
    return NO_MOVE;
}

static GArray *path_of(const Plot *plot, const Section *section, Interval stretch)
{
    const View *view = layout_view(plot->search->monge->layout, plot->plot_view);
    GArray *path = g_array_new(FALSE, FALSE, sizeof(Vec2));
    g_array_append_vals(path, (Vec2[]){view_point(view, section_point(section, stretch.lo))}, 1);
    for (guint i = 0; i < section->points->len; i++)
        if (length_at(section, i) > stretch.lo && length_at(section, i) < stretch.hi)
            g_array_append_vals(path,
                                (Vec2[]){view_point(view, polyline_point(section->points, i))}, 1);
    return g_array_append_vals(path, (Vec2[]){view_point(view, section_point(section, stretch.hi))},
                               1);
}

/* Near an end of the section, the curve is drawn on to that end. */
static MoveId plot_curve(const Plot *plot, const Section *section)
{
    const Monge *monge = plot->search->monge;
    const double total = length_at(section, section->points->len - 1);
    const double spacing = fmin(SPACING * monge->layout->size, total / (PLOTTED_POINTS + 1));
    const double reach = spacing * (PLOTTED_POINTS - 1) / 2;
    const double middle = CLAMP(section->sought, reach + spacing / 2, total - reach - spacing / 2);
    g_autoptr(GArray) points = move_ids_new();
    Interval stretch = interval_meet(interval_widen(interval_point(section->sought), spacing / 2),
                                     (Interval){0, total});
    for (int i = 0; i < PLOTTED_POINTS; i++) {
        double length = 0;
        const MoveId point =
            plot_point(plot, section, section_point(section, middle - reach + i * spacing),
                       spacing / 8, &length);
        if (point == NO_MOVE ||
            (points->len > 0 && g_array_index(points, MoveId, points->len - 1) == point))
            continue;
        g_array_append_val(points, point);
        stretch = interval_include(stretch, length);
    }
    g_autoptr(GArray) path = path_of(plot, section, stretch);
    return board_curve(monge->board, points, path);
}

static void try_plane(Search *search, const Carrier *carrier, Plot plot)
{
    const Monge *monge = search->monge;
    const Vec3 normal =
        view_direction(layout_view(monge->layout, plot.edge_view),
                       vec2_perpendicular(board_move(monge->board, plot.trace)->result.direction));
    g_auto(Section) section = section_of(&plot);
    for (plot.plot_view = 0; plot.plot_view < monge->layout->count && section.points != NULL;
         plot.plot_view++)
        if (!monge_looks_across(monge, plot.plot_view, normal) &&
            carrier_picture(monge, carrier, plot.plot_view) != NO_MOVE)
            search_offer_crossing(search, WAY_PLOT, carrier, plot.plot_view,
                                  plot_curve(&plot, &section));
}

void plotting_try(Search *search, const Carrier *carrier, const Facet *facet)
{
    const Monge *monge = search->monge;
    for (int view = 0; view < monge->layout->count && facet->kind != FACET_FLAT; view++) {
        const MoveId trace = carrier_picture(monge, carrier, view);
        if (board_move(monge->board, trace)->result.kind == RESULT_LINE)
            try_plane(search, carrier, (Plot){search, facet, view, .trace = trace});
    }
}
