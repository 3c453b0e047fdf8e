/* The views of a sheet, each with its centre lines, names and dimensions. */
#include "document/sheet-settings.h"

#include "drawing/dimension.h"
#include "drawing/figures.h"
#include "geometry/polyline.h"
#include "geometry/tolerance.h"
#include "part/edges.h"
#include "projection/lines.h"
#include "sheet/centre-lines.h"
#include "sheet/sheet-private.h"
#include "sheet/size-figures.h"

#include <glib/gi18n.h>

const char *const SHEET_VIEW_NAMES[N_SHEET_VIEWS] = {"front", "plan", "side", "space"};

static void find_lines(Composition *composition)
{
    if (composition->is_worksheet)
        composition->whole = part_new_with_edges(composition->part->scene, SHOWING_WHOLE, NULL);
    const Part *part = composition->is_worksheet ? composition->whole : composition->part;
    const LineChoice choice = WITH_OUTLINES | (composition->is_worksheet ? 0 : WITH_CURVES);
    LinesWanted wanted[N_SHEET_VIEWS];
    SheetView *shown[N_SHEET_VIEWS];
    guint count = 0;
    for (int view = 0; view < N_SHEET_VIEWS; view++) {
        if (!composition_wants(composition, SHEET_VIEW_NAMES[view]))
            continue;
        shown[count] = &composition->views[view];
        wanted[count++] = (LinesWanted){part, layout_view(&composition->layout, view),
                                        choice | (view == VIEW_SPACE ? WITH_NET : 0), NULL, NULL};
    }
    view_lines_fill(wanted, count);
    for (guint i = 0; i < count; i++)
        shown[i]->lines = wanted[i].lines;
}

/* The diagonal of the box round all that the views show, which a long cutter does not add to. */
static double drawn_size(const Composition *composition)
{
    Box3 box = BOX3_EMPTY;
    for (int view = 0; view < N_SHEET_VIEWS; view++) {
        const GArray *lines = composition->views[view].lines;
        for (guint i = 0; lines != NULL && i < lines->len; i++)
            for (guint k = 0; k < view_line(lines, i)->curve.points->len; k++)
                box = box3_hull(
                    box, box3_around(polyline_point(view_line(lines, i)->curve.points, k), 0));
    }
    return box.x.lo <= box.x.hi ? box3_diagonal(box) : composition->part->size;
}

void composition_begin(Composition *composition, const SpaceSettings *space)
{
    const Part *part = composition->part;
    const View front = view_front(part->ball.centre, 1);
    const View views[N_SHEET_VIEWS] = {front, view_adjoining(&front, (Vec3){0, 0, 1}),
                                       view_adjoining(&front, (Vec3){-1, 0, 0}),
                                       view_of_ball(part->ball, space->turn * DEGREE,
                                                    space->tilt * DEGREE, space->is_perspective)};
    composition->layout =
        (Layout){.count = N_SHEET_VIEWS,
                 .true_view = VIEW_FRONT,
                 .edge_view = VIEW_PLAN,
                 .size = part->size,
                 .chord_tolerance = part->chord_tolerance,
                 .notation = composition->working != NULL ? composition->working->notation
                                                          : NOTATION_PRIMES};
    for (int view = 0; view < N_SHEET_VIEWS; view++)
        composition->layout.panels[view].view = views[view];
    find_lines(composition);
    composition->layout.size = drawn_size(composition);
    composition->sizes = composition_wants(composition, "dimensions")
                             ? sizes_of(part)
                             : g_array_new(FALSE, FALSE, sizeof(Size));
    composition->remarks = g_string_new(NULL);
}

static void erase_views(Composition *composition)
{
    for (int view = 0; view < N_SHEET_VIEWS; view++) {
        g_clear_pointer(&composition->views[view].drawing, drawing_free);
        g_clear_pointer(&composition->views[view].handles, g_array_unref);
    }
}

void composition_clear(Composition *composition)
{
    erase_views(composition);
    for (int view = 0; view < N_SHEET_VIEWS; view++)
        g_clear_pointer(&composition->views[view].lines, g_array_unref);
    g_clear_pointer(&composition->whole, part_free);
    g_array_unref(composition->sizes);
    g_string_free(composition->remarks, TRUE);
}

static void draw_points(const Composition *composition, Sketch sketch)
{
    const bool has_labels = composition_wants(composition, "labels");
    const bool has_points = composition->working != NULL &&
                            (has_labels || composition_wants(composition, "construction"));
    for (guint i = 0; has_points && i < composition->working->points->len; i++) {
        const WorkingPoint *point = &g_array_index(composition->working->points, WorkingPoint, i);
        sketch_point(sketch, OWNER_NONE, MARK_DOT, point->point,
                     has_labels && point->is_key ? point->label.text : NULL);
    }
    const GArray *touches = composition->part->touches;
    for (guint i = 0; i < touches->len; i++)
        sketch_point(sketch, OWNER_NONE, MARK_POINT, g_array_index(touches, Touch, i).point, NULL);
}

/* There is a dimensioner for each view. */
static void add_size(Composition *composition, const Dimensioner *dimensioners, const Size *size)
{
    const Element *choice = sheet_find(composition->settings, ELEMENT_DIMENSION, size->id.text);
    int best = -1;
    int most = 0;
    if (choice != NULL && element_get_choice(choice, "shown") == 0)
        return;
    for (int view = 0; view < VIEW_SPACE; view++) {
        const int suits = composition->views[view].lines != NULL
                              ? size_suitability(size, layout_view(&composition->layout, view))
                              : 0;
        if (suits > most) {
            best = view;
            most = suits;
        }
    }
    if (best < 0) {
        g_string_append_printf(composition->remarks, "%s%s",
                               composition->remarks->len > 0 ? "\n" : "", size->meaning.text);
        return;
    }
    const Placed placed =
        size_draw(size, layout_view(&composition->layout, best), &dimensioners[best],
                  choice != NULL ? evaluator_number(composition->evaluator, choice, "shift") : 0);
    g_array_append_vals(
        composition->views[best].handles,
        &(Handle){ELEMENT_DIMENSION, size->id, 0, box2_widen(placed.text, 1), placed.outward}, 1);
}

static void add_sizes(Composition *composition)
{
    Dimensioner dimensioners[N_SHEET_VIEWS];
    for (int view = 0; view < N_SHEET_VIEWS; view++)
        dimensioners[view] = dimensioner_new(composition->views[view].drawing);
    for (guint i = 0; i < composition->sizes->len; i++)
        add_size(composition, dimensioners, &g_array_index(composition->sizes, Size, i));
    for (int view = 0; view < N_SHEET_VIEWS; view++)
        dimensioner_clear(&dimensioners[view]);
}

void composition_draw_views(Composition *composition, double scale)
{
    const Part *part = composition->part;
    erase_views(composition);
    g_string_assign(composition->remarks,
                    composition->is_worksheet
                        ? _("Construct the intersection in both views, and decide what is seen.")
                        : "");
    for (int index = 0; index < N_SHEET_VIEWS; index++) {
        SheetView *view = &composition->views[index];
        const Sketch sketch = {view->drawing = drawing_new(), &composition->layout, index};
        view->handles = g_array_new(FALSE, FALSE, sizeof(Handle));
        composition->layout.panels[index].view.scale = scale * part->scene->millimetres_per_unit;
        if (view->lines == NULL)
            continue;
        figure_lines(sketch, (Foreground){.has_pair = false}, view->lines,
                     composition_wants(composition, "hidden") && index != VIEW_SPACE
                         ? FIGURE_ALL
                         : FIGURE_ALL & ~FIGURE_HIDDEN);
        if (index != VIEW_SPACE && composition_wants(composition, "centre"))
            centre_lines_draw(sketch, part, view->lines);
        if (index != VIEW_SPACE && !composition->is_worksheet)
            draw_points(composition, sketch);
        const double nearness = sketch_view(sketch)->scale * part->chord_tolerance;
        drawing_merge_labels(view->drawing, nearness);
        drawing_merge_centre_lines(view->drawing, nearness);
    }
    add_sizes(composition);
    for (int index = 0; index < N_SHEET_VIEWS; index++)
        composition->views[index].box = drawing_box(composition->views[index].drawing);
}

void composition_draw_construction(const Composition *composition, Drawing *drawing)
{
    Layout layout = composition->layout;
    for (int view = 0; view < N_SHEET_VIEWS; view++) {
        layout.panels[view].view.offset = composition->views[view].shift;
        layout.panels[view].box =
            box2_shift(composition->views[view].box, composition->views[view].shift);
    }
    if (composition->views[VIEW_FRONT].lines != NULL && composition->views[VIEW_PLAN].lines != NULL)
        composition->working->draw(composition->working, &layout, drawing);
}
