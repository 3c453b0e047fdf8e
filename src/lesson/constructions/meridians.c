#include "lesson/constructions/meridians.h"

#include "geometry/polyline.h"
#include "lesson/constructions/moves.h"
#include "lesson/drafting/contour.h"
#include "lesson/telling/keys.h"

#include <glib/gi18n.h>

/* The meridian of a surface in the plane of the true view (Vec3), with its flat ends or without. */
static GArray *meridian_polyline(const Teller *teller, int side, bool is_reflected, bool has_ends)
{
    const Surface *surface = &teller->builder->lesson->objects[side]->surface;
    const Lathe *lathe = contour_first_lathe(teller->solution, side);
    const Vec3 spoke = vec3_scale(lathe->spoke, is_reflected ? -1 : 1);
    const Frame3 frame = {surface->frame.origin, spoke, vec3_cross(surface->frame.z, spoke),
                          surface->frame.z};
    const Piece *ruling = object_ruling(teller->builder->lesson->objects[side]);
    const double chord = teller->builder->layout->chord_tolerance;
    if (has_ends || ruling == NULL)
        return polyline_of_meridian(surface->meridian, &frame, chord);
    GArray *points = polyline_new();
    polyline_add_piece(points, ruling, &frame, chord);
    return points;
}

/* The name goes beside any of a few places on the meridian, but not on a flat end. */
void meridians_name(const Teller *teller, int side, bool is_reflected)
{
    const Sketch names = builder_sketch(teller->builder, LIFE_STEP);
    g_autoptr(GArray) points = meridian_polyline(teller, side, is_reflected, false);

    g_autoptr(GArray) anchors = sketch_places_along(names, points);
    if (anchors->len > 0)
        sketch_quantity(names, owner_of(side),
                        phrase_printf("m%d%s", side + 1, is_reflected ? "*" : "").text,
                        &g_array_index(anchors, Vec3, 0), anchors->len);
}

static void stress_meridian(const Teller *teller, int side, bool is_reflected)
{
    g_autoptr(GArray) points = meridian_polyline(teller, side, is_reflected, true);
    sketch_polyline(builder_sketch(teller->builder, LIFE_STEP), (Ink){ROLE_CURVE, owner_of(side)},
                    points);
    meridians_name(teller, side, is_reflected);
}

static void tell_reflection(Teller *teller)
{
    Builder *builder = teller->builder;
    for (int side = 0; side < 2 && builder->settings->unfolds_moves; side++) {
        g_autoptr(GArray) meridian = meridian_polyline(teller, side, false, true);
        moves_teach(builder, side, meridian);
    }
    builder_step(builder, "reflected", _("The reflected meridians"), "%s",
                 _("Half a turn about its axis brings a meridian back into the plane as its mirror "
                   "image: m₁* for m₁, and m₂* for m₂. Together they outline the two surfaces."));
    for (int side = 0; side < 2; side++) {
        const Model *model = teller->solution->models[side];
        meridians_name(teller, side, false);
        stress_meridian(teller, side, true);
        for (guint i = 0; i < model->facets->len; i++) {
            const Lathe *lathe = contour_lathe(teller->solution, side, model_facet(model, i));
            if (lathe != NULL)
                teller_make_lasting(teller, lathe->outlines[1]);
        }
    }
    builder->lesson->reflects_meridians = true;
}

void meridians_tell(Teller *teller)
{
    Builder *builder = teller->builder;
    if (contour_first_lathe(teller->solution, 0) == NULL ||
        contour_first_lathe(teller->solution, 1) == NULL)
        return;
    builder_step(builder, "given", _("The axes and the meridians"),
                 _("%s is the meridian m₁ turned about the axis a₁, and %s is m₂ turned about a₂."),
                 builder_name(builder, 0), builder_name(builder, 1));
    for (int side = 0; side < 2; side++) {
        teller_make_lasting(teller, contour_first_lathe(teller->solution, side)->axis);
        stress_meridian(teller, side, false);
        figure_axis_name(builder_sketch(builder, LIFE_STEP),
                         &builder->lesson->objects[side]->surface,
                         phrase_printf("a%d", side + 1).text, owner_of(side));
    }
    tell_reflection(teller);
}

void meridians_tell_contour(Teller *teller)
{
    g_autoptr(GPtrArray) finds = teller_finds(teller, REASON_CONTOUR);
    if (finds->len == 0)
        builder_step(
            teller->builder, "contour", _("Contour points"), "%s",
            _("Where the meridians of the two surfaces cross, the curve passes through the plane "
              "of the axes. Here they do not cross, so there are no contour points."));
    keys_tell(teller, REASON_CONTOUR);
}
