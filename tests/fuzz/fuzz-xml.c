/* Whatever is read is written and read again unchanged, and is evaluated or refused. */
#include "document/read.h"
#include "document/settings.h"
#include "document/write.h"
#include "fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(Element) document = document_parse((const char *)data, size, &error);
    if (document == NULL || !document_check(document, &error))
        assert_clear_refusal(error);
    if (document == NULL)
        return 0;
    g_autoptr(GBytes) xml = document_to_xml(document);
    g_autoptr(Element) again =
        document_parse(g_bytes_get_data(xml, NULL), g_bytes_get_size(xml), NULL);
    g_assert_true(again != NULL && element_equal(document, again));
    return 0;
}
