#include "edit/chain.h"

#include "document/evaluate.h"
#include "edit/numbers.h"
#include "geometry/tolerance.h"

/* An arc turns at least this far, in radians, and at most a full turn less this. */
static const double LEAST_TURN = 0.02;

bool chain_of_object(const Element *document, guint place, Path *meridian)
{
    const Path path = path_child(PATH_ROOT, place);
    const Element *object = path_find(document, path);
    const Element *shape = object != NULL ? element_find(object, ELEMENT_MERIDIAN) : NULL;
    if (shape != NULL)
        *meridian = path_to(document, path, shape);
    return shape != NULL;
}

bool chain_ends(const Element *document, Path piece, Vec2 ends[2])
{
    g_auto(Evaluator) evaluator = evaluator_for(document);
    return evaluate_piece_ends(&evaluator, path_find(document, path_ancestor(piece, DEPTH_OBJECT)),
                               path_find(document, piece), ends);
}

/* The next child in a direction that is no comment, or NULL. */
static Element *child_beyond(const Element *parent, gint64 place, int step)
{
    for (place += step; place >= 0 && place < element_count(parent); place += step)
        if (element_child(parent, (guint)place)->kind != ELEMENT_COMMENT)
            return element_child(parent, (guint)place);
    return NULL;
}

static Element *end_child(const Element *parent, int end)
{
    return end == 0 ? child_beyond(parent, -1, 1) : child_beyond(parent, element_count(parent), -1);
}

/* The fields that give an end outright. */
typedef struct {
    Element *element; /* NULL for an arc or a formula */
    const char *r, *h;
} EndFields;

static EndFields end_fields(Element *piece, int end)
{
    if (piece->kind == ELEMENT_SPLINE)
        return (EndFields){end_child(piece, end), "r", "h"};
    return (EndFields){piece->kind == ELEMENT_SEGMENT ? piece : NULL, end == 0 ? "r1" : "r2",
                       end == 0 ? "h1" : "h2"};
}

/* `turn` is in radians, anticlockwise. */
static void set_arc(Element *arc, const Vec2 ends[2], double turn)
{
    turn = copysign(CLAMP(fabs(turn), LEAST_TURN, 2 * G_PI - LEAST_TURN), turn);
    const Vec2 centre =
        vec2_step(vec2_lerp(ends[0], ends[1], 0.5), vec2_perpendicular(vec2_sub(ends[1], ends[0])),
                  0.5 / tan(turn / 2));
    const Vec2 spoke = vec2_sub(ends[0], centre);
    const double from = atan2(spoke.y, spoke.x);
    const double grain = 1e9; /* so that rounding error does not show in the fields */
    element_set_number(arc, "r", round(centre.x * grain) / grain);
    element_set_number(arc, "h", round(centre.y * grain) / grain);
    element_set_number(arc, "radius", vec2_length(spoke));
    element_set_number(arc, "from", round(from / DEGREE * grain) / grain);
    element_set_number(arc, "to", round((from + turn) / DEGREE * grain) / grain);
}

static void set_end(Element *document, Path path, int end, Vec2 to)
{
    Element *piece = path_find(document, path);
    const EndFields fields = end_fields(piece, end);
    Vec2 ends[2];
    if (fields.element != NULL) {
        number_assign(document, fields.element, fields.r, to.x);
        number_assign(document, fields.element, fields.h, to.y);
    } else if (piece->kind == ELEMENT_ARC && chain_ends(document, path, ends) &&
               vec2_distance(ends[end], to) >
                   TOLERANCE_GIVEN / 2 * vec2_distance(ends[0], ends[1])) {
        ends[end] = to;
        set_arc(piece, ends,
                DEGREE * (number_in(document, piece, "to") - number_in(document, piece, "from")));
    }
}

/* A formula that the user typed for an end is copied as it stands. */
static void mend_end(Element *document, Path path, int end, Vec2 at)
{
    const Path meridian = path_ancestor(path, DEPTH_SHAPE);
    Element *neighbour =
        child_beyond(path_find(document, meridian), path.places[DEPTH_SHAPE], end == 0 ? -1 : 1);
    if (neighbour == NULL)
        return;
    const EndFields own = end_fields(path_find(document, path), end);
    const EndFields its = end_fields(neighbour, 1 - end);
    if (own.element != NULL && its.element != NULL) {
        element_set(its.element, its.r, element_get(own.element, own.r));
        element_set(its.element, its.h, element_get(own.element, own.h));
    } else {
        set_end(document, path_to(document, meridian, neighbour), 1 - end, at);
    }
}

void chain_mend(Element *document, Path changed)
{
    const Path piece = path_ancestor(changed, DEPTH_PIECE);
    Vec2 ends[2];
    if (piece.depth < DEPTH_PIECE ||
        path_find(document, path_ancestor(piece, DEPTH_SHAPE))->kind != ELEMENT_MERIDIAN ||
        !chain_ends(document, piece, ends))
        return;
    for (int end = 0; end < 2; end++)
        mend_end(document, piece, end, ends[end]);
}

void chain_move_end(Element *document, Path piece, int end, Vec2 to)
{
    set_end(document, piece, end, to);
    mend_end(document, piece, end, to);
}

void chain_bend_arc(Element *document, Path arc, Vec2 through)
{
    Vec2 ends[2];
    if (!chain_ends(document, arc, ends))
        return;
    const Vec2 chord = vec2_sub(ends[1], ends[0]);
    const double rise = vec2_cross(vec2_sub(through, ends[0]), vec2_unit(chord));
    set_arc(path_find(document, arc), ends, 4 * atan2(2 * rise, vec2_length(chord)));
}

static Vec2 heading_at_end(const Element *document, Path meridian)
{
    g_autoptr(Scene) scene = document_evaluate(document, NULL);
    for (guint i = 0; scene != NULL && i < scene_length(scene); i++) {
        const Object *object = scene_object(scene, i);
        if (object->source != meridian.places[0])
            continue;
        const bool is_capped =
            (element_get_choice(element_child(document, object->source), "caps") & CAPS_END) &&
            meridian_length(object->meridian) > 1;
        const Piece *last =
            meridian_piece(object->meridian, meridian_length(object->meridian) - 1 - is_capped);
        return piece_tangent(last, last->range.hi);
    }
    return (Vec2){0, 1};
}

static void append_point(Element *spline, Vec2 point)
{
    Element *element = element_append(spline, ELEMENT_SPLINE_POINT);
    element_set_number(element, "r", point.x);
    element_set_number(element, "h", point.y);
}

static void set_wave(Element *curve, const Vec2 ends[2])
{
    const Vec2 run = vec2_sub(ends[1], ends[0]);
    const double numbers[] = {ends[0].x, run.x, round_step_below(vec2_length(run) / 8), ends[0].y,
                              run.y};
    char texts[G_N_ELEMENTS(numbers)][G_ASCII_DTOSTR_BUF_SIZE];
    for (size_t i = 0; i < G_N_ELEMENTS(numbers); i++)
        g_ascii_formatd(texts[i], sizeof texts[i], "%.12g", numbers[i]);
    g_autofree char *r = g_strdup_printf("%s + %s*t + %s*sin(pi*t)", texts[0], texts[1], texts[2]);
    g_autofree char *h = g_strdup_printf("%s + %s*t", texts[3], texts[4]);
    element_set(curve, "r", r);
    element_set(curve, "h", h);
    element_set(curve, "from", "0");
    element_set(curve, "to", "1");
}

static void shape_piece(Element *piece, const Vec2 ends[2], Vec2 heading)
{
    const Vec2 chord = vec2_sub(ends[1], ends[0]);
    if (piece->kind == ELEMENT_ARC)
        set_arc(piece, ends, 2 * atan2(vec2_cross(heading, chord), vec2_dot(heading, chord)));
    if (piece->kind == ELEMENT_CURVE)
        set_wave(piece, ends);
    for (int end = 0; end < 2; end++) {
        if (piece->kind == ELEMENT_SPLINE)
            append_point(piece, ends[end]);
        if (piece->kind == ELEMENT_SEGMENT) {
            element_set_number(piece, end_fields(piece, end).r, ends[end].x);
            element_set_number(piece, end_fields(piece, end).h, ends[end].y);
        }
    }
}

void chain_extend(Element *document, Path meridian, ElementKind kind, Vec2 to)
{
    Element *last = end_child(path_find(document, meridian), 1);
    const Path path = path_to(document, meridian, last);
    const Vec2 heading = heading_at_end(document, meridian);
    Vec2 ends[2];
    if (kind == ELEMENT_SPLINE && last->kind == ELEMENT_SPLINE) {
        append_point(last, to);
    } else if (chain_ends(document, path, ends)) {
        shape_piece(element_append(path_find(document, meridian), kind), (Vec2[]){ends[1], to},
                    heading);
        mend_end(document, path, 1, ends[1]);
    }
}

void chain_restart(Element *document, Path meridian, Vec2 at, double stub)
{
    Element *pieces = path_find(document, meridian);
    g_ptr_array_set_size(pieces->children, 0);
    shape_piece(element_append(pieces, ELEMENT_SEGMENT),
                (Vec2[]){vec2_step(at, at.x == 0 ? (Vec2){1, 0} : (Vec2){0, 1}, -stub), at},
                (Vec2){0, 1});
}

void chain_drop_stub(Element *document, Path meridian)
{
    g_ptr_array_remove_index(path_find(document, meridian)->children, 0);
}

Vec2 chain_suggest(const Element *document, Path meridian)
{
    Vec2 ends[2];
    if (!chain_ends(document, meridian, ends))
        return (Vec2){0, 0};
    const double step = round_step_below(MAX(vec2_distance(ends[0], ends[1]), fabs(ends[1].x)) / 4);
    return (Vec2){ends[1].x + (ends[1].x > step ? -step : step) / 4,
                  ends[1].y + copysign(step, ends[1].y - ends[0].y)};
}

/* The gap is closed by the piece before it, or else by the one after. */
void chain_remove(Element *document, Path path)
{
    const Path meridian = path_ancestor(path, DEPTH_SHAPE);
    g_ptr_array_remove_index(path_find(document, path_ancestor(path, path.depth - 1))->children,
                             path.places[path.depth - 1]);
    if (path.depth == DEPTH_POINT) {
        chain_mend(document, path);
        return;
    }
    for (int step = 1; step >= -1; step -= 2) {
        const Element *beside = child_beyond(path_find(document, meridian),
                                             (gint64)path.places[DEPTH_SHAPE] - (step > 0), step);
        if (beside != NULL)
            chain_mend(document, path_to(document, meridian, beside));
    }
}
