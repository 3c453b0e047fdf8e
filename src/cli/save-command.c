/* epure save */
#include "cli/command.h"
#include "document/write.h"

#include <glib/gi18n.h>

Status command_save(const Command *command, char **arguments)
{
    g_autofree char *output = NULL;
    const GOptionEntry options[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &output, N_("The file to write"), N_("FILE")},
        G_OPTION_ENTRY_NULL,
    };
    g_autofree char *path = command_parse(command, arguments, options);
    if (path == NULL)
        return STATUS_USAGE;
    if (output == NULL)
        return command_misuse(command, "%s", _("-o must name the file to write"));

    g_autoptr(GError) error = NULL;
    g_autoptr(Element) document = command_read(path, &error);
    g_autoptr(Lesson) lesson = command_teach(path, document, NULL, &error);
    if (lesson == NULL)
        return command_fail(path, error);
    g_autoptr(GBytes) xml = document_to_xml(document);
    return command_write(output, xml);
}
