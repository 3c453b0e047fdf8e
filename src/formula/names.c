#include "formula/names.h"

#include "formula/scan.h"
#include "text/spelling.h"

#include <glib/gi18n.h>
#include <string.h>

static const struct {
    const char *name;
    double millimetres, degrees;
} UNITS[] = {
    {"mm", 1, 0},    {"cm", 10, 0},     {"dm", 100, 0},      {"m", 1000, 0},
    {"in", 25.4, 0}, {"inch", 25.4, 0}, {"inches", 25.4, 0}, {"\"", 25.4, 0},
    {"″", 25.4, 0},  {"мм", 1, 0},      {"см", 10, 0},       {"м", 1000, 0},
    {"°", 0, 1},     {"º", 0, 1},       {"deg", 0, 1},       {"rad", 0, 180 / G_PI},
};

Meaning name_meaning(const FormulaScope *scope, const char *name)
{
    const char *variable =
        scope->variables && name[1] == '\0' ? strchr(scope->variables, name[0]) : NULL;
    if (variable != NULL)
        return (Meaning){NAME_VARIABLE, .variable = (size_t)(variable - scope->variables)};
    for (size_t i = 0; i < scope->n_parameters; i++)
        if (g_str_equal(scope->parameters[i].name, name))
            return (Meaning){NAME_NUMBER, .number = scope->parameters[i].value};
    if (g_ascii_strcasecmp(name, "pi") == 0 || g_str_equal(name, "π"))
        return (Meaning){NAME_NUMBER, .number = G_PI};
    return (Meaning){elementary_find(name) != NULL ? NAME_FUNCTION : NAME_UNKNOWN,
                     .function = elementary_find(name)};
}

char *name_explain(const FormulaScope *scope, const char *name)
{
    static const char *const variables[] = {"t", "x", "y", "z"};
    Speller speller = speller_for(name);
    for (size_t i = 0; i < scope->n_parameters; i++)
        speller_offer(&speller, scope->parameters[i].name);
    for (size_t i = 0; i < G_N_ELEMENTS(variables) && scope->variables != NULL; i++)
        if (strstr(scope->variables, variables[i]) != NULL)
            speller_offer(&speller, variables[i]);
    for (size_t i = 0; elementary_at(i) != NULL; i++)
        speller_offer(&speller, elementary_at(i)->name);
    speller_offer(&speller, "pi");
    return speller_explain(&speller, _("“%s” is neither a function nor an earlier parameter"),
                           name);
}

bool name_is_unit(const FormulaScope *scope, const char *name, double *size)
{
    for (size_t i = 0; i < G_N_ELEMENTS(UNITS); i++) {
        if (g_ascii_strcasecmp(UNITS[i].name, name) == 0) {
            *size = UNITS[i].millimetres * scope->millimetre + UNITS[i].degrees * scope->degree;
            return true;
        }
    }
    return false;
}

bool formula_name_is_free(const char *name)
{
    const Token token = token_at(name);
    return token.kind == TOKEN_NAME && token.start == name && *token.end == '\0' &&
           (*name == '_' || g_unichar_isalpha(g_utf8_get_char(name))) &&
           name_meaning(&(FormulaScope){0}, name).kind == NAME_UNKNOWN;
}
