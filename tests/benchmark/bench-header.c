/* How time and memory grow with the number of bodies: the sheet of a pipe header, as PDF. */
#include "benchmark/timing.h"
#include "document/evaluate.h"
#include "document/read.h"
#include "export/product.h"
#include "part/edges.h"
#include "support/support.h"

#include <stdio.h>
#include <sys/resource.h>

enum {
    PITCH = 40, /* millimetres */
    FEW_BRANCHES = 49,
    GROWTH = 10,
    ROUNDS = 5,
};

static Element *header_with(int branches)
{
    g_autoptr(GString) xml = g_string_new("<epure version='2'>");
    g_string_append_printf(xml,
                           "<surface id='H' wall='3'><axis dx='1'/>"
                           "<cylinder radius='30' h1='0' h2='%d'/></surface>",
                           PITCH * (branches + 1));
    for (int i = 1; i <= branches; i++)
        g_string_append_printf(xml,
                               "<surface id='B%d' wall='2'><axis x='%d' dz='1'/>"
                               "<cylinder radius='10' h1='0' h2='60'/></surface>",
                               i, PITCH * i);
    g_string_append(xml, "</epure>");
    return document_parse(xml->str, xml->len, NULL);
}

static double sheet_ms(const Element *document)
{
    const gint64 start = g_get_monotonic_time();
    g_autoptr(Scene) scene = document_evaluate(document, NULL);
    g_autoptr(Part) part = part_new_with_edges(scene, scene->showing, NULL);
    g_bytes_unref(
        product_export(&(Product){.kind = PRODUCT_SHEET, .part = part, .document = document},
                       PICTURE_PDF, NULL, NULL));
    return (double)(g_get_monotonic_time() - start) / G_TIME_SPAN_MILLISECOND;
}

/* The smaller comes first, since the peak of a process never falls. */
int main(void)
{
    double times[2];
    double peaks[2];
    printf("%8s %9s %9s\n", "branches", "ms", "peak KiB");
    for (int i = 0; i < 2; i++) {
        const int branches = i == 0 ? FEW_BRANCHES : GROWTH * FEW_BRANCHES;
        g_autoptr(Element) document = header_with(branches);
        double rounds[ROUNDS];
        for (int round = 0; round < ROUNDS; round++)
            rounds[round] = sheet_ms(document);
        struct rusage usage;
        getrusage(RUSAGE_SELF, &usage);
        times[i] = median(rounds, ROUNDS);
        peaks[i] = (double)usage.ru_maxrss;
        printf("%8d %9.1f %9.0f\n", branches, times[i], peaks[i]);
    }
    printf("%8s %9.1f %9.1f\n", "growth", times[1] / times[0], peaks[1] / peaks[0]);
    return 0;
}
