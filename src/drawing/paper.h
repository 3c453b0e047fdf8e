/* Sizes of paper, standard scales, and a page. */
#pragma once

#include "drawing/style.h"
#include "drawing/viewport.h"

/* In the order of the file's choices. */
typedef enum {
    PAPER_A4,
    PAPER_A3,
    PAPER_A2,
    PAPER_A1,
    PAPER_A0,
    PAPER_LETTER,
} Paper;

/* In millimetres. */
Vec2 paper_size(Paper paper, bool is_landscape);
Theme paper_theme(Paper paper);

/* The standard scales are 1, 2 and 5 times a power of ten. Step 0 is 1:1 and step −1 is 1:2. */
double scale_at_step(int step);
/* The step of the largest that is not above `scale`. */
int scale_step_below(double scale);

/* Reads “1:2”, or a plain number. */
bool scale_parse(const char *text, double *scale);
char *scale_to_text(double scale);

/* Its drawing has the origin at the lower left corner. */
typedef struct {
    Drawing *drawing;
    Vec2 size;
    Theme theme;
} Page;

void page_clear(Page *page);
/* An array of Page that frees their drawings. */
GArray *pages_new(void);

/* The page at true size on a device with `ink` units to the millimetre. */
Viewport page_viewport(const Page *page, double ink);
