/* A picture file in the making: pages of a size in millimetres, drawn on with Cairo. */
#pragma once

#include "geometry/vector.h"

#include <cairo.h>
#include <glib.h>
#include <stdbool.h>

typedef enum {
    PICTURE_PDF,
    PICTURE_SVG,
    PICTURE_PNG,
    PICTURE_DXF, /* not drawn with Cairo: see dxf.h */
} PictureFormat;

/* From the ending of a file name. */
bool picture_format_of(const char *name, PictureFormat *format);

typedef struct {
    PictureFormat format;
    cairo_t *cr;
    Vec2 size;  /* of a page, in device units */
    double ink; /* device units for a millimetre */
    GByteArray *bytes;
} CanvasFile;

CanvasFile *canvas_file_new(PictureFormat format, Vec2 millimetres);
void canvas_file_free(CanvasFile *file);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CanvasFile, canvas_file_free)

/* The contents of the file. Nothing can be drawn afterward. */
GBytes *canvas_file_finish(CanvasFile *file, GError **error);
