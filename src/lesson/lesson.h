/* A construction as data: steps, what each adds to the drawing, and the points found. The window,
 * the exports and the command line all read this one list. */
#pragma once

#include "board/board.h"
#include "document/settings.h"
#include "drawing/figures.h"
#include "drawing/notation.h"
#include "drawing/sketch.h"
#include "intersect/intersection.h"
#include "intersect/options.h"
#include "intersect/pencil.h"
#include "intersect/plan.h"
#include "lesson/construction.h"
#include "lesson/drafting/solve.h"
#include "projection/sight.h"

#include <gio/gio.h>

typedef struct {
    char *id;
    char *title, *text; /* plain text; see caption_markup() */
    char *matrix;       /* lines of fixed-width text, or NULL */
    bool matrix_wraps;  /* it is only a list, whose lines may be broken anew after any dash */
    const Layout *layout;
    ViewSet views; /* those that it shows */
    Box2 extent;   /* the part of the paper that it needs */
    bool moves;
    bool is_close_up;     /* its extent leaves out parts of the objects */
    bool needs_all_views; /* so it is never that */
    bool is_in_space;     /* it is a picture of space, not a Monge drawing */
    char *note;           /* the teacher's, or NULL */
    bool is_skipped;
    double measure;        /* of the auxiliary that it works with, or NAN */
    int auxiliary;         /* which of the further auxiliaries that is, or −1 */
    GArray *made;          /* MoveId: the moves that it adds to the lesson's board, or NULL */
    const Lesson *chapter; /* the lesson that it is taken from, or NULL */
} Step;

typedef enum {
    MOTION_NONE,
    MOTION_SLIDE,  /* by `vector` */
    MOTION_TURN,   /* by `angle` about `centre` */
    MOTION_FLIP,   /* over the line through `centre` along the unit `vector` */
    MOTION_UNFOLD, /* from a picture plane in space, `angle` from upright, whose ground line has
                      `centre` */
} MotionKind;

/* On the paper. */
typedef struct {
    MotionKind kind;
    Vec2 centre, vector;
    double angle;
} Motion;

/* Items that come and go together. Each limit is the first step past it. */
typedef struct {
    Drawing *drawing;
    guint first_step, strong_until, shown_until;
    Motion motion; /* played during its first step */
    bool is_scaffolding;
    bool is_borrowed; /* the drawing is a chapter's */
} Layer;

typedef struct {
    char label[SPECIAL_LABEL_SIZE];
    Vec3 point;
    double measure; /* of the auxiliary through it, such as the sphere's radius */
    const char *kind;
    guint step; /* in which it is found */
    SeenFrom seen;
    bool is_key; /* it has a reason of its own, and is not just from an auxiliary */

    /* In a lesson that is drawn by moves: its kind in JSON, and its front view and plan. */
    const char *reason;
    MoveId pictures[2];
} LessonPoint;

enum {
    MAX_CHOICES = 16
};

/* Immutable once built, and counted. */
struct Lesson {
    Part *part;
    Scene *scene;     /* the part's */
    GPtrArray *pairs; /* as solve_scene() gives them */
    guint pair;       /* the one that is taught */

    /* That pair as the construction sees it: a surface of revolution first, and a sphere about
     * the axis that suits. The objects are NULL if there is no pair. A topic that is about
     * one object has it twice. */
    const Object *objects[2];
    guint object_index[2];
    bool has_chosen_axis[2];
    Object turned[2];
    Plan plan;
    Pencil pencil; /* if the axes lie in one plane */
    Intersection *intersection;

    const Construction *construction;
    const Construction *choices[MAX_CHOICES]; /* all that apply */
    guint n_choices;
    const Construction *earliest; /* the one of them that version 1 would take */
    const Construction *topic;    /* the further topic that is chosen, or NULL */
    const char *symbol;           /* for the measure of an auxiliary, such as “R” */

    bool shows_whole; /* the construction needs the whole objects, not a close-up */
    Layout overview;  /* shows the whole objects */
    Layout layout;    /* in which the construction is done: the same, or a close-up */
    int decimals;
    bool reflects_meridians;
    char *answer;  /* what the intersection is */
    char *summary; /* how the axes lie, and that */

    char *warning; /* of the teacher's words that no step shows; or NULL */

    Interval sweep;      /* the auxiliaries that reach the curve; empty if there are none */
    GArray *auxiliaries; /* double: the further ones, a step each */

    Drafting *drafting; /* the pair, solved on the board; NULL in a lesson that has no moves */
    GArray *chosen;     /* double: the user's own auxiliaries */
    GArray *steps;      /* Step; never empty */
    GArray *layers;     /* Layer */
    GArray *points;     /* LessonPoint, in the order found */

    /* A lesson through every pair has a chapter (Lesson) for each. That borrows its part and its
     * pairs, and knows where its steps begin among the lesson's. */
    GPtrArray *chapters;
    bool is_chapter;
    guint first_step;
};

/* With the scene's faces, but no pair and no steps yet: see compose.h. */
Lesson *lesson_new_empty(Scene *scene);
/* The same for a chapter of `lesson`, which must outlive it. */
Lesson *lesson_new_chapter(const Lesson *lesson);
Lesson *lesson_ref(Lesson *lesson);
void lesson_unref(Lesson *lesson);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Lesson, lesson_unref)

/* Whether it, or a chapter of it, is drawn by moves. */
bool lesson_has_moves(const Lesson *lesson);

/* The step with this id, or `fallback`. */
guint lesson_find_step(const Lesson *lesson, const char *id, guint fallback);

bool lesson_has_step(const Lesson *lesson, const char *id);

/* The nearest step past `from`, forward (1) or back (−1), that is not skipped; else `from`. */
guint lesson_step_beyond(const Lesson *lesson, guint from, int direction);
/* The id of the step that draws one of the further auxiliaries. */
Phrase lesson_auxiliary_id(guint index);

/* FIGURE_WITHOUT_FRAME if the lesson's cutting plane is a line in the front view or the plan, and
 * this view shows it otherwise; else nothing. */
FigureParts lesson_plane_parts(const Lesson *lesson, const View *view);
Foreground lesson_foreground(const Lesson *lesson);

/* `index` is the object's place in the scene. */
Owner lesson_owner_of(const Lesson *lesson, guint index);

/* A construction's name in files, and as the user reads it. */
const char *construction_name(const Construction *construction);
const char *construction_title(const Construction *construction);

/* A measure with its unit. */
Phrase lesson_measure_phrase(const Lesson *lesson, double measure);
double lesson_measure(const Lesson *lesson, Vec3 point);

/* Only for a lesson that has a sweep. */
AuxiliarySurface lesson_locate(const Lesson *lesson, double measure);
SolvedPair lesson_solved_pair(const Lesson *lesson);

/* An auxiliary meets whole turns of the surfaces. False if a partial sweep leaves the point out. */
bool lesson_sweeps(const Lesson *lesson, Vec3 point);

/* Every vertex of the curve (LessonPoint). */
GArray *lesson_curve_points(const Lesson *lesson);

static inline const Step *lesson_step(const Lesson *lesson, guint index)
{
    return &g_array_index(lesson->steps, Step, index);
}

static inline const Lesson *lesson_chapter(const Lesson *lesson, guint index)
{
    return g_ptr_array_index(lesson->chapters, index);
}

/* The chapter that has this step, or else the lesson itself. */
static inline const Lesson *lesson_chapter_at(const Lesson *lesson, guint step)
{
    return lesson_step(lesson, step)->chapter != NULL ? lesson_step(lesson, step)->chapter : lesson;
}

static inline Board *lesson_board(const Lesson *lesson)
{
    return lesson->drafting != NULL ? lesson->drafting->solution->monge.board : NULL;
}

static inline bool lesson_is_solo(const Lesson *lesson)
{
    return lesson->objects[0] != NULL && lesson->object_index[0] == lesson->object_index[1];
}

static inline bool lesson_has_sweep(const Lesson *lesson)
{
    return lesson->sweep.lo < lesson->sweep.hi;
}

static inline const Intersection *lesson_pair(const Lesson *lesson, guint index)
{
    return g_ptr_array_index(lesson->pairs, index);
}
