#include "part/wings.h"

#include "geometry/tolerance.h"
#include "part/material.h"

/* A face passes through a line if it comes within this share of a step. */
static const double NEAR = 0.01;

/* Wings whose tips are within this many tolerances are parts of faces that coincide. */
static const double SAME_TIP = 4;

/* Wings belong to one surface if they bend alike to this share. */
static const double SAME_BEND = 0.05;

typedef struct {
    const PartFace *face;
    Vec3 normal, across; /* at the line */
    SurfaceFoot tip;
    guint original; /* the first wing that coincides with it, which may be itself */
} Wing;

static const Wing *wing_at(const GArray *wings, guint index)
{
    return &g_array_index(wings, Wing, index);
}

static bool coincide(const Part *part, const Wing *a, const Wing *b)
{
    return vec3_distance(a->across, b->across) < 1 &&
           fabs(vec3_dot(vec3_sub(a->tip.point, b->tip.point), a->tip.normal)) <=
               SAME_TIP * part->tolerance;
}

static void add_wings(const Part *part, const PartFace *face, Line at, double step, GArray *wings)
{
    const SurfaceFoot foot = face->face->kind->foot(face->face, at.origin);
    if (!(foot.distance <= NEAR * step) || !face_covers(face->face, foot.point, NEAR * step))
        return;
    const Vec3 across = vec3_unit(vec3_cross(foot.normal, at.direction));
    for (int sense = -1; sense <= 1; sense += 2) {
        Wing wing = {.face = face, .normal = foot.normal, .across = vec3_scale(across, sense)};
        if (!part_face_exists_toward(part, face, foot.point, vec3_scale(wing.across, step),
                                     &wing.tip))
            continue;
        while (wing.original < wings->len && !coincide(part, &wing, wing_at(wings, wing.original)))
            wing.original++;
        if (wing.original < wings->len)
            wing.original = wing_at(wings, wing.original)->original;
        g_array_append_val(wings, wing);
    }
}

static GArray *wings_round(const Part *part, Line at, double step)
{
    GArray *wings = g_array_sized_new(FALSE, FALSE, sizeof(Wing), 4);
    BoxSearch search = box_search_of(part->face_tree, box3_around(at.origin, 0));
    for (guint i = 0; box_search_next(&search, &i);) {
        const PartFace *face = part_face(part, i);
        if (face->is_real && face_has_sides(face->face))
            add_wings(part, face, at, step, wings);
    }
    return wings;
}

/* How far the normal has tipped over at the wing's tip, taking it to the side of `up`. */
static double bend_of(const Wing *wing, Vec3 up)
{
    const double bend = vec3_dot(wing->tip.normal, wing->across);
    return vec3_dot(wing->tip.normal, up) > 0 ? bend : -bend;
}

static bool bend_alike(const Wing *a, const Wing *b)
{
    const double bends[] = {bend_of(a, a->normal), bend_of(b, a->normal)};
    return fabs(bends[0] - bends[1]) <=
           SAME_BEND * fmax(fabs(bends[0]), fabs(bends[1])) + TOLERANCE_WELD;
}

static bool has_wing_of(const GArray *wings, const PartShell *shell, guint original)
{
    for (guint i = 0; i < wings->len; i++)
        if (wing_at(wings, i)->original == original && wing_at(wings, i)->face->shell == shell)
            return true;
    return false;
}

/* Whether the shell alone would have all these wings. */
static bool all_belong_to(const GArray *wings, const PartShell *shell)
{
    for (guint i = 0; i < wings->len; i++)
        if (!has_wing_of(wings, shell, wing_at(wings, i)->original))
            return false;
    return true;
}

static bool all_are_opaque(const GArray *wings)
{
    for (guint i = 0; i < wings->len; i++)
        if (!wing_at(wings, i)->face->is_opaque)
            return false;
    return true;
}

static EdgeKind kind_of(const GArray *wings)
{
    const Wing *first = wing_at(wings, 0);
    const Wing *opposite = NULL;
    guint counts[] = {0, 0}; /* of the wings that go the first one's way, and the other */
    for (guint i = 0; i < wings->len; i++) {
        const Wing *wing = wing_at(wings, i);
        if (vec3_length(vec3_cross(wing->normal, first->normal)) > TOLERANCE_KINK)
            return EDGE_SHARP;
        const bool is_opposite = vec3_dot(wing->across, first->across) < 0;
        counts[is_opposite] += wing->original == i;
        if (is_opposite)
            opposite = wing;
    }
    if (counts[0] != counts[1] || opposite == NULL)
        return EDGE_SHARP;
    if (counts[0] > 1)
        return all_are_opaque(wings) ? EDGE_CONTACT : EDGE_SHARP;
    const bool is_one_body =
        all_belong_to(wings, first->face->shell) || all_belong_to(wings, opposite->face->shell);
    return is_one_body || bend_alike(first, opposite) ? EDGE_SMOOTH : EDGE_TANGENT;
}

/* An intersection that adds nothing to one of its objects is that object's border, or no line. */
static bool is_redundant(const Edge *candidate, const GArray *wings, EdgeKind kind, Vec3 point,
                         double step)
{
    for (int side = 0; side < 2 && candidate->is_intersection; side++)
        if (all_belong_to(wings, candidate->faces[side]->shell) &&
            (kind == EDGE_SMOOTH ||
             face_borders_on(candidate->faces[side]->face, point, NEAR * step)))
            return true;
    return false;
}

EdgeVerdict wings_judge(const Part *part, const Edge *candidate, Line at, double step)
{
    g_autoptr(GArray) wings = wings_round(part, at, step);
    if (wings->len == 0)
        return (EdgeVerdict){.exists = false};
    EdgeVerdict verdict = {.exists = true, .kind = kind_of(wings)};
    if (is_redundant(candidate, wings, verdict.kind, at.origin, step))
        return (EdgeVerdict){.exists = false};
    for (guint i = 0; i < wings->len; i++)
        for (int side = 0; side < 2; side++)
            verdict.bounds[side] |= wing_at(wings, i)->face == candidate->faces[side];
    return verdict;
}

SurfaceFoot wings_sample(const Part *part, Line at, double step)
{
    g_autoptr(GArray) wings = wings_round(part, at, step);
    return (SurfaceFoot){at.origin, wings->len > 0 ? wing_at(wings, 0)->normal : ODD_DIRECTION, 0};
}
