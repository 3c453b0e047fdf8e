#include "intersect/field.h"

#include "intersect/spans.h"

void field_set_borders(Field *field, int parameter, const Meridian *meridian, guint piece)
{
    field->domain.range[parameter] = meridian_piece(meridian, piece)->range;
    field->borders[parameter][0] = (Border){kinds_at_joint(meridian_joint_kind(meridian, piece)),
                                            piece > 0 || meridian_is_closed(meridian)};
    field->borders[parameter][1] =
        (Border){kinds_at_joint(meridian_joint_kind(meridian, piece + 1)), false};
}

static Interval mean_value(double value, Interval first, Interval second, const Cell *cell)
{
    const Interval along_first = interval_mean_value(value, first, cell->range[0]);
    return interval_add(along_first, interval_mean_value(0, second, cell->range[1]));
}

FieldBounds field_over(const Field *field, const Cell *cell)
{
    return field->over(field, cell);
}

FieldBounds field_bounds(const Field *field, const Cell *cell)
{
    FieldBounds bounds = field->over(field, cell);
    if (interval_avoids_zero(bounds.value, field->usual_slack))
        return bounds;
    double t[2];
    cell_middle(cell, t);
    const FieldJet middle = field->at(field, t);
    bounds.slope[0] = interval_meet(
        bounds.slope[0], mean_value(middle.slope[0], bounds.bend[0], bounds.twist, cell));
    bounds.slope[1] = interval_meet(
        bounds.slope[1], mean_value(middle.slope[1], bounds.twist, bounds.bend[1], cell));
    bounds.value = interval_meet(bounds.value,
                                 mean_value(middle.value, bounds.slope[0], bounds.slope[1], cell));
    return bounds;
}

FieldBounds field_bounds_of_paths(const JetBounds f[3])
{
    return (FieldBounds){
        f[0].value,
        {f[0].slope, f[1].slope},
        {f[0].bend, f[1].bend},
        interval_scale(interval_sub(f[2].bend, interval_add(f[0].bend, f[1].bend)), 0.5)};
}
