#include "geometry/box.h"

static Interval shares_within(Interval limits, double from, double run)
{
    if (run == 0)
        return interval_holds(limits, from) ? INTERVAL_WHOLE : INTERVAL_EMPTY;
    return interval_between((limits.lo - from) / run, (limits.hi - from) / run);
}

Interval box2_shares_within(Box2 box, Vec2 from, Vec2 run)
{
    return interval_meet(shares_within(box.x, from.x, run.x), shares_within(box.y, from.y, run.y));
}
