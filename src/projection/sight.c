#include "projection/sight.h"

#include "part/material.h"

/* How far beside a point its rays are cast, in tolerances. */
static const double HAIR = 100;

/* In steps of the faces through a point: as far as a ray a hair inside them can run. */
static const double OWN_STEPS = 2;

typedef struct {
    PierceTest base;
    const Part *part;
    const PartFace *face;
} Existence;

static bool exists(const PierceTest *self, Vec3 point)
{
    const Existence *test = (const Existence *)self;
    const Face *face = test->face->face;
    return part_face_exists(test->part, test->face, (SurfaceFoot[]){face->kind->foot(face, point)});
}

static bool is_blocked(const Part *part, Line ray, double own)
{
    const Interval along = {own, part->size + vec3_distance(ray.origin, part->ball.centre)};
    BoxSearch search = box_search_along(part->face_tree, ray);
    for (guint i = 0; box_search_next(&search, &i);) {
        const PartFace *face = part_face(part, i);
        const Existence test = {{exists, along}, part, face};
        if (face->is_opaque && face->face->kind->pierce(face->face, ray, &test.base))
            return true;
    }
    return false;
}

/* `side` is a unit vector across the line of sight. */
static bool is_blocked_on_both_sides(const Part *part, Line ray, Vec3 side, double own)
{
    for (int sense = -1; sense <= 1; sense += 2)
        if (!is_blocked(
                part,
                (Line){vec3_step(ray.origin, side, sense * HAIR * part->tolerance), ray.direction},
                own))
            return false;
    return true;
}

bool sight_hides_line(const Part *part, const View *view, Line at, double own)
{
    const Line ray = {at.origin, view_toward(view, at.origin)};
    return is_blocked_on_both_sides(part, ray, vec3_unit(vec3_cross(ray.direction, at.direction)),
                                    own);
}

static double own_reach(const Part *part, Vec3 point)
{
    double step = 0;
    BoxSearch search = box_search_of(part->face_tree, box3_around(point, 0));
    for (guint i = 0; box_search_next(&search, &i);)
        step = fmax(step, part_face(part, i)->step);
    return OWN_STEPS * step;
}

SeenFrom sight_of_point(const Part *part, Vec3 point)
{
    static const Vec3 towards[] = {{0, -1, 0}, {0, 0, 1}, {-1, 0, 0}};
    const double own = own_reach(part, point);
    SeenFrom seen = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(towards); i++) {
        const Line ray = {point, towards[i]};
        const Frame3 frame = frame3_toward(ray, ODD_DIRECTION);
        if (!is_blocked_on_both_sides(part, ray, frame.x, own) ||
            !is_blocked_on_both_sides(part, ray, frame.y, own))
            seen |= 1U << i;
    }
    return seen;
}
