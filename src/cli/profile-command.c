/* epure profile */
#include "cli/command.h"
#include "document/evaluator.h"
#include "document/file.h"
#include "document/profile.h"

#include <glib/gi18n.h>

static Status print_spline(const Element *spline)
{
    g_autoptr(GString) xml = g_string_new("<spline>\n");
    for (guint i = 0; i < element_count(spline); i++)
        g_string_append_printf(xml, "  <point r=\"%s\" h=\"%s\"/>\n",
                               element_get(element_child(spline, i), "r"),
                               element_get(element_child(spline, i), "h"));
    return command_print(g_string_append(xml, "</spline>\n")->str);
}

Status command_profile(const Command *command, char **arguments)
{
    g_autofree char *encoding = NULL;
    g_autofree char *units = NULL;
    const GOptionEntry options[] = {
        {"encoding", 0, 0, G_OPTION_ARG_STRING, &encoding,
         N_("The code page of a table that is not Unicode"), N_("NAME")},
        {"units", 0, 0, G_OPTION_ARG_STRING, &units, N_("The unit of the spline"), "mm|cm|m|in"},
        G_OPTION_ENTRY_NULL,
    };
    g_autofree char *path = command_parse(command, arguments, options);
    if (path == NULL)
        return STATUS_USAGE;
    g_autoptr(Element) document = element_new(ELEMENT_EPURE);
    element_set(document, "units", units);
    if (element_get_choice(document, "units") < 0)
        return command_misuse(command, _("there is no unit “%s”"), units);

    g_autoptr(GError) error = NULL;
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GBytes) table = file_load(file, NULL, &error);
    g_autoptr(Element) spline =
        table != NULL ? profile_parse(g_bytes_get_data(table, NULL), g_bytes_get_size(table),
                                      encoding, document_millimetres(document), &error)
                      : NULL;
    return spline != NULL ? print_spline(spline) : command_fail(path, error);
}
