/* The built-in examples. */
#pragma once

#include "document/bundled.h"
#include "document/element.h"

#include <gio/gio.h>

typedef struct {
    const char *name;
    const char *shows; /* untranslated: what it is an example of */
} Example;

typedef enum {
    EXAMPLES_EVERYDAY,
    EXAMPLES_TOPICS,
} ExampleGroup;

/* In teaching order; NULL past the last. */
const Example *examples_get(ExampleGroup group, guint index);
GFile *example_dup_file(const Example *example);
GFile *examples_dup_first(void);
GFile *examples_dup_empty(void);

/* An item for each, in teaching order, that activates `action` with the example's URI. */
void examples_fill_menu(GMenu *menu, ExampleGroup group, const char *action);

/* An item whose label is shown as it is, with no mnemonic. */
void menu_append_file(GMenu *menu, const char *label, const char *action, const char *uri);
