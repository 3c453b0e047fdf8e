#include "edit/cutters.h"

#include "document/cuts.h"
#include "document/evaluate.h"

#include <glib/gi18n.h>

/* Of more bodies than this, a choice gives only the number. */
enum {
    MOST_NAMES = 3
};

static const char *id_of(const Element *object)
{
    return element_get(object, "id");
}

static bool has_cuts(const Element *element)
{
    return element_may_cut(element) && element_has(element, "cuts");
}

static bool names_bodies(const Element *element)
{
    return has_cuts(element) && !g_str_equal(element_get(element, "cuts"), "*");
}

/* Only an id without a space can stand in a list. */
static bool can_be_listed(const char *id)
{
    return strpbrk(id, CUTS_SEPARATORS) == NULL;
}

const char *cutters_get(const Element *document, const Element *object)
{
    if (!element_has(object, "cuts") && object == cuts_find_shown_cutter(document))
        return "*";
    return element_get(object, "cuts");
}

void cutters_name_shown(Element *document)
{
    const Element *cutter = cuts_find_shown_cutter(document);
    if (cutter != NULL)
        element_set(element_find(document, ELEMENT_BODIES), "cutter", id_of(cutter));
}

static void stop_cutting(Element *document, Element *cutter, const char *id)
{
    g_auto(GStrv) ids = cuts_dup_ids(document, cutter);
    if (!g_strv_contains((const char *const *)ids, id))
        return;
    g_autoptr(GString) rest = g_string_new(NULL);
    for (char **other = ids; *other != NULL; other++)
        if (!g_str_equal(*other, id))
            g_string_append_printf(rest, " %s", *other);
    element_set(cutter, "cuts", rest->len > 0 ? rest->str + 1 : NULL);
}

static void remove_from_all_cuts(Element *document, const Element *body)
{
    for (guint i = 0; i < element_count(document); i++)
        if (names_bodies(element_child(document, i)))
            stop_cutting(document, element_child(document, i), id_of(body));
}

void cutters_rewrite_shown(Element *document)
{
    Element *bodies = element_find(document, ELEMENT_BODIES);
    if (bodies == NULL || !g_str_equal(element_get(bodies, "shown"), "cut"))
        return;
    Element *cutter = cuts_find_shown_cutter(document);
    element_set(bodies, "shown", NULL);
    element_set(bodies, "cutter", NULL);
    if (cutter != NULL && !has_cuts(cutter))
        element_set(cutter, "cuts", "*");
}

void cutters_set(Element *document, Element *object, const char *cuts)
{
    cutters_rewrite_shown(document);
    element_set(object, "cuts", *cuts != '\0' ? cuts : NULL);
    if (*cuts != '\0')
        remove_from_all_cuts(document, object);
}

void cutters_forget(Element *document, const Element *object)
{
    if (object == cuts_find_shown_cutter(document))
        cutters_rewrite_shown(document);
    remove_from_all_cuts(document, object);
}

static void cut_copy_too(Element *document, Element *cutter, const char *id, const char *copy_id)
{
    g_auto(GStrv) ids = cuts_dup_ids(document, cutter);
    g_autofree char *both = g_strconcat(element_get(cutter, "cuts"), " ", copy_id, NULL);
    if (g_strv_contains((const char *const *)ids, id))
        element_set(cutter, "cuts", both);
}

void cutters_follow_copy(Element *document, const Element *original, Element *copy)
{
    if (original == cuts_find_shown_cutter(document)) {
        cutters_rewrite_shown(document);
        element_set(copy, "cuts", element_get(original, "cuts"));
    }
    for (guint i = 0; i < element_count(document) && can_be_listed(id_of(original)); i++)
        if (names_bodies(element_child(document, i)))
            cut_copy_too(document, element_child(document, i), id_of(original), id_of(copy));
}

/* The surfaces (Element) that the cutter could cut. */
static GPtrArray *find_material(const Element *document, const Element *cutter)
{
    const Element *shown = cuts_find_shown_cutter(document);
    GPtrArray *bodies = g_ptr_array_new();
    for (guint i = 0; i < element_count(document); i++) {
        Element *body = element_child(document, i);
        if (body->kind == ELEMENT_SURFACE && body != cutter && body != shown && !has_cuts(body))
            g_ptr_array_add(bodies, body);
    }
    return bodies;
}

static char *describe_list(const GPtrArray *bodies, GStrv ids)
{
    const guint count = g_strv_length(ids);
    if (count > MOST_NAMES)
        return g_strdup_printf(ngettext("%u body", "%u bodies", count), count);
    GString *names = g_string_new(NULL);
    for (guint i = 0; i < bodies->len; i++) {
        g_autofree char *name = element_dup_name(bodies->pdata[i]);
        if (g_strv_contains((const char *const *)ids, id_of(bodies->pdata[i])))
            g_string_append_printf(names, "%s%s", names->len > 0 ? ", " : "", name);
    }
    return g_string_free(names, FALSE);
}

static void offer_longer_lists(Choices *choices, const GPtrArray *bodies, GStrv ids)
{
    g_autofree char *list = g_strjoinv(" ", ids);
    for (guint i = 0; i < bodies->len; i++) {
        const char *id = id_of(bodies->pdata[i]);
        if (!can_be_listed(id) || g_strv_contains((const char *const *)ids, id))
            continue;
        g_autofree char *name = element_dup_name(bodies->pdata[i]);
        /* Translators: a choice that adds the named body to those which an object cuts. */
        g_autofree char *title = g_strdup_printf(_("Also: %s"), name);
        g_autofree char *longer = g_strconcat(list, " ", id, NULL);
        choices_add(choices, longer, title);
    }
}

Choices cutters_offer(const Element *document, const Element *object)
{
    g_autoptr(GPtrArray) bodies = find_material(document, object);
    Choices choices = choices_new();
    choices_add(&choices, "", _("Nothing"));
    choices_add(&choices, "*", _("All bodies"));
    for (guint i = 0; i < bodies->len; i++) {
        g_autofree char *name = element_dup_name(bodies->pdata[i]);
        choices_add(&choices, id_of(bodies->pdata[i]), name);
    }
    if (!names_bodies(object))
        return choices;
    g_auto(GStrv) ids = cuts_dup_ids(document, object);
    if (choices_find(&choices, element_get(object, "cuts")) == 0) {
        g_autofree char *title =
            g_str_equal(ids[0], "*") ? g_strdup(_("All bodies")) : describe_list(bodies, ids);
        choices_add(&choices, element_get(object, "cuts"), title);
    }
    if (can_be_listed(ids[0]) && !g_str_equal(ids[0], "*"))
        offer_longer_lists(&choices, bodies, ids);
    return choices;
}
