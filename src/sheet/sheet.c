/* Lays the views out on the page at the largest scale that fits, and adds the rest of the sheet. */
#include "document/sheet-settings.h"
#include "drawing/border.h"
#include "drawing/table.h"
#include "drawing/viewport.h"
#include "sheet/sheet-private.h"

#include <glib/gi18n.h>

/* In millimetres. */
static const Interval VIEW_GAP = {8, 25};
static const double CLEARANCE = 3;
static const double NOTE_HEIGHT = 3.5;
static const double REMARK_HEIGHT = 2.5;

enum {
    SCALE_TRIALS = 7,
    POINT_COLUMNS = 4,
};

static bool is_shown(const Composition *composition, int view)
{
    return composition->views[view].drawing->items->len > 0;
}

static Box2 placed_box(const Composition *composition, int view)
{
    return is_shown(composition, view)
               ? box2_shift(composition->views[view].box, composition->views[view].shift)
               : BOX2_EMPTY;
}

/* Two columns and two rows: the side view beside the front view, the plan above or below it, and
 * the space view in the corner that is left. Returns what they cover. */
static Box2 arrange(Composition *composition, double gap)
{
    SheetView *views = composition->views;
    const double sense = element_get_choice(composition->settings, "projection") == 0 ? 1 : -1;
    const Interval columns[] = {interval_hull(views[VIEW_FRONT].box.x, views[VIEW_PLAN].box.x),
                                interval_hull(views[VIEW_SIDE].box.x, views[VIEW_SPACE].box.x)};
    const int space_row = is_shown(composition, VIEW_SIDE) || !is_shown(composition, VIEW_FRONT);
    Interval rows[] = {interval_hull(views[VIEW_FRONT].box.y, views[VIEW_SIDE].box.y),
                       views[VIEW_PLAN].box.y};
    rows[space_row] = interval_hull(rows[space_row], views[VIEW_SPACE].box.y);
    const double across =
        sense > 0 ? columns[0].hi + gap - columns[1].lo : columns[0].lo - gap - columns[1].hi;
    const double down = sense > 0 ? rows[0].lo - gap - rows[1].hi : rows[0].hi + gap - rows[1].lo;
    const Vec2 second = {isfinite(across) ? across : 0, isfinite(down) ? down : 0};
    const Vec2 shifts[N_SHEET_VIEWS] = {
        {0, 0}, {0, second.y}, {second.x, 0}, {second.x, space_row * second.y}};
    Box2 all = BOX2_EMPTY;
    for (int view = 0; view < N_SHEET_VIEWS; view++) {
        views[view].shift = shifts[view];
        all = box2_hull(all, placed_box(composition, view));
    }
    return all;
}

static bool views_fit(const Composition *composition, Box2 frame, Box2 taken)
{
    for (int view = 0; view < N_SHEET_VIEWS; view++)
        if (is_shown(composition, view) && (!box2_holds_box(frame, placed_box(composition, view)) ||
                                            box2_overlaps(taken, placed_box(composition, view))))
            return false;
    return true;
}

/* Tries the middle of the room above what is taken, of the whole frame, and of the room beside it.
 */
static bool place_views(Composition *composition, Box2 frame, Box2 taken)
{
    const Box2 rooms[] = {
        {frame.x, {taken.y.hi, frame.y.hi}}, frame, {{frame.x.lo, taken.x.lo}, frame.y}};
    for (size_t i = 0; i < 2 * G_N_ELEMENTS(rooms); i++) {
        const Box2 all = arrange(composition, i < G_N_ELEMENTS(rooms) ? VIEW_GAP.hi : VIEW_GAP.lo);
        const Vec2 shift = vec2_sub(box2_centre(rooms[i % G_N_ELEMENTS(rooms)]), box2_centre(all));
        for (int view = 0; view < N_SHEET_VIEWS; view++)
            composition->views[view].shift = vec2_add(composition->views[view].shift, shift);
        if (views_fit(composition, frame, taken))
            return true;
    }
    return false;
}

static Drawing *points_table(const Working *working, double height)
{
    g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func(g_free);
    const char *const headings[POINT_COLUMNS] = {_("Point"), "x", "y", "z"};
    for (int column = 0; column < POINT_COLUMNS; column++)
        g_ptr_array_add(cells, g_strdup(headings[column]));
    for (guint i = 0; i < working->points->len; i++) {
        const WorkingPoint *point = &g_array_index(working->points, WorkingPoint, i);
        const bool is_cut_off = i + 2 >= table_rows_in(height) && i + 1 < working->points->len;
        const double numbers[] = {point->point.x, point->point.y, point->point.z};
        g_ptr_array_add(cells, g_strdup(is_cut_off ? "…" : point->label.text));
        for (size_t k = 0; k < G_N_ELEMENTS(numbers); k++)
            g_ptr_array_add(
                cells,
                g_strdup(is_cut_off ? "" : fixed_phrase(numbers[k], working->decimals).text));
        if (is_cut_off)
            break;
    }
    return table_new(cells, POINT_COLUMNS);
}

/* The remarks stand on the title block. Returns what the two take. */
static Box2 draw_corner(const Composition *composition, Vec2 paper, Drawing *drawing)
{
    Box2 taken = border_title_block(paper);
    g_autoptr(Drawing) remarks = drawing_new();
    drawing_add_text(remarks, ROLE_DIMENSION, composition->remarks->str, (Vec2){0, 0},
                     (Lettering){REMARK_HEIGHT, 0, 0, interval_width(taken.x)});
    if (remarks->items->len > 0) {
        drawing_append(drawing, remarks,
                       (Vec2){taken.x.lo, taken.y.hi + CLEARANCE - drawing_box(remarks).y.lo});
        taken.y.hi += CLEARANCE + interval_width(drawing_box(remarks).y);
    }
    return taken;
}

static Box2 draw_table(const Composition *composition, Box2 frame, Box2 taken, Drawing *drawing)
{
    if (!composition_wants(composition, "table") || composition->working == NULL ||
        composition->working->points->len == 0)
        return frame;
    g_autoptr(Drawing) table =
        points_table(composition->working, frame.y.hi - taken.y.hi - CLEARANCE);
    frame.x.hi -= interval_width(drawing_box(table).x);
    drawing_append(drawing, table, (Vec2){frame.x.hi, frame.y.hi});
    return frame;
}

/* Starts the page afresh, and returns whether the views fit on it. */
static bool try_page(Composition *composition, Sheet *sheet, Vec2 paper)
{
    page_clear(&sheet->page);
    sheet->page.drawing = drawing_new();
    sheet->page.size = paper;
    const Box2 taken = draw_corner(composition, paper, sheet->page.drawing);
    const Box2 frame = draw_table(composition, border_frame(paper), taken, sheet->page.drawing);
    return place_views(composition, box2_widen(frame, -CLEARANCE), box2_widen(taken, CLEARANCE));
}

static bool try_scale(Composition *composition, Sheet *sheet, double scale)
{
    const Paper paper = (Paper)element_get_choice(composition->settings, "paper");
    const int orientation = element_get_choice(composition->settings, "orientation");
    const bool is_landscape = orientation == 0 ? composition_wants(composition, "side") ||
                                                     composition_wants(composition, "space") ||
                                                     !composition_wants(composition, "plan")
                                               : orientation == 1;
    sheet->scale = scale;
    sheet->page.theme = paper_theme(paper);
    composition_draw_views(composition, scale);
    return try_page(composition, sheet, paper_size(paper, is_landscape)) ||
           (orientation == 0 && (try_page(composition, sheet, paper_size(paper, !is_landscape)) ||
                                 try_page(composition, sheet, paper_size(paper, is_landscape))));
}

static bool choose_scale(Composition *composition, Sheet *sheet)
{
    const char *given = element_get(composition->settings, "scale");
    double scale = 1;
    if (*given != '\0' && !scale_parse(given, &scale))
        evaluator_fail(composition->evaluator, composition->settings,
                       _("the scale “%s” is not written like 1:2 or 5:1"), given);
    if (*given != '\0')
        return try_scale(composition, sheet, composition->evaluator->error == NULL ? scale : 1);

    const Vec2 paper = paper_size((Paper)element_get_choice(composition->settings, "paper"), true);
    const Part *part = composition->part;
    const double room = paper.x / part->scene->millimetres_per_unit;
    const int first = scale_step_below(room / fmin(part->reach, composition->layout.size / 2));
    const int last = scale_step_below(room / part->reach) - SCALE_TRIALS;
    for (int step = first; step > last; step--)
        if (try_scale(composition, sheet, scale_at_step(step)))
            return true;
    return false;
}

/* The front view takes the others with it. The plan and the side view move only along their
 * projectors, so all three stay aligned. */
static void apply_places(Composition *composition)
{
    for (int view = 0; view < N_SHEET_VIEWS; view++) {
        const Element *place =
            sheet_find(composition->settings, ELEMENT_PLACE, SHEET_VIEW_NAMES[view]);
        if (place == NULL)
            continue;
        const Vec2 by = {
            view == VIEW_PLAN ? 0 : evaluator_number(composition->evaluator, place, "x"),
            view == VIEW_SIDE ? 0 : evaluator_number(composition->evaluator, place, "y")};
        for (int moved = view; moved <= (view == VIEW_FRONT ? VIEW_SIDE : view); moved++)
            composition->views[moved].shift = vec2_add(composition->views[moved].shift, by);
    }
}

static void add_views(const Composition *composition, Sheet *sheet)
{
    for (int index = 0; index < N_SHEET_VIEWS; index++) {
        const SheetView *view = &composition->views[index];
        if (!is_shown(composition, index))
            continue;
        drawing_append(sheet->page.drawing, view->drawing, view->shift);
        g_array_prepend_vals(sheet->handles,
                             &(Handle){.kind = ELEMENT_PLACE,
                                       .id = phrase_printf("%s", SHEET_VIEW_NAMES[index]),
                                       .box = placed_box(composition, index)},
                             1);
        for (guint i = 0; i < view->handles->len; i++) {
            Handle handle = g_array_index(view->handles, Handle, i);
            handle.box = box2_shift(handle.box, view->shift);
            g_array_append_val(sheet->handles, handle);
        }
    }
    if (composition_wants(composition, "construction") && composition->working != NULL) {
        g_autoptr(Drawing) construction = drawing_new();
        composition_draw_construction(composition, construction);
        drawing_append_within(sheet->page.drawing, construction,
                              (Box2){border_frame(sheet->page.size).x,
                                     {border_title_block(sheet->page.size).y.hi,
                                      border_frame(sheet->page.size).y.hi}},
                              (Vec2){0, 0});
    }
}

static void add_notes(const Composition *composition, Sheet *sheet)
{
    for (guint i = 0; i < element_count(composition->settings); i++) {
        const Element *note = element_child(composition->settings, i);
        if (note->kind != ELEMENT_NOTE)
            continue;
        const Vec2 at = {evaluator_number(composition->evaluator, note, "x"),
                         evaluator_number(composition->evaluator, note, "y")};
        g_autoptr(Drawing) text = drawing_new();
        drawing_add_text(text, ROLE_TEXT, note->text, at, (Lettering){NOTE_HEIGHT, 0, 0, 0});
        drawing_append(sheet->page.drawing, text, (Vec2){0, 0});
        g_array_append_vals(
            sheet->handles,
            &(Handle){.kind = ELEMENT_NOTE, .index = i, .box = box2_widen(drawing_box(text), 1)},
            1);
    }
}

/* Whatever would give the answer away is left out, and so is whatever was placed to suit it. */
static void reduce_to_givens(Element *settings)
{
    static const char *const usual[] = {"front",  "plan",         "side",   "space",
                                        "centre", "construction", "labels", "table"};
    for (size_t i = 0; i < G_N_ELEMENTS(usual); i++)
        element_set(settings, usual[i], NULL);
    element_remove_all(settings, ELEMENT_PLACE);
}

static void draw_ground_line(const Composition *composition, Drawing *drawing)
{
    const Box2 front = placed_box(composition, VIEW_FRONT);
    const Box2 plan = placed_box(composition, VIEW_PLAN);
    const double height = (MAX(front.y.lo, plan.y.lo) + MIN(front.y.hi, plan.y.hi)) / 2;
    const Interval run = interval_hull(front.x, plan.x);
    if (!is_shown(composition, VIEW_FRONT) || !is_shown(composition, VIEW_PLAN))
        return;
    drawing_add_line(drawing, (Ink){ROLE_GROUND, OWNER_NONE}, (Vec2){run.lo, height},
                     (Vec2){run.hi, height});
    drawing_add_text(drawing, ROLE_TEXT, "x", (Vec2){run.hi, height + 1},
                     (Lettering){NOTE_HEIGHT, 1, 0, 0});
}

static bool is_all_cut_away(const Composition *composition)
{
    for (int view = 0; view < N_SHEET_VIEWS; view++)
        if (composition->views[view].lines != NULL && composition->views[view].lines->len > 0)
            return false;
    const Scene *scene = composition->part->scene;
    for (guint i = 0; i < scene_length(scene); i++)
        if (scene_object(scene, i)->is_cutter)
            return composition->part->edges->len == 0;
    return false;
}

static Sheet *make_sheet(const Part *part, const Working *working, const Element *document,
                         bool is_worksheet, GError **error)
{
    g_auto(Evaluator) evaluator = evaluator_for(document);
    g_autoptr(Element) settings = document_dup_settings(document, ELEMENT_SHEET);
    g_autoptr(Element) fields = document_dup_settings(document, ELEMENT_BLOCK);
    g_autoptr(Sheet) sheet = g_new0(Sheet, 1);
    Composition composition = {.part = part,
                               .working = working,
                               .settings = settings,
                               .evaluator = &evaluator,
                               .is_worksheet = is_worksheet};
    if (is_worksheet)
        reduce_to_givens(settings);
    ViewSettings view;
    document_get_view(document, &view, NULL);
    sheet->handles = g_array_new(FALSE, FALSE, sizeof(Handle));

    composition_begin(&composition, &view.space);
    const bool fits = choose_scale(&composition, sheet);
    apply_places(&composition);
    g_autofree char *scale = scale_to_text(sheet->scale);
    if (!fits || !views_fit(&composition, border_frame(sheet->page.size),
                            border_title_block(sheet->page.size)))
        sheet->warning = g_strdup_printf(
            _("At %s the drawing does not fit between the frame and the title block."), scale);
    if (is_all_cut_away(&composition)) {
        g_free(sheet->warning);
        sheet->warning = g_strdup(_("Nothing is left to draw: the cuts take away every body."));
    }
    add_views(&composition, sheet);
    if (is_worksheet)
        draw_ground_line(&composition, sheet->page.drawing);
    add_notes(&composition, sheet);
    border_draw(sheet->page.drawing, sheet->page.size,
                &(TitleBlock){fields, part->scene->title, scale, scene_unit_name(part->scene),
                              element_get_choice(settings, "projection") == 1});
    composition_clear(&composition);
    return evaluator_finish(&evaluator, error) ? g_steal_pointer(&sheet) : NULL;
}

bool sheet_shows_working(const Element *document)
{
    g_autoptr(Element) settings = document_dup_settings(document, ELEMENT_SHEET);
    return element_get_choice(settings, "construction") == 1 ||
           element_get_choice(settings, "labels") == 1 ||
           element_get_choice(settings, "table") == 1;
}

Sheet *sheet_new(const Part *part, const Working *working, const Element *document, GError **error)
{
    return make_sheet(part, working, document, false, error);
}

Sheet *worksheet_new(const Part *part, const Element *document, GError **error)
{
    return make_sheet(part, NULL, document, true, error);
}

void sheet_free(Sheet *sheet)
{
    page_clear(&sheet->page);
    g_array_unref(sheet->handles);
    g_free(sheet->warning);
    g_free(sheet);
}
