#include "document/bundled.h"

#include "document/resources.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

bool example_is_bundled(const char *path)
{
    g_autofree char *name = g_path_get_basename(path);
    g_autofree char *resource = g_strconcat(RESOURCE_PATH "/data/examples/", name, NULL);
    g_autoptr(GBytes) bundled =
        g_resources_lookup_data(resource, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
    if (bundled == NULL || !g_file_test(path, G_FILE_TEST_IS_REGULAR))
        return false;
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GBytes) own = g_file_load_bytes(file, NULL, NULL, NULL);
    return own != NULL && g_bytes_equal(own, bundled);
}

void example_translate(Element *document)
{
    for (guint i = 0; i < element_count(document); i++) {
        Element *child = element_child(document, i);
        g_autofree char *title = child->kind == ELEMENT_TITLE ? g_strdup(_(child->text)) : NULL;
        if (title != NULL)
            element_set_text(child, title);
        else if (element_is_object(child) && element_has(child, "name"))
            element_set(child, "name", _(element_get(child, "name")));
    }
}
