#include "drawing/paper.h"

#include "drawing/notation.h"
#include "formula/formula.h"

static const double MOST_EXTREME_SCALE = 1e9;

Vec2 paper_size(Paper paper, bool is_landscape)
{
    static const Vec2 portrait[] = {{210, 297}, {297, 420},  {420, 594},
                                    {594, 841}, {841, 1189}, {215.9, 279.4}};
    return is_landscape ? (Vec2){portrait[paper].y, portrait[paper].x} : portrait[paper];
}

Theme paper_theme(Paper paper)
{
    return paper == PAPER_A1 || paper == PAPER_A0 ? THEME_LARGE_PRINT : THEME_PRINT;
}

double scale_at_step(int step)
{
    static const double leading[] = {1, 2, 5};
    const int decades = abs(step) / 3;
    const double size = leading[abs(step) % 3] * pow(10, decades);
    return step < 0 ? 1 / size : size;
}

int scale_step_below(double scale)
{
    int step = 3 * (int)ceil(log10(CLAMP(scale, 1 / MOST_EXTREME_SCALE, MOST_EXTREME_SCALE)));
    while (scale_at_step(step) > fmax(scale, 1 / MOST_EXTREME_SCALE))
        step--;
    return step;
}

bool scale_parse(const char *text, double *scale)
{
    g_autofree char *quotient = g_strdelimit(g_strdup(text), ":", '/');
    return formula_number(quotient, &(FormulaScope){0}, scale, NULL) &&
           *scale >= 1 / MOST_EXTREME_SCALE && *scale <= MOST_EXTREME_SCALE;
}

char *scale_to_text(double scale)
{
    return scale >= 1 ? g_strdup_printf("%s:1", number_phrase(scale, 3).text)
                      : g_strdup_printf("1:%s", number_phrase(1 / scale, 3).text);
}

void page_clear(Page *page)
{
    g_clear_pointer(&page->drawing, drawing_free);
}

GArray *pages_new(void)
{
    GArray *pages = g_array_new(FALSE, FALSE, sizeof(Page));
    g_array_set_clear_func(pages, (GDestroyNotify)page_clear);
    return pages;
}

Viewport page_viewport(const Page *page, double ink)
{
    return (Viewport){
        {{0, page->size.x * ink}, {0, page->size.y * ink}}, vec2_scale(page->size, 0.5), ink, ink};
}
