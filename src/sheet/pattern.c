#include "sheet/pattern.h"

#include "document/evaluator.h"
#include "document/settings.h"
#include "drawing/notation.h"
#include "drawing/table.h"
#include "drawing/viewport.h"
#include "projection/development.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

/* In millimetres. */
static const double MARGIN = 10;
static const double FOOTER = 14;
static const double OVERLAP = 10;
static const double GAP = 8;
static const double TEXT_HEIGHT = 3.5;
static const double SMALL_TEXT = 2.5;
static const double RULER = 100;

enum {
    RULER_TICKS = 10,
    MAX_PAGES = 400,
};

static const Ink THIN = {ROLE_RULE, OWNER_NONE};

/* The surface that the document names, or else the last that can be laid flat. */
static bool choose_surface(const Scene *scene, const Element *settings, guint *index,
                           GError **error)
{
    const char *id = element_get(settings, "surface");
    bool is_found = false;
    for (guint i = 0; i < scene_length(scene); i++) {
        const Object *object = scene_object(scene, i);
        if (*id != '\0' ? g_str_equal(object->id, id)
                        : !is_found || object_ruling(object) != NULL) {
            *index = i;
            is_found = true;
        }
    }
    if (!is_found)
        g_set_error(error, G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED,
                    _("There is no surface “%s” to lay flat."), id);
    return is_found;
}

static void draw_polylines(Drawing *drawing, Role role, const GPtrArray *polylines)
{
    for (guint i = 0; i < polylines->len; i++) {
        const GArray *points = g_ptr_array_index(polylines, i);
        drawing_add_path(drawing, (Ink){role, OWNER_NONE}, &g_array_index(points, Vec2, 0),
                         points->len);
    }
}

/* The number stands past whichever end of the rulings is the wider apart and exists. */
static void draw_ruling(Drawing *drawing, const Development *development, int index)
{
    const Ruling *ruling = &development->rulings[index];
    const Vec2 along = vec2_unit(vec2_sub(ruling->ends[1], ruling->ends[0]));
    const bool is_seam = index % DEVELOPMENT_RULINGS == 0;
    for (guint i = 0; i < ruling->parts->len; i++) {
        const Interval part = g_array_index(ruling->parts, Interval, i);
        drawing_add_line(drawing, (Ink){is_seam ? ROLE_OUTLINE : ROLE_CONSTRUCTION, OWNER_NONE},
                         vec2_step(ruling->ends[0], along, part.lo),
                         vec2_step(ruling->ends[0], along, part.hi));
    }
    if (ruling->parts->len == 0)
        return;
    const Ruling *first = &development->rulings[0];
    const bool at_top = vec2_distance(first[0].ends[1], first[1].ends[1]) >
                        vec2_distance(first[0].ends[0], first[1].ends[0]) - 1.0 / RULER;
    const double distance =
        at_top ? g_array_index(ruling->parts, Interval, ruling->parts->len - 1).hi + TEXT_HEIGHT
               : g_array_index(ruling->parts, Interval, 0).lo - TEXT_HEIGHT;
    const Vec2 at = vec2_step(ruling->ends[0], along, distance);
    drawing_add_text(drawing, ROLE_TEXT, phrase_printf("%d", index + 1).text,
                     (Vec2){at.x, at.y - SMALL_TEXT / 2}, (Lettering){SMALL_TEXT, 0.5, 0, 0});
}

static Drawing *table_of_lengths(const Development *development)
{
    g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(cells, g_strdup(_("Ruling")));
    g_ptr_array_add(cells, g_strdup(_("Length, mm")));
    for (int i = 0; i <= DEVELOPMENT_RULINGS; i++) {
        const GArray *parts = development->rulings[i].parts;
        GString *lengths = g_string_new(NULL);
        for (guint k = 0; k < parts->len; k++)
            g_string_append_printf(
                lengths, "%s%s", k > 0 ? " + " : "",
                fixed_phrase(interval_width(g_array_index(parts, Interval, k)), 1).text);
        g_ptr_array_add(cells, g_strdup_printf("%d", i + 1));
        g_ptr_array_add(cells, g_string_free(lengths, FALSE));
    }
    return table_new(cells, 2);
}

static void draw_footer(Drawing *drawing, const char *words)
{
    const double tick = 2;
    drawing_add_line(drawing, THIN, (Vec2){MARGIN, MARGIN}, (Vec2){MARGIN + RULER, MARGIN});
    for (int i = 0; i <= RULER_TICKS; i++) {
        const double x = MARGIN + RULER * i / RULER_TICKS;
        drawing_add_line(drawing, THIN, (Vec2){x, MARGIN},
                         (Vec2){x, MARGIN + (i % (RULER_TICKS / 2) == 0 ? 2 : 1) * tick});
    }
    drawing_add_text(drawing, ROLE_FRAME,
                     _("This ruler must measure 100 mm. Print without scaling."),
                     (Vec2){MARGIN, MARGIN + 3 * tick}, (Lettering){SMALL_TEXT, 0, 0, RULER});
    drawing_add_text(drawing, ROLE_FRAME, words, (Vec2){MARGIN + RULER + GAP, MARGIN},
                     (Lettering){SMALL_TEXT, 0, 0, 0});
}

static Drawing *draw_development(const Development *development, const char *name)
{
    Drawing *drawing = drawing_new();
    draw_polylines(drawing, ROLE_CURVE, development->edges);
    draw_polylines(drawing, ROLE_OUTLINE, development->rims);
    for (int i = 0; i <= DEVELOPMENT_RULINGS; i++)
        draw_ruling(drawing, development, i);
    const Box2 box =
        box2_include(drawing_box(drawing),
                     drawing->items->len > 0 ? box2_centre(drawing_box(drawing)) : (Vec2){0, 0});
    g_autoptr(Drawing) table = table_of_lengths(development);
    g_autofree char *title = g_strdup_printf(_("%s, full size, seen from outside"), name);
    drawing_append(drawing, table, (Vec2){box.x.hi + GAP, box.y.hi});
    drawing_add_text(drawing, ROLE_TEXT, g_strdelimit(title, "\n", ' '),
                     (Vec2){box.x.lo, box.y.hi + GAP / 2},
                     (Lettering){TEXT_HEIGHT, 0, 0, MAX(interval_width(box.x), RULER)});
    return drawing;
}

static bool read_seam(const Element *document, const Element *settings, double *seam,
                      GError **error)
{
    g_auto(Evaluator) evaluator = evaluator_for(document);
    *seam = *element_get(settings, "seam") != '\0'
                ? evaluator_number(&evaluator, settings, "seam") * G_PI / 180
                : NAN;
    return evaluator_finish(&evaluator, error);
}

bool pattern_draw(const Part *part, const Element *document, Page *page, GError **error)
{
    g_autoptr(Element) settings = document_dup_settings(document, ELEMENT_PATTERN);
    guint index = 0;
    double seam = NAN;
    if (!read_seam(document, settings, &seam, error) ||
        !choose_surface(part->scene, settings, &index, error))
        return false;
    g_autoptr(Development) development = development_new(part, index, seam, error);
    if (development == NULL)
        return false;
    g_autoptr(Drawing) drawing =
        draw_development(development, scene_object(part->scene, index)->name);
    const Box2 box = drawing_box(drawing);
    *page = (Page){drawing_new(),
                   {MAX(interval_width(box.x), RULER) + 2 * MARGIN,
                    interval_width(box.y) + 2 * MARGIN + FOOTER},
                   THEME_PRINT};
    drawing_append(page->drawing, drawing, (Vec2){MARGIN - box.x.lo, MARGIN + FOOTER - box.y.lo});
    draw_footer(page->drawing, "");
    return true;
}

static Box2 printed_area(Vec2 paper)
{
    return (Box2){{MARGIN, paper.x - MARGIN}, {MARGIN + FOOTER, paper.y - MARGIN}};
}

/* Columns and rows. */
static Vec2 count_tiles(const Page *whole, Vec2 paper)
{
    const Box2 all = printed_area(whole->size);
    const Box2 one = printed_area(paper);
    return (Vec2){
        fmax(1, ceil((interval_width(all.x) - OVERLAP) / (interval_width(one.x) - OVERLAP))),
        fmax(1, ceil((interval_width(all.y) - OVERLAP) / (interval_width(one.y) - OVERLAP)))};
}

/* Crosses lie in the middle of each overlap, so that neighbouring pages both show them. */
static void draw_overlap_marks(Drawing *drawing, Box2 area)
{
    const Box2 marks = box2_widen(area, -OVERLAP / 2);
    for (int corner = 0; corner < 4; corner++) {
        const Vec2 at = {interval_at(marks.x, corner % 2), interval_at(marks.y, corner >= 2)};
        drawing_add_line(drawing, THIN, (Vec2){at.x - OVERLAP / 2, at.y},
                         (Vec2){at.x + OVERLAP / 2, at.y});
        drawing_add_line(drawing, THIN, (Vec2){at.x, at.y - OVERLAP / 2},
                         (Vec2){at.x, at.y + OVERLAP / 2});
        drawing_add_arc(drawing, THIN, at, OVERLAP / 4, (Interval){0, 2 * G_PI});
    }
}

static Page tile_at(const Page *whole, Vec2 paper, Vec2 tiles, int column, int row)
{
    const Box2 area = printed_area(paper);
    const Vec2 shift = {-column * (interval_width(area.x) - OVERLAP),
                        paper.y - whole->size.y + row * (interval_width(area.y) - OVERLAP)};
    const Box2 shown = box2_shift(area, vec2_scale(shift, -1));
    const Box2 all = box2_widen(printed_area(whole->size), 1);
    const Page page = {drawing_new(), paper, THEME_PRINT};
    drawing_append_within(page.drawing, whole->drawing,
                          (Box2){interval_meet(interval_widen(shown.x, 1), all.x),
                                 interval_meet(interval_widen(shown.y, 1), all.y)},
                          shift);
    if (tiles.x * tiles.y > 1)
        draw_overlap_marks(page.drawing, area);
    draw_footer(page.drawing, tiles.x * tiles.y > 1
                                  ? phrase_printf(_("Row %d of %d, column %d of %d"), row + 1,
                                                  (int)tiles.y, column + 1, (int)tiles.x)
                                        .text
                                  : "");
    return page;
}

GArray *pattern_tile(const Page *whole, const Element *document, GError **error)
{
    g_autoptr(Element) settings = document_dup_settings(document, ELEMENT_PATTERN);
    const Paper size = (Paper)element_get_choice(settings, "paper");
    const Vec2 upright = count_tiles(whole, paper_size(size, false));
    const Vec2 wide = count_tiles(whole, paper_size(size, true));
    const bool is_landscape = wide.x * wide.y <= upright.x * upright.y;
    const Vec2 tiles = is_landscape ? wide : upright;
    if (tiles.x * tiles.y > MAX_PAGES) {
        g_set_error(error, G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED,
                    _("At full size the pattern would take more than %d pages. Choose larger "
                      "paper, or DXF."),
                    MAX_PAGES);
        return NULL;
    }
    GArray *pages = pages_new();
    for (int i = 0; i < (int)(tiles.x * tiles.y); i++) {
        const Page page = tile_at(whole, paper_size(size, is_landscape), tiles, i % (int)tiles.x,
                                  i / (int)tiles.x);
        g_array_append_val(pages, page);
    }
    return pages;
}
