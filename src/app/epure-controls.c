#include "app/epure-controls.h"

#include "app/epure-wording.h"
#include "drawing/notation.h"
#include "lesson/rewording.h"

#include <glib/gi18n.h>

enum {
    /* A step plays for the first, and the second for each character of its caption. */
    PLAY_MS = 2200,
    READING_MS = 30,
    SLIDER_STEPS = 100,
    SLIDER_PAGES = 10,
};

/* Before a class, a caption's letters are this share of the screen's height, unless it is longer
 * than this many characters. */
static const double PRESENTED_LETTER = 0.032;
static const double PRESENTED_LENGTH = 330;
static const double PRESENTED_WIDTH = 0.33;
static const double TITLE_SCALE = 1.15;

/* A table with longer lines leaves no room for the caption beside it. */
static const glong NARROW_TABLE = 32;
/* The width of a fixed-width letter and its share of the margins, over its size. */
static const double LETTER_WIDTH = 0.66;

struct _EpureControls {
    GtkBox parent_instance;
    GtkLabel *title, *text, *matrix, *counter, *symbol, *measure, *note, *answer;
    GtkWidget *caption, *buttons, *hint, *reword, *scroller;
    EpureWording *wording;
    GtkMenuButton *speed;
    Vec2 screen; /* its size before a class, and else zero */
    GtkToggleButton *play;
    GtkWidget *sweep, *keep, *drop;
    GtkRange *slider;
    EpureProject *project;
    guint play_timer;
};

G_DEFINE_FINAL_TYPE(EpureControls, epure_controls, GTK_TYPE_BOX)

static void set_playing(EpureControls *self, bool plays)
{
    Tools tools = epure_project_get_tools(self->project);
    if (tools.plays == plays)
        return;
    tools.plays = plays;
    epure_project_set_tools(self->project, tools);
}

static gboolean play_next(gpointer data)
{
    EpureControls *self = data;
    self->play_timer = 0;
    if (epure_project_can_advance(self->project, 1))
        epure_project_advance(self->project, 1);
    else
        set_playing(self, false);
    return G_SOURCE_REMOVE;
}

static void time_step(EpureControls *self)
{
    const Tools tools = epure_project_get_tools(self->project);
    g_clear_handle_id(&self->play_timer, g_source_remove);
    if (tools.plays)
        self->play_timer = g_timeout_add(
            (guint)((double)(PLAY_MS +
                             READING_MS *
                                 g_utf8_strlen(epure_project_get_step(self->project)->text, -1)) /
                    tools.speed),
            play_next, self);
}

static void on_tools_changed(EpureControls *self)
{
    const Tools tools = epure_project_get_tools(self->project);
    gtk_button_set_icon_name(GTK_BUTTON(self->play), tools.plays ? "media-playback-pause-symbolic"
                                                                 : "media-playback-start-symbolic");
    gtk_menu_button_set_label(self->speed,
                              phrase_printf("%s×", number_phrase(tools.speed, 1).text).text);
    time_step(self);
}

/* The slider stops at numbers that can be read off it, but reaches both ends exactly. */
static gboolean on_slider_moved(EpureControls *self, GtkScrollType how, double value)
{
    const Lesson *lesson = epure_project_get_lesson(self->project);
    const double radix = 10;
    const double grain = pow(
        radix, MIN(-lesson->decimals, floor(log10(interval_width(lesson->sweep) / SLIDER_STEPS))));
    const bool is_inside = value > lesson->sweep.lo && value < lesson->sweep.hi;
    set_playing(self, false);
    epure_project_set_live(
        self->project,
        interval_clamp(lesson->sweep, is_inside ? grain * round(value / grain) : value));
    return TRUE;
}

static void commit_auxiliaries(EpureControls *self, const GArray *measures, const char *step_id)
{
    g_autoptr(Element) document = element_copy(epure_project_get_document(self->project));
    lesson_pin_construction(epure_project_get_lesson(self->project), document);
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
    label_follow(self->measure, isnan(shown) ? "" : lesson_measure_phrase(lesson, shown).text);
    if (!lesson_has_sweep(lesson))
        return;
    label_follow(self->symbol, lesson->symbol);
    gtk_range_set_range(self->slider, lesson->sweep.lo, lesson->sweep.hi);
    gtk_range_set_increments(self->slider, interval_width(lesson->sweep) / SLIDER_STEPS,
                             interval_width(lesson->sweep) / SLIDER_PAGES);
    gtk_range_set_value(self->slider, isnan(shown) ? lesson->sweep.lo : shown);
}

/* GTK 4.8 merges a label's attributes into those of its markup, so that is read afresh. */
static void set_letter_size(GtkLabel *label, double pixels)
{
    if (pixels == 0 && gtk_label_get_attributes(label) == NULL)
        return;
    g_autoptr(PangoAttrList) attributes = pango_attr_list_new();
    g_autofree char *text = g_strdup(gtk_label_get_label(label));
    pango_attr_list_insert(attributes,
                           pango_attr_size_new_absolute(pango_units_from_double(pixels)));
    gtk_label_set_label(label, "");
    gtk_label_set_attributes(label, pixels > 0 ? attributes : NULL);
    gtk_label_set_label(label, text);
}

/* A list goes below the text, since beside it there is room only for a narrow table. */
static char *caption_of(const Step *step)
{
    GString *caption = g_string_new(step->text);
    if (step->matrix_wraps) {
        g_string_append_printf(caption, "\n%s", step->matrix);
        g_string_replace(caption, "–\n", "–", 0);
    }
    return g_string_free(caption, FALSE);
}

/* In characters, of the table's longest line. */
static glong table_width(const EpureControls *self)
{
    g_auto(GStrv) lines = g_strsplit(gtk_label_get_text(self->matrix), "\n", -1);
    glong width = 1;
    for (char **line = lines; *line != NULL; line++)
        width = MAX(width, g_utf8_strlen(*line, -1));
    return width;
}

static void lay_out_caption(EpureControls *self)
{
    const glong width = table_width(self);
    const bool stacks = self->screen.y > 0 ||
                        (width > NARROW_TABLE && gtk_widget_get_visible(GTK_WIDGET(self->matrix)));
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self->caption),
                                   stacks ? GTK_ORIENTATION_VERTICAL : GTK_ORIENTATION_HORIZONTAL);
    const glong length = g_utf8_strlen(gtk_label_get_text(self->text), -1) +
                         g_utf8_strlen(gtk_label_get_text(self->note), -1);
    const double full = PRESENTED_LETTER * self->screen.y;
    const double fitted = full * sqrt(PRESENTED_LENGTH / MAX(PRESENTED_LENGTH, (double)length));
    set_letter_size(self->title, TITLE_SCALE * full);
    set_letter_size(self->text, fitted);
    set_letter_size(self->note, fitted);
    set_letter_size(self->answer, full);
    set_letter_size(self->matrix, fmin(full / TITLE_SCALE, PRESENTED_WIDTH * self->screen.x /
                                                               (LETTER_WIDTH * (double)width)));
}

/* Before a class the caption stands beside the drawing, which is tall. */
void epure_controls_present(EpureControls *self, Vec2 screen)
{
    const bool presents = screen.y > 0;
    const GtkOrientation orientation =
        presents ? GTK_ORIENTATION_VERTICAL : GTK_ORIENTATION_HORIZONTAL;
    self->screen = screen;
    gtk_widget_set_size_request(GTK_WIDGET(self), presents ? (int)(PRESENTED_WIDTH * screen.x) : -1,
                                -1);
    gtk_widget_set_hexpand(GTK_WIDGET(self), !presents);
    gtk_widget_set_vexpand(self->scroller, presents);
    gtk_widget_set_visible(self->reword, !presents);

    gtk_orientable_set_orientation(GTK_ORIENTABLE(self->buttons), orientation);
    gtk_label_set_ellipsize(self->title, presents ? PANGO_ELLIPSIZE_NONE : PANGO_ELLIPSIZE_END);
    lay_out_caption(self);
}

void epure_controls_show_answer(EpureControls *self, bool shows)
{
    gtk_widget_set_visible(GTK_WIDGET(self->answer), shows);
}

static void on_moment_changed(EpureControls *self)
{
    const Lesson *lesson = epure_project_get_lesson(self->project);
    const Moment moment = epure_project_get_moment(self->project);
    const Step *step = epure_project_get_step(self->project);
    const Practice *practice = epure_project_get_practice(self->project);
    g_autofree char *live_text = picture_describe_live(lesson, &moment);
    g_autofree char *verdict = practice != NULL ? practice_describe(practice) : NULL;
    const char *note = practice != NULL && practice_is_done(practice) ? verdict : step->note;
    g_autofree char *caption = caption_of(step);
    const char *text = moment.withholds ? verdict : caption;
    label_set_caption(self->title, live_text != NULL ? _("Sweeping by hand") : step->title);
    label_set_caption(self->text, live_text != NULL ? live_text : text);
    label_set_caption(self->note, note != NULL ? note : "");
    label_follow(self->answer, lesson->answer);
    label_follow(self->matrix, step->matrix != NULL ? step->matrix : "");
    label_follow(self->counter, phrase_printf("%u / %u", moment.step + 1, lesson->steps->len).text);
    gtk_widget_set_visible(GTK_WIDGET(self->note), note != NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->matrix), step->matrix != NULL && !step->matrix_wraps);
    gtk_widget_set_visible(self->hint, practice != NULL && moment.withholds);
    lay_out_caption(self);
    show_sweep(self, lesson, step, moment.live);
    time_step(self);
}

void epure_controls_set_project(EpureControls *self, EpureProject *project)
{
    g_set_object(&self->project, project);
    epure_wording_set_project(self->wording, project);
    follow_project(project, "tools-changed", on_tools_changed, self);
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
    g_type_ensure(EPURE_TYPE_WORDING);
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
    gtk_widget_class_bind_template_child(widget_class, EpureControls, note);
    gtk_widget_class_bind_template_child(widget_class, EpureControls, answer);
    gtk_widget_class_bind_template_child(widget_class, EpureControls, caption);
    gtk_widget_class_bind_template_child(widget_class, EpureControls, buttons);
    gtk_widget_class_bind_template_child(widget_class, EpureControls, hint);
    gtk_widget_class_bind_template_child(widget_class, EpureControls, reword);
    gtk_widget_class_bind_template_child(widget_class, EpureControls, scroller);
    gtk_widget_class_bind_template_child(widget_class, EpureControls, wording);
    gtk_widget_class_bind_template_child(widget_class, EpureControls, speed);
    gtk_widget_class_bind_template_callback(widget_class, on_slider_moved);
    gtk_widget_class_bind_template_callback(widget_class, on_keep_clicked);
    gtk_widget_class_bind_template_callback(widget_class, on_drop_clicked);
}

static void epure_controls_init(EpureControls *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
