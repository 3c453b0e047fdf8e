#include "app/preferences.h"

#include <glib/gstdio.h>

static const char GROUP[] = "Epure";

enum {
    FOLDER_MODE = 0700
};

static char *preferences_path(void)
{
    return g_build_filename(g_get_user_config_dir(), "epure", "settings.ini", NULL);
}

/* Read afresh each time, since other windows write it too. */
static GKeyFile *preferences_load(void)
{
    g_autofree char *path = preferences_path();
    GKeyFile *keys = g_key_file_new();
    g_key_file_load_from_file(keys, path, G_KEY_FILE_KEEP_COMMENTS, NULL);
    return keys;
}

int preferences_get_number(const char *key, int usual)
{
    g_autoptr(GKeyFile) keys = preferences_load();
    g_autoptr(GError) error = NULL;
    const int value = g_key_file_get_integer(keys, GROUP, key, &error);
    return error == NULL ? value : usual;
}

/* A preference that cannot be written is not worth a complaint. */
void preferences_set_number(const char *key, int value)
{
    if (preferences_get_number(key, ~value) == value)
        return;
    g_autoptr(GKeyFile) keys = preferences_load();
    g_autofree char *path = preferences_path();
    g_autofree char *folder = g_path_get_dirname(path);
    g_key_file_set_integer(keys, GROUP, key, value);
    if (g_mkdir_with_parents(folder, FOLDER_MODE) == 0)
        g_key_file_save_to_file(keys, path, NULL);
}
