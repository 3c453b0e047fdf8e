/* Finds among many boxes those that a box or a ray meets, without trying them all. */
#pragma once

#include "geometry/box3.h"
#include "geometry/frame.h"

typedef struct BoxTree BoxTree;

/* `boxes` (Box3) must be finite. They are copied. */
BoxTree *box_tree_new(const GArray *boxes);
void box_tree_free(BoxTree *tree);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BoxTree, box_tree_free)

/* A search under way. It needs no freeing. */
typedef struct {
    const BoxTree *tree;
    guint node;
    Box3 box;
    bool is_for_ray;
    Line ray;
} BoxSearch;

static inline BoxSearch box_search_of(const BoxTree *tree, Box3 box)
{
    return (BoxSearch){.tree = tree, .box = box};
}

/* The ray goes one way from its origin. */
static inline BoxSearch box_search_along(const BoxTree *tree, Line ray)
{
    return (BoxSearch){.tree = tree, .is_for_ray = true, .ray = ray};
}

/* Gives the place in `boxes` of the next box that is met. False if none is left. */
bool box_search_next(BoxSearch *search, guint *index);
