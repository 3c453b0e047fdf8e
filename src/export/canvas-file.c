#include "export/canvas-file.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <gio/gio.h>

static const double POINTS_PER_MILLIMETRE = 72 / 25.4;
static const double PIXELS_PER_MILLIMETRE = 6;

bool picture_format_of(const char *name, PictureFormat *format)
{
    static const char *const endings[] = {[PICTURE_PDF] = ".pdf",
                                          [PICTURE_SVG] = ".svg",
                                          [PICTURE_PNG] = ".png",
                                          [PICTURE_DXF] = ".dxf"};
    g_autofree char *lower = g_ascii_strdown(name, -1);
    for (*format = 0; *format < G_N_ELEMENTS(endings); (*format)++)
        if (g_str_has_suffix(lower, endings[*format]))
            return true;
    return false;
}

static cairo_status_t append_bytes(gpointer bytes, const unsigned char *data, unsigned int length)
{
    g_byte_array_append(bytes, data, length);
    return CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *surface_new(const CanvasFile *file)
{
    if (file->format == PICTURE_PNG)
        return cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)round(file->size.x),
                                          (int)round(file->size.y));
    if (file->format == PICTURE_PDF)
        return cairo_pdf_surface_create_for_stream(append_bytes, file->bytes, file->size.x,
                                                   file->size.y);
    cairo_surface_t *surface =
        cairo_svg_surface_create_for_stream(append_bytes, file->bytes, file->size.x, file->size.y);
    cairo_svg_surface_set_document_unit(surface, CAIRO_SVG_UNIT_PT);
    return surface;
}

CanvasFile *canvas_file_new(PictureFormat format, Vec2 millimetres)
{
    const double ink = format == PICTURE_PNG ? PIXELS_PER_MILLIMETRE : POINTS_PER_MILLIMETRE;
    CanvasFile *file = g_new(CanvasFile, 1);
    *file = (CanvasFile){format, NULL, vec2_scale(millimetres, ink), ink, g_byte_array_new()};
    cairo_surface_t *surface = surface_new(file);
    file->cr = cairo_create(surface);
    cairo_surface_destroy(surface);
    return file;
}

void canvas_file_free(CanvasFile *file)
{
    cairo_destroy(file->cr);
    g_byte_array_unref(file->bytes);
    g_free(file);
}

static guint32 png_checksum(const guint8 *bytes, size_t length)
{
    const guint32 polynomial = 0xedb88320;
    guint32 sum = G_MAXUINT32;
    for (size_t i = 0; i < length * CHAR_BIT; i++) {
        sum ^= i % CHAR_BIT == 0 ? bytes[i / CHAR_BIT] : 0;
        sum = (sum >> 1) ^ (sum & 1 ? polynomial : 0);
    }
    return ~sum;
}

/* Cairo writes no pHYs chunk, without which a PNG has no size in millimetres. */
static void declare_resolution(GByteArray *png)
{
    const guint header_end = 33;
    const guint32 per_metre = GUINT32_TO_BE((guint32)(1000 * PIXELS_PER_MILLIMETRE));
    g_autoptr(GByteArray) head = g_byte_array_append(g_byte_array_new(), png->data, header_end);
    g_byte_array_append(head, (const guint8 *)"\0\0\0\011pHYs", 2 * sizeof(guint32));
    for (int axis = 0; axis < 2; axis++)
        g_byte_array_append(head, (const guint8 *)&per_metre, sizeof per_metre);
    g_byte_array_append(head, (const guint8 *)"\1", 1);
    const guint32 sum = GUINT32_TO_BE(png_checksum(head->data + header_end + sizeof(guint32),
                                                   head->len - header_end - sizeof(guint32)));
    g_byte_array_append(head, (const guint8 *)&sum, sizeof sum);
    g_byte_array_prepend(g_byte_array_remove_range(png, 0, header_end), head->data, head->len);
}

GBytes *canvas_file_finish(CanvasFile *file, GError **error)
{
    cairo_surface_t *surface = cairo_get_target(file->cr);
    cairo_status_t status = cairo_status(file->cr);
    if (status == CAIRO_STATUS_SUCCESS && file->format == PICTURE_PNG)
        status = cairo_surface_write_to_png_stream(surface, append_bytes, file->bytes);
    cairo_surface_finish(surface);
    if (status == CAIRO_STATUS_SUCCESS)
        status = cairo_surface_status(surface);
    if (status != CAIRO_STATUS_SUCCESS) {
        g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_FAILED, cairo_status_to_string(status));
        return NULL;
    }
    if (file->format == PICTURE_PNG)
        declare_resolution(file->bytes);
    return g_bytes_new(file->bytes->data, file->bytes->len);
}
