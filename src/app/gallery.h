/* What New shows: an empty drawing and the examples, each with a picture that is drawn on the spot.
 */
#pragma once

#include "app/epure-window.h"

void gallery_show(EpureWindow *parent);
