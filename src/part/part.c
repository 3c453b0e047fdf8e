#include "part/part.h"

#include "geometry/tolerance.h"

/* Chords stray from their curves by at most these shares of the part's size and of its thinnest
 * body's girth, though never by less than the last share of the size. */
static const double CHORD_PER_SIZE = 4e-5;
static const double CHORD_PER_GIRTH = 1e-3;
static const double FINEST_CHORD = 1e-7;

/* In chord tolerances. */
static const double CONTACT_WIDTH = 2.5;

/* Over a face's step, a circle of its body's girth leaves its tangent by half this many tolerances.
 */
static const double STEP_SAG = 1000;

/* What is shown of planes and lines where there is nothing else, in millimetres. */
static const double EMPTY_RADIUS = 100;

static void part_shell_clear(PartShell *shell)
{
    shell_free(shell->shell);
}

static void edge_clear(Edge *edge)
{
    curve_clear(&edge->curve);
}

GArray *edges_new(void)
{
    GArray *edges = g_array_new(FALSE, FALSE, sizeof(Edge));
    g_array_set_clear_func(edges, (GDestroyNotify)edge_clear);
    return edges;
}

/* One for each object in the scene's order, and then the bores. */
static void build_shells(Part *part)
{
    const Scene *scene = part->scene;
    g_array_set_size(part->shells, scene_length(scene));
    for (guint i = 0; i < scene_length(scene); i++) {
        const Object *object = scene_object(scene, i);
        if (shell_is_endless(object))
            continue;
        g_array_index(part->shells, PartShell, i) =
            (PartShell){.shell = shell_new(object, NULL), .object = i};
        shell_add_to_extent(part_shell(part, i)->shell, &part->bounded);
        if (object->bore != NULL)
            g_array_append_vals(
                part->shells,
                &(PartShell){.shell = shell_new(object->bore, NULL), .object = i, .is_bore = true},
                1);
    }
    if (part->bounded.circles->len == 0)
        extent_add_circle(&part->bounded, &(Circle){{0, 0, 0},
                                                    vec3_unit(ODD_DIRECTION),
                                                    EMPTY_RADIUS / scene->millimetres_per_unit});
    part->extent = (Extent){g_array_copy(part->bounded.circles), 0};
    for (guint i = 0; i < scene_length(scene); i++) {
        if (!shell_is_endless(scene_object(scene, i)))
            continue;
        g_array_index(part->shells, PartShell, i) =
            (PartShell){.shell = shell_new(scene_object(scene, i), &part->bounded), .object = i};
        shell_add_to_extent(part_shell(part, i)->shell, &part->extent);
    }
}

static void measure(Part *part)
{
    part->ball = extent_ball(&part->extent);
    part->size = 2 * part->ball.radius;
    part->reach = extent_reach(&part->extent, part->ball.centre);
    part->tolerance = tolerance_for(part->size, 2 * vec3_length(part->ball.centre));
    double chord = CHORD_PER_SIZE * part->size;
    for (guint i = 0; i < scene_length(part->scene); i++)
        chord = fmin(chord, CHORD_PER_GIRTH * part_shell(part, i)->shell->girth);
    part->chord_tolerance = fmax(chord, FINEST_CHORD * part->size);
}

static PartFace part_face_of(const Part *part, const PartShell *shell, const Face *face)
{
    const Object *object = scene_object(part->scene, shell->object);
    const bool cuts = object->is_cutter && part->showing == SHOWING_MATERIAL;
    const bool is_real = face->is_given || cuts || object->bore != NULL;
    return (PartFace){
        face, shell, is_real, is_real && (cuts || !shell_is_endless(object)),
        sqrt(STEP_SAG * part->tolerance * fmin(shell->shell->girth, part->ball.radius))};
}

static void list_faces(Part *part)
{
    g_autoptr(GArray) shell_boxes = g_array_new(FALSE, FALSE, sizeof(Box3));
    g_autoptr(GArray) face_boxes = g_array_new(FALSE, FALSE, sizeof(Box3));
    for (guint i = 0; i < part->shells->len; i++) {
        PartShell *shell = &g_array_index(part->shells, PartShell, i);
        const Box3 inside = shell_is_endless(shell->shell->object)
                                ? box3_around(part->ball.centre, part->size)
                                : shell->shell->box;
        g_array_append_val(shell_boxes, inside);
        shell->first_face = part->faces->len;
        for (guint k = 0; k < shell->shell->faces->len; k++) {
            const PartFace face = part_face_of(part, shell, shell_face(shell->shell, k));
            const Box3 box = box3_widen(face.face->box, face.step);
            g_array_append_val(part->faces, face);
            g_array_append_val(face_boxes, box);
        }
    }
    part->shell_tree = box_tree_new(shell_boxes);
    part->face_tree = box_tree_new(face_boxes);
}

Part *part_new(Scene *scene, Showing showing)
{
    Part *part = g_new(Part, 1);
    *part = (Part){.scene = scene_ref(scene),
                   .showing = showing,
                   .shells = g_array_new(FALSE, TRUE, sizeof(PartShell)),
                   .faces = g_array_new(FALSE, FALSE, sizeof(PartFace)),
                   .bounded = extent_new(),
                   .edges = edges_new(),
                   .touches = g_array_new(FALSE, FALSE, sizeof(Touch))};
    g_array_set_clear_func(part->shells, (GDestroyNotify)part_shell_clear);
    build_shells(part);
    measure(part);
    list_faces(part);
    return part;
}

void part_free(Part *part)
{
    g_free(part->warning);
    g_array_unref(part->touches);
    g_clear_pointer(&part->edge_tree, chord_tree_free);
    g_array_unref(part->edges);
    extent_clear(&part->extent);
    extent_clear(&part->bounded);
    box_tree_free(part->face_tree);
    box_tree_free(part->shell_tree);
    g_array_unref(part->faces);
    g_array_unref(part->shells);
    scene_unref(part->scene);
    g_free(part);
}

double part_contact_width(const Part *part)
{
    return CONTACT_WIDTH * part->chord_tolerance;
}

double part_detail_size(const Part *part)
{
    double size = part->size;
    for (guint i = 0; i < scene_length(part->scene); i++)
        size = fmin(size, box3_diagonal(part_shell(part, i)->shell->box));
    return size;
}

const PartFace *part_nearest_face(const Part *part, guint object, Vec3 point)
{
    const PartShell *shell = part_shell(part, object);
    const PartFace *nearest = part_face(part, shell->first_face);
    double least = INFINITY;
    for (guint i = 0; i < shell->shell->faces->len && shell->shell->faces->len > 1; i++) {
        const PartFace *face = part_face(part, shell->first_face + i);
        const SurfaceFoot foot = face->face->kind->foot(face->face, point);
        if (face->face->is_given && foot.distance < least &&
            face_holds(face->face, foot.point, face->step)) {
            least = foot.distance;
            nearest = face;
        }
    }
    return nearest;
}
