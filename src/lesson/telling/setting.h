/* The first steps of a lesson on the board: the task, and any further views. */
#pragma once

#include "lesson/telling/teller.h"

/* Adds the step that states the task and draws what is given. The caller adds how the objects lie.
 */
void setting_state_task(Teller *teller, const char *id);

/* A step for each further view, and one for any view in which the curve is known already. */
void setting_add_views(Teller *teller);
