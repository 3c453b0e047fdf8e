/* What New shows: an empty drawing and the examples, each with a picture that is drawn on the spot.
 */
#pragma once

#include <gtk/gtk.h>

/* Choosing one activates the parent's action “open-uri”. */
void gallery_show(GtkApplicationWindow *parent);
