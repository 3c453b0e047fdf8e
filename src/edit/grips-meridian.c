#include "edit/grips-meridian.h"

#include "edit/chain.h"
#include "edit/numbers.h"
#include "geometry/tolerance.h"

/* One on the meridian and one on its reflection. End on, only the radius can be dragged. The
 * grip's axis passes through the centre of its parallel, wherever an oblique body has that. */
static void add_pair(const GripFinder *finder, Grip grip, Vec2 at)
{
    if (!grip_shows_direction(&grip, grip.axis.direction)) {
        if (grip.kind != GRIP_FIELDS || grip.fields[0] == NULL || at.x == 0)
            return;
        grip.fields[1] = NULL;
    }
    const Vec3 centre = shear_point(&finder->object->shear, line_at(grip.axis, at.y));
    grip.axis.origin = vec3_step(centre, grip.axis.direction, -at.y);
    grip.coordinates = at;
    const Surface *surface = &finder->object->surface;
    const double margin = TOLERANCE_GIVEN * fabs(at.x);
    for (int side = 0; side < 2; side++) {
        grip.point = vec3_step(centre, grip.outward, at.x);
        /* Of a partial sweep, a side that is missing has a grip only if the other is too. */
        if (surface_sweeps(surface, grip.point, margin) ||
            !surface_sweeps(surface, vec3_step(centre, grip.outward, -at.x), margin))
            grip_finder_add(finder, &grip);
        grip.outward = vec3_scale(grip.outward, -1);
    }
}

static Grip fields_grip(const GripFinder *finder, Path path, const char *r, const char *h)
{
    return grip_finder_start(finder, GRIP_FIELDS, path, r, h);
}

static void add_point(const GripFinder *finder, Path path, const char *r, const char *h)
{
    add_pair(finder, fields_grip(finder, path, r, h),
             point_in(finder->document, path_find(finder->document, path), r, h));
}

static void add_arc_middle(const GripFinder *finder, Path path)
{
    const Element *arc = path_find(finder->document, path);
    const Vec2 angles = point_in(finder->document, arc, "from", "to");
    Grip grip = fields_grip(finder, path, "r", "h");
    grip.kind = GRIP_BULGE;
    add_pair(finder, grip,
             vec2_step(point_in(finder->document, arc, "r", "h"),
                       vec2_polar(DEGREE * (angles.x + angles.y) / 2),
                       number_in(finder->document, arc, "radius")));
}

static void add_piece(const GripFinder *finder, Path path)
{
    const Element *piece = path_find(finder->document, path);
    Vec2 ends[2];
    for (guint i = 0; i < element_count(piece); i++)
        if (element_child(piece, i)->kind == ELEMENT_SPLINE_POINT)
            add_point(finder, path_child(path, i), "r", "h");
    if (piece->kind == ELEMENT_SEGMENT) {
        add_point(finder, path, "r1", "h1");
        add_point(finder, path, "r2", "h2");
    } else if (piece->kind == ELEMENT_ARC && chain_ends(finder->document, path, ends)) {
        Grip grip = fields_grip(finder, path, "r", "h");
        grip.kind = GRIP_END;
        for (grip.end = 0; grip.end < 2; grip.end++)
            add_pair(finder, grip, ends[grip.end]);
        add_arc_middle(finder, path);
    }
}

/* A radius is dragged where the shape has it, and an end by its rim, or by its pole. */
static void add_radius_and_ends(const GripFinder *finder, Path path)
{
    const Element *shape = path_find(finder->document, path);
    const bool has_waist = schema_find_field(shape->kind, "waist") >= 0;
    const char *width = has_waist ? "waist" : "radius";
    Vec2 ends[2];
    if (!chain_ends(finder->document, path, ends))
        return;
    const bool widens_start = shape->kind == ELEMENT_PSEUDOSPHERE;
    const bool widens_end = shape->kind == ELEMENT_PARABOLOID || shape->kind == ELEMENT_HYPERBOLOID;
    /* End on, an oblique cylinder shows the circles of its ends, but none halfway. */
    const bool is_at_base = !object_is_revolved(finder->object) &&
                            !grip_shows_direction(&finder->blank, finder->blank.axis.direction);
    const double height = is_at_base ? ends[0].y : (ends[0].y + ends[1].y) / 2;
    if (has_waist || (!widens_start && !widens_end))
        add_pair(finder, fields_grip(finder, path, width, NULL),
                 (Vec2){number_in(finder->document, shape, width), height});
    add_pair(finder, fields_grip(finder, path, widens_start ? "radius" : NULL, "h1"), ends[0]);
    add_pair(finder, fields_grip(finder, path, widens_end ? "radius" : NULL, "h2"), ends[1]);
}

void grips_add_meridian(const GripFinder *finder, Path path)
{
    const Element *shape = path_find(finder->document, path);
    if (shape->kind == ELEMENT_MERIDIAN) {
        for (guint i = 0; i < element_count(shape); i++)
            add_piece(finder, path_child(path, i));
    } else if (shape->kind == ELEMENT_CONE) {
        add_point(finder, path, "r1", "h1");
        /* The apex of an oblique cone has the grip that shifts it. */
        if (object_is_revolved(finder->object) || number_in(finder->document, shape, "r2") != 0)
            add_point(finder, path, "r2", "h2");
    } else if (shape->kind == ELEMENT_SPHERE) {
        add_pair(finder, fields_grip(finder, path, "radius", NULL),
                 point_in(finder->document, shape, "radius", "h"));
    } else if (shape->kind == ELEMENT_TORUS) {
        const Vec2 centre = point_in(finder->document, shape, "major", "h");
        Grip tube = fields_grip(finder, path, "minor", NULL);
        tube.r_offset = centre.x;
        add_pair(finder, tube,
                 (Vec2){centre.x + number_in(finder->document, shape, "minor"), centre.y});
        add_point(finder, path, "major", "h");
    } else {
        add_radius_and_ends(finder, path);
    }
}
