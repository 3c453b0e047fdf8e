/* Compiles the text of a formula by recursive descent.
 *
 *   sum     = product { ("+" | "-") product }
 *   product = signed { ("*" | "/") signed | unit | signed }
 *   signed  = ("+" | "-" | "√") signed | atom [ superscript | "^" signed ]
 *   atom    = number | name | name "(" sum ")" | "(" sum ")"
 */
#include "formula/formula-private.h"
#include "formula/names.h"
#include "formula/scan.h"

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
    Token next;
    FormulaScope scope;
    GArray *operations;
    int nesting;
    bool ends_open; /* the last factor ends in an exponent or a root, whose reach is not plain */
    GError *error;
} Parser;

static void parse_sum(Parser *parser);

G_GNUC_PRINTF(3, 4)
static void fail(Parser *parser, FormulaError code, const char *format, ...)
{
    if (parser->error != NULL)
        return;
    va_list arguments;
    va_start(arguments, format);
    parser->error = g_error_new_valist(FORMULA_ERROR, (int)code, format, arguments);
    va_end(arguments);
}

static TokenKind peek(const Parser *parser)
{
    return parser->error == NULL ? parser->next.kind : TOKEN_END;
}

static bool accept(Parser *parser, TokenKind kind)
{
    if (peek(parser) != kind)
        return false;
    parser->next = token_at(parser->next.end);
    return true;
}

static long column(const Parser *parser)
{
    return g_utf8_pointer_to_offset(parser->text, parser->next.start) + 1;
}

static void fail_unexpected(Parser *parser)
{
    g_autofree char *word = token_dup_text(parser->next);
    if (peek(parser) == TOKEN_END)
        fail(parser, FORMULA_ERROR_SYNTAX, "%s", _("the formula ends too early"));
    else
        fail(parser, FORMULA_ERROR_SYNTAX, _("“%s” is not expected at character %ld"), word,
             column(parser));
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
        fail(parser, FORMULA_ERROR_VALUE, "%s", _("the formula has no finite value"));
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

static void parse_number(Parser *parser)
{
    g_autofree char *word = isfinite(parser->next.number) ? NULL : token_dup_text(parser->next);
    if (word != NULL)
        fail(parser, FORMULA_ERROR_VALUE, _("the number %s is too large"), word);
    emit_number(parser, parser->next.number);
    accept(parser, TOKEN_NUMBER);
}

static void parse_brackets(Parser *parser)
{
    if (!accept(parser, TOKEN_OPEN)) {
        fail_unexpected(parser);
        return;
    }
    parse_sum(parser);
    if (accept(parser, TOKEN_CLOSE))
        return;
    if (peek(parser) == TOKEN_END)
        fail(parser, FORMULA_ERROR_SYNTAX, "%s", _("a closing bracket is missing"));
    else
        fail_unexpected(parser);
}

/* A function takes radians, whatever the field does. */
static void parse_call(Parser *parser, const Elementary *function)
{
    const double degree = parser->scope.degree;
    if (peek(parser) != TOKEN_OPEN)
        fail(parser, FORMULA_ERROR_SYNTAX, _("what follows “%s” must be in brackets"),
             function->name);
    parser->scope.degree = G_PI / 180;
    parse_brackets(parser);
    parser->scope.degree = degree;
    emit_call(parser, function->name);
}

static void parse_name(Parser *parser)
{
    g_autofree char *name = token_dup_text(parser->next);
    const Meaning meaning = name_meaning(&parser->scope, name);
    g_autofree char *cause =
        meaning.kind == NAME_UNKNOWN ? name_explain(&parser->scope, name) : NULL;
    accept(parser, TOKEN_NAME);
    if (cause != NULL)
        fail(parser, FORMULA_ERROR_NAME, "%s", cause);
    else if (meaning.kind == NAME_FUNCTION)
        parse_call(parser, meaning.function);
    else if (meaning.kind == NAME_VARIABLE)
        emit(parser, (Operation){OPERATION_VARIABLE, .variable = meaning.variable}, 0);
    else
        emit_number(parser, meaning.number);
}

static void parse_atom(Parser *parser)
{
    if (peek(parser) == TOKEN_NUMBER)
        parse_number(parser);
    else if (peek(parser) == TOKEN_NAME)
        parse_name(parser);
    else
        parse_brackets(parser);
    parser->ends_open = false;
}

static void parse_signed(Parser *parser);

/* An exponent that varies makes a^b into exp(b ln a). */
static void parse_exponent(Parser *parser)
{
    const guint base_end = parser->operations->len;
    double exponent = 0;
    parse_signed(parser);
    parser->ends_open = true;
    if (parser->error != NULL)
        return;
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
    if (++parser->nesting > MAX_NESTING)
        fail(parser, FORMULA_ERROR_SYNTAX, _("the formula is nested more than %d deep"),
             MAX_NESTING);
    if (accept(parser, TOKEN_MINUS)) {
        parse_signed(parser);
        emit(parser, (Operation){OPERATION_SCALE, .number = -1}, 1);
    } else if (accept(parser, TOKEN_PLUS)) {
        parse_signed(parser);
    } else if (accept(parser, TOKEN_ROOT)) {
        const bool has_brackets = peek(parser) == TOKEN_OPEN;
        parse_signed(parser);
        emit_call(parser, "sqrt");
        parser->ends_open = parser->ends_open || !has_brackets;
    } else {
        parse_atom(parser);
        const double raised = parser->next.number;
        if (accept(parser, TOKEN_SUPERSCRIPT))
            emit(parser, (Operation){OPERATION_POWER, .number = raised}, 1);
        else if (accept(parser, TOKEN_POWER))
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

static void fail_ambiguous(Parser *parser)
{
    fail(parser, FORMULA_ERROR_SYNTAX,
         _("the product at character %ld can be read in two ways; add brackets"), column(parser));
}

/* As “1/2” or “pi/6”, up to the next token. In “1-1/2 in” the hyphen may mean “and”. */
static bool is_plain_fraction(const Parser *parser, const char *product)
{
    const bool is_mixed =
        product - parser->text >= 2 && product[-1] == '-' && g_ascii_isdigit(product[-2]);
    return !is_mixed && product + strspn(product, "0123456789.,-*/ piPIπ") >= parser->next.start;
}

/* A unit multiplies the whole product before it, which after a division may not be what is meant.
 */
static bool accept_unit(Parser *parser, const char *product, bool has_divided)
{
    g_autofree char *name = peek(parser) == TOKEN_NAME ? token_dup_text(parser->next) : NULL;
    double size = 0;
    if (name == NULL || !name_is_unit(&parser->scope, name, &size))
        return false;
    if (name_meaning(&parser->scope, name).kind != NAME_UNKNOWN)
        fail(parser, FORMULA_ERROR_NAME,
             _("“%s” is both a unit and a parameter; write “*” before the parameter, or use "
               "another unit"),
             name);
    if (size == 0)
        fail(parser, FORMULA_ERROR_VALUE, _("the unit “%s” does not suit this field"), name);
    if (has_divided && !is_plain_fraction(parser, product))
        fail_ambiguous(parser);
    accept(parser, TOKEN_NAME);
    emit(parser, (Operation){OPERATION_SCALE, .number = size}, 1);
    return true;
}

/* A sign may be left out before a name or a bracket, as in “2pi”, but not in “1/2pi”. */
static void parse_product(Parser *parser)
{
    const char *start = parser->next.start;
    bool has_divided = false;
    parse_signed(parser);
    for (TokenKind next = peek(parser);
         next == TOKEN_TIMES || next == TOKEN_DIVIDE || next == TOKEN_NAME || next == TOKEN_OPEN ||
         next == TOKEN_ROOT;
         next = peek(parser)) {
        if (accept_unit(parser, start, has_divided))
            continue;
        if (!accept(parser, TOKEN_TIMES) && !accept(parser, TOKEN_DIVIDE) &&
            (has_divided || parser->ends_open))
            fail_ambiguous(parser);
        has_divided = next == TOKEN_DIVIDE;
        parse_signed(parser);
        if (has_divided)
            emit_division(parser);
        else
            emit(parser, (Operation){.kind = OPERATION_MULTIPLY}, 2);
    }
}

static void parse_sum(Parser *parser)
{
    parse_product(parser);
    for (TokenKind next = peek(parser); accept(parser, TOKEN_PLUS) || accept(parser, TOKEN_MINUS);
         next = peek(parser)) {
        parse_product(parser);
        if (next == TOKEN_MINUS)
            emit(parser, (Operation){OPERATION_SCALE, .number = -1}, 1);
        emit(parser, (Operation){.kind = OPERATION_ADD}, 2);
    }
}

Formula *formula_parse(const char *text, const FormulaScope *scope, GError **error)
{
    g_autoptr(GArray) operations = g_array_new(FALSE, FALSE, sizeof(Operation));
    const bool is_text = g_utf8_validate(text, -1, NULL);
    Parser parser = {.text = text,
                     .next = token_at(is_text ? text : ""),
                     .scope = *scope,
                     .operations = operations};
    if (peek(&parser) == TOKEN_END)
        fail(&parser, FORMULA_ERROR_SYNTAX, "%s", _("a number or a formula is needed"));
    else if (g_utf8_strlen(text, -1) > MAX_LENGTH)
        fail(&parser, FORMULA_ERROR_SYNTAX, _("the formula is longer than %d characters"),
             MAX_LENGTH);
    parse_sum(&parser);
    if (peek(&parser) != TOKEN_END)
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

/* Most fields are plain whole numbers, which need no compiling. */
static bool read_whole_number(const char *text, double *value)
{
    const int radix = 10;
    const char *digits = text + (*text == '-');
    double whole = 0;
    int count = 0;
    for (; count < DBL_DIG && g_ascii_isdigit(digits[count]); count++)
        whole = radix * whole + (digits[count] - '0');
    if (count == 0 || digits[count] != '\0')
        return false;
    *value = digits == text ? whole : -whole;
    return true;
}

bool formula_number(const char *text, const FormulaScope *scope, double *value, GError **error)
{
    if (read_whole_number(text, value))
        return true;
    FormulaScope constants = *scope;
    constants.variables = NULL;
    g_autoptr(Formula) formula = formula_parse(text, &constants, error);
    if (formula == NULL)
        return false;
    *value = formula_at(formula, NULL).value;
    return true;
}
