/* What a name in a formula stands for. */
#pragma once

#include "formula/elementary.h"
#include "formula/formula.h"

typedef enum {
    NAME_UNKNOWN,
    NAME_VARIABLE,
    NAME_NUMBER, /* a parameter, or pi */
    NAME_FUNCTION,
} NameKind;

typedef struct {
    NameKind kind;
    size_t variable;
    double number;
    const Elementary *function;
} Meaning;

/* The user's own names come first. The others may be in either case. */
Meaning name_meaning(const FormulaScope *scope, const char *name);

/* Says that it is unknown, with the nearest that is not. */
char *name_explain(const FormulaScope *scope, const char *name);

/* False unless the name is that of a unit. Then `size` is its size in the scope, or 0 if the scope
 * takes no such unit. */
bool name_is_unit(const FormulaScope *scope, const char *name, double *size);
