/* Writes the groups of a DXF file, and everything in it but the entities. */
#pragma once

#include "drawing/style.h"

/* The group codes that entities use. */
typedef enum {
    DXF_TYPE = 0,
    DXF_TEXT = 1,
    DXF_NAME = 2,
    DXF_HANDLE = 5,
    DXF_LINE_TYPE = 6,
    DXF_STYLE = 7,
    DXF_LAYER = 8,
    DXF_POINT = 10, /* further points are 11, 12, … */
    DXF_SIZE = 40,
    DXF_ANGLE = 50,
    DXF_END_ANGLE = 51,
    DXF_FLAGS = 70,
    DXF_ALIGNMENT = 72,
    DXF_COUNT = 90,
    DXF_SUBCLASS = 100,
    DXF_OWNER = 330,
    DXF_WEIGHT = 370,
} DxfCode;

typedef struct {
    GString *text;
    guint next_handle;
    const Style *style;
} DxfWriter;

void dxf_string(DxfWriter *writer, int code, const char *value);
void dxf_integer(DxfWriter *writer, int code, int value);
void dxf_number(DxfWriter *writer, int code, double value);
void dxf_point(DxfWriter *writer, int code, Vec2 point);

/* Opens the file, up to where the entities go. */
DxfWriter dxf_begin(const Style *style, Vec2 size);
/* Starts an entity on the layer of its role. */
void dxf_entity(DxfWriter *writer, const char *type, const char *subclass, Role role);
GBytes *dxf_end(DxfWriter *writer, Vec2 size);
