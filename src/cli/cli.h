/* The subcommands, which need no display. */
#pragma once

#include <stdbool.h>

/* Whether the first argument names a subcommand, or asks for help or the version. */
bool cli_wants(int argc, char **argv);

/* Returns the exit status. */
int cli_run(int argc, char **argv);
