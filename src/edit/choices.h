/* What a menu offers for a field. */
#pragma once

#include "document/schema.h"

typedef struct {
    GPtrArray *values; /* char *: as the file holds them */
    GPtrArray *titles; /* char *: as the user reads them */
} Choices;

Choices choices_new(void);
/* Those of a FIELD_CHOICE that have titles. */
Choices choices_of_field(const FieldSpec *field);
void choices_clear(Choices *choices);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Choices, choices_clear)

/* Copies both. */
void choices_add(Choices *choices, const char *value, const char *title);
/* The place of a value. One that is not offered counts as the first. */
guint choices_find(const Choices *choices, const char *value);
