#include "lesson/drafting/slices.h"

#include "lesson/drafting/monge.h"
#include "part/slice.h"

typedef struct {
    const Face *face;
    Line plane;
    GPtrArray *branches;
} Slice;

static void slice_clear(Slice *slice)
{
    g_ptr_array_unref(slice->branches);
}

GArray *slices_new(void)
{
    GArray *slices = g_array_new(FALSE, FALSE, sizeof(Slice));
    g_array_set_clear_func(slices, (GDestroyNotify)slice_clear);
    return slices;
}

const GPtrArray *slices_get(GArray *slices, const Part *part, const Face *face, Line plane,
                            double chord_tolerance)
{
    for (guint i = 0; i < slices->len; i++) {
        const Slice *known = &g_array_index(slices, Slice, i);
        if (known->face == face &&
            directions_are_parallel(known->plane.direction, plane.direction) &&
            fabs(line_height(known->plane, plane.origin)) <= part->tolerance)
            return known->branches;
    }
    const Slice slice = {face, plane, slice_object(part, &face->carrier, plane, chord_tolerance)};
    g_array_append_val(slices, slice);
    return slice.branches;
}
