/* A table is refused, or gives a spline that can be put into a document. */
#include "document/profile.h"
#include "document/settings.h"
#include "edit/presets.h"
#include "fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GError) error = NULL;
    Element *spline =
        profile_parse((const char *)data, size, size % 2 == 0 ? NULL : "windows-1251", 1, &error);
    if (spline == NULL) {
        assert_clear_refusal(error);
        return 0;
    }
    g_assert_cmpuint(element_count(spline), >=, 2);
    g_autoptr(Element) document = element_new(ELEMENT_EPURE);
    preset_add_spline(document, NO_OBJECT, spline);
    if (!document_check(document, &error))
        g_assert_true(g_utf8_validate(error->message, -1, NULL));
    return 0;
}
