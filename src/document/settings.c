#include "document/settings.h"

#include "document/evaluate.h"
#include "document/evaluator.h"
#include "document/limits.h"
#include "geometry/tolerance.h"

#include <glib/gi18n.h>

void lesson_settings_clear(LessonSettings *settings)
{
    g_clear_pointer(&settings->step, g_free);
    g_clear_pointer(&settings->pair[0], g_free);
    g_clear_pointer(&settings->pair[1], g_free);
    g_clear_pointer(&settings->construction, g_free);
    g_clear_pointer(&settings->element, element_free);
    g_clear_pointer(&settings->auxiliaries, g_array_unref);
}

bool document_get_lesson(const Element *document, LessonSettings *settings, GError **error)
{
    g_auto(Evaluator) evaluator = evaluator_for(document);
    g_autoptr(Element) lesson = document_dup_settings(document, ELEMENT_LESSON);
    g_autoptr(Element) bodies = document_dup_settings(document, ELEMENT_BODIES);

    const double count = evaluator_number(&evaluator, lesson, "auxiliaries");
    const Element *tangent = element_find(lesson, ELEMENT_TANGENT);
    *settings = (LessonSettings){
        .step = g_strdup(element_get(lesson, "step")),
        .count = (guint)CLAMP(count, 0, MAX_AUXILIARIES),
        .has_count = element_has(lesson, "auxiliaries"),
        .auxiliaries = g_array_new(FALSE, FALSE, sizeof(double)),
        .unfolds_moves = element_get_choice(lesson, "moves") == 1,
        .pair = {g_strdup(element_get(lesson, "a")), g_strdup(element_get(lesson, "b"))},
        .construction = g_strdup(element_get(lesson, "construction")),
        .has_tangent = tangent != NULL,
        .notation = element_get_choice(bodies, "notation"),
        .has_opening = element_get_choice(lesson, "opening") == 1,
        .element = element_copy(lesson)};
    if (tangent != NULL)
        settings->tangent = evaluator_vector(&evaluator, tangent, '\0');
    for (guint i = 0; i < element_count(lesson); i++) {
        if (element_child(lesson, i)->kind != ELEMENT_AUXILIARY)
            continue;
        const double measure = evaluator_number(&evaluator, element_child(lesson, i), "at");
        g_array_append_val(settings->auxiliaries, measure);
    }
    if (count != settings->count || settings->auxiliaries->len > MAX_AUXILIARIES)
        evaluator_fail(&evaluator, lesson,
                       _("the number of auxiliaries must be a whole number from 0 to %d"),
                       MAX_AUXILIARIES);
    return evaluator_finish(&evaluator, error);
}

bool document_get_view(const Element *document, ViewSettings *settings, GError **error)
{
    const Element *view = element_find(document, ELEMENT_VIEW);
    *settings = VIEW_FITTED;
    if (view == NULL)
        return true;
    g_auto(Evaluator) evaluator = evaluator_for(document);
    settings->zoom = evaluator_number(&evaluator, view, "zoom");
    settings->pan.x = evaluator_number(&evaluator, view, "x");
    settings->pan.y = evaluator_number(&evaluator, view, "y");
    settings->mode = (Mode)element_get_choice(view, "mode");
    settings->space.turn = evaluator_number(&evaluator, view, "turn");
    settings->space.tilt = evaluator_number(&evaluator, view, "tilt");
    settings->space.is_perspective = element_get_choice(view, "perspective") == 1;
    if (settings->zoom < MIN_ZOOM || settings->zoom > MAX_ZOOM)
        evaluator_fail(&evaluator, view, _("the zoom must be between %g and %g"), MIN_ZOOM,
                       MAX_ZOOM);
    return evaluator_finish(&evaluator, error);
}

bool document_check(const Element *document, GError **error)
{
    if (!limits_check_document(document, error))
        return false;
    g_autoptr(Scene) scene = document_evaluate(document, error);
    g_auto(LessonSettings) lesson = {0};
    ViewSettings view;
    return scene != NULL && document_get_lesson(document, &lesson, error) &&
           document_get_view(document, &view, error);
}

/* Settings go last, so that adding one leaves every object in its place. */
Element *document_ensure(Element *document, ElementKind kind)
{
    if (schema_element(kind)->parent != ELEMENT_EPURE)
        document = document_ensure(document, schema_element(kind)->parent);
    Element *element = element_find(document, kind);
    return element != NULL ? element : element_append(document, kind);
}

Element *document_dup_settings(const Element *document, ElementKind kind)
{
    const ElementKind parent = schema_element(kind)->parent;
    const Element *holder = parent == ELEMENT_EPURE ? document : element_find(document, parent);
    const Element *element = holder != NULL ? element_find(holder, kind) : NULL;
    return element != NULL ? element_copy(element) : element_new(kind);
}

void document_set_opening(Element *document, bool has_opening)
{
    element_set(document_ensure(document, ELEMENT_LESSON), "opening", has_opening ? "yes" : NULL);
}

void document_set_step(Element *document, const char *id)
{
    element_set(document_ensure(document, ELEMENT_LESSON), "step", id);
}

void document_set_unfolds_moves(Element *document, bool unfolds)
{
    element_set_choice(document_ensure(document, ELEMENT_LESSON), "moves", unfolds);
}

void document_set_pair(Element *document, const char *first, const char *second)
{
    Element *lesson = document_ensure(document, ELEMENT_LESSON);
    element_set(lesson, "a", first);
    element_set(lesson, "b", second);
    document_set_construction(document, NULL);
    document_set_tangent(document, NULL);
}

void document_pin_construction(Element *document, const char *name)
{
    element_set(document_ensure(document, ELEMENT_LESSON), "construction", name);
}

void document_set_construction(Element *document, const char *name)
{
    Element *lesson = document_ensure(document, ELEMENT_LESSON);
    element_set(lesson, "construction", name);
    element_remove_all(lesson, ELEMENT_AUXILIARY);
    if (g_strcmp0(name, "shade") != 0)
        return;
    Element *light = document_ensure(document, ELEMENT_LIGHT);
    if (element_get_choice(light, "source") == LIGHT_NONE)
        element_set_choice(light, "source", LIGHT_PARALLEL);
}

void document_set_tangent(Element *document, const Vec3 *point)
{
    Element *lesson = document_ensure(document, ELEMENT_LESSON);
    element_remove_all(lesson, ELEMENT_TANGENT);
    if (point == NULL)
        return;
    Element *tangent = element_append(lesson, ELEMENT_TANGENT);
    element_set_number(tangent, "x", point->x);
    element_set_number(tangent, "y", point->y);
    element_set_number(tangent, "z", point->z);
}

void document_set_auxiliary_count(Element *document, guint count)
{
    Element *lesson = document_ensure(document, ELEMENT_LESSON);
    element_remove_all(lesson, ELEMENT_AUXILIARY);
    element_set_number(lesson, "auxiliaries", count);
}

void document_set_auxiliaries(Element *document, const GArray *measures)
{
    document_set_auxiliary_count(document, measures->len);
    Element *lesson = document_ensure(document, ELEMENT_LESSON);
    for (guint i = 0; i < measures->len; i++)
        element_set_number(element_append(lesson, ELEMENT_AUXILIARY), "at",
                           g_array_index(measures, double, i));
}

static void set_unless_usual(Element *element, const char *field, double value, double usual)
{
    element_set(element, field, NULL);
    if (fabs(value - usual) > TOLERANCE_GIVEN)
        element_set_number(element, field, value);
}

void document_set_view(Element *document, const ViewSettings *settings)
{
    const ViewSettings usual = VIEW_FITTED;
    const bool had_view = element_find(document, ELEMENT_VIEW) != NULL;
    Element *view = document_ensure(document, ELEMENT_VIEW);
    element_set(view, "mode", NULL);
    element_set(view, "perspective", NULL);
    set_unless_usual(view, "zoom", settings->zoom, usual.zoom);
    set_unless_usual(view, "x", settings->pan.x, 0);
    set_unless_usual(view, "y", settings->pan.y, 0);
    set_unless_usual(view, "turn", settings->space.turn, usual.space.turn);
    set_unless_usual(view, "tilt", settings->space.tilt, usual.space.tilt);
    if (settings->mode != usual.mode)
        element_set_choice(view, "mode", (int)settings->mode);
    if (settings->space.is_perspective)
        element_set_choice(view, "perspective", 1);
    g_autoptr(Element) empty = element_new(ELEMENT_VIEW);
    if (!had_view && element_equal(view, empty))
        element_remove_all(document, ELEMENT_VIEW);
}
