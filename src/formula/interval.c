#include "formula/interval.h"

Interval interval_reciprocal(Interval a)
{
    if (interval_avoids_zero(a, 0))
        return (Interval){1 / a.hi, 1 / a.lo};
    if (a.lo == 0 && a.hi > 0)
        return (Interval){1 / a.hi, INFINITY};
    if (a.hi == 0 && a.lo < 0)
        return (Interval){-INFINITY, 1 / a.lo};
    return INTERVAL_WHOLE;
}

Interval interval_power(Interval a, double exponent)
{
    if (exponent == 0)
        return interval_point(1);
    if (exponent == 1)
        return a;
    if (exponent == 2)
        return interval_square(a);
    if (exponent < 0)
        return interval_reciprocal(interval_power(a, -exponent));
    if (exponent != floor(exponent))
        a = (Interval){MAX(a.lo, 0), MAX(a.hi, 0)};
    else if (fmod(exponent, 2) == 0)
        a = interval_abs(a);
    return (Interval){pow(a.lo, exponent), pow(a.hi, exponent)};
}

static bool holds_angle(Interval a, double angle)
{
    return angle + 2 * G_PI * ceil((a.lo - angle) / (2 * G_PI)) <= a.hi;
}

static Interval wave_bounds(Interval a, double (*wave)(double), double crest)
{
    if (!(interval_width(a) < 2 * G_PI))
        return (Interval){-1, 1};
    const Interval ends = interval_between(wave(a.lo), wave(a.hi));
    return (Interval){holds_angle(a, crest + G_PI) ? -1 : ends.lo,
                      holds_angle(a, crest) ? 1 : ends.hi};
}

Interval interval_sin(Interval a)
{
    return wave_bounds(a, sin, G_PI_2);
}

Interval interval_cos(Interval a)
{
    return wave_bounds(a, cos, 0);
}
