#include "lesson/telling/naming.h"

#include "board/inking.h"

enum {
    NAME_PLACES = 9
};

/* A name at the very end of a line would seem to be that of a point there. Only a trace, which ends
 * in the open, is best named so. */
static const double SHARES[NAME_PLACES] = {0.75, 0.25, 0.65, 0.35, 0.85, 0.15, 0.55, 0.45, 0.5};
static const double TRACE_SHARES[NAME_PLACES] = {1, 0, 0.85, 0.15, 0.7, 0.3, 0.6, 0.4, 0.5};

/* A line that goes on into another view, as a projector, is named within its own. */
static Interval stretch_in_view(const Teller *teller, MoveId id, int view)
{
    const Result *line = &board_move(teller->monge->board, id)->result;
    const Box2 box = teller->monge->layout->panels[view].box;
    const Interval needed = board_needed(teller->monge->board, id, teller->planned);
    const Interval inside = interval_meet(
        needed, interval_meet(interval_shares_within(box.x, line->at.x, line->direction.x),
                              interval_shares_within(box.y, line->at.y, line->direction.y)));
    return inside.lo < inside.hi ? inside : needed;
}

static Vec2 place_on(const Teller *teller, MoveId id, int view, int index)
{
    const Move *move = board_move(teller->monge->board, id);
    const Result *result = &move->result;
    const double share = move->purpose == PURPOSE_AUXILIARY ? TRACE_SHARES[index] : SHARES[index];
    if (result->kind == RESULT_LINE)
        return result_point(result, interval_at(stretch_in_view(teller, id, view), share));
    if (result->kind == RESULT_CURVE)
        return g_array_index(result->path, Vec2, (guint)(share * (result->path->len - 1)));
    const bool is_whole = interval_width(result->span) >= 2 * G_PI;
    return vec2_step(result->at, vec2_polar(is_whole + interval_at(result->span, share)),
                     result->radius);
}

static void set_name(const Teller *teller, MoveId id, int view, const char *markup,
                     const Vec2 places[NAME_PLACES])
{
    const Board *board = teller->monge->board;
    const Owner owner = board_ink(board, id).owner;
    Drawing *paper = builder_paper(teller->builder, LIFE_STAGE);
    paper->view = view;
    drawing_add_label(paper, owner == OWNER_BACKGROUND ? OWNER_NONE : owner, markup, places,
                      board_is_a(board, id, RESULT_POINT) ? 1 : NAME_PLACES);
}

void teller_name(const Teller *teller, MoveId id, int view, const char *name, bool has_primes)
{
    if (id == NO_MOVE)
        return;
    Vec2 places[NAME_PLACES];
    for (int i = 0; i < NAME_PLACES; i++)
        places[i] = place_on(teller, id, view, i);
    set_name(teller, id, view,
             has_primes ? layout_name(teller->builder->layout, view, name).text
                        : symbol_markup(name, "").text,
             places);
}

void teller_name_point(const Teller *teller, MoveId id, int view, const char *name, bool has_primes)
{
    if (id == NO_MOVE)
        return;
    teller_name(teller, id, view, name, has_primes);
    drawing_add_mark(builder_paper(teller->builder, LIFE_STAGE), OWNER_NONE, MARK_DOT,
                     board_point(teller->monge->board, id));
}

void teller_name_line(const Teller *teller, const Carrier *line, int view, const char *name)
{
    const Monge *monge = teller->monge;
    const MoveId id = carrier_picture(monge, line, view);
    const Circle *circle = &line->ring.circle;
    if (line->kind != CARRIER_RING || !board_is_a(monge->board, id, RESULT_LINE)) {
        teller_name(teller, id, view, name, true);
        return;
    }
    const Vec3 across = vec3_cross(monge_toward(monge, view), circle->normal);
    Vec2 places[NAME_PLACES];
    for (int i = 0; i < NAME_PLACES; i++)
        places[i] = monge_picture(
            monge, view, vec3_step(circle->centre, across, (2 * SHARES[i] - 1) * circle->radius));
    set_name(teller, id, view, layout_name(teller->builder->layout, view, name).text, places);
}

Phrase centre_symbol(const Teller *teller, int side)
{
    return object_is_body(teller->builder->lesson->objects[1 - side])
               ? phrase_printf("O%d", side + 1)
               : phrase_printf("O");
}

Phrase centre_name(const Teller *teller, int side)
{
    return spoken_name(centre_symbol(teller, side).text);
}

void teller_name_centre(const Teller *teller, MoveId id, int view, int side)
{
    teller_name_point(teller, id, view, centre_symbol(teller, side).text, true);
}
