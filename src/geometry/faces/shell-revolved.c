/* The faces of a body that a meridian sweeps, upright or oblique: a band for each segment or arc
 * and for each smooth run of other pieces, discs across open ends, and a flat at each end of a
 * partial sweep. */
#include "geometry/faces/shell-revolved.h"

#include "geometry/tolerance.h"

/* The net of a whole body has about this many gaps between its parallels. */
static const double NET_GAPS = 8;

typedef struct {
    Shell *shell;
    const Object *object;
    const Meridian *meridian;
    double gap;
    double length;  /* roughly, of the meridian */
    Face *flats[2]; /* NULL unless the sweep is partial */
} Builder;

static bool contains(const Shell *shell, Vec3 point)
{
    const Surface *surface = &shell->object->surface;
    const Shear upright = shear_inverse(&shell->object->shear);
    const Vec3 local = frame3_local(&surface->frame, shear_point(&upright, point));
    return plane_region_holds(shell->section,
                              (Vec2){vec2_length((Vec2){local.x, local.y}), local.z}) &&
           surface_sweeps(surface, point, 0);
}

static double rough_length(const Meridian *meridian)
{
    double length = 0;
    for (guint i = 0; i < meridian->stretches->len; i++) {
        const PieceJet *ends = g_array_index(meridian->stretches, Stretch, i).ends;
        length += vec2_distance(ends[0].point, ends[1].point);
    }
    return length;
}

/* Numbers that the user gave twice may differ a little, and a ray must not slip through there. */
static double widest_gap(const Meridian *meridian)
{
    const guint count = meridian_length(meridian);
    double gap = 4 * DBL_EPSILON * box2_magnitude(meridian->box);
    for (guint i = 1; i < count + meridian_is_closed(meridian); i++)
        gap = fmax(gap, vec2_distance(piece_end(meridian_piece(meridian, i - 1)),
                                      meridian_joint(meridian, i % count)));
    return gap;
}

static Vec3 centre_at(const Builder *builder, double height)
{
    return shear_point(&builder->object->shear,
                       line_at(surface_axis(&builder->object->surface), height));
}

static PlaneCurve at_sweep_end(const Builder *builder, const Piece *piece, int end)
{
    const Surface *surface = &builder->object->surface;
    const Vec2 spoke = vec2_polar(end == 0 ? surface->sweep.lo : surface->sweep.hi);
    return (PlaneCurve){*piece, surface->frame.origin,
                        frame3_vector(&surface->frame, (Vec3){spoke.x, spoke.y, 0}),
                        surface->frame.z};
}

static void border_on_flats(const Builder *builder, Face *face, const Piece *piece)
{
    for (int end = 0; end < 2 && builder->flats[end] != NULL; end++)
        shell_add_border(builder->shell, at_sweep_end(builder, piece, end), face,
                         builder->flats[end]);
}

static void border_on_parallel(const Builder *builder, guint joint, Face *first, Face *second)
{
    const Surface *surface = &builder->object->surface;
    const Vec2 point = meridian_joint(builder->meridian, joint);
    if (fabs(point.x) <= TOLERANCE_GIVEN * box2_diagonal(builder->meridian->box))
        return;
    const PlaneCurve parallel = {
        {.kind = PIECE_ARC, .range = surface->sweep, .c = {{0, 0}, {point.x, 0}, {0, point.x}}},
        centre_at(builder, point.y),
        surface->frame.x,
        surface->frame.y};
    shell_add_border(builder->shell, parallel, first, second)->is_smooth =
        meridian_joint_kind(builder->meridian, joint) == JOINT_SMOOTH;
}

static Face *add_disc(const Builder *builder, const Piece *radius, bool is_given)
{
    const Line plane = {centre_at(builder, radius->c[0].y), builder->object->surface.frame.z};
    Face *face = shell_add_face(builder->shell, face_new_flat(plane, is_given));
    face->gap = builder->gap;
    border_on_flats(builder, face, radius);
    return face;
}

static double girth_of(const Meridian *run)
{
    const Piece *first = meridian_piece(run, 0);
    return fmin(interval_magnitude(run->box.x),
                first->kind == PIECE_ARC ? vec2_length(first->c[1]) : INFINITY);
}

/* The face that the pieces from `first` up to `end` sweep. */
static Face *add_band(const Builder *builder, guint first, guint end)
{
    const Object *object = builder->object;
    const Piece *piece = meridian_piece(builder->meridian, first);
    if (piece->kind == PIECE_SEGMENT &&
        fabs(piece->c[1].y) <= TOLERANCE_COMPUTED * fabs(piece->c[1].x) &&
        piece_start(piece).x * piece_end(piece).x >= 0)
        return add_disc(builder, piece, true);

    Meridian *run = meridian_of_run(builder->meridian, first, end);
    const Object carrier = {.kind = object->kind,
                            .source = object->source,
                            .surface = {object->surface.frame, run, object->surface.sweep},
                            .meridian = run,
                            .shear = object->shear};
    Face *face = shell_add_face(
        builder->shell,
        face_new(object_is_revolved(object) ? &FACE_REVOLVED : &FACE_RULED, &carrier, true));
    face->run = run;
    face->gap = builder->gap;
    face->parallels = (guint)fmax(0, round(NET_GAPS * rough_length(run) / builder->length) - 1);
    builder->shell->girth = fmax(builder->shell->girth, girth_of(run));
    for (guint i = first; i < end; i++)
        border_on_flats(builder, face, meridian_piece(builder->meridian, i));
    return face;
}

static guint end_of_run(const Meridian *meridian, guint first)
{
    guint end = first + 1;
    while (end < meridian_length(meridian) &&
           !piece_is_elementary(meridian_piece(meridian, first)) &&
           !piece_is_elementary(meridian_piece(meridian, end)) &&
           meridian_joint_kind(meridian, end) == JOINT_SMOOTH)
        end++;
    return end;
}

static void close_end(const Builder *builder, guint joint, Face *band)
{
    const Vec2 rim = meridian_joint(builder->meridian, joint);
    const Piece radius = piece_segment((Vec2){0, rim.y}, rim);
    if (meridian_joint_kind(builder->meridian, joint) == JOINT_RIM)
        border_on_parallel(builder, joint, band, add_disc(builder, &radius, false));
}

static void close_along_axis(const Builder *builder)
{
    const Meridian *meridian = builder->meridian;
    const Piece axis =
        piece_segment((Vec2){0, meridian_joint(meridian, 0).y},
                      (Vec2){0, meridian_joint(meridian, meridian_length(meridian)).y});
    if (builder->flats[0] != NULL &&
        fabs(axis.c[1].y) > TOLERANCE_GIVEN * box2_diagonal(meridian->box))
        shell_add_border(builder->shell, at_sweep_end(builder, &axis, 0), builder->flats[0],
                         builder->flats[1])
            ->is_smooth =
            fabs(interval_width(builder->object->surface.sweep) - G_PI) <= TOLERANCE_KINK;
}

static void add_bands(const Builder *builder)
{
    const Meridian *meridian = builder->meridian;
    guint joint = end_of_run(meridian, 0);
    Face *first = add_band(builder, 0, joint);
    Face *last = first;
    for (; joint < meridian_length(meridian); joint = end_of_run(meridian, joint)) {
        Face *next = add_band(builder, joint, end_of_run(meridian, joint));
        border_on_parallel(builder, joint, last, next);
        last = next;
    }
    if (!meridian_is_closed(meridian)) {
        close_end(builder, 0, first);
        close_end(builder, joint, last);
    } else if (first != last || meridian_joint_kind(meridian, 0) != JOINT_SMOOTH) {
        border_on_parallel(builder, 0, last, first);
    }
}

void shell_build_revolved(Shell *shell)
{
    const Object *object = shell->object;
    const Meridian *meridian = object->meridian;
    Builder builder = {shell,       object, meridian, widest_gap(meridian), rough_length(meridian),
                       {NULL, NULL}};
    for (int end = 0; end < 2 && surface_is_partial(&object->surface); end++)
        builder.flats[end] = shell_add_face(
            shell, face_new_flat(surface_end_plane(&object->surface, end), object->has_flats));
    shell->girth = 0;
    add_bands(&builder);
    if (surface_is_partial(&object->surface))
        close_along_axis(&builder);
    if (shell->girth == 0)
        shell->girth = interval_magnitude(meridian->box.x);
    shell->section = plane_region_of_meridian(meridian);
    shell->contains = contains;
}
