/* How numbers, points and symbols are written for people, in their locale. */
#pragma once

#include "geometry/vector.h"

#include <glib.h>
#include <stdbool.h>

/* How the schools mark the plan, the front view and the side view. */
typedef enum {
    NOTATION_PRIMES,  /* A′ A″ A‴ */
    NOTATION_INDICES, /* A₁ A₂ A₃ */
    NOTATION_LETTERS, /* a a′ a″ */
    NOTATION_BARE,    /* no marks, for the space view */
} Notation;

enum {
    PHRASE_SIZE = 160
};

/* A short text returned by value, for use as an argument: `number_phrase(x, 2).text`. */
typedef struct {
    char text[PHRASE_SIZE];
} Phrase;

Phrase phrase_printf(const char *format, ...) G_GNUC_PRINTF(1, 2);

bool decimal_mark_is_comma(void);

/* The largest that is no larger than the value. */
double power_of_ten_below(double value);

/* How many decimals show a model of this size to about one part in ten thousand. */
int decimals_for(double size);

/* With a true minus sign, and never “−0”. The first drops trailing zeros. */
Phrase number_phrase(double value, int decimals);
Phrase fixed_phrase(double value, int decimals);
Phrase point_phrase(Vec3 point, int decimals);

/* In degrees. A small angle keeps two significant digits, so that it does not read as none. */
Phrase angle_phrase(double radians);

/* A symbol for running text: “K”, 12 gives “K₁₂”. */
Phrase indexed_phrase(const char *letter, guint index);

/* The same for a name such as “T12” or “3”. */
Phrase spoken_name(const char *name);

/* Pango markup for a name such as “K12”, “O_L” or “3”, followed by its view's primes. */
Phrase symbol_markup(const char *name, const char *primes);

/* The markup of a name in the plan (`order` 1), the front view (2) or a further view (3 to 6). */
Phrase projection_markup(const char *name, Notation notation, int order);

/* Pango markup for plain text in which “O_L” and “R_min” stand for subscripts. */
char *caption_markup(const char *text);
