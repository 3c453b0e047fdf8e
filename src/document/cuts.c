#include "document/cuts.h"

#include "text/spelling.h"

#include <glib/gi18n.h>

/* The choices of <bodies shown>. */
enum {
    SHOWN_JOINED,
    SHOWN_CUT,
    SHOWN_WHOLE
};

/* Hidden objects are found too. */
static const Element *find_element(const Element *document, const char *id)
{
    for (guint i = 0; i < element_count(document); i++) {
        const Element *element = element_child(document, i);
        if (element_is_object(element) && g_str_equal(element_get(element, "id"), id))
            return element;
    }
    return NULL;
}

/* Past the last if the object is hidden. */
static guint place_in_scene(const Scene *scene, const Element *document, const Element *element)
{
    guint index = 0;
    while (index < scene_length(scene) &&
           element_child(document, scene_object(scene, index)->source) != element)
        index++;
    return index;
}

static bool may_cut(const Element *element)
{
    return schema_find_field(element->kind, "cuts") >= 0;
}

static char *describe_unknown(const Element *document, const char *id)
{
    Speller speller = speller_for(id);
    for (guint i = 0; i < element_count(document); i++)
        if (element_is_object(element_child(document, i)))
            speller_offer(&speller, element_get(element_child(document, i), "id"));
    return speller_explain(&speller, _("no object has the id “%s”"), id);
}

GStrv cuts_dup_ids(const Element *document, const Element *cutter)
{
    const char *text = element_get(cutter, "cuts");
    g_autoptr(GStrvBuilder) ids = g_strv_builder_new();
    g_auto(GStrv) words =
        g_strsplit_set(text, find_element(document, text) != NULL ? "" : " \t\n", -1);
    for (char **word = words; *word != NULL; word++)
        if (**word != '\0')
            g_strv_builder_add(ids, *word);
    return g_strv_builder_end(ids);
}

/* Why the cutter cannot cut the object with this id, or NULL if it can. */
static char *refuse_target(const Element *document, const Element *cutter, const char *id)
{
    const Element *target = find_element(document, id);
    if (g_str_equal(id, "*") && target == NULL)
        return g_strdup(_("“*” stands for all bodies, and cannot be listed with ids"));
    if (target == NULL)
        return describe_unknown(document, id);
    if (target == cutter)
        return g_strdup(_("an object cannot cut itself"));
    if (target->kind != ELEMENT_SURFACE)
        return g_strdup_printf(_("“%s” is no body, so nothing can be cut out of it"), id);
    if (element_has(target, "cuts"))
        return g_strdup_printf(_("“%s” cuts other bodies, so it is no material and cannot be cut"),
                               id);
    return NULL;
}

/* The places (guint) of the bodies that are named and not hidden; NULL for all. */
static GArray *find_targets(Evaluator *evaluator, const Element *document, const Element *cutter,
                            const Scene *scene)
{
    g_auto(GStrv) ids = cuts_dup_ids(document, cutter);
    if (ids[0] == NULL)
        evaluator_fail_in_field(evaluator, cutter, "cuts",
                                _("this names nothing; give the ids of bodies, or “*” for all"));
    if (g_strv_length(ids) == 1 && g_str_equal(ids[0], "*"))
        return NULL;
    GArray *targets = g_array_new(FALSE, FALSE, sizeof(guint));
    for (char **id = ids; *id != NULL && evaluator->error == NULL; id++) {
        g_autofree char *cause = refuse_target(document, cutter, *id);
        const guint index = place_in_scene(scene, document, find_element(document, *id));
        if (cause != NULL)
            evaluator_fail_in_field(evaluator, cutter, "cuts", cause);
        else if (index < scene_length(scene))
            g_array_append_val(targets, index);
    }
    return targets;
}

/* The place of the object that <bodies shown="cut"> takes out: the one named, or the last body. */
static guint find_shown_cutter(Evaluator *evaluator, const Element *document, const Element *bodies,
                               const Scene *scene)
{
    const char *id = element_get(bodies, "cutter");
    const Element *named = find_element(document, id);
    if (*id != '\0' && (named == NULL || !may_cut(named))) {
        g_autofree char *cause = named == NULL ? describe_unknown(document, id)
                                               : g_strdup(_("only a body or a plane can cut"));
        evaluator_fail_in_field(evaluator, bodies, "cutter", cause);
    }
    for (guint i = scene_length(scene); i > 0 && *id == '\0'; i--)
        if (object_is_body(scene_object(scene, i - 1)))
            return i - 1;
    return place_in_scene(scene, document, named);
}

void evaluate_cuts(Evaluator *evaluator, const Element *document, Scene *scene)
{
    for (guint i = 0; i < element_count(document); i++) {
        const Element *element = element_child(document, i);
        if (!may_cut(element) || !element_has(element, "cuts"))
            continue;
        g_autoptr(GArray) targets = find_targets(evaluator, document, element, scene);
        const guint index = place_in_scene(scene, document, element);
        if (index < scene_length(scene)) {
            g_array_index(scene->objects, Object, index).is_cutter = true;
            g_array_index(scene->objects, Object, index).cuts = g_steal_pointer(&targets);
        }
    }

    const Element *bodies = element_find(document, ELEMENT_BODIES);
    const int shown = bodies != NULL ? element_get_choice(bodies, "shown") : SHOWN_JOINED;
    scene->showing = shown == SHOWN_WHOLE ? SHOWING_WHOLE : SHOWING_MATERIAL;
    const guint cutter =
        shown == SHOWN_CUT ? find_shown_cutter(evaluator, document, bodies, scene) : G_MAXUINT;
    if (cutter < scene_length(scene))
        g_array_index(scene->objects, Object, cutter).is_cutter = true;
}
