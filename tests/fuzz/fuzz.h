/* libFuzzer's entry point, which each harness defines. */
#pragma once

#include "document/element.h"

#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* A refusal names a line, and is text that the window can show. */
static inline void assert_clear_refusal(const GError *error)
{
    g_assert_nonnull(error);
    g_assert_cmpint(document_error_line(error), >, 0);
    g_assert_true(g_utf8_validate(error->message, -1, NULL));
}
