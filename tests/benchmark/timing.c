#include "benchmark/timing.h"

#include "geometry/order.h"

#include <stdlib.h>

enum {
    ROUNDS = 11,
    ROUND_MICROSECONDS = 3000,
};

double median_ms(void (*work)(gconstpointer subject), gconstpointer subject)
{
    double times[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
        const gint64 start = g_get_monotonic_time();
        int calls = 0;
        do {
            work(subject);
            calls++;
        } while (g_get_monotonic_time() - start < ROUND_MICROSECONDS);
        times[round] = (double)(g_get_monotonic_time() - start) / calls / 1000;
    }
    qsort(times, ROUNDS, sizeof times[0], compare_doubles);
    return times[ROUNDS / 2];
}
