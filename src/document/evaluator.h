/* Works out the formulas in a document's fields. The first error sticks and later values are
 * zero, so that callers check once. */
#pragma once

#include "document/element.h"
#include "formula/formula.h"
#include "geometry/vector.h"

typedef struct {
    GArray *parameters; /* Parameter, whose names belong to the document */
    double millimetre;  /* in the document's unit */
    GError *error;
} Evaluator;

/* The size of the document's unit. */
double document_millimetres(const Element *document);

/* An evaluator that knows no parameter yet. */
Evaluator evaluator_new(const Element *document);
void evaluator_clear(Evaluator *evaluator);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Evaluator, evaluator_clear)

/* An evaluator that knows all the document's parameters. */
Evaluator evaluator_for(const Element *document);

/* What a formula in such a field may use. It holds until the next parameter is defined. */
FormulaScope evaluator_scope(const Evaluator *evaluator, ElementKind kind, const FieldSpec *field);

void evaluator_define(Evaluator *evaluator, const Element *param);
double evaluator_number(Evaluator *evaluator, const Element *element, const char *field);
/* The three fields whose names are `prefix`, unless it is NUL, and x, y and z. */
Vec3 evaluator_vector(Evaluator *evaluator, const Element *element, char prefix);
/* NULL after an error. */
Formula *evaluator_formula(Evaluator *evaluator, const Element *element, const char *field);

/* Quotes the field before the cause. */
void evaluator_fail_in_field(Evaluator *evaluator, const Element *element, const char *field,
                             const char *cause);
void evaluator_fail(Evaluator *evaluator, const Element *element, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

/* Hands over the error, if there is one, and then returns false. */
bool evaluator_finish(Evaluator *evaluator, GError **error);
