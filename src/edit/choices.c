#include "edit/choices.h"

#include <glib/gi18n.h>

Choices choices_new(void)
{
    return (Choices){g_ptr_array_new_with_free_func(g_free),
                     g_ptr_array_new_with_free_func(g_free)};
}

Choices choices_of_field(const FieldSpec *field)
{
    g_auto(GStrv) values = g_strsplit(field->choices, " ", -1);
    g_auto(GStrv) titles = g_strsplit(_(field->choice_titles), "|", -1);
    Choices choices = choices_new();
    for (guint i = 0; values[i] != NULL && titles[i] != NULL; i++)
        choices_add(&choices, values[i], titles[i]);
    return choices;
}

void choices_clear(Choices *choices)
{
    g_clear_pointer(&choices->values, g_ptr_array_unref);
    g_clear_pointer(&choices->titles, g_ptr_array_unref);
}

void choices_add(Choices *choices, const char *value, const char *title)
{
    g_ptr_array_add(choices->values, g_strdup(value));
    g_ptr_array_add(choices->titles, g_strdup(title));
}

guint choices_find(const Choices *choices, const char *value)
{
    guint index = 0;
    return g_ptr_array_find_with_equal_func(choices->values, value, g_str_equal, &index) ? index
                                                                                         : 0;
}
