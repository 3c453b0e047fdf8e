/* The one tolerance policy. Everything is relative to the size of the model. */
#pragma once

#include <float.h>

/* Computed positions nearer than this share of the model's size are the same: axes meet, surfaces
 * touch, radii are equal. It lies well above rounding error, and it keeps points on both surfaces
 * to 1e-8 mm in a model a few hundred millimetres across. */
#define TOLERANCE_COMPUTED 1e-11

/* What is below this share of a tolerance is rounding error. */
#define TOLERANCE_NOISE 1e-4

/* Two computations of one critical point agree to this share of the size. */
#define TOLERANCE_WELD 1e-7

/* Numbers that the user gives twice, such as the end of one piece and the start of the next,
 * may differ by this share of the size. */
#define TOLERANCE_GIVEN 1e-6

/* A wall is at least this share of its body's radius thick, well above the error of its bore. */
#define TOLERANCE_THINNEST 2e-5

/* Pieces whose tangents differ by more than this, in radians, meet at an edge. */
#define TOLERANCE_KINK 1e-4

/* Lengths lie between these, so that their fourth powers neither overflow nor vanish. */
#define SMALLEST_LENGTH 1e-9
#define LARGEST_LENGTH 1e12

/* The distance below which positions are the same, in a model of `size` whose coordinates were
 * rounded at `remoteness` from the origin. */
static inline double tolerance_for(double size, double remoteness)
{
    return TOLERANCE_COMPUTED * size + 2 * DBL_EPSILON * remoteness;
}

/* Objects that touch at a point stay within TOLERANCE_COMPUTED of each other for about its square
 * root. So two computations of a point of contact agree only to this share of the size. */
#define TOLERANCE_CONTACT 3e-5

/* The same where their curvatures agree too, and they part only as the fourth power of the
 * distance. No point of contact stands for more than this share of the size. */
#define TOLERANCE_FLAT_CONTACT 1e-3

/* What is within this share of the size of a parallel that lies on both surfaces is part of it. */
#define TOLERANCE_COMMON_PARALLEL 4e-6

/* A meridian's wiggles below this share of the size are left to the chord tolerance. */
#define TOLERANCE_WIGGLE 1e-6

/* Parameters that differ by less than this share of their magnitude are the same. */
#define TOLERANCE_PARAMETER 1e-13

/* Meridians that meet at a smaller angle than this, in radians, touch. */
#define TOLERANCE_TANGENT 1e-6

/* A curve is walked only where the surfaces cross at more than this angle, in radians. */
#define TOLERANCE_CROSSING 1e-5

/* Within this sine a view is along an axis, or square to it. */
#define TOLERANCE_VIEW 1e-7

/* Within this sine a line points at the viewer of the front view. */
#define TOLERANCE_END_ON 1e-9

/* Within this sine a piercing line is square to an axis. */
#define TOLERANCE_LEVEL 1e-10

/* A patch turns from the eye where the line of sight meets it at less than this sine. */
#define TOLERANCE_FACING 1e-4

/* Subdivision ends at this share of a curve's or a patch's size, even at a cusp. */
#define TOLERANCE_DETAIL 1e-4

/* A formula's waves are counted down to this share of its size. */
#define TOLERANCE_WAVE 1e-8

/* A slope at the end of a range is read this share of the range inside it. */
#define TOLERANCE_END 1e-9

/* An iteration ends with a step below this share of its range. Newton's step squares the error,
 * and a parabola's cubes it, so they may end sooner. */
#define TOLERANCE_LAST_STEP 1e-14
#define TOLERANCE_NEWTON_STEP 1e-7
#define TOLERANCE_PARABOLA_STEP 1e-4

/* Dividing by a sine of at least this loses no more than three digits. */
#define WELL_CONDITIONED 1e-3

/* The step of a difference quotient: as a share of a parameter's whole range, and of a small cell.
 */
#define DIFFERENCE_STEP 1e-6
#define CELL_STEP 1e-3

/* Figures on the drawing board, after a chain of moves, agree to this share of its size. */
#define TOLERANCE_BOARD 1e-9
