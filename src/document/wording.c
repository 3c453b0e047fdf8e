#include "document/wording.h"

#include "document/settings.h"

static Element *find_caption(const Element *lesson, const char *step)
{
    for (guint i = 0; i < element_count(lesson); i++)
        if (element_child(lesson, i)->kind == ELEMENT_CAPTION &&
            g_str_equal(element_get(element_child(lesson, i), "step"), step))
            return element_child(lesson, i);
    return NULL;
}

Wording wording_of(const Element *lesson, const char *step)
{
    const Element *caption = find_caption(lesson, step);
    if (caption == NULL)
        return (Wording){"", "", "", false};
    return (Wording){element_get(caption, "title"), element_get(caption, "text"),
                     element_get(caption, "note"), element_get_choice(caption, "skip") == 1};
}

static const char *unless_empty(const char *text)
{
    return *text != '\0' ? text : NULL;
}

void document_set_wording(Element *document, const char *step, const Wording *wording)
{
    Element *lesson = document_ensure(document, ELEMENT_LESSON);
    Element *caption = find_caption(lesson, step);
    if (caption == NULL)
        caption = element_append(lesson, ELEMENT_CAPTION);
    element_set(caption, "step", step);
    element_set(caption, "title", unless_empty(wording->title));
    element_set(caption, "text", unless_empty(wording->text));
    element_set(caption, "note", unless_empty(wording->note));
    element_set(caption, "skip", wording->is_skipped ? "yes" : NULL);
    if (!element_has(caption, "title") && !element_has(caption, "text") &&
        !element_has(caption, "note") && !element_has(caption, "skip"))
        g_ptr_array_remove(lesson->children, caption);
}
