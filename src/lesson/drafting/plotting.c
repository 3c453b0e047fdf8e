#include "lesson/drafting/plotting.h"

#include "board/ancestry.h"
#include "geometry/polyline.h"
#include "lesson/drafting/generators.h"
#include "lesson/drafting/slices.h"

enum {
    FEWEST_POINTS = 5,
    MOST_POINTS = 10,
};

/* The points lie this share of the objects' size apart, unless the section is short. */
static const double SPACING = 0.06;
static const double CHORD = 0.004; /* in millimetres */

/* In moves: a section that is not seen in true shape is harder to read. */
static const double COST_OF_SLANT = 40;

/* A plane that one view shows edge on, and another in which its section is plotted. */
typedef struct {
    const Search *search;
    const Facet *facet;
    int edge_view, plot_view;
    MoveId trace;
    Line plane;
} Plot;

/* A branch of the section. If it is closed, it is begun where it is least needed. */
typedef struct {
    GArray *points;  /* Vec3 */
    GArray *lengths; /* double: up to each */
    Interval needed; /* the lengths up to the points that are sought on it */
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

static guint farthest_vertex(const GArray *points, const GArray *from)
{
    guint farthest = 0;
    double most = 0;
    for (guint i = 0; i < points->len; i++) {
        double distance = INFINITY;
        for (guint k = 0; k < from->len; k++)
            distance =
                fmin(distance, vec3_distance(polyline_point(points, i), polyline_point(from, k)));
        if (distance > most) {
            most = distance;
            farthest = i;
        }
    }
    return farthest;
}

static Section section_along(const GArray *branch, const GArray *sought)
{
    const guint last = branch->len - 1;
    const bool is_closed =
        vec3_distance(polyline_point(branch, 0), polyline_point(branch, last)) == 0;
    const guint start = is_closed ? farthest_vertex(branch, sought) : 0;
    Section section = {polyline_new(), g_array_new(FALSE, FALSE, sizeof(double)), INTERVAL_EMPTY};
    double length = 0;
    for (guint i = 0; i <= last; i++) {
        const Vec3 point = polyline_point(branch, start + i > last ? start + i - last : start + i);
        if (i > 0)
            length += vec3_distance(point, polyline_point(section.points, i - 1));
        g_array_append_val(section.points, point);
        g_array_append_val(section.lengths, length);
    }
    for (guint i = 0; i < sought->len; i++)
        section.needed = interval_include(section.needed,
                                          section_length_to(&section, polyline_point(sought, i)));
    return section;
}

/* It has no points if the plane only touches the face there. */
static Section section_of(const Plot *plot)
{
    const Search *search = plot->search;
    const double scale = monge_scale(search->monge);
    const GPtrArray *branches = slices_get(search->slices, search->pair->part, plot->facet->face,
                                           plot->plane, CHORD / scale);
    for (guint i = 0; i < branches->len; i++) {
        if (polyline_distance(branches->pdata[i], search->near) > READING_ERROR / scale / 2)
            continue;
        g_autoptr(GArray) sought = g_array_append_val(polyline_new(), search->near);
        for (guint k = 0; search->company != NULL && k < search->company->len; k++)
            if (polyline_distance(branches->pdata[i], polyline_point(search->company, k)) <=
                READING_ERROR / scale / 2)
                g_array_append_val(sought, g_array_index(search->company, Vec3, k));
        return section_along(branches->pdata[i], sought);
    }
    return (Section){NULL, NULL, INTERVAL_EMPTY};
}

/* The point of the plane that has this picture in the view of the plot. */
static Vec3 place_in_plane(const Plot *plot, MoveId picture, Vec3 near)
{
    const Monge *monge = plot->search->monge;
    const Line sight = {monge_place(monge, plot->plot_view, picture, near),
                        monge_toward(monge, plot->plot_view)};
    return line_at(sight, -line_height(plot->plane, sight.origin) /
                              vec3_dot(sight.direction, plot->plane.direction));
}

/* Where a ruling or a parallel of the face near the point passes through the plane. */
static MoveId plot_point(const Plot *plot, const Section *section, Vec3 near, double leeway,
                         double *length)
{
    const Monge *monge = plot->search->monge;
    for (guint choice = 0; choice < generators_count(plot->facet); choice++) {
        const Carrier line = generator_near(monge, plot->facet, choice, near, leeway).carrier;
        const MoveId picture = monge_cross(monge, plot->edge_view, plot->trace,
                                           carrier_picture(monge, &line, plot->edge_view), near);
        if (picture == NO_MOVE)
            continue;
        const Spot spot = carrier_spot(monge, &line, plot->edge_view, picture, near);
        const MoveId plotted = spot_picture(monge, &spot, plot->plot_view);
        const Vec3 at = place_in_plane(plot, plotted, near);
        if (plotted != NO_MOVE &&
            polyline_distance(section->points, at) * monge_scale(monge) <= 4 * CHORD) {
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
    const Interval whole = {0, length_at(section, section->points->len - 1)};
    const double usual = SPACING * monge->layout->size;
    const double spare = fmax(usual, (FEWEST_POINTS * usual - interval_width(section->needed)) / 2);
    const Interval range = interval_meet(interval_widen(section->needed, spare), whole);
    const int count = (int)CLAMP(round(interval_width(range) / usual), FEWEST_POINTS, MOST_POINTS);
    const double spacing = interval_width(range) / count;
    g_autoptr(GArray) points = move_ids_new();
    Interval stretch = interval_meet(interval_widen(section->needed, usual / 4), whole);
    for (int i = 0; i < count; i++) {
        double length = 0;
        const MoveId point =
            plot_point(plot, section, section_point(section, range.lo + (i + 0.5) * spacing),
                       spacing / 6, &length);
        if (point == NO_MOVE || move_ids_have(points, point))
            continue;
        g_array_append_val(points, point);
        stretch = interval_include(stretch, length);
    }
    g_autoptr(GArray) path = path_of(plot, section, stretch);
    return board_curve(monge->board, points, path);
}

static void offer_curve(Search *search, Way way, const Plot *plot, MoveId curve)
{
    const Monge *monge = search->monge;
    const Carrier *line = &search->trying.line;
    const int view = plot->plot_view;
    search->trying.section =
        (Carrier){CARRIER_CURVE, .ring.circle = {plot->plane.origin, plot->plane.direction, 0}};
    search->trying.section.ring.in[plot->edge_view] = plot->trace;
    search->trying.section.ring.in[view] = curve;
    search->trying.first_view = plot->edge_view;
    search->surcharge = monge_looks_along(monge, view, plot->plane.direction) ? 0 : COST_OF_SLANT;
    if (way == WAY_PLOT) {
        search_offer_crossing(search, way, line, view, curve);
    } else {
        Spot spot = {.at = search->near};
        spot.in[view] = board_read(monge->board, curve, monge_picture(monge, view, search->near));
        search_offer(search, way, view,
                     carrier_spot(monge, line, view, spot.in[view], search->near));
        spot.in[plot->edge_view] = monge_cross(
            monge, plot->edge_view, plot->trace,
            spot_locus(monge, &spot, view, plot->edge_view, &plot->facet->model->axis.ends[0]),
            search->near);
        search_offer(search, way, view, spot);
    }
    search->trying.section.kind = CARRIER_NONE;
    search->surcharge = 0;
}

/* A section that was plotted for another point of the same line serves again. */
static bool offer_earlier(Search *search, Way way, Plot plot)
{
    const Monge *monge = search->monge;
    for (guint i = 0; i < search->plots->len; i++)
        for (plot.plot_view = 0; plot.plot_view < monge->layout->count; plot.plot_view++)
            offer_curve(search, way, &plot, move_id_at(search->plots, i));
    return search_has_found(search);
}

static void try_plane(Search *search, Way way, Plot plot)
{
    const Monge *monge = search->monge;
    if (offer_earlier(search, way, plot))
        return;
    g_auto(Section) section = section_of(&plot);
    for (plot.plot_view = 0; plot.plot_view < monge->layout->count && section.points != NULL;
         plot.plot_view++)
        if (!monge_looks_across(monge, plot.plot_view, plot.plane.direction) &&
            (way == WAY_TOUCH ||
             carrier_picture(monge, &search->trying.line, plot.plot_view) != NO_MOVE))
            offer_curve(search, way, &plot, plot_curve(&plot, &section));
}

void plotting_try(Search *search, Way way, const Facet *facet)
{
    const Monge *monge = search->monge;
    for (int view = 0; view < monge->layout->count && generators_count(facet) > 0; view++) {
        const MoveId trace = carrier_picture(monge, &search->trying.line, view);
        if (board_is_a(monge->board, trace, RESULT_LINE))
            try_plane(search, way,
                      (Plot){search, facet, view, .trace = trace,
                             .plane = monge_plane(monge, view, trace, search->near)});
    }
}
