/* What the tests share: ways to get a scene, and checks of an answer. */
#pragma once

#include "document/evaluate.h"
#include "intersect/solve.h"
#include "lesson/lesson.h"

#define CHORD_TOLERANCE 0.001
#define RESIDUAL 1e-8

#define assert_near(a, b, margin) g_assert_cmpfloat(fabs((a) - (b)), <=, (margin))
#define assert_same_point(a, b, margin) g_assert_cmpfloat(vec3_distance((a), (b)), <=, (margin))

/* g_test_init() in the user's locale. Every test is run with a decimal point and with a comma. */
void tests_init(int *argc, char ***argv);
/* The words with their numbers as this locale shows them. */
Phrase localised(const char *words);

/* `path` is from the top of the source tree. */
char *source_path(const char *path);
/* The full paths of the .epure files in a folder, in order. */
GPtrArray *source_files(const char *folder);

/* Whether data/epure.rng takes the file. */
bool file_fits_schema(const char *path);
Element *document_from_file(const char *path);
/* `body` goes inside <epure>. */
Element *document_from_text(const char *body);
Scene *scene_from_text(const char *body);
Scene *scene_from_case(const char *name);
Lesson *lesson_from_file(const char *path);

Intersection *solve_two(const Scene *scene, guint first, guint second);

double distance_to_object(const Object *object, Vec3 point);
double distance_to_answer(const Intersection *intersection, Vec3 point);
double total_length(const Intersection *intersection);

/* Vertices lie on both objects, chords stay near them, special points are vertices, and branches
 * that cross end only at rims and double points. */
void assert_well_formed(const Scene *scene, const Intersection *intersection, double residual);

/* In a folder that goes when the tests end. */
char *scratch_path(const char *name);
