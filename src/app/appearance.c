#include "app/appearance.h"

#include "app/preferences.h"

typedef enum {
    APPEARANCE_DESKTOP,
    APPEARANCE_LIGHT,
    APPEARANCE_DARK,
    N_APPEARANCES
} Appearance;

static const char *const NAMES[N_APPEARANCES] = {"desktop", "light", "dark"};
static const char DESKTOP_SCHEMA[] = "org.gnome.desktop.interface";
static const char DESKTOP_KEY[] = "color-scheme";

/* GTK follows a dark theme by itself, but not the desktop's preference for dark. */
static GSettings *desktop_settings_new(void)
{
    GSettingsSchemaSource *source = g_settings_schema_source_get_default();
    g_autoptr(GSettingsSchema) schema =
        source != NULL ? g_settings_schema_source_lookup(source, DESKTOP_SCHEMA, TRUE) : NULL;
    return schema != NULL && g_settings_schema_has_key(schema, DESKTOP_KEY)
               ? g_settings_new(DESKTOP_SCHEMA)
               : NULL;
}

static void apply(GAction *action)
{
    g_autoptr(GVariant) state = g_action_get_state(action);
    const char *name = g_variant_get_string(state, NULL);
    GSettings *desktop = g_object_get_data(G_OBJECT(action), DESKTOP_SCHEMA);
    g_autofree char *scheme = desktop != NULL ? g_settings_get_string(desktop, DESKTOP_KEY) : NULL;
    if (g_str_equal(name, NAMES[APPEARANCE_DESKTOP]) && g_strcmp0(scheme, "prefer-dark") != 0)
        gtk_settings_reset_property(gtk_settings_get_default(),
                                    "gtk-application-prefer-dark-theme");
    else
        g_object_set(gtk_settings_get_default(), "gtk-application-prefer-dark-theme",
                     !g_str_equal(name, NAMES[APPEARANCE_LIGHT]), NULL);
}

static void on_chosen(GSimpleAction *action, GVariant *name)
{
    for (Appearance appearance = 0; appearance < N_APPEARANCES; appearance++) {
        if (!g_str_equal(NAMES[appearance], g_variant_get_string(name, NULL)))
            continue;
        preferences_set_number("appearance", (int)appearance);
        g_simple_action_set_state(action, name);
        apply(G_ACTION(action));
    }
}

void appearance_install(GtkApplication *application)
{
    const guint kept = (guint)preferences_get_number("appearance", APPEARANCE_DESKTOP);
    g_autoptr(GSimpleAction) action = g_simple_action_new_stateful(
        "appearance", G_VARIANT_TYPE_STRING, g_variant_new_string(NAMES[kept % N_APPEARANCES]));
    GSettings *desktop = desktop_settings_new();
    if (desktop != NULL) {
        g_object_set_data_full(G_OBJECT(action), DESKTOP_SCHEMA, desktop, g_object_unref);
        g_signal_connect_swapped(desktop, "changed", G_CALLBACK(apply), action);
    }
    g_signal_connect(action, "change-state", G_CALLBACK(on_chosen), NULL);
    g_action_map_add_action(G_ACTION_MAP(application), G_ACTION(action));
    apply(G_ACTION(action));
}
