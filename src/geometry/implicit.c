#include "geometry/implicit.h"

#include "geometry/tolerance.h"

/* From the point (a, b, c) and the unit direction (i, j, k): the height, and the squared distance.
 */
#define HEIGHT "((x-a)*i + (y-b)*j + (z-c)*k)"
#define SQUARE "((x-a)^2 + (y-b)^2 + (z-c)^2)"

enum {
    PROBES = 9
};

static Formula *equation_about(Line axis, const char *text, Vec3 numbers)
{
    const Parameter parameters[] = {
        {"a", axis.origin.x},    {"b", axis.origin.y},    {"c", axis.origin.z},
        {"i", axis.direction.x}, {"j", axis.direction.y}, {"k", axis.direction.z},
        {"A", numbers.x},        {"B", numbers.y},        {"C", numbers.z}};
    return formula_parse(text,
                         &(FormulaScope){.parameters = parameters,
                                         .n_parameters = G_N_ELEMENTS(parameters),
                                         .variables = "xyz"},
                         NULL);
}

/* A quadric of revolution has r² = A h² + B h + C. That is fitted at three points, and tried at
 * more. */
static Formula *quadric_of(const Piece *piece, Line axis, double size)
{
    const Vec2 points[] = {piece_start(piece), piece_at(piece, interval_middle(piece->range)),
                           piece_end(piece)};
    double slopes[2];
    for (int i = 0; i < 2; i++)
        slopes[i] = (points[i + 1].x * points[i + 1].x - points[i].x * points[i].x) /
                    (points[i + 1].y - points[i].y);
    const double a = (slopes[1] - slopes[0]) / (points[2].y - points[0].y);
    const double b = slopes[0] - a * (points[1].y - points[0].y);
    for (int i = 0; i < PROBES; i++) {
        const Vec2 point = piece_at(piece, interval_at(piece->range, (i + 1 / G_E) / PROBES));
        const double h = point.y - points[0].y;
        if (!(fabs((a * h + b) * h + points[0].x * points[0].x - point.x * point.x) <=
              TOLERANCE_COMPUTED * size * size))
            return NULL;
    }
    return equation_about((Line){line_at(axis, points[0].y), axis.direction},
                          SQUARE " - (A+1)*" HEIGHT "^2 - B*" HEIGHT " - C",
                          (Vec3){a, b, points[0].x * points[0].x});
}

static Formula *equation_of_piece(const Piece *piece, const Surface *surface)
{
    const Line through = {line_at(surface_axis(surface), piece->c[0].y), surface->frame.z};
    const Vec3 radii = {piece->c[0].x, vec2_length(piece->c[1]), 0};
    if (piece->kind == PIECE_SEGMENT && piece->c[1].y == 0)
        return equation_about(through, HEIGHT, radii);
    if (piece->kind == PIECE_ARC)
        return equation_about(through,
                              radii.x == 0 ? SQUARE " - B^2"
                                           : "(" SQUARE " + A^2 - B^2)^2 - 4*A^2*(" SQUARE
                                             " - " HEIGHT "^2)",
                              radii);
    return quadric_of(piece, surface_axis(surface), box2_diagonal(surface->meridian->box));
}

/* At each height the distance from the leaning axis, whose run for a unit of height is (l, m, n),
 * is the radius A + B h. */
Formula *oblique_equation_of(const Object *oblique)
{
    const Piece *ruling = meridian_piece(oblique->meridian, 0);
    const Line upright = surface_axis(&oblique->surface);
    const Vec3 start = shear_point(&oblique->shear, line_at(upright, ruling->c[0].y));
    const Vec3 run = shear_vector(&oblique->shear, upright.direction);
    const Parameter parameters[] = {{"a", start.x},
                                    {"b", start.y},
                                    {"c", start.z},
                                    {"i", upright.direction.x},
                                    {"j", upright.direction.y},
                                    {"k", upright.direction.z},
                                    {"l", run.x},
                                    {"m", run.y},
                                    {"n", run.z},
                                    {"A", ruling->c[0].x},
                                    {"B", ruling->c[1].x / ruling->c[1].y}};
    return formula_parse(
        "(x-a-l*" HEIGHT ")^2 + (y-b-m*" HEIGHT ")^2 + (z-c-n*" HEIGHT ")^2 - (A+B*" HEIGHT ")^2",
        &(FormulaScope){
            .parameters = parameters, .n_parameters = G_N_ELEMENTS(parameters), .variables = "xyz"},
        NULL);
}

GPtrArray *implicit_equations_of(const Object *object)
{
    g_autoptr(GPtrArray) equations = g_ptr_array_new_with_free_func((GDestroyNotify)formula_unref);
    if (object->kind == OBJECT_IMPLICIT)
        g_ptr_array_add(equations, formula_ref(object->equation));
    if (object->kind == OBJECT_PLANE)
        g_ptr_array_add(equations, equation_about(object->line, HEIGHT, (Vec3){0, 0, 0}));
    for (guint i = 0; object->kind == OBJECT_SURFACE && i < meridian_length(object->meridian);
         i++) {
        Formula *equation =
            equation_of_piece(meridian_piece(object->meridian, i), &object->surface);
        if (equation == NULL)
            return NULL;
        g_ptr_array_add(equations, equation);
    }
    return equations->len > 0 ? g_steal_pointer(&equations) : NULL;
}
