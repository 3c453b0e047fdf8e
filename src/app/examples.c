#include "app/examples.h"

#include "document/evaluate.h"
#include "document/read.h"
#include "document/resources.h"

#include <glib/gi18n.h>

static const Example EXAMPLES[] = {
    {"cone-cylinder", N_("The classic first exercise with auxiliary spheres")},
    {"tee", N_("A workshop part: the pipe tee")},
    {"oblique-branch", N_("A workshop part, with a pattern to cut from")},
    {"drilled-shaft", N_("A hole, whose diameter has a slider")},
    {"two-cones", N_("Axes that meet at any angle")},
    {"monge", N_("A common tangent sphere splits the curve in two")},
    {"torus-cone", N_("One sphere cuts a torus in two parallels")},
    {"ellipsoid-paraboloid", N_("Curved meridians, and the same method")},
    {"vase-spout", N_("A meridian through measured points")},
    {"pseudospheres", N_("Two surfaces swept by the tractrix")},
    {"paper", N_("The meridians of Obradović’s paper")},
    {"tilted", N_("New projection planes come first")},
    {"coaxial", N_("One axis: the curve is made of circles")},
    {"parallel", N_("Parallel axes: planes take the place of spheres")},
    {"viviani", N_("A cylinder touches a sphere from inside")},
    {"catenoid-sphere", N_("After Veličković: a sphere takes any axis")},
    {"catenoid-torus", N_("After Veličković: parallel axes")},
    {"skew-cylinders", N_("Skew axes: planes along both")},
    {"elbow-outlet", N_("A workshop part: eccentric spheres")},
    {"skew-cone", N_("Skew axes: parallels pierce the other surface")},
    {"cone-section", N_("A conic, folded down in its true shape")},
    {"villarceau", N_("A plane that touches a torus twice")},
    {"line-cone", N_("Piercing points, by a plane through the apex")},
    {"truncated-pyramid", N_("A plane trims a body")},
    {"cone-window", N_("A prism is cut out of a cone")},
    {"slotted-sphere", N_("Flat faces cut a sphere in circles")},
    {"prism-pyramid", N_("Flat faces meet in straight lines")},
    {"oblique-cone-cylinder", N_("Bodies that lean")},
    {"walled-tee", N_("A workshop part: pipes that open into each other")},
    {"mitred-bend", N_("A workshop part: planes trim two pipes")},
    {"saddle", N_("A surface that is given by an equation")},
    {"three-objects", N_("Several pairs, taught one at a time")},
};

static const Example TOPICS[] = {
    {"substitution", N_("Substitution, and a resultant")},
    {"subdivision", N_("Bounding boxes, level by level")},
    {"marching", N_("Hunting, tracing and sorting")},
    {"grid", N_("Level lines, as on a map")},
    {"comparison", N_("Five methods, and one misses a part")},
    {"patch-cylinder", N_("Boundary points and turning points")},
    {"two-patches", N_("Two biquadratic Bézier patches")},
    {"compound-cone", N_("After Dubanov, figure 1: orthogonal projection")},
    {"compound-hollow", N_("After Dubanov, figure 2: a hollow")},
    {"compound-flats", N_("After Dubanov, figure 3: several seams")},
    {"compound-notch", N_("After Dubanov, figure 4: central projection")},
    {"compound-cylinder", N_("After Dubanov, figure 5: an intermediary cone")},
    {"compound-ball", N_("After Dubanov, figure 7: an intermediary cap")},
    {"shade", N_("The line between light and shade")},
    {"outline", N_("An outline from inscribed spheres")},
};

const Example *examples_get(ExampleGroup group, guint index)
{
    if (group == EXAMPLES_TOPICS)
        return index < G_N_ELEMENTS(TOPICS) ? &TOPICS[index] : NULL;
    return index < G_N_ELEMENTS(EXAMPLES) ? &EXAMPLES[index] : NULL;
}

GFile *example_dup_file(const Example *example)
{
    g_autofree char *uri =
        g_strconcat("resource://" RESOURCE_PATH "/data/examples/", example->name, ".epure", NULL);
    return g_file_new_for_uri(uri);
}

GFile *examples_dup_first(void)
{
    return example_dup_file(&EXAMPLES[0]);
}

GFile *examples_dup_empty(void)
{
    return g_file_new_for_uri("resource://" RESOURCE_PATH "/data/empty.epure");
}

void menu_append_file(GMenu *menu, const char *label, const char *action, const char *uri)
{
    g_autoptr(GString) escaped = g_string_new(label);
    g_string_replace(escaped, "_", "__", 0);
    g_autoptr(GMenuItem) item = g_menu_item_new(escaped->str, NULL);
    g_menu_item_set_action_and_target(item, action, "s", uri);
    g_menu_append_item(menu, item);
}

void examples_fill_menu(GMenu *menu, ExampleGroup group, const char *action)
{
    for (guint i = 0; examples_get(group, i) != NULL; i++) {
        g_autoptr(GFile) file = example_dup_file(examples_get(group, i));
        g_autoptr(Element) document = document_read(file, NULL, NULL);
        g_autofree char *uri = g_file_get_uri(file);
        g_assert(document != NULL);
        example_translate(document);
        menu_append_file(menu, element_find(document, ELEMENT_TITLE)->text, action, uri);
    }
}
