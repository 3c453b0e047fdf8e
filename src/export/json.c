#include "export/json.h"

static void begin_value(GString *json, const char *key)
{
    if (json->len > 0 && json->str[json->len - 1] != '[' && json->str[json->len - 1] != '{')
        g_string_append(json, ", ");
    if (key != NULL)
        g_string_append_printf(json, "\"%s\": ", key);
}

void json_open(GString *json, const char *key, char bracket)
{
    begin_value(json, key);
    g_string_append_c(json, bracket);
}

void json_close(GString *json, char bracket)
{
    g_string_append_c(json, bracket);
}

void json_string(GString *json, const char *key, const char *text)
{
    json_open(json, key, '"');
    for (const char *c = text; *c != '\0'; c++) {
        if (*c == '"' || *c == '\\')
            g_string_append_printf(json, "\\%c", *c);
        else if ((guchar)*c < ' ')
            g_string_append_printf(json, "\\u%04x", (guint)*c);
        else
            g_string_append_c(json, *c);
    }
    json_close(json, '"');
}

void append_exact_number(GString *text, double value)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    if (g_ascii_strtod(g_ascii_formatd(digits, sizeof digits, "%.15g", value + 0.0), NULL) != value)
        g_ascii_dtostr(digits, sizeof digits, value);
    g_string_append(text, digits);
}

void json_number(GString *json, const char *key, double value)
{
    begin_value(json, key);
    if (isfinite(value))
        append_exact_number(json, value);
    else
        g_string_append(json, "null");
}

void json_bool(GString *json, const char *key, bool value)
{
    begin_value(json, key);
    g_string_append(json, value ? "true" : "false");
}

void json_point(GString *json, const char *key, Vec3 point)
{
    json_open(json, key, '[');
    json_number(json, NULL, point.x);
    json_number(json, NULL, point.y);
    json_number(json, NULL, point.z);
    json_close(json, ']');
}

void json_points(GString *json, const char *key, const GArray *points)
{
    json_open(json, key, '[');
    for (guint i = 0; i < points->len; i++)
        json_point(json, NULL, g_array_index(points, Vec3, i));
    json_close(json, ']');
}
