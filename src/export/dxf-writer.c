#include "export/dxf-writer.h"

/* The handles of what other things refer to. All later ones are counted out. */
enum {
    HANDLE_NONE,
    HANDLE_MODEL,
    HANDLE_PAPER,
    HANDLE_ROOT,
    HANDLE_GROUPS,
    HANDLE_PLOT_STYLES,
    HANDLE_PLOT_STYLE,
    HANDLE_FIRST_FREE = 0x20,
};

typedef struct {
    const char *name;
    Role role; /* whose pen it has */
    int colour;
    const char *line_type;
} DxfLayer;

static const DxfLayer LAYERS[] = {
    {"0", ROLE_RULE, 7, "Continuous"},
    {"OUTLINE", ROLE_OUTLINE, 7, "Continuous"},
    {"HIDDEN", ROLE_HIDDEN, 5, "HIDDEN"},
    {"CURVE", ROLE_CURVE, 1, "Continuous"},
    {"CENTRE", ROLE_CENTRE, 3, "CENTER"},
    {"CONSTRUCTION", ROLE_CONSTRUCTION, 8, "Continuous"},
    {"DIMENSION", ROLE_DIMENSION, 4, "Continuous"},
    {"TEXT", ROLE_TEXT, 7, "Continuous"},
    {"FRAME", ROLE_FRAME, 7, "Continuous"},
};

void dxf_string(DxfWriter *writer, int code, const char *value)
{
    g_string_append_printf(writer->text, "%3d\n%s\n", code, value);
}

void dxf_integer(DxfWriter *writer, int code, int value)
{
    g_string_append_printf(writer->text, "%3d\n%d\n", code, value);
}

void dxf_number(DxfWriter *writer, int code, double value)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    dxf_string(writer, code, g_ascii_formatd(digits, sizeof digits, "%.12g", value + 0.0));
}

void dxf_point(DxfWriter *writer, int code, Vec2 point)
{
    const int to_y = 10;
    dxf_number(writer, code, point.x);
    dxf_number(writer, code + to_y, point.y);
}

static void write_handle(DxfWriter *writer, int code, guint handle)
{
    g_string_append_printf(writer->text, "%3d\n%X\n", code, handle);
}

/* Fixed groups, written as “code=value|code=value”. */
static void write_groups(DxfWriter *writer, const char *groups)
{
    g_auto(GStrv) parts = g_strsplit_set(groups, "|=", -1);
    for (int i = 0; parts[i] != NULL && parts[i + 1] != NULL; i += 2)
        g_string_append_printf(writer->text, "%3s\n%s\n", parts[i], parts[i + 1]);
}

static void begin_object(DxfWriter *writer, const char *type, guint handle, guint owner)
{
    const int dimension_style_handle = 105;
    dxf_string(writer, DXF_TYPE, type);
    write_handle(writer, g_str_equal(type, "DIMSTYLE") ? dimension_style_handle : DXF_HANDLE,
                 handle != HANDLE_NONE ? handle : writer->next_handle++);
    write_handle(writer, DXF_OWNER, owner);
}

static guint begin_table(DxfWriter *writer, const char *name, int count)
{
    const guint handle = writer->next_handle++;
    dxf_string(writer, DXF_TYPE, "TABLE");
    dxf_string(writer, DXF_NAME, name);
    write_handle(writer, DXF_HANDLE, handle);
    write_groups(writer, "330=0|100=AcDbSymbolTable");
    dxf_integer(writer, DXF_FLAGS, count);
    if (g_str_equal(name, "DIMSTYLE"))
        dxf_string(writer, DXF_SUBCLASS, "AcDbDimStyleTable");
    return handle;
}

static void begin_record(DxfWriter *writer, const char *type, guint handle, guint table,
                         const char *subclass, const char *name)
{
    begin_object(writer, type, handle, table);
    dxf_string(writer, DXF_SUBCLASS, "AcDbSymbolTableRecord");
    dxf_string(writer, DXF_SUBCLASS, subclass);
    dxf_string(writer, DXF_NAME, name);
    dxf_integer(writer, DXF_FLAGS, 0);
}

static Pen pen_of(const DxfWriter *writer, Role role)
{
    return style_pen(writer->style, &(Item){.ink = {role, OWNER_NONE}});
}

static int weight_of(const DxfWriter *writer, Role role)
{
    const double hundredths = 100;
    return (int)round(hundredths * pen_of(writer, role).width);
}

static void write_line_types(DxfWriter *writer)
{
    static const struct {
        const char *name;
        Role role;
    } types[] = {{"ByBlock", ROLE_RULE},  {"ByLayer", ROLE_RULE},  {"Continuous", ROLE_RULE},
                 {"HIDDEN", ROLE_HIDDEN}, {"CENTER", ROLE_CENTRE}, {"DASHED", ROLE_FOLDED}};
    const int count_code = 73;
    const int dash_code = 49;
    const guint table = begin_table(writer, "LTYPE", G_N_ELEMENTS(types));
    for (size_t i = 0; i < G_N_ELEMENTS(types); i++) {
        const Pen pen = pen_of(writer, types[i].role);
        begin_record(writer, "LTYPE", HANDLE_NONE, table, "AcDbLinetypeTableRecord", types[i].name);
        write_groups(writer, "3=|72=65");
        dxf_integer(writer, count_code, pen.n_dashes);
        dxf_number(writer, DXF_SIZE, pen.dashes[0] + pen.dashes[1] + pen.dashes[2] + pen.dashes[3]);
        for (int k = 0; k < pen.n_dashes; k++) {
            dxf_number(writer, dash_code, k % 2 == 0 ? pen.dashes[k] : -pen.dashes[k]);
            write_groups(writer, "74=0");
        }
    }
    dxf_string(writer, DXF_TYPE, "ENDTAB");
}

static void write_layers(DxfWriter *writer)
{
    const int colour_code = 62;
    const int plot_style_code = 390;
    const guint table = begin_table(writer, "LAYER", G_N_ELEMENTS(LAYERS));
    for (size_t i = 0; i < G_N_ELEMENTS(LAYERS); i++) {
        begin_record(writer, "LAYER", HANDLE_NONE, table, "AcDbLayerTableRecord", LAYERS[i].name);
        dxf_integer(writer, colour_code, LAYERS[i].colour);
        dxf_string(writer, DXF_LINE_TYPE, LAYERS[i].line_type);
        dxf_integer(writer, DXF_WEIGHT, weight_of(writer, LAYERS[i].role));
        write_handle(writer, plot_style_code, HANDLE_PLOT_STYLE);
    }
    dxf_string(writer, DXF_TYPE, "ENDTAB");
}

/* A table with one record, or with none if `subclass` is NULL. */
static void write_plain_table(DxfWriter *writer, const char *type, const char *subclass,
                              const char *name, const char *groups)
{
    const guint table = begin_table(writer, type, subclass != NULL);
    if (subclass != NULL)
        begin_record(writer, type, HANDLE_NONE, table, subclass, name);
    write_groups(writer, groups);
    dxf_string(writer, DXF_TYPE, "ENDTAB");
}

static void write_spaces(DxfWriter *writer)
{
    static const char *const names[] = {
        [HANDLE_MODEL] = "*Model_Space", [HANDLE_PAPER] = "*Paper_Space"};
    const guint table = begin_table(writer, "BLOCK_RECORD", 2);
    for (guint space = HANDLE_MODEL; space <= HANDLE_PAPER; space++)
        begin_record(writer, "BLOCK_RECORD", space, table, "AcDbBlockTableRecord", names[space]);
    write_groups(writer, "0=ENDTAB|0=ENDSEC|0=SECTION|2=BLOCKS");
    for (guint space = HANDLE_MODEL; space <= HANDLE_PAPER; space++) {
        begin_object(writer, "BLOCK", HANDLE_NONE, space);
        write_groups(writer, "100=AcDbEntity|8=0|100=AcDbBlockBegin");
        dxf_string(writer, DXF_NAME, names[space]);
        write_groups(writer, "70=0|10=0|20=0|30=0|1=");
        begin_object(writer, "ENDBLK", HANDLE_NONE, space);
        write_groups(writer, "100=AcDbEntity|8=0|100=AcDbBlockEnd");
    }
}

DxfWriter dxf_begin(const Style *style, Vec2 size)
{
    DxfWriter writer = {g_string_new(NULL), HANDLE_FIRST_FREE, style};
    write_groups(&writer, "0=SECTION|2=CLASSES|0=ENDSEC|0=SECTION|2=TABLES");
    g_autofree char *whole_page =
        g_strdup_printf("10=0|20=0|11=1|21=1|12=%.0f|22=%.0f|16=0|26=0|36=1|40=%.0f|41=1.5",
                        size.x / 2, size.y / 2, MAX(size.x, size.y));
    write_plain_table(&writer, "VPORT", "AcDbViewportTableRecord", "*Active", whole_page);
    write_line_types(&writer);
    write_layers(&writer);
    write_plain_table(&writer, "STYLE", "AcDbTextStyleTableRecord", "Standard",
                      "40=0|41=1|50=0|71=0|42=2.5|3=iso|4=");
    write_plain_table(&writer, "VIEW", NULL, NULL, "");
    write_plain_table(&writer, "UCS", NULL, NULL, "");
    write_plain_table(&writer, "APPID", "AcDbRegAppTableRecord", "ACAD", "");
    write_plain_table(&writer, "DIMSTYLE", "AcDbDimStyleTableRecord", "Standard", "");
    write_spaces(&writer);
    write_groups(&writer, "0=ENDSEC|0=SECTION|2=ENTITIES");
    return writer;
}

static const DxfLayer *layer_of(Role role)
{
    const Role drawn_as = role == ROLE_HIDDEN_CURVE ? ROLE_HIDDEN
                          : role == ROLE_RULE       ? ROLE_FRAME
                                                    : role;
    for (size_t i = 1; i < G_N_ELEMENTS(LAYERS); i++)
        if (LAYERS[i].role == drawn_as)
            return &LAYERS[i];
    return layer_of(ROLE_CONSTRUCTION);
}

void dxf_entity(DxfWriter *writer, const char *type, const char *subclass, Role role)
{
    begin_object(writer, type, HANDLE_NONE, HANDLE_MODEL);
    dxf_string(writer, DXF_SUBCLASS, "AcDbEntity");
    dxf_string(writer, DXF_LAYER, layer_of(role)->name);
    if (role == ROLE_FOLDED)
        dxf_string(writer, DXF_LINE_TYPE, "DASHED");
    if (weight_of(writer, role) != weight_of(writer, layer_of(role)->role))
        dxf_integer(writer, DXF_WEIGHT, weight_of(writer, role));
    dxf_string(writer, DXF_SUBCLASS, subclass);
}

static void write_objects(DxfWriter *writer)
{
    write_groups(writer, "0=ENDSEC|0=SECTION|2=OBJECTS");
    begin_object(writer, "DICTIONARY", HANDLE_ROOT, HANDLE_NONE);
    write_groups(writer, "100=AcDbDictionary|281=1|3=ACAD_GROUP|350=4|3=ACAD_PLOTSTYLENAME|350=5");
    begin_object(writer, "DICTIONARY", HANDLE_GROUPS, HANDLE_ROOT);
    write_groups(writer, "100=AcDbDictionary|281=1");
    begin_object(writer, "ACDBDICTIONARYWDFLT", HANDLE_PLOT_STYLES, HANDLE_ROOT);
    write_groups(writer,
                 "100=AcDbDictionary|281=1|3=Normal|350=6|100=AcDbDictionaryWithDefault|340=6");
    begin_object(writer, "ACDBPLACEHOLDER", HANDLE_PLOT_STYLE, HANDLE_PLOT_STYLES);
    write_groups(writer, "0=ENDSEC|0=EOF");
}

/* The header is written last, since it holds the next free handle. Unit 4 is the millimetre. */
GBytes *dxf_end(DxfWriter *writer, Vec2 size)
{
    write_objects(writer);
    DxfWriter header = {g_string_new(NULL), 0, writer->style};
    write_groups(&header,
                 "0=SECTION|2=HEADER|9=$ACADVER|1=AC1021|9=$DWGCODEPAGE|3=ANSI_1252|9=$INSUNITS|70="
                 "4|9=$MEASUREMENT|70=1|9=$LWDISPLAY|290=1|9=$LTSCALE|40=1|9=$LIMMIN|10=0|20=0");
    g_string_append(header.text, "  9\n$LIMMAX\n");
    dxf_point(&header, DXF_POINT, size);
    g_string_append(header.text, "  9\n$HANDSEED\n");
    write_handle(&header, DXF_HANDLE, writer->next_handle);
    write_groups(&header, "0=ENDSEC");
    g_string_append(header.text, writer->text->str);
    g_string_free(g_steal_pointer(&writer->text), TRUE);
    return g_string_free_to_bytes(header.text);
}
