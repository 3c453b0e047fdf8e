#include "lesson/constructions/moves.h"

#include "geometry/polyline.h"

#include "lesson/picture.h"

#include <glib/gi18n.h>

enum {
    TRANSLATE,
    ROTATE,
    REFLECT,
    ROTATE_BACK,
    TRANSLATE_BACK,
    N_MOVES,
};

enum {
    MATRIX_ORDER = 3,
    MATRIX_DECIMALS = 3,
    EXTENT_PROBES = 8,
};

/* All on the paper. */
typedef struct {
    Vec2 origin;
    Motion motions[N_MOVES];
    GArray *meridian; /* Vec2, where the next move takes it up */
    Vec2 axis[2];
    double scale;
} Moves;

/* The true origin if it is within reach, and else a corner of the view stands in for it. */
static Vec2 choose_origin(Sketch sketch)
{
    const Box2 box = sketch.layout->panels[sketch.view].box;
    const Vec2 origin = sketch_project(sketch, (Vec3){0, 0, 0});
    const bool is_near = box2_holds(box2_widen(box, box2_diagonal(box) / 2), origin);
    return sketch.view == VIEW_FRONT && is_near ? origin : (Vec2){box.x.lo, box.y.lo};
}

/* The paper slides along z by the axis's intercept. A steep axis slides along x instead. */
static void plan_motions(Moves *moves)
{
    Vec2 along = vec2_unit(vec2_sub(moves->axis[1], moves->axis[0]));
    along = vec2_scale(along, along.x < 0 || (along.x == 0 && along.y < 0) ? -1 : 1);
    const double offset = vec2_cross(along, vec2_sub(moves->origin, moves->axis[0]));
    const Vec2 slide =
        2 * along.x >= fabs(along.y) ? (Vec2){0, offset / along.x} : (Vec2){-offset / along.y, 0};
    const double angle = atan2(along.y, along.x);
    moves->motions[TRANSLATE] = (Motion){MOTION_SLIDE, .vector = slide};
    moves->motions[ROTATE] = (Motion){MOTION_TURN, moves->origin, .angle = -angle};
    moves->motions[REFLECT] = (Motion){MOTION_FLIP, moves->origin, .vector = {1, 0}};
    moves->motions[ROTATE_BACK] = (Motion){MOTION_TURN, moves->origin, .angle = angle};
    moves->motions[TRANSLATE_BACK] = (Motion){MOTION_SLIDE, .vector = vec2_scale(slide, -1)};
}

/* The rows are where the move takes the two unit vectors and the origin. */
static char *matrix_text(const Moves *moves, const Motion *motion)
{
    static const char *const brackets[MATRIX_ORDER][2] = {{"⎡", "⎤"}, {"⎢", "⎥"}, {"⎣", "⎦"}};
    const Vec2 moved = motion_apply(motion, 1, moves->origin);
    const Vec2 rows[MATRIX_ORDER] = {
        vec2_sub(motion_apply(motion, 1, vec2_add(moves->origin, (Vec2){1, 0})), moved),
        vec2_sub(motion_apply(motion, 1, vec2_add(moves->origin, (Vec2){0, 1})), moved),
        vec2_scale(vec2_sub(moved, moves->origin), 1 / moves->scale)};
    Phrase cells[MATRIX_ORDER][2];
    glong widths[2] = {0, 0};
    for (int i = 0; i < 2 * MATRIX_ORDER; i++) {
        cells[i / 2][i % 2] =
            number_phrase(i % 2 == 0 ? rows[i / 2].x : rows[i / 2].y, MATRIX_DECIMALS);
        widths[i % 2] = MAX(widths[i % 2], g_utf8_strlen(cells[i / 2][i % 2].text, -1));
    }
    GString *text = g_string_new(NULL);
    for (int row = 0; row < MATRIX_ORDER; row++) {
        g_string_append_printf(text, "%s%s", row > 0 ? "\n" : "", brackets[row][0]);
        for (int column = 0; column < 2; column++)
            g_string_append_printf(
                text, " %*s%s ", (int)(widths[column] - g_utf8_strlen(cells[row][column].text, -1)),
                "", cells[row][column].text);
        g_string_append_printf(text, " %d %s", row == MATRIX_ORDER - 1, brackets[row][1]);
    }
    return g_string_free(text, FALSE);
}

static char *move_text(const Builder *builder, const Moves *moves, int move, int side)
{
    const Motion *motion = &moves->motions[move];
    const Phrase meridian = indexed_phrase("m", (guint)side + 1);
    const Phrase dx = builder_number(builder, motion->vector.x / moves->scale);
    const Phrase dz = builder_number(builder, motion->vector.y / moves->scale);
    const Phrase angle = angle_phrase(motion->angle);
    switch (move) {
    case TRANSLATE:
        return g_strdup_printf(
            _("Slide %s by %s in x and %s in z, so that its axis passes through the origin O. Each "
              "point, written as the row [x z 1], is multiplied by this matrix."),
            meridian.text, dx.text, dz.text);
    case ROTATE:
        return g_strdup_printf(_("Turn it about O by %s, so that the axis lies along x."),
                               angle.text);
    case REFLECT:
        return g_strdup(_("Reflecting in the axis is now easy: every z becomes −z."));
    case ROTATE_BACK:
        return g_strdup_printf(
            _("Turn it back about O by %s, so that the axis has its old direction."), angle.text);
    default:
        return g_strdup_printf(_("Slide it back by %s in x and %s in z. The axis is where it "
                                 "began, and the meridian has become %s*."),
                               dx.text, dz.text, meridian.text);
    }
}

/* All that the five moves sweep over, so that the camera holds still through them. */
static Box2 swept_box(const Moves *moves, Box2 box)
{
    for (guint i = 0; i < moves->meridian->len; i++) {
        Vec2 point = g_array_index(moves->meridian, Vec2, i);
        for (int move = 0; move < N_MOVES; move++) {
            for (int k = 1; k <= EXTENT_PROBES; k++)
                box = box2_include(
                    box, motion_apply(&moves->motions[move], (double)k / EXTENT_PROBES, point));
            point = motion_apply(&moves->motions[move], 1, point);
        }
    }
    return box2_include(box, moves->origin);
}

static void draw_coordinates(Drawing *paper, Vec2 origin, Box2 box)
{
    const Ink ink = {ROLE_DIMENSION, OWNER_BACKGROUND};
    const Vec2 tips[] = {{box.x.hi, origin.y}, {origin.x, box.y.hi}};
    drawing_add_arrow(paper, ink, (Vec2){box.x.lo, origin.y}, tips[0]);
    drawing_add_arrow(paper, ink, (Vec2){origin.x, box.y.lo}, tips[1]);
    drawing_add_mark(paper, OWNER_NONE, MARK_DOT, origin);
    drawing_add_label(paper, OWNER_NONE, symbol_markup("O", "").text, &origin, 1);
    drawing_add_label(paper, OWNER_BACKGROUND, symbol_markup("x", "").text, &tips[0], 1);
    drawing_add_label(paper, OWNER_BACKGROUND, symbol_markup("z", "").text, &tips[1], 1);
}

/* Draws the move over a ghost of where it starts, and takes the meridian to where it ends. */
static void draw_move(Builder *builder, Moves *moves, const Motion *motion)
{
    Vec2 *points = &g_array_index(moves->meridian, Vec2, 0);
    Drawing *moving = sketch_paper(builder_moving_sketch(builder, *motion));
    drawing_add_path(sketch_paper(builder_sketch(builder, LIFE_STEP)),
                     (Ink){ROLE_FOLDED, OWNER_AUXILIARY}, points, moves->meridian->len);
    drawing_add_path(moving, (Ink){ROLE_CURVE, OWNER_AUXILIARY}, points, moves->meridian->len);
    drawing_add_line(moving, (Ink){ROLE_CENTRE, OWNER_AUXILIARY}, moves->axis[0], moves->axis[1]);
    for (guint i = 0; i < moves->meridian->len; i++)
        points[i] = motion_apply(motion, 1, points[i]);
    for (size_t i = 0; i < G_N_ELEMENTS(moves->axis); i++)
        moves->axis[i] = motion_apply(motion, 1, moves->axis[i]);
}

static Moves plan_moves(const Builder *builder, int side, const GArray *meridian, GArray *on_paper)
{
    const Lesson *lesson = builder->lesson;
    const Sketch sketch = {NULL, builder->layout, builder->layout->true_view};
    const Surface *surface = &lesson->pencil.axes.surface[side];
    const Interval heights = interval_widen(surface->meridian->box.y, lesson->layout.size / 10);
    Moves moves = {.origin = choose_origin(sketch),
                   .meridian = on_paper,
                   .scale = sketch_view(sketch)->scale,
                   .axis = {sketch_project(sketch, line_at(surface_axis(surface), heights.lo)),
                            sketch_project(sketch, line_at(surface_axis(surface), heights.hi))}};

    for (guint i = 0; i < meridian->len; i++) {
        const Vec2 point = sketch_project(sketch, polyline_point(meridian, i));
        g_array_append_val(on_paper, point);
    }
    plan_motions(&moves);
    return moves;
}

void moves_teach(Builder *builder, int side, const GArray *meridian)
{
    static const char *const ids[N_MOVES] = {"translate", "rotate", "reflect", "rotate-back",
                                             "translate-back"};
    static const char *const titles[N_MOVES] = {N_("Translate"), N_("Rotate"), N_("Reflect"),
                                                N_("Rotate back"), N_("Translate back")};
    const Layout *layout = builder->layout;
    g_autoptr(GArray) on_paper = g_array_new(FALSE, FALSE, sizeof(Vec2));
    Moves moves = plan_moves(builder, side, meridian, on_paper);
    const Box2 extent = swept_box(&moves, layout->panels[layout->true_view].box);
    for (int move = 0; move < N_MOVES; move++) {
        g_autofree char *text = move_text(builder, &moves, move, side);
        const Phrase title =
            phrase_printf("%s: %s", indexed_phrase("m", (guint)side + 1).text, _(titles[move]));
        Step *step = builder_step(builder, phrase_printf("%s-%d", ids[move], side + 1).text,
                                  title.text, "%s", text);
        step->matrix = matrix_text(&moves, &moves.motions[move]);
        step->views = VIEW_BIT(layout->true_view);
        step->extent = extent;
        draw_coordinates(sketch_paper(builder_sketch(builder, LIFE_STEP)), moves.origin, extent);
        draw_move(builder, &moves, &moves.motions[move]);
    }
}
