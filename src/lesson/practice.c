#include "lesson/practice.h"

#include "lesson/picture.h"
#include "lesson/slips.h"

#include <glib/gi18n.h>

/* Shares of the objects' size. */
static const double SAME_SPOT = 1e-5;
static const double HINT_RADIUS = 0.05;

typedef struct {
    Vec2 spot;
    int view;
    bool is_found;
} Target;

struct Practice {
    Lesson *lesson;
    guint step;
    double size; /* of the objects, on the paper */
    Drawing *whole;
    GArray *targets; /* Target */
    guint hints;
    const char *remark;
    bool has_missed;
    Vec2 miss;
};

static Target *target_at(const Practice *practice, Vec2 spot, double reach, bool is_found)
{
    Target *nearest = NULL;
    for (guint i = 0; i < practice->targets->len; i++) {
        Target *target = &g_array_index(practice->targets, Target, i);
        if (target->is_found == is_found && vec2_distance(target->spot, spot) <= reach) {
            nearest = target;
            reach = vec2_distance(target->spot, spot);
        }
    }
    return nearest;
}

static bool is_marked(const Drawing *drawing, Vec2 spot, double reach)
{
    for (guint i = 0; i < drawing->items->len; i++) {
        const Item *item = drawing_item(drawing, i);
        if (item->kind == ITEM_MARK && item->shape == MARK_POINT &&
            vec2_distance(*drawing_points(drawing, item), spot) <= reach)
            return true;
    }
    return false;
}

/* The pictures of the lesson's points that this step marks and the one before did not. */
static void find_targets(Practice *practice)
{
    const Step *step = lesson_step(practice->lesson, practice->step);
    const Moment before = moment_at(MAX(practice->step, 1) - 1);
    const double reach = SAME_SPOT * practice->size;
    const GArray *points = practice->lesson->points;
    g_autoptr(Drawing) earlier = picture_draw(practice->lesson, &before);
    if (lesson_step(practice->lesson, before.step)->layout != step->layout)
        return;
    for (int view = 0; view < step->layout->count; view++) {
        for (guint i = 0; i < points->len && (step->views & VIEW_BIT(view)); i++) {
            const Target target = {view_point(layout_view(step->layout, view),
                                              g_array_index(points, LessonPoint, i).point),
                                   view, false};
            if (is_marked(practice->whole, target.spot, reach) &&
                !is_marked(earlier, target.spot, reach) &&
                target_at(practice, target.spot, reach, false) == NULL)
                g_array_append_val(practice->targets, target);
        }
    }
}

Practice *practice_new(Lesson *lesson, guint step)
{
    const Moment moment = moment_at(step);
    const Layout *layout = lesson_step(lesson, step)->layout;
    g_autoptr(Practice) practice = g_new(Practice, 1);
    *practice = (Practice){.lesson = lesson_ref(lesson),
                           .step = step,
                           .size = layout->size * layout_view(layout, VIEW_FRONT)->scale,
                           .whole = picture_draw(lesson, &moment),
                           .targets = g_array_new(FALSE, FALSE, sizeof(Target)),
                           .remark = ""};
    find_targets(practice);
    return practice->targets->len > 0 ? g_steal_pointer(&practice) : NULL;
}

void practice_free(Practice *practice)
{
    lesson_unref(practice->lesson);
    drawing_free(practice->whole);
    g_array_unref(practice->targets);
    g_free(practice);
}

GArray *practice_dup_missing(const Practice *practice)
{
    GArray *spots = g_array_new(FALSE, FALSE, sizeof(Vec2));
    for (guint i = 0; i < practice->targets->len; i++)
        if (!g_array_index(practice->targets, Target, i).is_found)
            g_array_append_val(spots, g_array_index(practice->targets, Target, i).spot);
    return spots;
}

static const Target *next_target(const Practice *practice)
{
    for (int pass = 0; pass < 2; pass++) {
        for (guint i = 0; i < practice->targets->len; i++) {
            const Target *target = &g_array_index(practice->targets, Target, i);
            if (!target->is_found &&
                (pass > 0 || target->view == practice->lesson->layout.true_view))
                return target;
        }
    }
    return NULL;
}

bool practice_is_done(const Practice *practice)
{
    return next_target(practice) == NULL;
}

bool practice_answer(Practice *practice, Vec2 spot, double reach)
{
    Target *target = target_at(practice, spot, reach, false);
    practice->has_missed = target == NULL && target_at(practice, spot, reach, true) == NULL;
    practice->miss = spot;
    if (target != NULL) {
        target->is_found = true;
        practice->hints = MIN(practice->hints, 1);
    }
    g_autoptr(GArray) missing = practice_dup_missing(practice);
    practice->remark = target != NULL ? _("Right.")
                       : practice->has_missed
                           ? slip_describe(practice->lesson, practice->step, missing, spot, reach)
                           : _("You have found that one already.");
    return target != NULL;
}

void practice_hint(Practice *practice)
{
    if (practice_is_done(practice))
        return;
    practice->has_missed = false;
    practice->remark = ++practice->hints > 1 ? _("Look inside the ring.")
                                             : slip_advise(practice->lesson, practice->step,
                                                           next_target(practice)->view);
}

char *practice_describe(const Practice *practice)
{
    g_autoptr(GArray) missing = practice_dup_missing(practice);
    g_autofree char *task =
        missing->len == 0
            ? g_strdup(_("You have found them all."))
            : g_strdup_printf(
                  ngettext("Click where the points of this step belong: %u place is left.",
                           "Click where the points of this step belong: %u places are left.",
                           missing->len),
                  missing->len);
    return g_strstrip(g_strconcat(practice->remark, " ", task, NULL));
}

/* Names, crosses and projectors would give the places away. */
static bool is_withheld(const Practice *practice, const Item *item)
{
    if (item->kind == ITEM_MARK || item->kind == ITEM_LABEL)
        return (item->kind == ITEM_MARK && item->shape == MARK_REJECTED) ||
               (item->count == 1 && target_at(practice, *drawing_points(practice->whole, item),
                                              SAME_SPOT * practice->size, false) != NULL);
    return practice->hints == 0 && !item->is_faded &&
           (item->ink.role == ROLE_PROJECTOR || item->ink.role == ROLE_FOLDED);
}

Drawing *practice_draw(const Practice *practice)
{
    Drawing *drawing = drawing_new();
    const Target *next = next_target(practice);
    for (guint i = 0; i < practice->whole->items->len; i++) {
        const Item *item = drawing_item(practice->whole, i);
        if (next == NULL || !is_withheld(practice, item))
            drawing_add(drawing, item, drawing_points(practice->whole, item));
    }
    if (practice->has_missed)
        drawing_add_mark(drawing, OWNER_NONE, MARK_REJECTED, practice->miss);
    /* The ring is off centre, or it would be the answer itself. */
    const double radius = HINT_RADIUS * practice->size;
    if (next != NULL && practice->hints > 1)
        drawing_add_arc(drawing, (Ink){ROLE_FOLDED, OWNER_NONE},
                        vec2_step(next->spot, vec2_polar(practice->hints), radius / 2), radius,
                        (Interval){0, 2 * G_PI});
    return drawing;
}
