#include "cli/cli.h"

#include "cli/command.h"
#include "text/spelling.h"

#include <glib/gi18n.h>
#include <stdio.h>
#include <string.h>

static const Command COMMANDS[] = {
    {"solve", N_("Print the intersection of every pair of objects"), command_solve},
    {"steps", N_("Print the steps of the construction"), command_steps},
    {"export", N_("Write a drawing to a file"), command_export},
    {"save", N_("Read a file and write it as the window would"), command_save},
    {"profile", N_("Turn a table of radii and heights into a spline"), command_profile},
};

static const Command *find_command(const char *name)
{
    for (size_t i = 0; i < G_N_ELEMENTS(COMMANDS); i++)
        if (g_str_equal(COMMANDS[i].name, name))
            return &COMMANDS[i];
    return NULL;
}

static bool is_for_gtk(const char *option)
{
    return g_str_has_prefix(option, "--gapplication");
}

/* A bare word that names no file is taken for a misspelt subcommand. */
bool cli_wants(int argc, char **argv)
{
    if (argc < 2 || is_for_gtk(argv[1]))
        return false;
    const bool is_bare_word =
        strpbrk(argv[1], "./") == NULL && !g_file_test(argv[1], G_FILE_TEST_EXISTS);
    return find_command(argv[1]) != NULL || argv[1][0] == '-' || is_bare_word;
}

static char *usage(void)
{
    GString *text = g_string_new(_("Usage:\n  epure [FILE…]          Open the window\n  epure "
                                   "COMMAND FILE …   Work without a display\n\nCommands:\n"));
    for (size_t i = 0; i < G_N_ELEMENTS(COMMANDS); i++)
        g_string_append_printf(text, "  %-8s %s\n", COMMANDS[i].name, _(COMMANDS[i].summary));
    g_string_append_printf(text, "\n%s\n", _("“epure COMMAND --help” lists a command’s options."));
    return g_string_free(text, FALSE);
}

int cli_run(int argc, char **argv)
{
    g_return_val_if_fail(argc >= 2, STATUS_USAGE);
    const Command *command = find_command(argv[1]);
    g_set_prgname("epure");
    if (command != NULL)
        return (int)command->run(command, argv + 1);
    if (g_str_equal(argv[1], "--version"))
        return (int)command_print("Epure " PACKAGE_VERSION "\n");

    g_autofree char *text = usage();
    if (g_str_equal(argv[1], "--help") || g_str_equal(argv[1], "-h"))
        return (int)command_print(text);
    g_autofree char *word = g_utf8_make_valid(argv[1], -1);
    Speller speller = speller_for(word);
    for (size_t i = 0; i < G_N_ELEMENTS(COMMANDS); i++)
        speller_offer(&speller, COMMANDS[i].name);
    g_autofree char *cause =
        speller_explain(&speller, _("“%s” is neither a command nor a file"), word);
    fprintf(stderr, "epure: %s\n\n%s", cause, text);
    return STATUS_USAGE;
}
