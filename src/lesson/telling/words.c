#include "lesson/telling/words.h"

#include <glib/gi18n.h>

const char *words_where(const Layout *layout, int view)
{
    /* Translators: these four stand inside a sentence, after its verb or at its end. */
    if (view <= VIEW_PLAN)
        return view == VIEW_FRONT ? C_("where", "in the front view") : C_("where", "in the plan");
    return view_is_from_side(layout_view(layout, view)) ? C_("where", "in the side view")
                                                        : C_("where", "in the new view");
}

Phrase words_ground(int view)
{
    return view == VIEW_PLAN ? phrase_printf("x") : indexed_phrase("x", (guint)(view - VIEW_PLAN));
}
