/* Names an element by its places among its ancestors' children, which hold in every copy. */
#pragma once

#include "document/element.h"

#include <string.h>

enum {
    MAX_PATH_DEPTH = 4
};

typedef struct {
    guint depth; /* 0 is the document itself */
    guint places[MAX_PATH_DEPTH];
} Path;

#define PATH_ROOT ((Path){0})

static inline Path path_child(Path path, guint place)
{
    g_return_val_if_fail(path.depth < MAX_PATH_DEPTH, path);
    path.places[path.depth++] = place;
    return path;
}

/* The ancestor, or the element itself, that lies at `depth`. */
static inline Path path_ancestor(Path path, guint depth)
{
    Path cut = PATH_ROOT;
    while (cut.depth < MIN(depth, path.depth))
        cut = path_child(cut, path.places[cut.depth]);
    return cut;
}

static inline bool path_equal(Path a, Path b)
{
    return memcmp(&a, &b, sizeof a) == 0;
}

/* NULL if the document has no such element. */
static inline Element *path_find(const Element *document, Path path)
{
    Element *element = (Element *)document;
    for (guint i = 0; i < path.depth && element != NULL; i++)
        element =
            path.places[i] < element_count(element) ? element_child(element, path.places[i]) : NULL;
    return element;
}

/* `child` must be a child of the element at `path`. */
static inline Path path_to(const Element *document, Path path, const Element *child)
{
    guint place = 0;
    g_ptr_array_find(path_find(document, path)->children, child, &place);
    return path_child(path, place);
}
