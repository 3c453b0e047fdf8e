/* The one place where the bytes of a file become text. */
#pragma once

#include <glib.h>

/* UTF-8 with “\n” between the lines. A byte-order mark, the zeros of UTF-16 and valid UTF-8 each
 * speak for themselves; only other bytes are read in the `declared` code page, which may be NULL.
 * Nothing is guessed. On failure `bad_line` is the first line that cannot be read. */
char *text_decode(const char *bytes, gsize length, const char *declared, int *bad_line);

/* The line, from 1, in which a place of the text lies. */
int text_line_at(const char *text, const char *place);
