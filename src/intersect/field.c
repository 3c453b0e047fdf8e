#include "intersect/field.h"

#include "geometry/tolerance.h"
#include "intersect/joints.h"

#include <float.h>

/* Nowhere is the slack more than this many times the usual. */
static const double WIDEST_SLACK = 1e8;
/* Slopes are judged by the usual slack. Toward a pole, where the slack vanishes, they are judged by
 * this many times the slack there, down to the share of the usual that rounding needs. */
static const double SLOPE_SLACKS = 16;
static const double LEAST_SLACK = 1e-2;
/* With nearly parallel axes, a jet and the bounds agree only to this share of their magnitude. */
static const double JET_ERROR = 1e-4;
/* The shares of the slack that a strict field allows its value and its slopes. */
static const double STRICT_VALUE = 0.02;
static const double STRICT_SLOPE = 1e-3;

void field_set_borders(Field *field, int parameter, const Meridian *meridian, guint piece)
{
    field->domain.range[parameter] = meridian_piece(meridian, piece)->range;
    field->pieces[parameter] = piece + 1;
    field->borders[parameter][0] =
        (DomainSide){kinds_at_joint(meridian_joint_kind(meridian, piece)),
                     piece > 0 || meridian_is_closed(meridian)};
    field->borders[parameter][1] =
        (DomainSide){kinds_at_joint(meridian_joint_kind(meridian, piece + 1)), false};
}

static Interval mean_value(double value, Interval first, Interval second, const Cell *cell)
{
    const Interval along_first = interval_mean_value(value, first, cell->range[0]);
    return interval_widen(interval_add(along_first, interval_mean_value(0, second, cell->range[1])),
                          isfinite(value) ? JET_ERROR * fabs(value) : 0);
}

/* Whether the slope would change the value by less than the slack over the whole range, or is no
 * more than the rounding of the parameter accounts for. */
static bool is_level(double slope, double bend, Interval range, double slack)
{
    return fabs(slope) <=
           slack / interval_width(range) + 4 * DBL_EPSILON * interval_magnitude(range) * fabs(bend);
}

/* Whether a step within the slack, in the direction of the greater bend, reaches a level place. */
static bool is_by_level_ridge(const Cell *domain, const FieldJet *jet, double slack)
{
    const Interval *range = domain->range;
    const int across = fabs(jet->bend[1]) * pow(interval_width(range[1]), 2) >
                       fabs(jet->bend[0]) * pow(interval_width(range[0]), 2);
    const int along = 1 - across;
    if (is_level(jet->slope[0], 0, range[0], slack) && is_level(jet->slope[1], 0, range[1], slack))
        return true;
    const double shift = jet->slope[across] / jet->bend[across];
    const double bend = jet->bend[along] - jet->twist * jet->twist / jet->bend[across];
    /* Where the axes all but meet, a ridge is so sharp that rounding leaves a slope at its turn. */
    const double at_turn = TOLERANCE_COMPUTED * fabs(bend) * pow(interval_width(range[along]), 2);
    return fabs(shift * jet->slope[across]) <= 4 * slack &&
           is_level(jet->slope[along] - shift * jet->twist, 0, range[along], slack + at_turn);
}

static bool is_stationary(const Cell *domain, const double t[2], const FieldJet *jet, double slack)
{
    bool is_on_border[2], is_level_along[2];
    for (int i = 0; i < 2; i++) {
        is_on_border[i] = t[i] == domain->range[i].lo || t[i] == domain->range[i].hi;
        is_level_along[i] = is_level(jet->slope[i], jet->bend[i], domain->range[i], slack);
    }
    return (is_on_border[0] && (is_on_border[1] || is_level_along[1])) ||
           (is_on_border[1] && is_level_along[0]) || is_by_level_ridge(domain, jet, slack);
}

bool field_touches_zero(const Field *field, const double t[2], const FieldJet *jet, double value)
{
    if (!(fabs(value) <= WIDEST_SLACK * field->usual_slack) ||
        !is_stationary(&field->domain, t, jet, WIDEST_SLACK * field->usual_slack))
        return false;
    const double slack = field->slack(field, t);
    const double share =
        interval_clamp((Interval){LEAST_SLACK, 1}, SLOPE_SLACKS * slack / field->usual_slack);
    const double for_slopes = fmax(slack, share * field->usual_slack);
    return fabs(value) <= (field->is_strict ? STRICT_VALUE : 1) * slack &&
           is_stationary(&field->domain, t, jet,
                         (field->is_strict ? STRICT_SLOPE : 1) * for_slopes);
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
