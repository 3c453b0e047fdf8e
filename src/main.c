/* Sets the language up, and runs a subcommand or the window. */
#include "app/epure-application.h"
#include "cli/cli.h"

#include <glib/gi18n.h>
#include <locale.h>

/* The translations lie beside the program: where it was built, or wherever it is installed. */
static char *find_translations(void)
{
    static const char *const places[] = {"../po", "../share/locale"};
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    g_autofree char *folder = program != NULL ? g_path_get_dirname(program) : NULL;
    for (size_t i = 0; i < G_N_ELEMENTS(places) && folder != NULL; i++) {
        g_autofree char *path = g_canonicalize_filename(places[i], folder);
        if (g_file_test(path, G_FILE_TEST_IS_DIR))
            return g_steal_pointer(&path);
    }
    return g_strdup(LOCALEDIR);
}

int main(int argc, char **argv)
{
    setlocale(LC_ALL, "");
    g_autofree char *translations = find_translations();
    bindtextdomain(GETTEXT_PACKAGE, translations);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
    if (cli_wants(argc, argv))
        return cli_run(argc, argv);
    g_autoptr(EpureApplication) application = epure_application_new();
    return g_application_run(G_APPLICATION(application), argc, argv);
}
