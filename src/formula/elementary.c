#include "formula/elementary.h"

/* An argument this far outside a domain is rounding error, as in sqrt(1 - sin(t)^2). */
static const double DOMAIN_SLACK = 1e-12;

static double forgive(double x, Interval domain)
{
    return interval_holds(interval_widen(domain, DOMAIN_SLACK), x) ? interval_clamp(domain, x) : x;
}

static Interval increasing(double (*function)(double), Interval x)
{
    return (Interval){function(x.lo), function(x.hi)};
}

/* Nothing is known of the derivatives where a function may be undefined. */
static JetBounds within(Interval x, Interval domain, JetBounds bounds)
{
    if (x.lo < domain.lo - DOMAIN_SLACK || x.hi > domain.hi + DOMAIN_SLACK)
        bounds.slope = bounds.bend = INTERVAL_WHOLE;
    return bounds;
}

Jet elementary_power_at(double x, double exponent)
{
    if (exponent == 0)
        return (Jet){1, 0, 0};
    if (exponent == 1)
        return (Jet){x, 1, 0};
    if (exponent == 2)
        return (Jet){x * x, 2 * x, 2};
    if (exponent == -1)
        return (Jet){1 / x, -1 / (x * x), 2 / (x * x * x)};
    if (exponent != floor(exponent))
        x = forgive(x, (Interval){0, INFINITY});
    return (Jet){pow(x, exponent), exponent * pow(x, exponent - 1),
                 exponent * (exponent - 1) * pow(x, exponent - 2)};
}

JetBounds elementary_power_over(Interval x, double exponent)
{
    const JetBounds bounds = {
        interval_power(x, exponent), interval_scale(interval_power(x, exponent - 1), exponent),
        interval_scale(interval_power(x, exponent - 2), exponent * (exponent - 1))};
    return exponent == floor(exponent) ? bounds : within(x, (Interval){0, INFINITY}, bounds);
}

static Jet sin_at(double x)
{
    return (Jet){sin(x), cos(x), -sin(x)};
}

static JetBounds sin_over(Interval x)
{
    const Interval value = interval_sin(x);
    return (JetBounds){value, interval_cos(x), interval_scale(value, -1)};
}

static Jet cos_at(double x)
{
    return (Jet){cos(x), -sin(x), -cos(x)};
}

static JetBounds cos_over(Interval x)
{
    const Interval value = interval_cos(x);
    return (JetBounds){value, interval_scale(interval_sin(x), -1), interval_scale(value, -1)};
}

/* The tangents satisfy f' = 1 + sign f². */
static Jet tangent_jet(double value, double sign)
{
    const double slope = 1 + sign * value * value;
    return (Jet){value, slope, 2 * sign * value * slope};
}

static JetBounds tangent_bounds(Interval value, double sign)
{
    const Interval slope = interval_shift(interval_scale(interval_square(value), sign), 1);
    return (JetBounds){value, slope, interval_scale(interval_mul(value, slope), 2 * sign)};
}

static Jet tan_at(double x)
{
    return tangent_jet(tan(x), 1);
}

static JetBounds tan_over(Interval x)
{
    const bool has_pole = !interval_avoids_zero(interval_cos(x), DOMAIN_SLACK);
    return tangent_bounds(has_pole ? INTERVAL_WHOLE : increasing(tan, x), 1);
}

static Jet tanh_at(double x)
{
    return tangent_jet(tanh(x), -1);
}

static JetBounds tanh_over(Interval x)
{
    return tangent_bounds(increasing(tanh, x), -1);
}

static Jet asin_at(double x)
{
    x = forgive(x, (Interval){-1, 1});
    const double slope = 1 / sqrt(1 - x * x);
    return (Jet){asin(x), slope, x * slope * slope * slope};
}

static JetBounds asin_over(Interval given)
{
    const Interval x = {CLAMP(given.lo, -1, 1), CLAMP(given.hi, -1, 1)};
    const Interval slope =
        interval_power(interval_sub(interval_point(1), interval_square(x)), -0.5);
    return within(
        given, (Interval){-1, 1},
        (JetBounds){increasing(asin, x), slope, interval_mul(x, interval_power(slope, 3))});
}

static Jet acos_at(double x)
{
    return jet_add((Jet){G_PI_2, 0, 0}, jet_scale(asin_at(x), -1));
}

static JetBounds acos_over(Interval x)
{
    return jet_bounds_add(jet_bounds_constant(G_PI_2), jet_bounds_scale(asin_over(x), -1));
}

static Jet atan_at(double x)
{
    const double slope = 1 / (1 + x * x);
    return (Jet){atan(x), slope, -2 * x * slope * slope};
}

static JetBounds atan_over(Interval x)
{
    const Interval slope = interval_reciprocal(interval_shift(interval_square(x), 1));
    return (JetBounds){increasing(atan, x), slope,
                       interval_scale(interval_mul(x, interval_square(slope)), -2)};
}

static Jet sinh_at(double x)
{
    const double value = sinh(x);
    return (Jet){value, cosh(x), value};
}

static JetBounds sinh_over(Interval x)
{
    const Interval value = increasing(sinh, x);
    return (JetBounds){value, increasing(cosh, interval_abs(x)), value};
}

static Jet cosh_at(double x)
{
    const double value = cosh(x);
    return (Jet){value, sinh(x), value};
}

static JetBounds cosh_over(Interval x)
{
    const Interval value = increasing(cosh, interval_abs(x));
    return (JetBounds){value, increasing(sinh, x), value};
}

static Jet exp_at(double x)
{
    const double value = exp(x);
    return (Jet){value, value, value};
}

static JetBounds exp_over(Interval x)
{
    const Interval value = increasing(exp, x);
    return (JetBounds){value, value, value};
}

static Jet ln_at(double x)
{
    return (Jet){log(x), 1 / x, -1 / (x * x)};
}

static JetBounds ln_over(Interval given)
{
    const Interval x = {MAX(given.lo, 0), MAX(given.hi, 0)};
    const Interval slope = interval_reciprocal(x);
    return within(
        given, (Interval){0, INFINITY},
        (JetBounds){increasing(log, x), slope, interval_scale(interval_square(slope), -1)});
}

static Jet sqrt_at(double x)
{
    x = forgive(x, (Interval){0, INFINITY});
    const double value = sqrt(x);
    return (Jet){value, 1 / (2 * value), -1 / (4 * value * x)};
}

static JetBounds sqrt_over(Interval x)
{
    return elementary_power_over(x, 0.5);
}

static Jet abs_at(double x)
{
    return (Jet){fabs(x), x < 0 ? -1 : 1, 0};
}

static JetBounds abs_over(Interval x)
{
    if (!interval_avoids_zero(x, 0))
        return (JetBounds){interval_abs(x), {-1, 1}, INTERVAL_WHOLE};
    return (JetBounds){interval_abs(x), interval_point(x.lo < 0 ? -1 : 1), interval_point(0)};
}

const Elementary *elementary_at(size_t index)
{
    static const Elementary functions[] = {
        {"sin", sin_at, sin_over},    {"cos", cos_at, cos_over},    {"tan", tan_at, tan_over},
        {"asin", asin_at, asin_over}, {"acos", acos_at, acos_over}, {"atan", atan_at, atan_over},
        {"sinh", sinh_at, sinh_over}, {"cosh", cosh_at, cosh_over}, {"tanh", tanh_at, tanh_over},
        {"exp", exp_at, exp_over},    {"ln", ln_at, ln_over},       {"sqrt", sqrt_at, sqrt_over},
        {"abs", abs_at, abs_over},
    };
    return index < G_N_ELEMENTS(functions) ? &functions[index] : NULL;
}

const Elementary *elementary_find(const char *name)
{
    for (size_t i = 0; elementary_at(i) != NULL; i++)
        if (g_ascii_strcasecmp(elementary_at(i)->name, name) == 0)
            return elementary_at(i);
    return NULL;
}
