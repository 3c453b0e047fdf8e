#include "geometry/object.h"

enum {
    PATCH_MESH_DEPTH = 5,
    COMPOUND_MESH_DEPTH = 7,
};

typedef struct {
    Skin base;
    const Object *object;
} ObjectSkin;

void object_clear(Object *object)
{
    g_free(object->id);
    g_free(object->name);
    g_free(object->patch);
    g_free(object->compound);
    g_clear_pointer(&object->mesh, mesh_free);
    g_clear_pointer(&object->meridian, meridian_free);
    g_clear_pointer(&object->equation, formula_unref);
    g_clear_pointer(&object->polyhedron, polyhedron_free);
    g_clear_pointer(&object->cuts, g_array_unref);
    if (object->bore != NULL)
        object_clear(object->bore);
    g_free(object->bore);
}

Object object_of_surface(const Surface *surface)
{
    return (Object){
        .kind = OBJECT_SURFACE, .surface = *surface, .meridian = (Meridian *)surface->meridian};
}

Object object_of_plane(Line normal)
{
    return (Object){.kind = OBJECT_PLANE, .line = normal};
}

bool object_cuts(const Object *cutter, guint body)
{
    for (guint i = 0; cutter->cuts != NULL && i < cutter->cuts->len; i++)
        if (g_array_index(cutter->cuts, guint, i) == body)
            return true;
    return cutter->is_cutter && cutter->cuts == NULL;
}

Line object_axis(const Object *body, Interval *heights)
{
    const Line upright = surface_axis(&body->surface);
    const Interval levels =
        body->polyhedron != NULL
            ? interval_between(body->polyhedron->heights[0], body->polyhedron->heights[1])
            : body->meridian->box.y;
    *heights = interval_scale(levels, hypot(1, vec3_length(body->shear.lean)));
    return body->kind == OBJECT_SURFACE ? upright : shear_line(&body->shear, upright);
}

const Piece *object_ruling(const Object *object)
{
    const Piece *ruling = NULL;
    for (guint i = 0; object->kind == OBJECT_SURFACE && i < meridian_length(object->meridian);
         i++) {
        const Piece *piece = meridian_piece(object->meridian, i);
        if (piece->kind != PIECE_SEGMENT || (piece->c[1].y != 0 && ruling != NULL))
            return NULL;
        if (piece->c[1].y != 0)
            ruling = piece;
    }
    return ruling;
}

Vec3 object_skin_point(const Object *object, Vec2 at)
{
    if (object->kind == OBJECT_PATCH)
        return patch_point(object->patch, at);
    const Box2 domain = compound_domain(object->compound);
    return compound_point(object->compound,
                          (Vec2){interval_at(domain.x, at.x), interval_at(domain.y, at.y)});
}

static Vec3 skin_point(const Skin *self, Vec2 at)
{
    return object_skin_point(((const ObjectSkin *)self)->object, at);
}

void object_set_patch(Object *object, const Patch *patch)
{
    object->kind = OBJECT_PATCH;
    object->patch = g_memdup2(patch, sizeof *patch);
    object->mesh = mesh_new(&(ObjectSkin){{skin_point}, object}.base, PATCH_MESH_DEPTH);
}

void object_set_compound(Object *object, const Compound *compound)
{
    object->kind = OBJECT_COMPOUND;
    object->compound = g_memdup2(compound, sizeof *compound);
    object->mesh = mesh_new(&(ObjectSkin){{skin_point}, object}.base, COMPOUND_MESH_DEPTH);
}

void object_set_polyhedron(Object *object, const Polyhedron *polyhedron)
{
    object->kind = OBJECT_POLYHEDRON;
    object->polyhedron = polyhedron_copy(polyhedron);
}

static Ball oblique_ball(const Object *object)
{
    const Ball upright = surface_ball(&object->surface);
    return (Ball){shear_point(&object->shear, upright.centre),
                  upright.radius + vec3_length(object->shear.lean) *
                                       interval_width(object->meridian->box.y) / 2};
}

Ball object_ball(const Object *object)
{
    if (object->kind == OBJECT_OBLIQUE)
        return oblique_ball(object);
    if (object->kind == OBJECT_POLYHEDRON)
        return polyhedron_ball(object->polyhedron);
    if (object->kind == OBJECT_SURFACE)
        return surface_ball(&object->surface);
    return object->kind == OBJECT_PATCH ? patch_ball(object->patch) : (Ball){{0, 0, 0}, 0};
}

double object_breadth(const Object *object)
{
    return object->kind == OBJECT_POLYHEDRON ? polyhedron_breadth(object->polyhedron)
                                             : 2 * object_ball(object).radius;
}

Ball objects_ball(const Object *const objects[2])
{
    const Ball balls[] = {object_ball(objects[0]), object_ball(objects[1])};
    return balls[balls[1].radius > balls[0].radius];
}
