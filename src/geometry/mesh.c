#include "geometry/mesh.h"

#include "geometry/surface.h"
#include "geometry/tolerance.h"

/* A ray may start this many times as far from a cell as the surface is at the cell's middle. */
static const double OWN_SAGS = 3;

typedef struct {
    Vec3 corners[4]; /* in order round it */
    double sag;
} Facet;

/* A full tree of balls: the children of node n are 4n + 1 to 4n + 4, and the last have facets. */
struct Mesh {
    Ball *balls;
    Facet *facets;
    guint first_leaf;
};

static Ball build_leaf(const Skin *skin, Vec2 corner, double side, Facet *facet)
{
    static const Vec2 around[] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    Ball ball = {skin->point(skin, vec2_step(corner, (Vec2){0.5, 0.5}, side)), 0};
    for (size_t i = 0; i < G_N_ELEMENTS(around); i++) {
        facet->corners[i] = skin->point(skin, vec2_step(corner, around[i], side));
        ball.radius = fmax(ball.radius, vec3_distance(ball.centre, facet->corners[i]));
    }
    facet->sag =
        fmax(vec3_distance(ball.centre, vec3_lerp(facet->corners[0], facet->corners[2], 0.5)),
             vec3_distance(ball.centre, vec3_lerp(facet->corners[1], facet->corners[3], 0.5))) +
        TOLERANCE_DETAIL * ball.radius;
    return ball;
}

static Ball build(const Mesh *mesh, const Skin *skin, guint node, Vec2 corner, double side)
{
    if (node >= mesh->first_leaf)
        return mesh->balls[node] =
                   build_leaf(skin, corner, side, &mesh->facets[node - mesh->first_leaf]);
    Ball ball = {skin->point(skin, vec2_step(corner, (Vec2){0.5, 0.5}, side)), 0};
    for (guint i = 0; i < 4; i++) {
        const Ball part = build(mesh, skin, 4 * node + 1 + i,
                                vec2_step(corner, (Vec2){i & 1, i >> 1}, side / 2), side / 2);
        ball.radius = fmax(ball.radius, vec3_distance(ball.centre, part.centre) + part.radius);
    }
    return mesh->balls[node] = ball;
}

Mesh *mesh_new(const Skin *skin, guint depth)
{
    const guint leaves = 1U << (2 * depth);
    Mesh *mesh = g_new(Mesh, 1);
    *mesh = (Mesh){g_new(Ball, leaves + leaves / 3), g_new(Facet, leaves), leaves / 3};
    build(mesh, skin, 0, (Vec2){0, 0}, 1);
    return mesh;
}

void mesh_free(Mesh *mesh)
{
    g_free(mesh->balls);
    g_free(mesh->facets);
    g_free(mesh);
}

double triangle_pierce(const Vec3 corners[3], Vec3 from, Vec3 run)
{
    const Vec3 sides[] = {vec3_sub(corners[1], corners[0]), vec3_sub(corners[2], corners[0])};
    const Vec3 offset = vec3_sub(from, corners[0]);
    const Vec3 across = vec3_cross(run, sides[1]);
    const Vec3 offset_normal = vec3_cross(offset, sides[0]);
    const double volume = vec3_dot(across, sides[0]);
    const double u = vec3_dot(across, offset) / volume;
    const double v = vec3_dot(offset_normal, run) / volume;
    return u >= -TOLERANCE_COMPUTED && v >= -TOLERANCE_COMPUTED && u + v <= 1 + TOLERANCE_COMPUTED
               ? vec3_dot(offset_normal, sides[1]) / volume
               : NAN;
}

static bool facet_hides(const Facet *facet, Line ray)
{
    for (int half = 1; half <= 2; half++) {
        const Vec3 corners[] = {facet->corners[0], facet->corners[half], facet->corners[half + 1]};
        const Vec3 normal = vec3_unit(
            vec3_cross(vec3_sub(corners[1], corners[0]), vec3_sub(corners[2], corners[0])));
        if (triangle_pierce(corners, ray.origin, ray.direction) *
                fabs(vec3_dot(normal, ray.direction)) >
            OWN_SAGS * facet->sag)
            return true;
    }
    return false;
}

static bool node_hides(const Mesh *mesh, guint node, Line ray)
{
    const Ball *ball = &mesh->balls[node];
    const Vec3 offset = line_offset(ray, ball->centre);
    if (vec3_dot(offset, offset) > ball->radius * ball->radius ||
        line_height(ray, ball->centre) < -ball->radius)
        return false;
    if (node >= mesh->first_leaf)
        return facet_hides(&mesh->facets[node - mesh->first_leaf], ray);
    for (guint i = 1; i <= 4; i++)
        if (node_hides(mesh, 4 * node + i, ray))
            return true;
    return false;
}

bool mesh_hides(const Mesh *mesh, Line ray)
{
    return node_hides(mesh, 0, ray);
}
