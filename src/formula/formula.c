/* Runs compiled formulas. */
#include "formula/formula-private.h"

Formula *formula_ref(Formula *formula)
{
    return g_atomic_rc_box_acquire(formula);
}

void formula_unref(Formula *formula)
{
    g_atomic_rc_box_release(formula);
}

/* Runs the operations backward from `*cursor`, which ends just before the operand's first one. */
static Jet operand_at(const Operation **cursor, const Jet *variables)
{
    const Operation *operation = --*cursor;
    if (operation->kind == OPERATION_NUMBER)
        return (Jet){operation->number, 0, 0};
    if (operation->kind == OPERATION_VARIABLE)
        return variables[operation->variable];

    const Jet last = operand_at(cursor, variables);
    switch (operation->kind) {
    case OPERATION_ADD:
        return jet_add(operand_at(cursor, variables), last);
    case OPERATION_MULTIPLY:
        return jet_mul(operand_at(cursor, variables), last);
    case OPERATION_SCALE:
        return jet_scale(last, operation->number);
    case OPERATION_POWER:
        return jet_compose(elementary_power_at(last.value, operation->number), last);
    default:
        return jet_compose(operation->function->at(last.value), last);
    }
}

static JetBounds operand_over(const Operation **cursor, const JetBounds *variables)
{
    const Operation *operation = --*cursor;
    if (operation->kind == OPERATION_NUMBER)
        return jet_bounds_constant(operation->number);
    if (operation->kind == OPERATION_VARIABLE)
        return variables[operation->variable];

    const JetBounds last = operand_over(cursor, variables);
    switch (operation->kind) {
    case OPERATION_ADD:
        return jet_bounds_add(operand_over(cursor, variables), last);
    case OPERATION_MULTIPLY:
        return jet_bounds_mul(operand_over(cursor, variables), last);
    case OPERATION_SCALE:
        return jet_bounds_scale(last, operation->number);
    case OPERATION_POWER:
        return jet_bounds_compose(elementary_power_over(last.value, operation->number), last);
    default:
        return jet_bounds_compose(operation->function->over(last.value), last);
    }
}

Jet operations_at(const Operation *operations, size_t length, const Jet *variables)
{
    const Operation *cursor = operations + length;
    return operand_at(&cursor, variables);
}

Jet formula_at(const Formula *formula, const Jet *variables)
{
    return operations_at(formula->operations, formula->length, variables);
}

JetBounds formula_over(const Formula *formula, const JetBounds *variables)
{
    const Operation *cursor = formula->operations + formula->length;
    return operand_over(&cursor, variables);
}
