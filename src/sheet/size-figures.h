/* Draws a size into a view, as a dimension. */
#pragma once

#include "drawing/dimension.h"
#include "projection/view.h"
#include "sheet/sizes.h"

/* 0 if the view cannot carry the size, and more the better it does. */
int size_suitability(const Size *size, const View *view);

/* `shift` moves it farther out. */
Placed size_draw(const Size *size, const View *view, const Dimensioner *dimensioner, double shift);
