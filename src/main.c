#include "app/epure-application.h"
#include "cli/cli.h"

#include <glib/gi18n.h>
#include <locale.h>

int main(int argc, char **argv)
{
    setlocale(LC_ALL, "");
    bindtextdomain(GETTEXT_PACKAGE, LOCALEDIR);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
    if (cli_wants(argc, argv))
        return cli_run(argc, argv);
    g_autoptr(EpureApplication) application = epure_application_new();
    return g_application_run(G_APPLICATION(application), argc, argv);
}
