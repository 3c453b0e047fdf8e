#include "drawing/style.h"

/* How far a faded line moves toward the colour of the paper. */
static const double FADING = 0.68;
static const double FRAME_WIDTH = 0.7;

/* clang-format off */
#define RGB(hex) {((hex) >> 16) / 255.0, (((hex) >> 8) & 0xff) / 255.0, ((hex) & 0xff) / 255.0}

/* The owners' colours are Okabe and Ito's, which colour-blind eyes tell apart. */
static const Style STYLES[] = {
    [THEME_LIGHT] = {RGB(0xffffff),
                     {RGB(0x111111), RGB(0x0072b2), RGB(0xd55e00), RGB(0x009e73), RGB(0x666666)},
                     0.5, 3.7, false},
    [THEME_DARK]  = {RGB(0x1e1e1e),
                     {RGB(0xf2f2f2), RGB(0x56b4e9), RGB(0xf0883e), RGB(0x2fd0a2), RGB(0xa0a0a0)},
                     0.5, 3.7, false},
    [THEME_PRINT]       = {.paper = RGB(0xffffff), .thick = 0.5, .text_size = 3.5, .is_print = true},
    [THEME_LARGE_PRINT] = {.paper = RGB(0xffffff), .thick = 0.7, .text_size = 4.8, .is_print = true},
};

/* Widths are shares of the thick line, and dashes multiples of the thin one (ISO 128). */
static const Pen PENS[N_ROLES] = {
    [ROLE_PROJECTOR]    = {.width = 0.4},
    [ROLE_CONSTRUCTION] = {.width = 0.65},
    [ROLE_FOLDED]       = {.width = 0.55, 2, {5, 3}},
    [ROLE_CENTRE]       = {.width = 0.5, 4, {24, 3, 0.5, 3}},
    [ROLE_GROUND]       = {.width = 0.5},
    [ROLE_DIMENSION]    = {.width = 0.5},
    [ROLE_HIDDEN]       = {.width = 0.5, 2, {12, 3}},
    [ROLE_OUTLINE]      = {.width = 1},
    [ROLE_AUXILIARY]    = {.width = 1},
    [ROLE_HIDDEN_CURVE] = {.width = 0.8, 2, {8, 4}},
    [ROLE_CURVE]        = {.width = 1.6},
    [ROLE_RULE]         = {.width = 0.5},
    [ROLE_FRAME]        = {.width = 1.4},
    [ROLE_TEXT]         = {.width = 0.5},
};

static const double MARK_RADII[] = {
    [MARK_POINT] = 2, [MARK_DOT] = 1.4, [MARK_SPECK] = 0.6, [MARK_REJECTED] = 2, [MARK_SELECTED] = 4.5,
    [MARK_GRIP] = 2.1, [MARK_TURNING_GRIP] = 2.1,
};
/* clang-format on */

const Style *style_for(Theme theme)
{
    return &STYLES[theme];
}

static Colour blend(Colour from, Colour to, double share)
{
    return (Colour){from.red + share * (to.red - from.red),
                    from.green + share * (to.green - from.green),
                    from.blue + share * (to.blue - from.blue)};
}

Pen style_pen(const Style *style, const Item *item)
{
    const Role role = item->ink.role;
    Pen pen = PENS[style->is_print && role == ROLE_HIDDEN_CURVE ? ROLE_HIDDEN : role];
    if (style->is_print)
        pen.width = role == ROLE_FRAME                           ? FRAME_WIDTH / style->thick
                    : role == ROLE_OUTLINE || role == ROLE_CURVE ? 1
                                                                 : 0.5;
    pen.width *= style->thick;
    for (int i = 0; i < pen.n_dashes; i++)
        pen.dashes[i] *= style->thick / 2;
    pen.colour = style->owners[item->ink.owner];
    if (item->is_faded && item->kind != ITEM_MARK) {
        pen.width = MIN(pen.width, style->thick / 2);
        pen.colour = blend(style->owners[OWNER_BACKGROUND], style->paper, FADING);
    }
    return pen;
}

double style_mark_radius(const Style *style, const Item *item)
{
    return style->thick *
           MARK_RADII[item->is_faded && item->shape == MARK_POINT ? MARK_DOT : item->shape];
}

void style_arrow_head(double thick, Vec2 tail, Vec2 tip, Vec2 corners[3])
{
    const double length = 6;
    const double half_width = 1.1;
    const Vec2 back = vec2_unit(vec2_sub(tail, tip));
    const Vec2 base = vec2_step(tip, back, length * thick);
    corners[0] = tip;
    corners[1] = vec2_step(base, vec2_perpendicular(back), half_width * thick);
    corners[2] = vec2_step(base, vec2_perpendicular(back), -half_width * thick);
}
