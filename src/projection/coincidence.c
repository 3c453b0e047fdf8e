#include "projection/coincidence.h"

#include "geometry/polyline.h"

enum {
    GRID = 128,
    STEPS_PER_SIDE = 2,
    USUAL_CHORDS = 1000,
};

/* In squares: keeps indices positive, and lines of symmetry off the borders. */
static const double FAR_CORNER = 4096.37;

/* In chord tolerances. */
static const double NEARNESS = 2.5;
/* Lines that cross at more than this sine do not coincide. */
static const double PARALLEL = 0.08;

typedef struct {
    Vec2 from, along;
    double length;
    bool is_curve;
} Chord;

typedef struct {
    guint chord, earlier; /* the entry before it in its square, plus one */
} Entry;

/* The chords drawn so far, by the squares of a grid that they pass. */
typedef struct {
    View view;
    double per_side, nearness;
    guint *squares;
    GArray *chords, *entries;
} Ink;

static guint *square_at(const Ink *ink, Vec2 point)
{
    const guint column = (guint)(point.x * ink->per_side + FAR_CORNER);
    const guint row = (guint)(point.y * ink->per_side + FAR_CORNER);
    return &ink->squares[(row % GRID) * GRID + column % GRID];
}

static bool is_covered(const Ink *ink, const Chord *chord, Vec2 point, bool only_by_curves)
{
    for (guint link = *square_at(ink, point); link != 0;
         link = g_array_index(ink->entries, Entry, link - 1).earlier) {
        const Chord *other =
            &g_array_index(ink->chords, Chord, g_array_index(ink->entries, Entry, link - 1).chord);
        const Vec2 offset = vec2_sub(point, other->from);
        const double past_ends =
            fabs(vec2_dot(other->along, offset) - other->length / 2) - other->length / 2;
        const double beside = fabs(vec2_cross(other->along, offset)) - ink->nearness;
        if (MAX(past_ends, beside) <= 0 &&
            fabs(vec2_cross(other->along, chord->along)) <= PARALLEL &&
            (other->is_curve || !only_by_curves))
            return true;
    }
    return false;
}

static void add_chord(Ink *ink, const Chord *chord)
{
    const int steps = 1 + (int)(STEPS_PER_SIDE * chord->length * ink->per_side);
    const guint *last = NULL;
    g_array_append_vals(ink->chords, chord, 1);
    for (int i = 0; i <= steps; i++) {
        guint *square =
            square_at(ink, vec2_step(chord->from, chord->along, chord->length * i / steps));
        if (square == last)
            continue;
        g_array_append_vals(ink->entries, &(Entry){ink->chords->len - 1, *square}, 1);
        *square = ink->entries->len;
        last = square;
    }
}

/* Collects the parts of a line that are not covered. */
typedef struct {
    const ViewLine *line;
    GArray *kept;
    GArray *part; /* the points of the part being drawn, or NULL */
} Pen;

/* `shown` is the part of the chord, from 0 to 1. */
static void draw_part(Pen *pen, Vec3 from, Vec3 to, Interval shown)
{
    const Vec3 ends[] = {vec3_lerp(from, to, shown.lo), vec3_lerp(from, to, shown.hi)};
    if (pen->part == NULL) {
        ViewLine part = *pen->line;
        part.points = pen->part = g_array_append_val(polyline_new(), ends[0]);
        g_array_append_val(pen->kept, part);
    }
    g_array_append_val(pen->part, ends[1]);
}

static void pass_chord(Ink *ink, Pen *pen, Vec3 from, Vec3 to)
{
    const Vec2 start = view_point(&ink->view, from);
    const Vec2 run = vec2_sub(view_point(&ink->view, to), start);
    const Chord chord = {start, vec2_unit(run), vec2_length(run), pen->line->kind == LINE_CURVE};
    const int steps = 1 + (int)(STEPS_PER_SIDE * chord.length * ink->per_side);
    if (chord.length < ink->nearness / 1000)
        return;
    bool is_drawn = false;
    int first_free = 0;
    for (int i = 0; i <= steps; i++) {
        if (i < steps && !is_covered(ink, &chord, vec2_step(start, run, (i + 0.5) / steps),
                                     chord.is_curve && !pen->line->is_hidden))
            continue;
        if (i > first_free)
            draw_part(pen, from, to, (Interval){(double)first_free / steps, (double)i / steps});
        is_drawn = is_drawn || i > first_free;
        pen->part = i < steps ? NULL : pen->part;
        first_free = i + 1;
    }
    if (is_drawn)
        add_chord(ink, &chord);
}

/* The crowded vertices of a dense spline are thinned, or each would be compared with thousands. */
static void pass_line(Ink *ink, const ViewLine *line, GArray *kept)
{
    const double least = ink->nearness / NEARNESS;
    Pen pen = {line, kept, NULL};
    for (guint i = 1, from = 0; i < line->points->len; i++) {
        const Vec3 run =
            vec3_sub(polyline_point(line->points, i), polyline_point(line->points, from));
        if (i + 1 < line->points->len && vec3_dot(run, run) < least * least)
            continue;
        pass_chord(ink, &pen, polyline_point(line->points, from), polyline_point(line->points, i));
        from = i;
    }
}

GArray *coincidence_drop(const GArray *lines, const View *view, const Bodies *bodies)
{
    g_autofree guint *squares = g_new0(guint, (gsize)GRID * GRID);
    g_autoptr(GArray) chords = g_array_sized_new(FALSE, FALSE, sizeof(Chord), USUAL_CHORDS);
    g_autoptr(GArray) entries = g_array_sized_new(FALSE, FALSE, sizeof(Entry), 2 * USUAL_CHORDS);
    Ink ink = {*view,  GRID / bodies->size, NEARNESS * bodies->chord_tolerance, squares, chords,
               entries};
    ink.view.scale = 1;
    ink.view.offset = (Vec2){0, 0};
    GArray *kept = view_lines_new();
    for (int rank = 0; rank < 2 * (LINE_NET + 1); rank++) {
        for (guint i = 0; i < lines->len; i++) {
            const ViewLine *line = &g_array_index(lines, ViewLine, i);
            if ((int)line->kind + (line->is_hidden ? LINE_NET + 1 : 0) == rank)
                pass_line(&ink, line, kept);
        }
    }
    return kept;
}
