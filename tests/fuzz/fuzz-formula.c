/* A formula that compiles can be run, and means the same with a parameter renamed. */
#include "formula/formula.h"
#include "fuzz/fuzz.h"

static Formula *parse(const char *text, const char *parameter, GError **error)
{
    const Parameter parameters[] = {{"d", 40}, {parameter, 40}};
    return formula_parse(text, &(FormulaScope){parameters, 2, "t", 0.1, 1}, error);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autofree char *text = g_strndup(size > 0 ? (const char *)data : "", size);
    g_autoptr(GError) error = NULL;
    g_autoptr(Formula) formula = parse(text, "d", &error);
    if (formula == NULL) {
        g_assert_true(g_utf8_validate(error->message, -1, NULL));
        return 0;
    }
    const Jet t = {0.4, 1, 0};
    formula_over(formula, &(JetBounds){{-1, 2}, {1, 1}, {0, 0}});
    g_autofree char *renamed = formula_rename(text, "d", "e");
    g_autoptr(Formula) same = parse(renamed, "e", &error);
    if (same == NULL) {
        g_assert_nonnull(strstr(error->message, "longer than"));
        return 0;
    }
    const double before = formula_at(formula, &t).value, after = formula_at(same, &t).value;
    g_assert_true(before == after || (isnan(before) && isnan(after)));
    return 0;
}
