/* The compiled form of a formula: operations in postfix order. */
#pragma once

#include "formula/elementary.h"
#include "formula/formula.h"

typedef enum {
    OPERATION_NUMBER,
    OPERATION_VARIABLE,
    OPERATION_ADD,
    OPERATION_MULTIPLY,
    OPERATION_SCALE, /* by `number` */
    OPERATION_POWER, /* to `number` */
    OPERATION_CALL,
} OperationKind;

typedef struct {
    OperationKind kind;
    union {
        double number;
        size_t variable;
        const Elementary *function;
    };
} Operation;

struct Formula {
    size_t length;
    Operation operations[];
};

Jet operations_at(const Operation *operations, size_t length, const Jet *variables);
