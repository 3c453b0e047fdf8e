/* A patch or a compound surface as small triangles, which decide what it hides. */
#pragma once

#include "geometry/frame.h"

#include <glib.h>
#include <stdbool.h>

/* A surface over the unit square: the first member of a struct that holds it. */
typedef struct Skin Skin;
struct Skin {
    Vec3 (*point)(const Skin *self, Vec2 at);
};

typedef struct Mesh Mesh;

/* The square is halved `depth` times each way. */
Mesh *mesh_new(const Skin *skin, guint depth);
void mesh_free(Mesh *mesh);

/* Whether the ray passes through it, apart from where it starts on the true surface. */
bool mesh_hides(const Mesh *mesh, Line ray);

/* How far along `run` the line from `from` passes through the triangle; NAN if it does not. */
double triangle_pierce(const Vec3 corners[3], Vec3 from, Vec3 run);
