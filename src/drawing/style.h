/* Style sheets: the pen for each role and the colour for each owner. Sizes are millimetres of
 * ink, which do not change with the zoom. */
#pragma once

#include "drawing/drawing.h"

typedef struct {
    double red, green, blue;
} Colour;

enum {
    MAX_DASHES = 4
};

typedef struct {
    double width;
    int n_dashes;
    double dashes[MAX_DASHES];
    Colour colour;
} Pen;

typedef enum {
    THEME_LIGHT,
    THEME_DARK,
    THEME_PRINT,       /* black, for A4 to A2 */
    THEME_LARGE_PRINT, /* for A1 and A0 */
} Theme;

typedef struct {
    Colour paper;
    Colour owners[N_OWNERS];
    double thick; /* the width of outlines; the others follow from it */
    double text_size;
    bool is_print; /* lines are thick or thin and nothing between */
} Style;

const Style *style_for(Theme theme);
Pen style_pen(const Style *style, const Item *item);
double style_mark_radius(const Style *style, const Item *item);

/* The triangle at `tip`, where `thick` is the width of the thick line in the points' units. */
void style_arrow_head(double thick, Vec2 tail, Vec2 tip, Vec2 corners[3]);
