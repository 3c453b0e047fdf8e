#include "document/cuts.h"

#include "text/spelling.h"

#include <glib/gi18n.h>

typedef struct {
    Evaluator *evaluator;
    const Element *document;
    const Element *shown_cutter;
    GHashTable *elements; /* by id; the hidden too */
    GHashTable *objects;  /* of the scene, by id */
    Scene *scene;
} Cutting;

bool element_may_cut(const Element *element)
{
    return element->kind == ELEMENT_SURFACE || element->kind == ELEMENT_PLANE;
}

static Element *find_element(const Element *document, const char *id)
{
    for (guint i = 0; i < element_count(document); i++) {
        Element *element = element_child(document, i);
        if (element_is_object(element) && g_str_equal(element_get(element, "id"), id))
            return element;
    }
    return NULL;
}

static bool is_shown_as(const Element *document, const char *choice)
{
    const Element *bodies = element_find(document, ELEMENT_BODIES);
    return bodies != NULL && g_str_equal(element_get(bodies, "shown"), choice);
}

Element *cuts_find_shown_cutter(const Element *document)
{
    if (!is_shown_as(document, "cut"))
        return NULL;
    const char *id = element_get(element_find(document, ELEMENT_BODIES), "cutter");
    if (*id != '\0')
        return find_element(document, id);
    for (guint i = element_count(document); i > 0; i--) {
        Element *element = element_child(document, i - 1);
        if (element->kind == ELEMENT_SURFACE && element_get_choice(element, "hidden") == 0)
            return element;
    }
    return NULL;
}

GStrv cuts_dup_ids(const Element *document, const Element *cutter)
{
    const char *text = element_get(cutter, "cuts");
    const bool is_one_id =
        strpbrk(text, CUTS_SEPARATORS) == NULL || find_element(document, text) != NULL;
    g_autoptr(GStrvBuilder) ids = g_strv_builder_new();
    g_auto(GStrv) words = g_strsplit_set(text, is_one_id ? "" : CUTS_SEPARATORS, -1);
    for (char **word = words; *word != NULL; word++)
        if (**word != '\0')
            g_strv_builder_add(ids, *word);
    return g_strv_builder_end(ids);
}

static char *describe_unknown(const Element *document, const char *id)
{
    Speller speller = speller_for(id);
    for (guint i = 0; i < element_count(document); i++)
        if (element_is_object(element_child(document, i)))
            speller_offer(&speller, element_get(element_child(document, i), "id"));
    return speller_explain(&speller, _("no object has the id “%s”"), id);
}

/* Why the cutter cannot cut the object with this id, or NULL if it can. */
static char *refuse_target(const Cutting *cutting, const Element *cutter, const char *id)
{
    const Element *target = g_hash_table_lookup(cutting->elements, id);
    if (target == NULL && g_str_equal(id, "*"))
        return g_strdup(_("“*” stands for all bodies, and cannot be listed with ids"));
    if (target == NULL && strpbrk(id, ",;") != NULL)
        return g_strdup(_("ids are separated by spaces, not by commas or semicolons"));
    if (target == NULL)
        return describe_unknown(cutting->document, id);
    if (target == cutter)
        return g_strdup(_("an object cannot cut itself"));
    if (target->kind != ELEMENT_SURFACE)
        return g_strdup_printf(_("“%s” is no body, so nothing can be cut out of it"), id);
    if (element_has(target, "cuts") || target == cutting->shown_cutter)
        return g_strdup_printf(_("“%s” cuts other bodies, so it is no material and cannot be cut"),
                               id);
    return NULL;
}

/* The places (guint) of the bodies that are named and not hidden; NULL for all. */
static GArray *find_targets(const Cutting *cutting, const Element *cutter)
{
    g_auto(GStrv) ids = cuts_dup_ids(cutting->document, cutter);
    if (ids[0] == NULL)
        evaluator_fail_in_field(cutting->evaluator, cutter, "cuts",
                                _("this names nothing; give the ids of bodies, or “*” for all"));
    if (g_strv_length(ids) == 1 && g_str_equal(ids[0], "*"))
        return NULL;
    GArray *targets = g_array_new(FALSE, FALSE, sizeof(guint));
    for (char **id = ids; *id != NULL && cutting->evaluator->error == NULL; id++) {
        g_autofree char *cause = refuse_target(cutting, cutter, *id);
        const Object *target = g_hash_table_lookup(cutting->objects, *id);
        if (cause != NULL) {
            evaluator_fail_in_field(cutting->evaluator, cutter, "cuts", cause);
        } else if (target != NULL) {
            const guint place = (guint)(target - scene_object(cutting->scene, 0));
            g_array_append_val(targets, place);
        }
    }
    return targets;
}

static void mark_cutter(const Cutting *cutting, const Element *element)
{
    const bool has_cuts = element_has(element, "cuts");
    g_autoptr(GArray) targets = has_cuts ? find_targets(cutting, element) : NULL;
    Object *object = g_hash_table_lookup(cutting->objects, element_get(element, "id"));
    if (object == NULL)
        return;
    object->is_cutter = has_cuts || element == cutting->shown_cutter;
    object->cuts = g_steal_pointer(&targets);
}

static void check_shown_cutter(const Cutting *cutting)
{
    const Element *bodies = element_find(cutting->document, ELEMENT_BODIES);
    const char *id = element_get(bodies, "cutter");
    if (cutting->shown_cutter == NULL && *id != '\0') {
        g_autofree char *cause = describe_unknown(cutting->document, id);
        evaluator_fail_in_field(cutting->evaluator, bodies, "cutter", cause);
    }
    if (cutting->shown_cutter != NULL && !element_may_cut(cutting->shown_cutter))
        evaluator_fail_in_field(cutting->evaluator, bodies, "cutter",
                                _("only a body or a plane can cut"));
}

static bool any_object_cuts(const Element *document)
{
    for (guint i = 0; i < element_count(document); i++)
        if (element_may_cut(element_child(document, i)) &&
            element_has(element_child(document, i), "cuts"))
            return true;
    return is_shown_as(document, "cut");
}

void evaluate_cuts(Evaluator *evaluator, const Element *document, Scene *scene)
{
    scene->showing = is_shown_as(document, "whole") ? SHOWING_WHOLE : SHOWING_MATERIAL;
    if (!any_object_cuts(document))
        return;
    g_autoptr(GHashTable) elements = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) objects = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < element_count(document); i++) {
        Element *element = element_child(document, i);
        if (element_is_object(element))
            g_hash_table_insert(elements, (gpointer)element_get(element, "id"), element);
    }
    for (guint i = 0; i < scene_length(scene); i++)
        g_hash_table_insert(objects, scene_object(scene, i)->id, (gpointer)scene_object(scene, i));

    const Cutting cutting = {evaluator, document, cuts_find_shown_cutter(document),
                             elements,  objects,  scene};
    for (guint i = 0; i < element_count(document); i++)
        if (element_may_cut(element_child(document, i)))
            mark_cutter(&cutting, element_child(document, i));
    if (is_shown_as(document, "cut"))
        check_shown_cutter(&cutting);
}
