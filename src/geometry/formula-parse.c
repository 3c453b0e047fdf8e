/* Compiles the text of a formula by recursive descent.
 *
 *   sum     = product { ("+" | "-") product }
 *   product = signed { ("*" | "/") signed }
 *   signed  = ("+" | "-") signed | atom [ "^" signed ]
 *   atom    = number | name | name "(" sum ")" | "(" sum ")"
 */
#include "geometry/formula-private.h"

#include <float.h>
#include <glib/gi18n.h>
#include <string.h>

G_DEFINE_QUARK(epure - formula - error, formula_error)

enum {
    MAX_LENGTH = 4000,
    MAX_NESTING = 100,
};

/* The first error sticks, and the descent unwinds without reading further. */
typedef struct {
    const char *text;
    const char *cursor;
    const FormulaScope *scope;
    GArray *operations;
    int nesting;
    GError *error;
} Parser;

static void parse_sum(Parser *parser);

static char peek(Parser *parser)
{
    while (g_ascii_isspace(*parser->cursor))
        parser->cursor++;
    return *(parser->error == NULL ? parser->cursor : "");
}

static bool accept(Parser *parser, char symbol)
{
    if (peek(parser) != symbol)
        return false;
    parser->cursor++;
    return true;
}

static void fail_unexpected(Parser *parser)
{
    if (parser->error != NULL)
        return;
    if (peek(parser) == '\0') {
        g_set_error_literal(&parser->error, FORMULA_ERROR, FORMULA_ERROR_SYNTAX,
                            _("the formula ends too early"));
        return;
    }
    g_autofree char *symbol = g_utf8_substring(parser->cursor, 0, 1);
    g_set_error(&parser->error, FORMULA_ERROR, FORMULA_ERROR_SYNTAX,
                _("“%s” is not expected at character %ld"), symbol,
                g_utf8_pointer_to_offset(parser->text, parser->cursor) + 1);
}

/* The operation `depth` places from the end, if it is a plain number. */
static const Operation *number_at_depth(const Parser *parser, guint depth)
{
    if (parser->operations->len < depth)
        return NULL;
    const Operation *operation =
        &g_array_index(parser->operations, Operation, parser->operations->len - depth);
    return operation->kind == OPERATION_NUMBER ? operation : NULL;
}

/* Appends an operation, and works it out at once if its operands are numbers. */
static void emit(Parser *parser, Operation operation, guint operands)
{
    if (parser->error != NULL)
        return;
    const bool is_constant =
        operands > 0 && number_at_depth(parser, 1) && number_at_depth(parser, operands);
    g_array_append_val(parser->operations, operation);
    if (!is_constant)
        return;
    const guint first = parser->operations->len - operands - 1;
    Operation *folded = &g_array_index(parser->operations, Operation, first);
    folded->number = operations_at(folded, operands + 1, NULL).value;
    g_array_set_size(parser->operations, first + 1);
    if (!isfinite(folded->number))
        g_set_error_literal(&parser->error, FORMULA_ERROR, FORMULA_ERROR_VALUE,
                            _("the formula has no finite value"));
}

static void emit_number(Parser *parser, double number)
{
    emit(parser, (Operation){OPERATION_NUMBER, .number = number}, 0);
}

static void emit_call(Parser *parser, const char *name)
{
    emit(parser, (Operation){OPERATION_CALL, .function = elementary_find(name)}, 1);
}

/* Takes the last operand off if it is a plain number. */
static bool pop_number(Parser *parser, double *number)
{
    const Operation *last = number_at_depth(parser, 1);
    if (last == NULL || parser->error != NULL)
        return false;
    *number = last->number;
    g_array_set_size(parser->operations, parser->operations->len - 1);
    return true;
}

static const char *skip_digits(const char *text)
{
    while (g_ascii_isdigit(*text))
        text++;
    return text;
}

static const char *skip_number(const char *text)
{
    const char *end = skip_digits(text);
    if (*end == '.' || *end == ',')
        end = skip_digits(end + 1);
    if (*end == 'e' || *end == 'E') {
        const char *digits = end + (end[1] == '+' || end[1] == '-' ? 2 : 1);
        end = g_ascii_isdigit(*digits) ? skip_digits(digits) : end;
    }
    return end;
}

static void parse_number(Parser *parser)
{
    const char *end = skip_number(parser->cursor);
    g_autofree char *literal = g_strndup(parser->cursor, (gsize)(end - parser->cursor));
    const double number = g_ascii_strtod(g_strdelimit(literal, ",", '.'), NULL);
    parser->cursor = end;
    emit_number(parser, number);
    if (!isfinite(number))
        g_set_error(&parser->error, FORMULA_ERROR, FORMULA_ERROR_VALUE,
                    _("the number %s is too large"), literal);
}

static const char *skip_name(const char *text)
{
    if (g_ascii_isdigit(*text))
        return text;
    while (*text == '_' || g_unichar_isalnum(g_utf8_get_char(text)))
        text = g_utf8_next_char(text);
    return text;
}

static void parse_brackets(Parser *parser)
{
    if (!accept(parser, '(')) {
        fail_unexpected(parser);
        return;
    }
    parse_sum(parser);
    if (accept(parser, ')') || parser->error != NULL)
        return;
    if (peek(parser) == '\0')
        g_set_error_literal(&parser->error, FORMULA_ERROR, FORMULA_ERROR_SYNTAX,
                            _("a closing bracket is missing"));
    else
        fail_unexpected(parser);
}

static void emit_value_of(Parser *parser, const char *name)
{
    const FormulaScope *scope = parser->scope;
    const char *variable =
        scope->variables && name[1] == '\0' ? strchr(scope->variables, name[0]) : NULL;
    if (variable != NULL) {
        emit(parser,
             (Operation){OPERATION_VARIABLE, .variable = (size_t)(variable - scope->variables)}, 0);
        return;
    }
    for (size_t i = 0; i < scope->n_parameters; i++) {
        if (g_str_equal(scope->parameters[i].name, name)) {
            emit_number(parser, scope->parameters[i].value);
            return;
        }
    }
    if (g_str_equal(name, "pi"))
        emit_number(parser, G_PI);
    else
        g_set_error(&parser->error, FORMULA_ERROR, FORMULA_ERROR_NAME,
                    _("“%s” is neither a function nor an earlier parameter"), name);
}

static void parse_atom(Parser *parser)
{
    const char first = peek(parser);
    if (parser->error != NULL)
        return;
    if (g_ascii_isdigit(first) ||
        ((first == '.' || first == ',') && g_ascii_isdigit(parser->cursor[1]))) {
        parse_number(parser);
        return;
    }
    const char *end = skip_name(parser->cursor);
    if (end == parser->cursor) {
        parse_brackets(parser);
        return;
    }
    g_autofree char *name = g_strndup(parser->cursor, (gsize)(end - parser->cursor));
    parser->cursor = end;
    if (elementary_find(name) == NULL) {
        emit_value_of(parser, name);
        return;
    }
    parse_brackets(parser);
    emit_call(parser, name);
}

static void parse_signed(Parser *parser);

/* An exponent that varies makes a^b into exp(b ln a). */
static void parse_exponent(Parser *parser)
{
    const guint base_end = parser->operations->len;
    double exponent = 0;
    parse_signed(parser);
    if (pop_number(parser, &exponent)) {
        emit(parser, (Operation){OPERATION_POWER, .number = exponent}, 1);
        return;
    }
    const Operation logarithm = {OPERATION_CALL, .function = elementary_find("ln")};
    g_array_insert_val(parser->operations, base_end, logarithm);
    emit(parser, (Operation){.kind = OPERATION_MULTIPLY}, 2);
    emit_call(parser, "exp");
}

static void parse_signed(Parser *parser)
{
    if (++parser->nesting > MAX_NESTING && parser->error == NULL)
        g_set_error(&parser->error, FORMULA_ERROR, FORMULA_ERROR_SYNTAX,
                    _("the formula is nested more than %d deep"), MAX_NESTING);
    if (accept(parser, '-')) {
        parse_signed(parser);
        emit(parser, (Operation){OPERATION_SCALE, .number = -1}, 1);
    } else if (accept(parser, '+')) {
        parse_signed(parser);
    } else {
        parse_atom(parser);
        if (accept(parser, '^'))
            parse_exponent(parser);
    }
    parser->nesting--;
}

/* Two numbers are divided directly, which rounds once, so that 3/10 is 0.3. */
static void emit_division(Parser *parser)
{
    double divisor = 0;
    double dividend = 0;
    const Operation *last = number_at_depth(parser, 1);
    if (last && number_at_depth(parser, 2) && pop_number(parser, &divisor) &&
        pop_number(parser, &dividend)) {
        emit_number(parser, dividend / divisor);
        emit(parser, (Operation){OPERATION_SCALE, .number = 1}, 1);
        return;
    }
    emit(parser, (Operation){OPERATION_POWER, .number = -1}, 1);
    emit(parser, (Operation){.kind = OPERATION_MULTIPLY}, 2);
}

static void parse_product(Parser *parser)
{
    parse_signed(parser);
    while (peek(parser) == '*' || peek(parser) == '/') {
        const bool divides = *parser->cursor++ == '/';
        parse_signed(parser);
        if (divides)
            emit_division(parser);
        else
            emit(parser, (Operation){.kind = OPERATION_MULTIPLY}, 2);
    }
}

static void parse_sum(Parser *parser)
{
    parse_product(parser);
    while (peek(parser) == '+' || peek(parser) == '-') {
        const bool subtracts = *parser->cursor++ == '-';
        parse_product(parser);
        if (subtracts)
            emit(parser, (Operation){OPERATION_SCALE, .number = -1}, 1);
        emit(parser, (Operation){.kind = OPERATION_ADD}, 2);
    }
}

Formula *formula_parse(const char *text, const FormulaScope *scope, GError **error)
{
    g_autoptr(GArray) operations = g_array_new(FALSE, FALSE, sizeof(Operation));
    Parser parser = {.text = text, .cursor = text, .scope = scope, .operations = operations};
    if (strlen(text) > MAX_LENGTH)
        g_set_error(&parser.error, FORMULA_ERROR, FORMULA_ERROR_SYNTAX,
                    _("the formula is longer than %d characters"), MAX_LENGTH);
    else if (peek(&parser) == '\0')
        g_set_error_literal(&parser.error, FORMULA_ERROR, FORMULA_ERROR_SYNTAX,
                            _("a number or a formula is needed"));
    parse_sum(&parser);
    if (peek(&parser) != '\0')
        fail_unexpected(&parser);
    if (parser.error != NULL) {
        g_propagate_error(error, parser.error);
        return NULL;
    }
    Formula *formula = g_atomic_rc_box_alloc(sizeof(Formula) + operations->len * sizeof(Operation));
    formula->length = operations->len;
    for (guint i = 0; i < operations->len; i++)
        formula->operations[i] = g_array_index(operations, Operation, i);
    return formula;
}

bool formula_number(const char *text, const FormulaScope *scope, double *value, GError **error)
{
    /* Most fields are plain whole numbers, which need no compiling. */
    const char *digits = text + (*text == '-');
    if (*skip_digits(digits) == '\0' && *digits != '\0' && strlen(digits) <= DBL_DIG) {
        *value = g_ascii_strtod(text, NULL);
        return true;
    }
    const FormulaScope constants = {scope->parameters, scope->n_parameters, NULL};
    g_autoptr(Formula) formula = formula_parse(text, &constants, error);
    if (formula == NULL)
        return false;
    *value = formula_at(formula, NULL).value;
    return true;
}

bool formula_name_is_free(const char *name)
{
    return *name != '\0' && *skip_name(name) == '\0' && !elementary_find(name) &&
           !g_str_equal(name, "pi");
}

char *formula_rename(const char *text, const char *from, const char *to)
{
    GString *renamed = g_string_new(NULL);
    while (*text != '\0') {
        const char *end = g_ascii_isdigit(*text) ? skip_number(text)
                                                 : MAX(skip_name(text), g_utf8_next_char(text));
        if ((size_t)(end - text) == strlen(from) && g_str_has_prefix(text, from))
            g_string_append(renamed, to);
        else
            g_string_append_len(renamed, text, end - text);
        text = end;
    }
    return g_string_free(renamed, FALSE);
}
