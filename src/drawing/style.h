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
} Theme;

typedef struct {
    Colour paper;
    Colour owners[N_OWNERS];
    double thick; /* the width of outlines; the others follow from it */
    double text_size;
} Style;

const Style *style_for(Theme theme);
Pen style_pen(const Style *style, const Item *item);
double style_mark_radius(const Style *style, const Item *item);
