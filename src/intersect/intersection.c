#include "intersect/intersection.h"

#include <glib/gi18n.h>

typedef struct {
    const char *name, *title;
} KindNames;

static void branch_clear(Branch *branch)
{
    g_array_unref(branch->points);
}

Intersection *intersection_new(void)
{
    Intersection *intersection = g_new(Intersection, 1);
    *intersection = (Intersection){.branches = g_array_new(FALSE, FALSE, sizeof(Branch)),
                                   .isolated = g_array_new(FALSE, FALSE, sizeof(Vec3)),
                                   .special = g_array_new(FALSE, FALSE, sizeof(SpecialPoint)),
                                   .radii = INTERVAL_EMPTY};
    g_array_set_clear_func(intersection->branches, (GDestroyNotify)branch_clear);
    return intersection;
}

Intersection *intersection_share(const Intersection *intersection)
{
    g_array_ref(intersection->branches);
    g_array_ref(intersection->isolated);
    g_array_ref(intersection->special);
    return g_memdup2(intersection, sizeof *intersection);
}

void intersection_free(Intersection *intersection)
{
    g_array_unref(intersection->branches);
    g_array_unref(intersection->isolated);
    g_array_unref(intersection->special);
    g_free(intersection);
}

bool intersection_is_empty(const Intersection *intersection)
{
    return intersection->branches->len == 0 && intersection->isolated->len == 0;
}

guint intersection_count_special(const Intersection *intersection, SpecialKinds kinds)
{
    guint count = 0;
    for (guint i = 0; i < intersection->special->len; i++)
        count += (intersection_special(intersection, i)->kinds & kinds) != 0;
    return count;
}

const SpecialPoint *intersection_find_special(const Intersection *intersection, Vec3 vertex)
{
    for (guint i = 0; i < intersection->special->len; i++) {
        const SpecialPoint *special = intersection_special(intersection, i);
        if (special->point.x == vertex.x && special->point.y == vertex.y &&
            special->point.z == vertex.z)
            return special;
    }
    return NULL;
}

const char *method_name(Method method)
{
    static const char *const names[] = {
        [METHOD_NONE] = "none",
        [METHOD_SPHERES] = "spheres",
        [METHOD_PLANES] = "planes",
        [METHOD_COAXIAL] = "coaxial",
        [METHOD_SKEW] = "skew",
        [METHOD_SECTION] = "section",
        [METHOD_PIERCING] = "piercing",
        [METHOD_EQUATION] = "equation",
        [METHOD_PATCH] = "patch",
        [METHOD_FACES] = "faces",
        [METHOD_SUBSTITUTION] = "substitution",
        [METHOD_SUBDIVISION] = "subdivision",
        [METHOD_MARCHING] = "marching",
        [METHOD_GRID] = "grid",
    };
    return names[method];
}

bool method_is_named(const char *name)
{
    for (Method method = METHOD_SPHERES; method < N_METHODS; method++)
        if (g_str_equal(method_name(method), name))
            return true;
    return false;
}

static const KindNames *kind_names(SpecialKinds kinds)
{
    static const KindNames by_bit[] = {
        {"double", NC_("kind of point", "double")},
        {"rim", NC_("kind of point", "rim")},
        {"contour", NC_("kind of point", "contour")},
        {"tangent-sphere", NC_("kind of point", "tangent")},
        {"edge", NC_("kind of point", "edge")},
        {"tangent-plane", NC_("kind of point", "tangent")},
        {"piercing", NC_("kind of point", "piercing")},
    };
    return &by_bit[g_bit_nth_lsf(kinds, -1)];
}

const char *special_kind_name(SpecialKinds kinds)
{
    return kind_names(kinds)->name;
}

const char *special_kind_title(SpecialKinds kinds)
{
    return g_dpgettext2(NULL, "kind of point", kind_names(kinds)->title);
}

G_GNUC_PRINTF(3, 4)
static void add_sentence(GString *text, guint applies, const char *format, ...)
{
    if (!applies)
        return;
    va_list arguments;
    va_start(arguments, format);
    g_string_append(text, text->len > 0 ? " " : "");
    g_string_append_vprintf(text, format, arguments);
    va_end(arguments);
}

static char *describe_parts(const Intersection *intersection)
{
    guint closed = 0, open = 0, touching = 0;
    for (guint i = 0; i < intersection->branches->len; i++) {
        const Branch *branch = intersection_branch(intersection, i);
        touching += branch->touching;
        closed += !branch->touching && branch->closed;
        open += !branch->touching && !branch->closed;
    }
    const guint doubles = intersection_count_special(intersection, SPECIAL_DOUBLE);
    const guint isolated = intersection->isolated->len;
    GString *text = g_string_new(NULL);
    if (intersection->method == METHOD_PIERCING) {
        add_sentence(text, touching, "%s", _("The line lies in the surface."));
        add_sentence(text, isolated,
                     ngettext("%u piercing point.", "%u piercing points.", isolated), isolated);
        return g_string_free(text, FALSE);
    }
    add_sentence(text, closed, ngettext("%u closed branch.", "%u closed branches.", closed),
                 closed);
    add_sentence(text, open, ngettext("%u open branch.", "%u open branches.", open), open);
    add_sentence(text, touching,
                 ngettext("They touch along %u curve.", "They touch along %u curves.", touching),
                 touching);
    add_sentence(text, doubles, ngettext("%u double point.", "%u double points.", doubles),
                 doubles);
    add_sentence(text, isolated, ngettext("%u isolated point.", "%u isolated points.", isolated),
                 isolated);
    add_sentence(text, intersection->overlap, "%s", _("They also share an area."));
    return g_string_free(text, FALSE);
}

static char *describe_curve(const Intersection *intersection)
{
    if (intersection->method == METHOD_NONE)
        return g_strdup(intersection->refusal != NULL
                            ? intersection->refusal
                            : _("Epure does not intersect these two kinds of object."));
    if (intersection->is_incomplete)
        return g_strdup(
            _("The curve is too intricate to follow to the end; only a part was found."));
    if (intersection->overlap && intersection_is_empty(intersection))
        return g_strdup(_("The two share an area."));
    if (intersection_is_empty(intersection))
        return g_strdup(_("The objects do not meet."));
    return describe_parts(intersection);
}

char *intersection_describe(const Intersection *intersection)
{
    g_autofree char *curve = describe_curve(intersection);
    return intersection->leaves_out_bore
               ? g_strconcat(curve, " ", _("The inside of a wall is not counted."), NULL)
               : g_steal_pointer(&curve);
}
