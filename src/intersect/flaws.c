#include "intersect/flaws.h"

/* How many arcs of each sort end at a vertex. */
typedef struct {
    guint crossings, contacts, along_joints;
} Tally;

static bool is_flaw(const Vertex *vertex, Tally tally)
{
    if (vertex->kinds & SPECIAL_RIM)
        return false;
    if (vertex->is_on_joint)
        return tally.crossings == 1 && tally.contacts + tally.along_joints == 0;
    return tally.crossings % 2 == 1 || tally.contacts % 2 == 1;
}

guint flaws_count(const Graph *graph)
{
    g_autofree Tally *tallies = g_new0(Tally, graph->vertices->len + 1);
    for (guint i = 0; i < graph->arcs->len; i++) {
        const Arc *arc = graph_arc(graph, i);
        for (int end = 0; end < 2; end++) {
            Tally *tally = &tallies[arc->end[end]];
            tally->contacts += arc->touching;
            tally->along_joints += !arc->touching && arc->is_on_border;
            tally->crossings += !arc->touching && !arc->is_on_border;
        }
    }
    guint count = 0;
    for (VertexId id = 0; id < graph->vertices->len; id++)
        count += is_flaw(graph_vertex(graph, id), tallies[id]);
    return count;
}
