#include "app/examples.h"

#include "app/widgets.h"
#include "document/read.h"

static const char *const EXAMPLES[] = {
    "cone-cylinder", "tee",          "oblique-branch",  "two-cones",      "monge",
    "torus-cone",    "vase-spout",   "paper",           "tilted",         "coaxial",
    "parallel",      "viviani",      "catenoid-sphere", "skew-cylinders", "elbow-outlet",
    "skew-cone",     "cone-section", "villarceau",      "line-cone",      "saddle",
    "three-objects",
};

static GFile *example_file(const char *name)
{
    g_autofree char *uri =
        g_strconcat("resource://" RESOURCE_PATH "/data/examples/", name, ".epure", NULL);
    return g_file_new_for_uri(uri);
}

GFile *examples_dup_first(void)
{
    return example_file(EXAMPLES[0]);
}

void menu_append_file(GMenu *menu, const char *label, const char *action, const char *uri)
{
    g_autoptr(GString) escaped = g_string_new(label);
    g_string_replace(escaped, "_", "__", 0);
    g_autoptr(GMenuItem) item = g_menu_item_new(escaped->str, NULL);
    g_menu_item_set_action_and_target(item, action, "s", uri);
    g_menu_append_item(menu, item);
}

void examples_fill_menu(GMenu *menu, const char *action)
{
    for (size_t i = 0; i < G_N_ELEMENTS(EXAMPLES); i++) {
        g_autoptr(GFile) file = example_file(EXAMPLES[i]);
        g_autoptr(Element) document = document_read(file, NULL, NULL);
        g_autofree char *uri = g_file_get_uri(file);
        g_assert(document != NULL);
        menu_append_file(menu, element_find(document, ELEMENT_TITLE)->text, action, uri);
    }
}
