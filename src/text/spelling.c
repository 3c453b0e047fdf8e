#include "text/spelling.h"

#include <glib/gi18n.h>

enum {
    LONGEST_NAME = 32,
    MOST_SLIPS = 3
};

typedef struct {
    gunichar letters[LONGEST_NAME];
    guint length;
} Word;

static Word word_of(const char *text)
{
    Word word = {0};
    for (; *text != '\0' && word.length < LONGEST_NAME; text = g_utf8_next_char(text))
        word.letters[word.length++] = g_unichar_tolower(g_utf8_get_char(text));
    return word;
}

/* The letters to add, drop, change or swap with a neighbour: the Damerau–Levenshtein distance. */
static guint count_slips(const Word *a, const Word *b)
{
    guint slips[LONGEST_NAME + 1][LONGEST_NAME + 1];
    for (guint i = 0; i <= a->length; i++) {
        for (guint k = 0; k <= b->length; k++) {
            slips[i][k] = MAX(i, k);
            if (i == 0 || k == 0)
                continue;
            const guint changed = slips[i - 1][k - 1] + (a->letters[i - 1] != b->letters[k - 1]);
            slips[i][k] = MIN(changed, MIN(slips[i - 1][k], slips[i][k - 1]) + 1);
            if (i > 1 && k > 1 && a->letters[i - 1] == b->letters[k - 2] &&
                a->letters[i - 2] == b->letters[k - 1])
                slips[i][k] = MIN(slips[i][k], slips[i - 2][k - 2] + 1);
        }
    }
    return slips[a->length][b->length];
}

void speller_offer(Speller *speller, const char *name)
{
    const Word typed = word_of(speller->word), right = word_of(name);
    const guint slips = count_slips(&typed, &right);
    if (slips < speller->slips && slips <= MOST_SLIPS &&
        2 * slips < MAX(typed.length, right.length)) {
        speller->nearest = name;
        speller->slips = slips;
    }
}

char *speller_explain(const Speller *speller, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    if (speller->nearest == NULL)
        return g_steal_pointer(&cause);
    /* Translators: the first is a whole message, such as “<sphere> has no attribute “raduis””. */
    return g_strdup_printf(_("%s; did you mean “%s”?"), cause, speller->nearest);
}
