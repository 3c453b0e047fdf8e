#include "app/epure-step-list.h"
#include "app/epure-topics.h"

#include "drawing/notation.h"

enum {
    NUMBER_SPACING = 8,
    LEAST_TITLE_CHARS = 4, /* GTK 4.8 mismeasures a narrower label that breaks words */
};

struct _EpureStepList {
    GtkBox parent_instance;
    GtkScrolledWindow *scroller;
    GtkListBox *list;
    GtkWidget *count_row;
    GtkSpinButton *count;
    GtkCheckButton *unfold, *tangent, *opening;
    GtkDropDown *pair, *construction;
    EpureTopics *topics;
    EpureProject *project;
    bool is_updating; /* the widgets are following the project, not the user */
};

G_DEFINE_FINAL_TYPE(EpureStepList, epure_step_list, GTK_TYPE_BOX)

static GtkWidget *step_row_new(guint index)
{
    GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, NUMBER_SPACING);
    GtkWidget *number = g_object_new(GTK_TYPE_LABEL, "label", phrase_printf("%u", index + 1).text,
                                     "width-chars", 2, "xalign", 1.0, "yalign", 0.0, NULL);
    GtkWidget *title = g_object_new(GTK_TYPE_LABEL, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                                    "width-chars", LEAST_TITLE_CHARS, "xalign", 0.0, NULL);
    gtk_widget_add_css_class(number, "dim-label");
    gtk_box_append(GTK_BOX(row), number);
    gtk_box_append(GTK_BOX(row), title);
    return row;
}

static void show_steps(EpureStepList *self, const Lesson *lesson)
{
    for (GtkListBoxRow *extra;
         (extra = gtk_list_box_get_row_at_index(self->list, (int)lesson->steps->len)) != NULL;)
        gtk_list_box_remove(self->list, GTK_WIDGET(extra));
    for (guint i = 0; i < lesson->steps->len; i++) {
        if (gtk_list_box_get_row_at_index(self->list, (int)i) == NULL)
            gtk_list_box_append(self->list, step_row_new(i));
        GtkWidget *title = gtk_widget_get_last_child(
            gtk_list_box_row_get_child(gtk_list_box_get_row_at_index(self->list, (int)i)));
        label_set_caption(GTK_LABEL(title), lesson_step(lesson, i)->title);
        (lesson_step(lesson, i)->is_skipped ? gtk_widget_add_css_class
                                            : gtk_widget_remove_css_class)(title, "skipped");
    }
}

static void show_choices(GtkDropDown *menu, GtkStringList *choices, guint chosen)
{
    drop_down_follow(menu, choices, chosen);
    gtk_widget_set_visible(GTK_WIDGET(menu), g_list_model_get_n_items(G_LIST_MODEL(choices)) > 1);
}

static const Object *object_of_pair(const Lesson *lesson, guint pair, int side)
{
    return scene_object(lesson->scene, lesson_pair(lesson, pair)->object[side]);
}

static void show_pairs_and_constructions(EpureStepList *self, const Lesson *lesson)
{
    g_autoptr(GtkStringList) pairs = gtk_string_list_new(NULL);
    g_autoptr(GtkStringList) constructions = gtk_string_list_new(NULL);
    guint chosen = 0;
    for (guint i = 0; i < lesson->pairs->len && !lesson_is_solo(lesson); i++)
        gtk_string_list_take(pairs, g_strdup_printf("%s ∩ %s", object_of_pair(lesson, i, 0)->name,
                                                    object_of_pair(lesson, i, 1)->name));
    if (lesson->pairs->len > 1 && !lesson_is_solo(lesson))
        gtk_string_list_append(pairs, construction_title(&CONSTRUCTION_PAIRS));
    for (guint i = 0; i < lesson->n_choices && lesson->topic == NULL; i++) {
        gtk_string_list_append(constructions, construction_title(lesson->choices[i]));
        if (lesson->choices[i] == lesson->construction)
            chosen = i;
    }
    show_choices(self->pair, pairs,
                 lesson->topic == &CONSTRUCTION_PAIRS && lesson->pairs->len > 1 ? lesson->pairs->len
                                                                                : lesson->pair);
    show_choices(self->construction, constructions, chosen);
}

static void on_lesson_changed(EpureStepList *self)
{
    const Lesson *lesson = epure_project_get_lesson(self->project);
    g_auto(LessonSettings) settings = {0};
    document_get_lesson(epure_project_get_document(self->project), &settings, NULL);
    self->is_updating = true;
    show_steps(self, lesson);
    gtk_check_button_set_active(self->opening, settings.has_opening);
    gtk_spin_button_set_value(self->count, lesson->auxiliaries->len);
    gtk_check_button_set_active(self->unfold, settings.unfolds_moves);
    gtk_check_button_set_active(self->tangent, settings.has_tangent);
    gtk_widget_set_visible(GTK_WIDGET(self->tangent),
                           lesson_has_sweep(lesson) && lesson->topic == NULL);
    show_pairs_and_constructions(self, lesson);
    gtk_widget_set_visible(self->count_row, lesson_has_sweep(lesson));
    gtk_widget_set_visible(GTK_WIDGET(self->unfold), lesson->reflects_meridians);
    self->is_updating = false;
}

static void scroll_to_selected(EpureStepList *self)
{
    GtkListBoxRow *row = gtk_list_box_get_selected_row(self->list);
    graphene_rect_t bounds;
    if (row != NULL && gtk_widget_compute_bounds(GTK_WIDGET(row), GTK_WIDGET(self->list), &bounds))
        gtk_adjustment_clamp_page(gtk_scrolled_window_get_vadjustment(self->scroller),
                                  bounds.origin.y, bounds.origin.y + bounds.size.height);
}

static void on_moment_changed(EpureStepList *self)
{
    self->is_updating = true;
    gtk_list_box_select_row(self->list,
                            gtk_list_box_get_row_at_index(
                                self->list, (int)epure_project_get_moment(self->project).step));
    self->is_updating = false;
    scroll_to_selected(self);
}

static void on_row_chosen(EpureStepList *self, GtkListBoxRow *row)
{
    if (!self->is_updating && row != NULL)
        epure_project_go_to(self->project, gtk_list_box_row_get_index(row));
}

static void on_count_changed(EpureStepList *self)
{
    if (self->is_updating)
        return;
    g_autoptr(Element) document = element_copy(epure_project_get_document(self->project));
    document_set_auxiliary_count(document, (guint)gtk_spin_button_get_value_as_int(self->count));
    epure_project_commit(self->project, document, NULL);
}

static void on_unfold_toggled(EpureStepList *self)
{
    if (self->is_updating)
        return;
    const bool unfolds = gtk_check_button_get_active(self->unfold);
    g_autoptr(Element) document = element_copy(epure_project_get_document(self->project));
    document_set_unfolds_moves(document, unfolds);
    epure_project_commit(self->project, document, unfolds ? "translate-1" : "reflected");
}

static void on_opening_toggled(EpureStepList *self)
{
    if (self->is_updating)
        return;
    const bool has_opening = gtk_check_button_get_active(self->opening);
    g_autoptr(Element) document = element_copy(epure_project_get_document(self->project));
    document_set_opening(document, has_opening);
    epure_project_commit(self->project, document, FIRST_STEP);
}

static void on_pair_chosen(EpureStepList *self)
{
    if (self->is_updating)
        return;
    const Lesson *lesson = epure_project_get_lesson(self->project);
    const guint pair = gtk_drop_down_get_selected(self->pair);
    g_autoptr(Element) document = element_copy(epure_project_get_document(self->project));
    if (pair == lesson->pairs->len)
        document_set_construction(document, construction_name(&CONSTRUCTION_PAIRS));
    else
        document_set_pair(document, object_of_pair(lesson, pair, 0)->id,
                          object_of_pair(lesson, pair, 1)->id);
    if (pair < lesson->pairs->len && lesson->topic != NULL && lesson->topic != &CONSTRUCTION_PAIRS)
        document_set_construction(document, construction_name(lesson->topic));
    epure_project_commit(self->project, document, FIRST_STEP);
}

static void on_construction_chosen(EpureStepList *self)
{
    if (self->is_updating)
        return;
    g_autoptr(Element) document = element_copy(epure_project_get_document(self->project));
    document_set_construction(
        document, construction_name(epure_project_get_lesson(self->project)
                                        ->choices[gtk_drop_down_get_selected(self->construction)]));
    epure_project_commit(self->project, document, FIRST_STEP);
}

/* The selected point, or else the first from an auxiliary. */
static Vec3 point_for_tangent(EpureStepList *self)
{
    const GArray *selection = epure_project_get_selection(self->project);
    const GArray *found = epure_project_get_lesson(self->project)->points;
    if (selection->len > 0)
        return g_array_index(selection, Vec3, 0);
    for (guint i = 0; i < found->len; i++)
        if (g_array_index(found, LessonPoint, i).label[0] == 'A')
            return g_array_index(found, LessonPoint, i).point;
    return (Vec3){0, 0, 0};
}

static void on_tangent_toggled(EpureStepList *self)
{
    if (self->is_updating)
        return;
    const Vec3 point = point_for_tangent(self);
    const bool has_tangent = gtk_check_button_get_active(self->tangent);
    g_autoptr(Element) document = element_copy(epure_project_get_document(self->project));
    document_set_tangent(document, has_tangent ? &point : NULL);
    epure_project_commit(self->project, document, has_tangent ? "tangent" : NULL);
}

/* While its step is shown, the tangent follows the selection. */
static void on_selection_changed(EpureStepList *self)
{
    if (epure_project_get_selection(self->project)->len > 0 &&
        g_str_equal(epure_project_get_step(self->project)->id, "tangent"))
        on_tangent_toggled(self);
}

void epure_step_list_set_project(EpureStepList *self, EpureProject *project)
{
    g_set_object(&self->project, project);
    epure_topics_set_project(self->topics, project);
    follow_project(project, "lesson-changed", on_lesson_changed, self);
    follow_project(project, "moment-changed", on_moment_changed, self);
    follow_project(project, "selection-changed", on_selection_changed, self);
}

static void epure_step_list_dispose(GObject *object)
{
    EpureStepList *self = EPURE_STEP_LIST(object);
    self->is_updating = true;
    g_clear_object(&self->project);
    G_OBJECT_CLASS(epure_step_list_parent_class)->dispose(object);
}

static void epure_step_list_class_init(EpureStepListClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = epure_step_list_dispose;
    g_type_ensure(EPURE_TYPE_TOPICS);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "/ui/step-list.ui");
    gtk_widget_class_bind_template_child(widget_class, EpureStepList, scroller);
    gtk_widget_class_bind_template_child(widget_class, EpureStepList, list);
    gtk_widget_class_bind_template_child(widget_class, EpureStepList, count_row);
    gtk_widget_class_bind_template_child(widget_class, EpureStepList, count);
    gtk_widget_class_bind_template_child(widget_class, EpureStepList, unfold);
    gtk_widget_class_bind_template_child(widget_class, EpureStepList, tangent);
    gtk_widget_class_bind_template_child(widget_class, EpureStepList, opening);
    gtk_widget_class_bind_template_child(widget_class, EpureStepList, topics);
    gtk_widget_class_bind_template_child(widget_class, EpureStepList, pair);
    gtk_widget_class_bind_template_child(widget_class, EpureStepList, construction);
    gtk_widget_class_bind_template_callback(widget_class, on_opening_toggled);
    gtk_widget_class_bind_template_callback(widget_class, on_pair_chosen);
    gtk_widget_class_bind_template_callback(widget_class, on_construction_chosen);
    gtk_widget_class_bind_template_callback(widget_class, on_tangent_toggled);
    gtk_widget_class_bind_template_callback(widget_class, on_row_chosen);
    gtk_widget_class_bind_template_callback(widget_class, on_count_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_unfold_toggled);
}

static void epure_step_list_init(EpureStepList *self)
{
    self->is_updating = true;
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_spin_button_set_range(self->count, 0, MAX_AUXILIARIES);
    g_signal_connect_object(gtk_scrolled_window_get_vadjustment(self->scroller), "changed",
                            G_CALLBACK(scroll_to_selected), self, G_CONNECT_SWAPPED);
}
