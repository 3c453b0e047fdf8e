/* Seeded random edits, undos and saves, against a plain list of every state. */
#include "document/cuts.h"
#include "document/history.h"
#include "document/read.h"
#include "document/wording.h"
#include "document/write.h"
#include "edit/chain.h"
#include "edit/corners.h"
#include "edit/grips.h"
#include "edit/objects.h"
#include "edit/presets.h"
#include "edit/properties.h"
#include "edit/snap.h"
#include "lesson/compose.h"
#include "lesson/space.h"
#include "support/random.h"
#include "support/support.h"

enum {
    MOST_OBJECTS = 3,
    ACTIONS_PER_RUN = 60
};

static guint below(GRand *random, guint limit)
{
    return (guint)g_rand_int_range(random, 0, (gint32)limit);
}

static GArray *object_places(const Element *document)
{
    GArray *places = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < element_count(document); i++)
        if (element_is_object(element_child(document, i)))
            g_array_append_val(places, i);
    return places;
}

static const char *random_text(GRand *random)
{
    static const char *const texts[] = {"12",       "-7,5",          "0",   "45", "90", "a/2",
                                        "a + 3",    "1/0",           "2*(", "",   "b",  "33.3",
                                        "<&\"\n'>", "20 + 4*sin(t)", "čž"};
    return texts[below(random, G_N_ELEMENTS(texts))];
}

/* Whatever the menu of cuts offers must leave a sound document. */
static void choose_at_random(GRand *random, Element *document, const Property *property)
{
    g_auto(Choices) choices = property_choices(document, property);
    const char *value = choices.values->pdata[below(random, choices.values->len)];
    g_assert_true(property_set(document, property, value, NULL));
    g_assert_true(property->kind != PROPERTY_CUTS || document_check(document, NULL));
}

static void cut_at_random(GRand *random, Element *document, guint place)
{
    if (element_may_cut(element_child(document, place)))
        choose_at_random(random, document,
                         &(Property){PROPERTY_CUTS, path_child(PATH_ROOT, place), "cuts", ""});
}

static void change_corners(Element *document, guint place)
{
    if (corners_form_at(document, place) == POLYGON_FREE)
        corners_add(document, place);
    else
        corners_set_free(document, place);
}

static void type_at_random(GRand *random, Element *document, guint place)
{
    g_autoptr(GArray) rows = below(random, 4) > 0
                                 ? properties_of_object(document, place, g_rand_boolean(random))
                                 : properties_of_parameters(document);
    if (rows->len == 0)
        return;
    const PropertyRow *row = &g_array_index(rows, PropertyRow, below(random, rows->len));
    if (row->removable.depth > 0 && below(random, 3) == 0) {
        properties_remove(document, row->removable);
    } else if (row->count > 0 && !row->is_hidden) {
        const Property *property = &row->properties[below(random, row->count)];
        if (property_is_choice(document, property))
            choose_at_random(random, document, property);
        else
            property_set(document, property, random_text(random), NULL);
    }
}

static void drag_at_random(GRand *random, Element *document, const Lesson *lesson)
{
    g_autoptr(GArray) grips =
        grips_of(lesson, document, lesson_step(lesson, lesson->steps->len - 1));
    if (grips->len == 0)
        return;
    const Grip *grip = &g_array_index(grips, Grip, below(random, grips->len));
    const Vec3 to = vec3_add(grip->point, random_point(random, 25));
    const Vec2 wanted = grip_coordinates_at(grip, view_point(&grip->view, to));
    grip_apply(grip, snap_grip(grip, document, wanted, 2).coordinates, document);
}

static void add_at_random(GRand *random, Element *document)
{
    guint count = 0;
    while (preset_at(count) != NULL)
        count++;
    preset_add(preset_at(below(random, count)), document);
}

static void edit_at_random(GRand *random, Element *document, const Lesson *lesson)
{
    g_autoptr(GArray) places = object_places(document);
    const guint choice = places->len < 2 ? 0 : below(random, 22);
    const guint place =
        places->len > 0 ? g_array_index(places, guint, below(random, places->len)) : 0;
    Path meridian;
    if (choice == 0 && places->len < MOST_OBJECTS)
        add_at_random(random, document);
    else if (choice == 1 && places->len < MOST_OBJECTS)
        objects_duplicate(document, place);
    else if (choice <= 2)
        objects_remove(document, place);
    else if (choice == 3)
        parameters_add(document);
    else if (choice == 4)
        document_set_wording(
            document, "given",
            &(Wording){random_text(random), "", random_text(random), g_rand_boolean(random)});
    else if (choice <= 6 && chain_of_object(document, place, &meridian))
        chain_extend(document, meridian, ELEMENT_SEGMENT + below(random, 4),
                     chain_suggest(document, meridian));
    else if (choice <= 6 && corners_form_at(document, place) != POLYGON_NONE)
        change_corners(document, place);
    else if (choice == 7)
        objects_set_hidden(document, place, g_rand_boolean(random));
    else if (choice <= 10)
        cut_at_random(random, document, place);
    else if (choice <= 16)
        type_at_random(random, document, place);
    else
        drag_at_random(random, document, lesson);
    /* Adding, copying and removing cannot be refused. */
    g_assert_true(choice > 2 || document_check(document, NULL));
}

static void assert_survives_saving(const Element *document)
{
    g_autofree char *path = scratch_path("random.epure");
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_assert_true(document_write(document, file, NULL));
    g_assert_true(file_fits_schema(g_file_peek_path(file)));
    g_autoptr(Element) reopened = document_read(file, NULL, NULL);
    g_assert_nonnull(reopened);
    g_assert_true(element_equal(reopened, document));
}

/* `states` has every state that can be reached, and `place` says which is current. */
static void act_at_random(GRand *random, History *history, GPtrArray *states, guint *place)
{
    const guint choice = below(random, 10);
    if (choice <= 1) {
        history_undo(history);
        *place -= *place > 0;
    } else if (choice == 2) {
        history_redo(history);
        *place += *place + 1 < states->len;
    } else {
        g_autoptr(Element) document = element_copy(history_current(history));
        g_autoptr(Lesson) lesson = lesson_for_document(document, NULL, NULL);
        g_assert_nonnull(lesson);
        space_free(space_new(lesson, &SPACE_ISOMETRIC));
        edit_at_random(random, document, lesson);
        if (!document_check(document, NULL) || element_equal(document, history_current(history)))
            return;
        history_change(history, document, random);
        if (choice == 3 && history_cancel_gesture(history, random))
            return;
        history_end_gesture(history);
        g_ptr_array_set_size(states, (gint)++ * place);
        g_ptr_array_add(states, g_steal_pointer(&document));
    }
}

static void test_nothing_is_lost(void)
{
    for (guint seed = 0; seed < property_rounds(12); seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autoptr(GPtrArray) states = g_ptr_array_new_with_free_func((GDestroyNotify)element_free);
        g_ptr_array_add(states, document_from_text(""));
        g_autoptr(History) history = history_new(states->pdata[0]);
        guint place = 0;
        g_test_message("seed %u", seed);
        for (int i = 0; i < ACTIONS_PER_RUN; i++) {
            act_at_random(random, history, states, &place);
            g_assert_true(element_equal(history_current(history), states->pdata[place]));
            assert_survives_saving(history_current(history));
        }
        for (; place > 0; place--) {
            history_undo(history);
            g_assert_true(element_equal(history_current(history), states->pdata[place - 1]));
        }
        g_assert_false(history_can_undo(history));
    }
}

int main(int argc, char **argv)
{
    tests_init(&argc, &argv);
    g_test_add_func("/random-edits/nothing-is-lost", test_nothing_is_lost);
    return g_test_run();
}
