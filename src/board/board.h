/* The drawing board: figures on the paper, each made from earlier ones by one move of ruler, set
 * square or compass. It knows nothing of space. Lengths are in millimetres.
 *
 * A move that cannot be made gives NO_MOVE, and so does any move that is made from NO_MOVE, so a
 * construction is checked once, at its end. Asking for a move twice gives the same one. Where a
 * move has two results, `near` only says which is meant. */
#pragma once

#include "board/crossings.h"

typedef guint MoveId;

enum {
    NO_MOVE = 0,
    MOST_PARENTS = 4,
};

typedef enum {
    MOVE_GIVEN,
    MOVE_GROUND,
    MOVE_CROSS,
    MOVE_JOIN,
    MOVE_PARALLEL,
    MOVE_PERPENDICULAR,
    MOVE_CIRCLE,
    MOVE_LAY,
    MOVE_MIDDLE,
    MOVE_TURN,
    MOVE_TANGENT,
    MOVE_MIRROR,
    MOVE_CURVE,
    MOVE_READ,
} MoveKind;

/* How far a move has come. Most are only tried, and never reach the paper. */
typedef enum {
    STATE_TRIED,
    STATE_CHOSEN,
    STATE_MADE,
    STATE_LASTING, /* it stays on the paper, and is not drawn again where it is used */
} MoveState;

/* What a figure stands for, which decides how it is inked. */
typedef enum {
    PURPOSE_HELPER,
    PURPOSE_FOLD,  /* a half circle that is turned into the paper */
    PURPOSE_FIRST, /* a line of the first object */
    PURPOSE_SECOND,
    PURPOSE_AUXILIARY, /* the sphere or the plane itself */
} Purpose;

/* Whose a given is. The board only keeps the two numbers. */
typedef struct {
    guint object;
    int view;
} Source;

typedef struct {
    MoveKind kind;
    Result result;
    MoveId of[MOST_PARENTS]; /* NO_MOVE after the last */
    GArray *through;         /* MoveId: the points of a curve, instead */
    Source source;
    double sine;        /* of the angle at which a crossing's figures meet; 1 for other moves */
    bool is_ground;     /* a line square to it is a projector */
    bool is_read;       /* it depends on a curve that was drawn by eye */
    bool is_rough;      /* or on one that is given, which the board has as a polyline */
    bool ends_division; /* it divides a line in the ratio of another, which takes explaining */
    MoveState state;
    Purpose purpose;
    guint visit;               /* the last walk over the board that met it */
    Interval drawn;            /* of a line: its span, and the points that were made on it */
    MoveId last_use, next_use; /* a list of the moves whose first parent is the same */
} Move;

typedef struct {
    GArray *moves; /* Move; the first stands for NO_MOVE */
    double exact;  /* points that are nearer than this are the same */
    guint visits;
} Board;

/* `size` is about that of the drawing. */
Board *board_new(double size);
/* To try further moves on, without changing the original. */
Board *board_copy(const Board *board);
void board_free(Board *board);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Board, board_free)

MoveId board_given_point(Board *board, Source source, Vec2 at);
MoveId board_given_line(Board *board, Source source, Vec2 from, Vec2 to);
MoveId board_given_circle(Board *board, Source source, Vec2 centre, double radius);

/* It takes a reference to `path` (Vec2). */
MoveId board_given_curve(Board *board, Source source, GArray *path);

MoveId board_ground(Board *board, Vec2 from, Vec2 to);

MoveId board_cross(Board *board, MoveId first, MoveId second, Vec2 near);
MoveId board_join(Board *board, MoveId from, MoveId to);
MoveId board_parallel(Board *board, MoveId line, MoveId point);
MoveId board_perpendicular(Board *board, MoveId line, MoveId point);
MoveId board_middle(Board *board, MoveId first, MoveId second);
/* Anticlockwise, by a chosen angle in degrees. */
MoveId board_turn(Board *board, MoveId centre, MoveId point, double degrees);
MoveId board_mirror(Board *board, MoveId figure, MoveId line);
/* The point of a circle at which a tangent from `point` touches it. */
MoveId board_tangent(Board *board, MoveId point, MoveId circle, Vec2 near);

/* The radius, or the distance that is laid off from a point of a line, is that between two points.
 */
MoveId board_circle(Board *board, MoveId centre, const MoveId taken[2]);
MoveId board_lay(Board *board, MoveId point, MoveId line, const MoveId taken[2], Vec2 near);

/* The same with a length that is chosen. */
MoveId board_chosen_circle(Board *board, MoveId centre, double radius);
/* The distance is the one to the foot of `near`. */
MoveId board_chosen_lay(Board *board, MoveId point, MoveId line, Vec2 near);

/* The French curve through `points` (MoveId), which takes the course of `path` (Vec2). It takes a
 * reference to both. */
MoveId board_curve(Board *board, GArray *points, GArray *path);
/* The point of a curve that the eye judges to be meant. */
MoveId board_read(Board *board, MoveId curve, Vec2 near);

/* A line is drawn at least as far as the foot of this point. */
void board_produce(Board *board, MoveId line, Vec2 to);

static inline Move *board_move(const Board *board, MoveId id)
{
    return &g_array_index(board->moves, Move, id);
}

static inline Vec2 board_point(const Board *board, MoveId id)
{
    return board_move(board, id)->result.at;
}

static inline bool board_is_a(const Board *board, MoveId id, ResultKind kind)
{
    return id != NO_MOVE && board_move(board, id)->result.kind == kind;
}

/* The moves that this one is made from. */
const MoveId *move_parents(const Move *move, guint *count);

/* The name in JSON. */
const char *move_kind_name(MoveKind kind);
