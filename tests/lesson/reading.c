#include "lesson/reading.h"

#include "lesson/compose.h"
#include "lesson/picture.h"
#include "support/support.h"

#include <string.h>

Lesson *lesson_of(const char *body)
{
    g_autoptr(Element) document = document_from_text(body);
    return lesson_for_document(document, NULL, NULL);
}

guint place_of(const Lesson *lesson, const char *id)
{
    const guint place = lesson_find_step(lesson, id, 0);
    g_assert_cmpstr(lesson_step(lesson, place)->id, ==, id);
    return place;
}

void assert_says(const Lesson *lesson, const char *id, const char *words)
{
    const char *text = lesson_step(lesson, place_of(lesson, id))->text;
    g_test_message("%s", text);
    g_assert_nonnull(strstr(text, localised(words).text));
}

void assert_shows(const Lesson *lesson, const char *id, const char *markup)
{
    g_autoptr(Drawing) picture = picture_draw(lesson, (Moment[]){moment_at(place_of(lesson, id))});
    guint count = 0;
    for (guint i = 0; i < picture->items->len; i++)
        count += drawing_item(picture, i)->markup != NULL &&
                 strstr(drawing_item(picture, i)->markup, markup) != NULL;
    g_assert_cmpuint(count, >, 0);
}
