#include "benchmark/timing.h"

#include "geometry/order.h"

#include <stdlib.h>

enum {
    ROUNDS = 31,
    ROUND_MICROSECONDS = 3000,
};

static double round_ms(Work work, gconstpointer subject)
{
    const gint64 start = g_get_monotonic_time();
    int calls = 0;
    do {
        work(subject);
        calls++;
    } while (g_get_monotonic_time() - start < ROUND_MICROSECONDS);
    return (double)(g_get_monotonic_time() - start) / calls / 1000;
}

double median(double *values, guint count)
{
    qsort(values, count, sizeof values[0], compare_doubles);
    return values[count / 2];
}

double median_ms(Work work, gconstpointer subject)
{
    double times[ROUNDS];
    for (int round = 0; round < ROUNDS; round++)
        times[round] = round_ms(work, subject);
    return median(times, ROUNDS);
}

double median_ratio(Work work, Work reference, gconstpointer subject)
{
    double ratios[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
        const double time = round_ms(work, subject);
        ratios[round] = time / round_ms(reference, subject);
    }
    return median(ratios, ROUNDS);
}
