#include "projection/sight.h"

#include "geometry/tolerance.h"
#include "part/material.h"

/* How far beside a point its rays are cast, in tolerances. */
static const double HAIR = 100;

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

static bool is_blocked(const Part *part, const Sight *sight, Line ray)
{
    const Interval along = {sight->own, part->size + vec3_distance(ray.origin, part->ball.centre)};
    BoxSearch search = box_search_along(part->face_tree, ray);
    for (guint i = 0; box_search_next(&search, &i);) {
        const PartFace *face = part_face(part, i);
        const Existence test = {{exists, along}, part, face};
        if (sight->alone != NULL && sight->alone->object != face->shell->object)
            continue;
        if (face->is_opaque && face->face->kind->pierce(face->face, ray, &test.base))
            return true;
    }
    return false;
}

bool sight_is_blocked(const Part *part, const Sight *sight, Vec3 side)
{
    for (int sense = -1; sense <= 1; sense += 2) {
        const Line ray = {vec3_step(sight->ray.origin, side, sense * HAIR * part->tolerance),
                          sight->ray.direction};
        const bool is_inside =
            sight->is_from_outside && part_contains(part, line_at(ray, sight->own));
        if (!is_inside && !is_blocked(part, sight, ray))
            return false;
    }
    return true;
}

bool sight_grazes(const Face *face, Line ray)
{
    return fabs(vec3_dot(face->kind->foot(face, ray.origin).normal, ray.direction)) <=
           TOLERANCE_COMPUTED;
}

static Sight sight_from(const Part *part, Line ray)
{
    Sight sight = {.ray = ray};
    BoxSearch search = box_search_of(part->face_tree, box3_around(ray.origin, 0));
    for (guint i = 0; box_search_next(&search, &i);) {
        const PartFace *face = part_face(part, i);
        sight.own = fmax(sight.own, SIGHT_OWN_STEPS * face->step);
        sight.is_from_outside |= part->showing == SHOWING_MATERIAL && face->is_opaque &&
                                 !face->face->kind->is_rough && sight_grazes(face->face, ray) &&
                                 face_holds(face->face, ray.origin, HAIR * part->tolerance);
    }
    return sight;
}

bool sight_reaches(const Part *part, Vec3 point, Vec3 toward)
{
    const Sight sight = sight_from(part, (Line){point, toward});
    const Frame3 frame = frame3_toward(sight.ray, ODD_DIRECTION);
    return !sight_is_blocked(part, &sight, frame.x) || !sight_is_blocked(part, &sight, frame.y);
}

SeenFrom sight_of_point(const Part *part, Vec3 point)
{
    static const Vec3 towards[] = {{0, -1, 0}, {0, 0, 1}, {-1, 0, 0}};
    SeenFrom seen = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(towards); i++)
        seen |= sight_reaches(part, point, towards[i]) ? 1U << i : 0;
    return seen;
}
