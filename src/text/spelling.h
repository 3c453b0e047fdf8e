/* Finds the name that a misspelt one was meant to be. */
#pragma once

#include <glib.h>

/* Offer it each right name in turn. */
typedef struct {
    const char *word;
    const char *nearest; /* NULL while none is near enough */
    guint slips;
} Speller;

static inline Speller speller_for(const char *word)
{
    return (Speller){word, NULL, G_MAXUINT};
}

/* `name` must outlast the speller. */
void speller_offer(Speller *speller, const char *name);

/* The cause, followed by the nearest name if there is one. */
char *speller_explain(const Speller *speller, const char *format, ...) G_GNUC_PRINTF(2, 3);
