/* The few preferences that the program keeps from one run to the next, in the user's settings
 * folder. */
#pragma once

int preferences_get_number(const char *key, int usual);
void preferences_set_number(const char *key, int value);
