#include "app/epure-controls.h"

#include "drawing/notation.h"

#include <glib/gi18n.h>

enum {
    PLAY_INTERVAL_MS = 3000,
    SLIDER_STEPS = 100,
    SLIDER_PAGES = 10,
};

struct _EpureControls {
    GtkBox parent_instance;
    GtkLabel *title, *text, *matrix, *counter, *symbol, *measure;
    GtkToggleButton *play;
    GtkWidget *sweep, *keep, *drop;
    GtkRange *slider;
    EpureProject *project;
    guint play_timer;
};

G_DEFINE_FINAL_TYPE(EpureControls, epure_controls, GTK_TYPE_BOX)

static bool is_at_end(EpureControls *self)
{
    return epure_project_get_moment(self->project).step + 1 ==
           epure_project_get_lesson(self->project)->steps->len;
}

static gboolean play_next(gpointer data)
{
    EpureControls *self = data;
    epure_project_go_to(self->project, epure_project_get_moment(self->project).step + 1);
    if (is_at_end(self))
        gtk_toggle_button_set_active(self->play, FALSE);
    return G_SOURCE_CONTINUE;
}

static void on_play_toggled(EpureControls *self)
{
    const bool plays = gtk_toggle_button_get_active(self->play);
    gtk_button_set_icon_name(GTK_BUTTON(self->play), plays ? "media-playback-pause-symbolic"
                                                           : "media-playback-start-symbolic");
    g_clear_handle_id(&self->play_timer, g_source_remove);
    if (!plays)
        return;
    self->play_timer = g_timeout_add(PLAY_INTERVAL_MS, play_next, self);
    if (is_at_end(self))
        epure_project_go_to(self->project, 0);
    else
        play_next(self);
}

/* The slider stops at numbers that can be read off it, but reaches both ends exactly. */
static gboolean on_slider_moved(EpureControls *self, GtkScrollType how, double value)
{
    const Lesson *lesson = epure_project_get_lesson(self->project);
    const double radix = 10;
    const double grain = pow(
        radix, MIN(-lesson->decimals, floor(log10(interval_width(lesson->sweep) / SLIDER_STEPS))));
    const bool is_inside = value > lesson->sweep.lo && value < lesson->sweep.hi;
    gtk_toggle_button_set_active(self->play, FALSE);
    epure_project_set_live(
        self->project,
        interval_clamp(lesson->sweep, is_inside ? grain * round(value / grain) : value));
    return TRUE;
}

static void commit_auxiliaries(EpureControls *self, const GArray *measures, const char *step_id)
{
    g_autoptr(Element) document = element_copy(epure_project_get_document(self->project));
    document_set_auxiliaries(document, measures);
    epure_project_commit(self->project, document, step_id);
}

static void on_keep_clicked(EpureControls *self)
{
    const double live = epure_project_get_moment(self->project).live;
    g_autoptr(GArray) measures = g_array_copy(epure_project_get_lesson(self->project)->auxiliaries);
    guint place = 0;
    while (place < measures->len && g_array_index(measures, double, place) < live)
        place++;
    g_array_insert_val(measures, place, live);
    commit_auxiliaries(self, measures, lesson_auxiliary_id(place).text);
}

static void on_drop_clicked(EpureControls *self)
{
    g_autoptr(GArray) measures = g_array_copy(epure_project_get_lesson(self->project)->auxiliaries);
    g_array_remove_index(measures, (guint)epure_project_get_step(self->project)->auxiliary);
    commit_auxiliaries(self, measures, NULL);
}

static void show_sweep(EpureControls *self, const Lesson *lesson, const Step *step, double live)
{
    const double shown = isnan(live) ? step->measure : live;
    gtk_widget_set_visible(self->sweep, lesson_has_sweep(lesson));
    gtk_widget_set_sensitive(self->keep,
                             !isnan(live) && lesson->auxiliaries->len < MAX_AUXILIARIES);
    gtk_widget_set_sensitive(self->drop, isnan(live) && step->auxiliary >= 0);
    gtk_label_set_text(self->measure,
                       isnan(shown) ? "" : lesson_measure_phrase(lesson, shown).text);
    if (!lesson_has_sweep(lesson))
        return;
    gtk_label_set_text(self->symbol, lesson->symbol);
    gtk_range_set_range(self->slider, lesson->sweep.lo, lesson->sweep.hi);
    gtk_range_set_increments(self->slider, interval_width(lesson->sweep) / SLIDER_STEPS,
                             interval_width(lesson->sweep) / SLIDER_PAGES);
    gtk_range_set_value(self->slider, isnan(shown) ? lesson->sweep.lo : shown);
}

static void on_moment_changed(EpureControls *self)
{
    const Lesson *lesson = epure_project_get_lesson(self->project);
    const Moment moment = epure_project_get_moment(self->project);
    const Step *step = epure_project_get_step(self->project);
    g_autofree char *live_text = picture_describe_live(lesson, &moment);
    label_set_caption(self->title, live_text != NULL ? _("Sweeping by hand") : step->title);
    label_set_caption(self->text, live_text != NULL ? live_text : step->text);
    gtk_label_set_text(self->matrix, step->matrix != NULL ? step->matrix : "");
    gtk_widget_set_visible(GTK_WIDGET(self->matrix), step->matrix != NULL);
    gtk_label_set_text(self->counter,
                       phrase_printf("%u / %u", moment.step + 1, lesson->steps->len).text);
    gtk_widget_set_sensitive(GTK_WIDGET(self->play), lesson->steps->len > 1);
    show_sweep(self, lesson, step, moment.live);
}

void epure_controls_set_project(EpureControls *self, EpureProject *project)
{
    g_set_object(&self->project, project);
    follow_project(project, "moment-changed", on_moment_changed, self);
}

static void epure_controls_dispose(GObject *object)
{
    EpureControls *self = EPURE_CONTROLS(object);
    g_clear_handle_id(&self->play_timer, g_source_remove);
    g_clear_object(&self->project);
    G_OBJECT_CLASS(epure_controls_parent_class)->dispose(object);
}

static void epure_controls_class_init(EpureControlsClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = epure_controls_dispose;
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "/ui/controls.ui");
    gtk_widget_class_bind_template_child(widget_class, EpureControls, title);
    gtk_widget_class_bind_template_child(widget_class, EpureControls, text);
    gtk_widget_class_bind_template_child(widget_class, EpureControls, matrix);
    gtk_widget_class_bind_template_child(widget_class, EpureControls, counter);
    gtk_widget_class_bind_template_child(widget_class, EpureControls, symbol);
    gtk_widget_class_bind_template_child(widget_class, EpureControls, measure);
    gtk_widget_class_bind_template_child(widget_class, EpureControls, play);
    gtk_widget_class_bind_template_child(widget_class, EpureControls, sweep);
    gtk_widget_class_bind_template_child(widget_class, EpureControls, keep);
    gtk_widget_class_bind_template_child(widget_class, EpureControls, drop);
    gtk_widget_class_bind_template_child(widget_class, EpureControls, slider);
    gtk_widget_class_bind_template_callback(widget_class, on_play_toggled);
    gtk_widget_class_bind_template_callback(widget_class, on_slider_moved);
    gtk_widget_class_bind_template_callback(widget_class, on_keep_clicked);
    gtk_widget_class_bind_template_callback(widget_class, on_drop_clicked);
}

static void epure_controls_init(EpureControls *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
