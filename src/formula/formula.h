/* Formulas as the user types them, compiled so that they give derivatives and bounds. */
#pragma once

#include "formula/jet.h"

#define FORMULA_ERROR (formula_error_quark())
GQuark formula_error_quark(void);

typedef enum {
    FORMULA_ERROR_SYNTAX,
    FORMULA_ERROR_NAME,
    FORMULA_ERROR_VALUE,
} FormulaError;

typedef struct {
    const char *name;
    double value;
} Parameter;

/* The names and units that a formula may use. */
typedef struct {
    const Parameter *parameters;
    size_t n_parameters;
    const char *variables; /* one letter each, such as "t" or "xyz"; NULL for none */
    /* What “1 mm” and “1°” are worth; 0 if such a unit makes no sense here. */
    double millimetre, degree;
} FormulaScope;

typedef struct Formula Formula;

Formula *formula_parse(const char *text, const FormulaScope *scope, GError **error);
Formula *formula_ref(Formula *formula);
void formula_unref(Formula *formula);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Formula, formula_unref)

/* The finite value of a formula that has no variables. */
bool formula_number(const char *text, const FormulaScope *scope, double *value, GError **error);

/* The text with every use of one name replaced by another. */
char *formula_rename(const char *text, const char *from, const char *to);

/* Whether a parameter may be called `name`. */
bool formula_name_is_free(const char *name);

/* `variables` are in the order of the scope. Their derivatives say along what to differentiate. */
Jet formula_at(const Formula *formula, const Jet *variables);
JetBounds formula_over(const Formula *formula, const JetBounds *variables);
