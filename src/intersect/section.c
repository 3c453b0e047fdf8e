#include "intersect/section.h"

#include "geometry/tolerance.h"

static bool is_listed(const GArray *parallels, Vec2 point, double nearness)
{
    for (guint i = 0; i < parallels->len; i++) {
        const Parallel *parallel = &g_array_index(parallels, Parallel, i);
        if (fmin(vec2_distance(parallel->given, point),
                 vec2_distance(parallel->reflected, point)) <= nearness)
            return true;
    }
    return false;
}

static GArray *find_parallels(const Pencil *pencil, int side, double level)
{
    const AxisPair *axes = &pencil->axes;
    const Meridian *meridian = axes->surface[side].meridian;
    const double slack = level_slack(&pencil->field, level, axes->tolerance);
    LevelField field = pencil->field;
    field.offset -= level;

    GArray *parallels = g_array_new(FALSE, FALSE, sizeof(Parallel));
    g_autoptr(GArray) roots = g_array_new(FALSE, FALSE, sizeof(Root));
    for (guint i = 0; i < meridian_length(meridian); i++) {
        const Piece piece = piece_placed(meridian_piece(meridian, i), &axes->meridian_frame[side]);
        level_roots(&field, &piece, slack, g_array_set_size(roots, 0));
        for (guint k = 0; k < roots->len; k++) {
            const Vec2 point = piece_at(&piece, g_array_index(roots, Root, k).t);
            if (!is_listed(parallels, point, TOLERANCE_GIVEN * axes->size))
                g_array_append_vals(parallels,
                                    &(Parallel){point, pencil_reflect(pencil, side, point)}, 1);
        }
    }
    return parallels;
}

Section *section_new(const Pencil *pencil, double measure)
{
    const double level = pencil_level(pencil, measure);
    Section *section = g_new(Section, 1);
    *section = (Section){measure,
                         {find_parallels(pencil, 0, level), find_parallels(pencil, 1, level)},
                         g_array_new(FALSE, FALSE, sizeof(ParallelCrossing))};
    for (guint i = 0; i < section->parallels[0]->len; i++) {
        for (guint k = 0; k < section->parallels[1]->len; k++) {
            const ParallelCrossing crossing = {{i, k},
                                               pencil_meet(pencil,
                                                           section_parallel(section, 0, i)->given,
                                                           section_parallel(section, 1, k)->given)};
            g_array_append_val(section->crossings, crossing);
        }
    }
    return section;
}

void section_free(Section *section)
{
    g_array_unref(section->parallels[0]);
    g_array_unref(section->parallels[1]);
    g_array_unref(section->crossings);
    g_free(section);
}

GArray *section_points(const Section *section, const Pencil *pencil)
{
    GArray *points = g_array_new(FALSE, FALSE, sizeof(Vec3));
    for (guint i = 0; i < section->crossings->len; i++) {
        const Meeting *meeting = &g_array_index(section->crossings, ParallelCrossing, i).meeting;
        if (!(meeting->depth2 >= 0))
            continue;
        const double depth = sqrt(meeting->depth2);
        const Vec3 pair[] = {axis_pair_point(&pencil->axes, meeting->foot, -depth),
                             axis_pair_point(&pencil->axes, meeting->foot, depth)};
        g_array_append_vals(points, pair, depth > 0 ? 2 : 1);
    }
    return points;
}
