/* A pair, solved on the board: the points of its curve, each with the moves that construct it. */
#pragma once

#include "lesson/drafting/model.h"
#include "lesson/drafting/search.h"
#include "lesson/drafting/task.h"
#include "lesson/drafting/views.h"

/* A sphere or a plane of the task's family; or else a ruling or a parallel, whose one figure is the
 * centre from which it is laid off. */
typedef struct {
    double measure;  /* NAN unless it is of the family */
    double distance; /* that is laid off for it */
    int view;        /* in which it is drawn first */
    MoveId in[MAX_VIEWS];
    MoveId twin; /* in `view`: its mirror image, if that is worked with it */
    MoveId
        first_mark; /* unless NO_MOVE, it stands for rulings that divide a base evenly from here */
} Auxiliary;

/* Where a branch passes a find. */
typedef struct {
    guint branch, chord;
    double distance; /* from the start of the chord */
    Find *find;
} Stop;

struct Solution {
    Task task;
    Views views;
    Monge monge; /* of `views` */
    Model *models[2];
    GPtrArray *finds;    /* Find */
    GArray *stops;       /* Stop, in the order of the branches */
    GArray *wishes;      /* Find: key points that are to be read off the joined curve */
    GArray *auxiliaries; /* Auxiliary */
    GArray *plots;       /* MoveId: the curves plotted for the line that is being followed */
    GArray *slices;      /* as slices_new() makes it */
    ViewSet shunned;     /* the sections of its auxiliaries cross at a glance in these */
    bool has_planes;     /* its auxiliaries are planes square to the task's normal */
    bool has_first;      /* the first of the auxiliaries was chosen to show the method */
    bool is_copy;        /* the models are the original's */
};

/* With its views and its givens, but no points yet. NULL if the views cannot be drawn. */
Solution *solution_new(const Task *task, ViewNeeds needs);
/* The same, on a copy of another's board. It must not outlive that one. */
Solution *solution_copy(const Solution *solution);
void solution_free(Solution *solution);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Solution, solution_free)

static inline Find *solution_find(const Solution *solution, guint index)
{
    return g_ptr_array_index(solution->finds, index);
}

static inline const Auxiliary *solution_auxiliary(const Solution *solution, guint index)
{
    return &g_array_index(solution->auxiliaries, Auxiliary, index);
}

/* Points nearer than this are the same to a drafter. */
static inline double solution_margin(const Solution *solution)
{
    return part_contact_width(solution->task.pair.part);
}

/* The find at a point, or NULL. */
Find *solution_locate(const Solution *solution, Vec3 point);

/* Whether a branch of the curve passes through it. */
bool solution_passes(const Solution *solution, const Find *find);
/* Frees the find at this place. */
void solution_forget(Solution *solution, guint index);

/* The solver's special point at a find, or NULL. */
const SpecialPoint *solution_special(const Solution *solution, const Find *find);

/* Whether two smooth faces touch there, so that the curve crosses itself. */
bool solution_is_double(const Solution *solution, const Find *find);

/* Whether the curve there is a straight line, or a circle that the compass draws in a view. */
bool solution_needs_no_point(const Solution *solution, Vec3 point);
bool solution_edge_holds(const Solution *solution, const ModelEdge *edge, Vec3 point);
bool solution_is_on_edge(const Solution *solution, Vec3 point);

/* A search for the point of the curve that is meant by `near`. */
Search solution_search(const Solution *solution, Vec3 near, Probe probe);
/* Keeps what a search has found, if anything. Returns whether the point is known now. */
bool solution_keep(Solution *solution, const Search *search);
