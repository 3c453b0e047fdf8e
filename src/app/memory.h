/* The few habits that the program keeps from one run to the next, in the user's settings folder. */
#pragma once

int memory_get_number(const char *key, int usual);
void memory_set_number(const char *key, int value);
