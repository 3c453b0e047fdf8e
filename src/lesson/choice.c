#include "lesson/choice.h"

#include "intersect/solve.h"
#include "lesson/construction.h"

/* Of those that fit equally well, the first is taken. */
static const Construction *const CONSTRUCTIONS[] = {
    &CONSTRUCTION_COAXIAL, &CONSTRUCTION_PLANES,    &CONSTRUCTION_SPHERES, &CONSTRUCTION_ECCENTRIC,
    &CONSTRUCTION_RULINGS, &CONSTRUCTION_PARALLELS, &CONSTRUCTION_SECTION, &CONSTRUCTION_PIERCING,
    &CONSTRUCTION_PATCH,   &CONSTRUCTION_APICES,    &CONSTRUCTION_FACES,   &CONSTRUCTION_CONICS,
};

static const Construction *const TOPICS[] = {
    &CONSTRUCTION_SUBSTITUTION, &CONSTRUCTION_SUBDIVISION, &CONSTRUCTION_MARCHING,
    &CONSTRUCTION_GRID,         &CONSTRUCTION_COMPARISON,  &CONSTRUCTION_COMPOUND,
    &CONSTRUCTION_SHADE,        &CONSTRUCTION_TILTED,      &CONSTRUCTION_PAIRS,
};

const Construction *choice_topic(guint index)
{
    return index < G_N_ELEMENTS(TOPICS) ? TOPICS[index] : NULL;
}

static const Construction *find_topic(const char *name)
{
    for (size_t i = 0; i < G_N_ELEMENTS(TOPICS); i++)
        if (g_str_equal(TOPICS[i]->name, name))
            return TOPICS[i];
    return NULL;
}

bool choice_is_named(const char *name)
{
    for (size_t i = 0; i < G_N_ELEMENTS(CONSTRUCTIONS); i++)
        if (g_str_equal(CONSTRUCTIONS[i]->name, name))
            return true;
    return find_topic(name) != NULL;
}

static bool is_named(const Lesson *lesson, const Intersection *pair, const LessonSettings *settings)
{
    const char *a = scene_object(lesson->scene, pair->object[0])->id;
    const char *b = scene_object(lesson->scene, pair->object[1])->id;
    return (g_str_equal(a, settings->pair[0]) && g_str_equal(b, settings->pair[1])) ||
           (g_str_equal(a, settings->pair[1]) && g_str_equal(b, settings->pair[0]));
}

/* The pair that the user named, or else the first that meets. */
static guint choose_pair(const Lesson *lesson, const LessonSettings *settings)
{
    guint chosen = 0;
    for (guint i = lesson->pairs->len; i > 0; i--) {
        if (is_named(lesson, lesson_pair(lesson, i - 1), settings))
            return i - 1;
        if (!intersection_is_empty(lesson_pair(lesson, i - 1)))
            chosen = i - 1;
    }
    return chosen;
}

static Vec3 sphere_direction(SphereAxis how, Ball sphere, const Object *other)
{
    Ball other_sphere;
    const Line axis = surface_axis(&other->surface);
    if (object_is_sphere(other, &other_sphere))
        return vec3_sub(other_sphere.centre, sphere.centre);
    return how == SPHERE_MEETS ? line_offset(axis, sphere.centre) : axis.direction;
}

static bool curve_meets_flats(const Intersection *pair, const Shell *shell, double margin)
{
    for (guint i = 0; i < shell->faces->len; i++) {
        const Face *face = shell_face(shell, i);
        if (face->kind != &FACE_FLAT ||
            !directions_are_square(face->frame.z, shell->object->surface.frame.z))
            continue;
        for (guint k = 0; k < pair->branches->len; k++)
            for (guint n = 0; n < intersection_branch(pair, k)->points->len; n++)
                if (face_holds(face, branch_point(intersection_branch(pair, k), n), margin))
                    return true;
    }
    return pair->isolated->len > 0;
}

static bool meets_flats(const Lesson *lesson)
{
    for (int side = 0; side < 2; side++) {
        const Shell *shell = part_shell(lesson->part, lesson->object_index[side])->shell;
        if (shell->object->has_flats && curve_meets_flats(lesson_pair(lesson, lesson->pair), shell,
                                                          lesson->part->chord_tolerance))
            return true;
    }
    return false;
}

/* Copies the pair, the surface of revolution first, and turns each whole sphere as asked. */
static void set_objects(Lesson *lesson, const Construction *construction)
{
    const SphereAxis how = construction->sphere_axis;
    const Intersection *pair = lesson_pair(lesson, lesson->pair);
    const int lead = plan_lead(scene_object(lesson->scene, pair->object[0]),
                               scene_object(lesson->scene, pair->object[1]));
    for (int side = 0; side < 2; side++) {
        lesson->object_index[side] = pair->object[side ^ lead];
        lesson->turned[side] = *scene_object(lesson->scene, lesson->object_index[side]);
        lesson->objects[side] = &lesson->turned[side];
        lesson->has_chosen_axis[side] = false;
    }
    /* The flat ends of a partial sweep are no reason for another method. */
    if (construction->ignores_flats || !meets_flats(lesson))
        lesson->turned[0].has_flats = lesson->turned[1].has_flats = false;
    const bool meet_as_given = pair->method == METHOD_SPHERES;
    if ((how == SPHERE_MEETS && meet_as_given) || pair->method == METHOD_FACES)
        return;
    Vec3 direction = {0, 0, 0};
    for (int side = 0; side < 2 && how != SPHERE_AS_GIVEN && object_is_revolved(lesson->objects[1]);
         side++) {
        Ball sphere;
        if (!object_is_sphere(lesson->objects[side], &sphere) ||
            surface_is_partial(&lesson->objects[side]->surface))
            continue;
        if (vec3_length(direction) == 0)
            direction = vec3_unit(sphere_direction(how, sphere, lesson->objects[1 - side]));
        if (vec3_length(direction) == 0)
            direction = lesson->objects[1 - side]->surface.frame.z;
        lesson->turned[side].surface = sphere_turned(lesson->objects[side], direction);
        lesson->has_chosen_axis[side] =
            vec3_length(vec3_cross(
                direction,
                scene_object(lesson->scene, lesson->object_index[side])->surface.frame.z)) > 0;
    }
}

static void plan_construction(Lesson *lesson, const Construction *construction)
{
    set_objects(lesson, construction);
    plan_clear(&lesson->plan);
    lesson->plan = plan_for(lesson->objects[0], lesson->objects[1]);
}

/* Measures and words in a file that names no construction belong to the first in the list that
 * applies, as in version 1. */
static bool belongs_to_version_1(const LessonSettings *settings)
{
    return settings->auxiliaries->len > 0 ||
           element_find(settings->element, ELEMENT_CAPTION) != NULL;
}
static void choose_construction(Lesson *lesson, const LessonSettings *settings)
{
    Fit fits[G_N_ELEMENTS(CONSTRUCTIONS)];
    for (size_t i = 0; i < G_N_ELEMENTS(CONSTRUCTIONS); i++) {
        plan_construction(lesson, CONSTRUCTIONS[i]);
        fits[i] = CONSTRUCTIONS[i]->fit(&lesson->plan);
        if (fits[i] != FIT_NONE && lesson->earliest == NULL)
            lesson->earliest = CONSTRUCTIONS[i];
        if (fits[i] != FIT_NONE && belongs_to_version_1(settings))
            fits[i] = FIT_ON_REQUEST;
    }
    for (Fit fit = 0; fit < FIT_NONE; fit++) {
        for (size_t i = 0; i < G_N_ELEMENTS(CONSTRUCTIONS); i++) {
            if (fits[i] != fit)
                continue;
            if (lesson->n_choices == 0 ||
                g_str_equal(CONSTRUCTIONS[i]->name, settings->construction))
                lesson->construction = CONSTRUCTIONS[i];
            lesson->choices[lesson->n_choices++] = CONSTRUCTIONS[i];
        }
    }
    if (lesson->topic != NULL)
        lesson->construction = lesson->topic;
    plan_construction(lesson, lesson->construction);
}

/* The first object that the topic takes; past the last if there is none. */
static guint find_subject(const Scene *scene, const Construction *topic)
{
    guint index = 0;
    while (index < scene_length(scene) && !topic->takes(scene_object(scene, index)))
        index++;
    return index;
}

static void choose_subject(Lesson *lesson)
{
    const guint index = find_subject(lesson->scene, lesson->topic);
    for (int side = 0; side < 2 && index < scene_length(lesson->scene); side++) {
        lesson->construction = lesson->topic;
        lesson->objects[side] = scene_object(lesson->scene, index);
        lesson->object_index[side] = index;
    }
}

/* A compound surface is taught unasked if there is nothing else to teach. */
static const Construction *choose_topic(const Lesson *lesson, const char *wanted)
{
    bool has_method = false;
    for (guint i = 0; i < lesson->pairs->len; i++)
        has_method = has_method || lesson_pair(lesson, i)->method != METHOD_NONE;
    if (find_topic(wanted) == NULL && !has_method &&
        find_subject(lesson->scene, &CONSTRUCTION_COMPOUND) < scene_length(lesson->scene))
        return &CONSTRUCTION_COMPOUND;
    return find_topic(wanted);
}

/* The pair is solved again only if its objects have been changed for the lesson. */
static Intersection *solve_chosen(const Lesson *lesson, const SolveOptions *options)
{
    const bool has_lost_flats = lesson_pair(lesson, lesson->pair)->method == METHOD_FACES &&
                                lesson->plan.method != METHOD_FACES && !meets_flats(lesson);
    if (lesson->has_chosen_axis[0] || lesson->has_chosen_axis[1] || has_lost_flats)
        return solve_objects(lesson->objects[0], lesson->objects[1], options);
    return intersection_share(lesson_pair(lesson, lesson->pair));
}

static void take_up(Lesson *lesson, const SolveOptions *options)
{
    lesson->intersection = solve_chosen(lesson, options);
    const bool has_axes =
        lesson->plan.method != METHOD_NONE && lesson->plan.method != METHOD_PIERCING &&
        lesson->plan.method != METHOD_EQUATION && lesson->plan.method != METHOD_PATCH &&
        lesson->plan.method != METHOD_FACES;
    if (has_axes && lesson->plan.axes.position != AXES_SKEW)
        lesson->pencil = pencil_of(&lesson->plan.axes);
}

void choice_make(Lesson *lesson, const LessonSettings *settings, const SolveOptions *options)
{
    G_STATIC_ASSERT(G_N_ELEMENTS(CONSTRUCTIONS) <= G_N_ELEMENTS(lesson->choices));

    lesson->topic = choose_topic(lesson, settings->construction);
    const bool is_solo = lesson->topic != NULL && lesson->topic->takes != NULL;
    if (is_solo)
        choose_subject(lesson);
    if (lesson->pairs->len == 0 || is_solo) {
        lesson->intersection = intersection_new();
        return;
    }
    lesson->pair = choose_pair(lesson, settings);
    if (lesson_pair(lesson, lesson->pair)->is_incomplete && lesson->topic == NULL) {
        plan_construction(lesson, &CONSTRUCTION_NONE);
        lesson->intersection = intersection_new();
        lesson->intersection->method = lesson->plan.method;
        lesson->intersection->is_incomplete = true;
        return;
    }
    choose_construction(lesson, settings);
    take_up(lesson, options);
}

static bool may_change(const Lesson *lesson, const LessonSettings *settings)
{
    return lesson->n_choices >= 2 && lesson->construction == lesson->choices[0] &&
           lesson->choices[1]->pose != NULL && !belongs_to_version_1(settings) &&
           !g_str_equal(settings->construction, lesson->construction->name);
}

static void take_first_choice(Lesson *lesson, const SolveOptions *options)
{
    lesson->construction = lesson->choices[0];
    plan_construction(lesson, lesson->construction);
    intersection_free(lesson->intersection);
    take_up(lesson, options);
}

bool choice_put_second(Lesson *lesson, const LessonSettings *settings, const SolveOptions *options)
{
    if (!may_change(lesson, settings) || lesson->choices[1]->fit(&lesson->plan) > FIT_END_ON)
        return false;
    lesson->choices[0] = lesson->choices[1];
    lesson->choices[1] = lesson->construction;
    take_first_choice(lesson, options);
    return true;
}

bool choice_pass_on(Lesson *lesson, const LessonSettings *settings, const SolveOptions *options)
{
    if (!may_change(lesson, settings))
        return false;
    lesson->n_choices--;
    for (guint i = 0; i < lesson->n_choices; i++)
        lesson->choices[i] = lesson->choices[i + 1];
    take_first_choice(lesson, options);
    return true;
}
