/* A page as DXF (AutoCAD 2007), in millimetres of the paper. */
#pragma once

#include "drawing/paper.h"

GBytes *dxf_of_page(const Page *page);
