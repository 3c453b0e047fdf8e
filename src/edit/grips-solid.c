#include "edit/grips-solid.h"

#include "edit/corners.h"
#include "edit/numbers.h"

/* A wall's grip lies this far along a side, away from the grips at its ends and in its middle. */
static const double WALL_PLACE = 0.75;

enum {
    MOST_RADIUS_GRIPS = 12 /* round a regular polygon */
};

static const Frame3 *frame_of(const GripFinder *finder)
{
    return &finder->object->surface.frame;
}

static bool shows_axis(const GripFinder *finder)
{
    return grip_shows_direction(&finder->blank, finder->blank.axis.direction);
}

/* Of u (0) and v (1), the one that the view shortens more. */
static int find_shortened_way(const GripFinder *finder)
{
    const Vec3 toward = finder->blank.view.toward;
    return fabs(vec3_dot(frame_of(finder)->y, toward)) >
           fabs(vec3_dot(frame_of(finder)->x, toward));
}

/* Sets the ways to u and v. A view that shows their plane edge on moves only one of them. */
static void slide_in_section(const GripFinder *finder, Grip *grip, double scale)
{
    grip->ways[0] = vec3_scale(frame_of(finder)->x, scale);
    grip->ways[1] = vec3_scale(frame_of(finder)->y, scale);
    if (!grip_shows_section(grip))
        grip->fields[find_shortened_way(finder)] = NULL;
}

/* How far from the base to the other end the corners' grips lie on the edges: at the base, unless
 * the view has the grips of the ends there. */
static double corner_level(const GripFinder *finder)
{
    return shows_axis(finder) ? 0.5 : 0;
}

static Vec3 point_over(const GripFinder *finder, Vec2 on_base, double level)
{
    const Polyhedron *polyhedron = finder->object->polyhedron;
    return vec3_lerp(polyhedron_point(polyhedron, on_base, 0),
                     polyhedron_point(polyhedron, on_base, 1), level);
}

/* The size of the section at the corners' grips, as a share of the base's. */
static double corner_scale(const GripFinder *finder)
{
    return finder->object->polyhedron->has_apex ? 1 - corner_level(finder) : 1;
}

static void add_corners(const GripFinder *finder, Path path, PolygonForm form)
{
    const Element *shape = path_find(finder->document, path);
    const GArray *base = finder->object->polyhedron->base;
    for (guint i = 0; i < base->len; i++) {
        Grip grip = grip_finder_start(finder, GRIP_SIDES, path, "u", "v");
        if (form == POLYGON_FREE) {
            grip.kind = GRIP_SLIDE;
            grip.path = path_to(finder->document, path, corners_get(shape, i));
        }
        grip.coordinates = polygon_corner(base, i);
        grip.point = point_over(finder, grip.coordinates, corner_level(finder));
        slide_in_section(finder, &grip, corner_scale(finder));
        grip_finder_add(finder, &grip);
    }
}

static void add_radii(const GripFinder *finder, Path path)
{
    const GArray *base = finder->object->polyhedron->base;
    for (guint i = 0; i < base->len; i += 1 + (base->len - 1) / MOST_RADIUS_GRIPS) {
        const Vec2 corner = polygon_corner(base, i);
        const Vec3 outward =
            vec3_unit(frame3_vector(frame_of(finder), (Vec3){corner.x, corner.y, 0}));
        Grip grip = grip_finder_start(finder, GRIP_FIELDS, path, "radius", NULL);
        grip.coordinates = (Vec2){vec2_length(corner), 0};
        grip.point = point_over(finder, corner, corner_level(finder));
        grip.outward = vec3_scale(outward, corner_scale(finder));
        if (grip_shows_direction(&grip, outward))
            grip_finder_add(finder, &grip);
    }
}

static void add_spin(const GripFinder *finder, Path path, const char *field, Vec3 point)
{
    Grip grip = grip_finder_start(finder, GRIP_SPIN, path, field, NULL);
    grip.coordinates.x = number_in(finder->document, path_find(finder->document, path), field);
    grip.point = point;
    slide_in_section(finder, &grip, 1);
    if (grip_shows_section(&grip))
        grip_finder_add(finder, &grip);
}

/* The corner that the view shows farthest from the axis, on one side (1) or the other (−1). */
static guint find_outermost(const GripFinder *finder, int side)
{
    const GArray *base = finder->object->polyhedron->base;
    const Vec3 local = frame3_local_vector(frame_of(finder), finder->blank.outward);
    const Vec2 outward = {side * local.x, side * local.y};
    guint outermost = 0;
    for (guint i = 1; i < base->len; i++)
        if (vec2_dot(vec2_sub(polygon_corner(base, i), polygon_corner(base, outermost)), outward) >
            0)
            outermost = i;
    return outermost;
}

static void add_end(const GripFinder *finder, Path path, int end)
{
    const Polyhedron *polyhedron = finder->object->polyhedron;
    Grip grip = grip_finder_start(finder, GRIP_FIELDS, path, NULL, end == 0 ? "h1" : "h2");
    grip.coordinates.y = polyhedron->heights[end];
    for (int side = -1; side <= 1; side += 2) {
        grip.point = polyhedron_corner(polyhedron, find_outermost(finder, side), end);
        grip_finder_add(finder, &grip);
    }
}

static void add_polyhedron(const GripFinder *finder, Path path, bool is_oblique)
{
    const Polyhedron *polyhedron = finder->object->polyhedron;
    const PolygonForm form = corners_form(path_find(finder->document, path));
    if (shows_axis(finder))
        add_end(finder, path, 0);
    /* The apex of an oblique pyramid has the grip that shifts it. */
    if (shows_axis(finder) && !(is_oblique && polyhedron->has_apex))
        add_end(finder, path, 1);
    if (form != POLYGON_REGULAR) {
        add_corners(finder, path, form);
        return;
    }
    const Vec2 middle =
        vec2_lerp(polygon_corner(polyhedron->base, 0), polygon_corner(polyhedron->base, 1), 0.5);
    add_radii(finder, path);
    add_spin(finder, path, "spin", polyhedron_point(polyhedron, middle, 0));
}

/* In the middle of the shifted end. From the side it moves along the axis too. */
static void add_shift(const GripFinder *finder, Path path)
{
    const Element *shape = path_find(finder->document, path);
    const Vec2 shift = point_in(finder->document, shape, "du", "dv");
    const double height = number_in(finder->document, shape, "h2");
    Grip grip = grip_finder_start(finder, GRIP_SLIDE, path, "du", "dv");
    grip.coordinates = shift;
    grip.point = frame3_point(frame_of(finder), (Vec3){shift.x, shift.y, height});
    slide_in_section(finder, &grip, 1);
    if (grip.fields[0] == NULL) {
        grip.coordinates.x = shift.y;
        grip.fields[0] = grip.fields[1];
        grip.ways[0] = grip.ways[1];
    }
    if (!grip_shows_section(&grip)) {
        grip.coordinates.y = height;
        grip.fields[1] = "h2";
        grip.ways[1] = grip.axis.direction;
    }
    grip_finder_add(finder, &grip);
}

/* `outside` is a point of the surface, and `inward` leads from it through a wall of one unit. */
static void add_wall_at(const GripFinder *finder, Path surface, Vec3 outside, Vec3 inward)
{
    Grip grip = grip_finder_start(finder, GRIP_SLIDE, surface, "wall", NULL);
    grip.coordinates.x = finder->object->wall;
    grip.point = vec3_step(outside, inward, finder->object->wall);
    grip.ways[0] = inward;
    if (grip_shows_direction(&grip, vec3_unit(inward)))
        grip_finder_add(finder, &grip);
}

/* On an edge of the bore, or end on, on one of its sides. */
static void add_prism_wall(const GripFinder *finder, Path surface)
{
    const GArray *base = finder->object->polyhedron->base;
    const guint corner = find_outermost(finder, 1);
    Vec2 outside = polygon_corner(base, corner);
    Vec2 inward = polygon_inward_normal(base, corner);
    if (shows_axis(finder)) {
        const Vec2 before = polygon_inward_normal(base, corner + base->len - 1);
        inward = vec2_scale(vec2_add(before, inward), 1 / (1 + vec2_dot(before, inward)));
    } else {
        outside = vec2_lerp(outside, polygon_corner(base, corner + 1), WALL_PLACE);
    }
    add_wall_at(finder, surface, point_over(finder, outside, WALL_PLACE),
                frame3_vector(frame_of(finder), (Vec3){inward.x, inward.y, 0}));
}

static const Piece *find_tallest_piece(const Meridian *meridian)
{
    const Piece *tallest = meridian_piece(meridian, 0);
    double height = 0;
    for (guint i = 0; i < meridian_length(meridian); i++) {
        const Piece *piece = meridian_piece(meridian, i);
        const double its = interval_width(piece_bounds(piece, piece->range).point.y);
        if (its > height) {
            tallest = piece;
            height = its;
        }
    }
    return tallest;
}

/* End on, it lies a quarter turn from the grips of the radius. */
static void add_revolved_wall(const GripFinder *finder, Path surface)
{
    const Line axis = finder->blank.axis;
    const Piece *piece = find_tallest_piece(finder->object->bore->meridian);
    const Vec2 at = piece_at(piece, interval_at(piece->range, WALL_PLACE));
    const Vec3 outward = shows_axis(finder) ? finder->blank.outward
                                            : vec3_cross(axis.direction, finder->blank.outward);
    const Surface whole = surface_whole(*frame_of(finder), finder->object->meridian);
    const Vec3 inside = vec3_step(line_at(axis, at.y), outward, at.x);
    const Vec3 outside = surface_foot(&whole, inside).point;
    add_wall_at(finder, surface, outside, vec3_unit(vec3_sub(inside, outside)));
}

/* Halfway out on each end of the sweep, where no grip of a radius lies. */
static void add_sweep(const GripFinder *finder, Path surface)
{
    const Box2 box = finder->object->meridian->box;
    const Vec2 at = {interval_middle(interval_include(box.x, 0)), interval_middle(box.y)};
    const Vec2 angles =
        point_in(finder->document, path_find(finder->document, surface), "from", "to");
    add_spin(finder, surface, "from",
             surface_point(&finder->object->surface, at, angles.x * DEGREE));
    add_spin(finder, surface, "to", surface_point(&finder->object->surface, at, angles.y * DEGREE));
}

void grips_add_solid(const GripFinder *finder, Path path)
{
    const Object *body = finder->object;
    const Path surface = path_ancestor(path, path.depth - 1);
    const bool is_oblique = vec3_length(body->shear.lean) > 0;
    if (is_oblique)
        add_shift(finder, path);
    if (body->bore != NULL && body->polyhedron != NULL)
        add_prism_wall(finder, surface);
    else if (body->bore != NULL)
        add_revolved_wall(finder, surface);
    if (body->polyhedron != NULL)
        add_polyhedron(finder, path, is_oblique);
    else if (surface_is_partial(&body->surface))
        add_sweep(finder, surface);
}
