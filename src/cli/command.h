/* What the subcommands share: their arguments, their input and how they fail. */
#pragma once

#include "document/element.h"
#include "export/report.h"

typedef enum {
    STATUS_OK = 0,
    STATUS_FAILED = 1, /* bad input, or a failed write */
    STATUS_USAGE = 2,
} Status;

typedef struct Command Command;
struct Command {
    const char *name;
    const char *summary; /* untranslated */
    Status (*run)(const Command *command, char **arguments);
};

Status command_solve(const Command *command, char **arguments);
Status command_steps(const Command *command, char **arguments);
Status command_export(const Command *command, char **arguments);
Status command_profile(const Command *command, char **arguments);
Status command_save(const Command *command, char **arguments);

/* Fills in the options and returns the one file named, or NULL after saying what is wrong. */
char *command_parse(const Command *command, char **arguments, const GOptionEntry *options);

/* These print to standard error and return the status to exit with. */
Status command_misuse(const Command *command, const char *format, ...) G_GNUC_PRINTF(2, 3);
Status command_fail(const char *path, const GError *error);

/* A NULL name is text. `last` is the last format that the command offers. */
bool command_parse_format(const Command *command, const char *name, ReportFormat last,
                          ReportFormat *format);
/* Leaves `value` as it is if `text` is NULL. Takes a decimal point or comma in any locale. */
bool command_parse_size(const Command *command, const char *option, const char *text,
                        double *value);

Element *command_read(const char *path, GError **error);
/* The same, but an example that comes with the program is put into the user's language. */
Element *command_read_to_show(const char *path, GError **error);
/* `method` names a construction or a topic in place of the file's own, or is NULL. */
bool command_check_method(const Command *command, const char *method);
/* NULL if the document is. Warns if the method does not apply. */
Lesson *command_teach(const char *path, Element *document, const char *method, GError **error);
/* Says on standard error if the curve of a pair is incomplete. */
void command_warn(const char *path, const GPtrArray *pairs);
Status command_print(const char *text);
Status command_write(const char *path, GBytes *contents);
