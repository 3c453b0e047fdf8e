/* The chain of pieces that sweeps a surface of revolution. */
#pragma once

#include "geometry/stretch.h"

#define MERIDIAN_ERROR (meridian_error_quark())
GQuark meridian_error_quark(void);

typedef enum {
    MERIDIAN_ERROR_GAP,
    MERIDIAN_ERROR_UNDEFINED,
    MERIDIAN_ERROR_DEGENERATE,
} MeridianError;

typedef enum {
    CAPS_NONE = 0,
    CAPS_START = 1 << 0,
    CAPS_END = 1 << 1,
    CAPS_BOTH = CAPS_START | CAPS_END,
} Caps;

/* What the surface does where a piece begins or ends. */
typedef enum {
    JOINT_SMOOTH,
    JOINT_EDGE, /* the pieces meet at an angle */
    JOINT_RIM,  /* the surface ends */
    JOINT_POLE, /* the meridian ends on the axis */
} JointKind;

typedef struct {
    GArray *pieces;      /* Piece */
    GPtrArray *formulas; /* keeps the pieces' formulas alive; NULL if they have none */
    Box2 box;
    GArray *stretches; /* Stretch, once the meridian is finished */
    GArray *bundles;   /* Bundle, likewise */
} Meridian;

Meridian *meridian_new(void);
void meridian_free(Meridian *meridian);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Meridian, meridian_free)

/* Each of these continues the chain, and fails if it would leave a gap. */
bool meridian_append(Meridian *meridian, const Piece *piece, GError **error);
/* `frame` says how the formulas' plane lies in the meridian's. */
bool meridian_append_formula(Meridian *meridian, Formula *x, Formula *y, double from, double to,
                             const Frame2 *frame, GError **error);
/* The natural cubic spline through `points` (Vec2), by chord length. */
bool meridian_append_spline(Meridian *meridian, const GArray *points, GError **error);

/* Closes ends with flat discs. A closed meridian has no ends. */
void meridian_add_caps(Meridian *meridian, Caps caps);

/* To be called when the last piece is in. */
void meridian_finish(Meridian *meridian);

/* A finished meridian of one segment or arc; NULL if that has no length. */
Meridian *meridian_of_piece(const Piece *piece);

/* A finished meridian of the pieces from `first` up to `end`. It must not outlive `whole`. */
Meridian *meridian_of_run(const Meridian *whole, guint first, guint end);

bool meridian_is_closed(const Meridian *meridian);

/* Joint `index` comes before piece `index`; the last comes after the last piece. */
JointKind meridian_joint_kind(const Meridian *meridian, guint index);
Vec2 meridian_joint(const Meridian *meridian, guint index);

static inline guint meridian_length(const Meridian *meridian)
{
    return meridian->pieces->len;
}

static inline const Piece *meridian_piece(const Meridian *meridian, guint index)
{
    return &g_array_index(meridian->pieces, Piece, index);
}
