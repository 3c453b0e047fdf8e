#include "drawing/notation.h"

#include "geometry/tolerance.h"

#include <langinfo.h>
#include <string.h>

enum {
    MAX_DECIMALS = 12
};

Phrase phrase_printf(const char *format, ...)
{
    Phrase phrase;
    va_list arguments;
    va_start(arguments, format);
    g_vsnprintf(phrase.text, sizeof phrase.text, format, arguments);
    va_end(arguments);
    const char *valid_end = NULL;
    g_utf8_validate(phrase.text, -1, &valid_end);
    phrase.text[valid_end - phrase.text] = '\0';
    return phrase;
}

double power_of_ten_below(double value)
{
    const double radix = 10;
    return pow(radix, floor(log10(value)));
}

int decimals_for(double size)
{
    const double decimals = ceil(3.5 - log10(size));
    return (int)CLAMP(decimals, 1, MAX_DECIMALS);
}

Phrase fixed_phrase(double value, int decimals)
{
    const Phrase digits = phrase_printf("%.*f", decimals, fabs(value));
    return phrase_printf("%s%s", value < 0 && strpbrk(digits.text, "123456789") ? "−" : "",
                         digits.text);
}

Phrase number_phrase(double value, int decimals)
{
    Phrase phrase = fixed_phrase(value, decimals);
    if (decimals == 0 || !isfinite(value))
        return phrase;
    char *end = phrase.text + strlen(phrase.text);
    while (end[-1] == '0')
        end--;
    while (!g_ascii_isdigit(end[-1]))
        end--;
    *end = '\0';
    return phrase;
}

bool decimal_mark_is_comma(void)
{
    return g_str_equal(nl_langinfo(RADIXCHAR), ",");
}

Phrase angle_phrase(double radians)
{
    const double degrees = radians * 180 / G_PI;
    const bool is_small = fabs(degrees) > TOLERANCE_COMPUTED && fabs(degrees) < 1;
    return phrase_printf(
        "%s°", number_phrase(degrees, is_small ? decimals_for(fabs(degrees)) - 2 : 1).text);
}

Phrase point_phrase(Vec3 point, int decimals)
{
    const char *comma = decimal_mark_is_comma() ? ";" : ",";
    return phrase_printf("(%s%s %s%s %s)", number_phrase(point.x, decimals).text, comma,
                         number_phrase(point.y, decimals).text, comma,
                         number_phrase(point.z, decimals).text);
}

Phrase indexed_phrase(const char *letter, guint index)
{
    const gunichar subscript_zero = 0x2080;
    const Phrase digits = phrase_printf("%u", index);
    g_autoptr(GString) text = g_string_new(letter);
    for (const char *digit = digits.text; *digit != '\0'; digit++)
        g_string_append_unichar(text, subscript_zero + (gunichar)g_ascii_digit_value(*digit));
    return phrase_printf("%s", text->str);
}

Phrase spoken_name(const char *name)
{
    const int letters = (int)strcspn(name, "0123456789");
    if (letters == 0 || name[letters] == '\0')
        return phrase_printf("%s", name);
    return indexed_phrase(phrase_printf("%.*s", letters, name).text,
                          (guint)g_ascii_strtoull(name + letters, NULL, 0));
}

Phrase symbol_markup(const char *name, const char *primes)
{
    const int letters = (int)strcspn(name, "_0123456789*");
    if (letters == 0)
        return phrase_printf("%s%s", name, primes);
    const char *index = name + letters + (name[letters] == '_');
    const int digits = (int)strcspn(index, "*");
    return phrase_printf("<i>%.*s</i><sub>%.*s</sub>%s%s", letters, name, digits, index,
                         index + digits, primes);
}

Phrase projection_markup(const char *name, Notation notation, int order)
{
    static const char *const primes[] = {"", "′", "″", "‴", "⁗", "<sup>V</sup>", "<sup>VI</sup>"};
    if (notation == NOTATION_INDICES && strchr(name, '_') != NULL)
        return phrase_printf("%s<sub>%d</sub>", symbol_markup(name, "").text, order);
    if (notation == NOTATION_INDICES)
        return phrase_printf("<i>%s</i><sub>%d</sub>", name, order);
    if (notation == NOTATION_LETTERS)
        return symbol_markup(phrase_printf("%c%s", g_ascii_tolower(name[0]), name + 1).text,
                             primes[order - 1]);
    return symbol_markup(name, notation == NOTATION_PRIMES ? primes[order] : "");
}

char *caption_markup(const char *text)
{
    g_autoptr(GRegex) symbols = g_regex_new("\\b([OR])_(L[12]?|min|max)\\b", 0, 0, NULL);
    g_autofree char *escaped = g_markup_escape_text(text, -1);
    return g_regex_replace(symbols, escaped, -1, 0, "\\1<sub>\\2</sub>", 0, NULL);
}
