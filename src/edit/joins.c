#include "edit/joins.h"

#include "document/settings.h"
#include "edit/numbers.h"
#include "geometry/compound.h"

/* Shares of the base's size. */
static const double RADIUS = 0.25;
static const double DISTANCE = 0.8;

/* Where a segment may go on a plane, in shares of its size, and on a sphere, as angle and turn. */
static const struct {
    Vec2 on_plane, on_sphere;
} PLACES[] = {
    {{0, 0}, {90, 0}},          {{0.7, 0}, {0, 0}},       {{0, -0.7}, {0, -90}},
    {{-0.7, 0}, {0, 180}},      {{0, 0.7}, {0, 90}},      {{0.7, -0.7}, {-90, 0}},
    {{-0.7, -0.7}, {35, -135}}, {{-0.7, 0.7}, {35, 135}}, {{0.7, 0.7}, {35, 45}},
};

static void supply(Element *join, const char *field, double value)
{
    if (!element_has(join, field))
        element_set_number(join, field, value);
}

void joins_complete(Element *document, Path changed)
{
    Element *join = path_find(document, changed);
    if (join->kind != ELEMENT_JOIN)
        return;
    const Element *compound = element_child(document, changed.places[0]);
    const double size = number_in(document, compound, "size");
    if (element_get_choice(join, "shape") >= SEGMENT_FLAT) {
        supply(join, "distance", DISTANCE * size);
    } else {
        supply(join, "radius", RADIUS * size);
        supply(join, "height", RADIUS * size);
    }
    if (element_get_choice(join, "projection") == PROJECTION_CENTRAL &&
        element_get_choice(compound, "base") == BASE_PLANE)
        supply(join, "depth", size);
}

bool joins_add(Element *document, guint place)
{
    Element *compound = element_child(document, place);
    const double size = number_in(document, compound, "size");
    Element *join = element_append(compound, ELEMENT_JOIN);
    element_set_choice(join, "shape", SEGMENT_CONE);
    joins_complete(document, path_to(document, path_child(PATH_ROOT, place), join));
    for (size_t i = 0; i < G_N_ELEMENTS(PLACES); i++) {
        element_set_number(join, "x", size * PLACES[i].on_plane.x);
        element_set_number(join, "y", size * PLACES[i].on_plane.y);
        element_set_number(join, "angle", PLACES[i].on_sphere.x);
        element_set_number(join, "turn", PLACES[i].on_sphere.y);
        if (document_check(document, NULL))
            return true;
    }
    g_ptr_array_remove(compound->children, join);
    return false;
}
