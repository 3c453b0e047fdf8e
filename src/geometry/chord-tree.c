#include "geometry/chord-tree.h"

#include "geometry/box-tree.h"
#include "geometry/order.h"
#include "geometry/polyline.h"
#include "geometry/tolerance.h"

enum {
    CHORDS_PER_GROUP = 8,
    MOST_MERGED = 16, /* chords that run straight on, as those of a circle seen edge on, are one */
    RECENT_CONTACTS = 4, /* a new contact is compared with so many, to keep the list short */
};

/* In widths: crowded vertices are passed over until a chord is this long, and places of one
 * polyline are neighbours, not a contact, within this length of each other. */
static const double SHORTEST_CHORD = 0.25;
static const double NEIGHBOURS = 4;

/* Chords that cross at more than this sine do not run the same way. */
static const double SAME_WAY = 0.25;

/* Times the root of the width and the size: longer than curves of any likely radius touch. */
static const double LONG_CONTACT = 8;

typedef struct {
    Vec3 from, run; /* in a picture, without their depths */
    Interval along;
    Box3 box;
    guint polyline;
} Chord;

/* Consecutive chords of one polyline. */
typedef struct {
    guint first, end;
} Group;

struct ChordTree {
    Metric metric;
    double width;
    GArray *chords, *groups;
    GArray *starts; /* guint: each polyline's first chord, and then the number of chords */
    BoxTree *boxes; /* of the groups */
};

typedef struct {
    const ChordTree *tree;
    guint own;
    bool wants_overlaps;
    GArray *contacts;
} Query;

static Vec3 flattened(const ChordTree *tree, Vec3 point)
{
    return (Vec3){point.x, point.y, tree->metric == METRIC_SPACE ? point.z : 0};
}

static bool runs_straight_on(const ChordTree *tree, const Chord *chord, Vec3 next)
{
    const Vec3 step = vec3_sub(flattened(tree, next), vec3_add(chord->from, chord->run));
    const Vec3 bend = vec3_cross(chord->run, step);
    const double ahead = vec3_dot(chord->run, step);
    return ahead > 0 && vec3_dot(bend, bend) <= TOLERANCE_GIVEN * TOLERANCE_GIVEN * ahead * ahead;
}

static void add_chords(const ChordTree *tree, const GArray *polyline, guint index, GArray *chords)
{
    const Vec3 start = polyline_point(polyline, 0);
    guint merged = 0;
    Chord chord = {flattened(tree, start), {0, 0, 0}, {0, 0}, box3_around(start, 0), index};
    for (guint i = MIN(1, polyline->len - 1); i < polyline->len; i++) {
        const Vec3 point = polyline_point(polyline, i);
        chord.along.hi +=
            metric_distance(tree->metric, polyline_point(polyline, MAX(i, 1) - 1), point);
        chord.run = vec3_sub(flattened(tree, point), chord.from);
        chord.box = box3_hull(chord.box, box3_around(point, 0));
        if (i + 1 < polyline->len &&
            (interval_width(chord.along) < SHORTEST_CHORD * tree->width ||
             (++merged < MOST_MERGED &&
              runs_straight_on(tree, &chord, polyline_point(polyline, i + 1)))))
            continue;
        merged = 0;
        g_array_append_val(chords, chord);
        chord = (Chord){flattened(tree, point),
                        {0, 0, 0},
                        interval_point(chord.along.hi),
                        box3_around(point, 0),
                        index};
    }
}

static Box3 box_of_group(const GArray *chords, Group group)
{
    Box3 box = BOX3_EMPTY;
    for (guint i = group.first; i < group.end; i++)
        box = box3_hull(box, g_array_index(chords, Chord, i).box);
    return box;
}

ChordTree *chord_tree_new(const GPtrArray *polylines, Metric metric, double width)
{
    ChordTree *tree = g_new(ChordTree, 1);
    guint count = 0;
    for (guint i = 0; i < polylines->len; i++)
        count += ((const GArray *)g_ptr_array_index(polylines, i))->len;
    *tree = (ChordTree){metric,
                        width,
                        g_array_sized_new(FALSE, FALSE, sizeof(Chord), count),
                        g_array_new(FALSE, FALSE, sizeof(Group)),
                        g_array_new(FALSE, FALSE, sizeof(guint)),
                        NULL};
    g_autoptr(GArray) boxes = g_array_new(FALSE, FALSE, sizeof(Box3));
    for (guint i = 0; i < polylines->len; i++) {
        guint first = tree->chords->len;
        g_array_append_val(tree->starts, first);
        add_chords(tree, g_ptr_array_index(polylines, i), i, tree->chords);
        for (; first < tree->chords->len; first += CHORDS_PER_GROUP) {
            const Group group = {first, MIN(first + CHORDS_PER_GROUP, tree->chords->len)};
            const Box3 box = box_of_group(tree->chords, group);
            g_array_append_val(tree->groups, group);
            g_array_append_val(boxes, box);
        }
    }
    g_array_append_val(tree->starts, tree->chords->len);
    tree->boxes = box_tree_new(boxes);
    return tree;
}

void chord_tree_free(ChordTree *tree)
{
    g_array_unref(tree->chords);
    g_array_unref(tree->groups);
    g_array_unref(tree->starts);
    box_tree_free(tree->boxes);
    g_free(tree);
}

/* The share of the chord at which it is nearest to the point. */
static double share_nearest(const Chord *chord, Vec3 point)
{
    const double square = vec3_dot(chord->run, chord->run);
    const double share =
        square > 0 ? vec3_dot(vec3_sub(point, chord->from), chord->run) / square : 0;
    return CLAMP(share, 0, 1);
}

/* A chord's offset from the line of another is `start` + share · `run`. */
typedef struct {
    Vec3 start, run;
    double least; /* the share at which it is shortest */
} Offset;

static Offset offset_from(const Chord *chord, const Chord *other, Vec3 direction)
{
    Offset offset = {vec3_reject(vec3_sub(chord->from, other->from), direction),
                     vec3_reject(chord->run, direction), 0};
    const double square = vec3_dot(offset.run, offset.run);
    if (square > 0)
        offset.least = -vec3_dot(offset.start, offset.run) / square;
    return offset;
}

static Interval shares_within(const Offset *offset, double width)
{
    const Vec3 shortest = vec3_step(offset->start, offset->run, offset->least);
    const double spare = width * width - vec3_dot(shortest, shortest);
    if (spare <= 0)
        return INTERVAL_EMPTY;
    return interval_widen(interval_point(offset->least),
                          sqrt(spare / vec3_dot(offset->run, offset->run)));
}

/* Makes one contact of two, if they are with the same polyline and adjoin. */
static bool absorb(Contact *kept, const Contact *next, double width)
{
    if (next->other != kept->other ||
        !interval_overlaps(interval_widen(kept->along, width), next->along))
        return false;
    if (next->along.lo < kept->along.lo)
        kept->diverges[0] = next->diverges[0];
    if (next->along.hi > kept->along.hi)
        kept->diverges[1] = next->diverges[1];
    kept->along = interval_hull(kept->along, next->along);
    if (next->distance < kept->distance) {
        kept->distance = next->distance;
        kept->nearest = next->nearest;
    }
    return true;
}

static void keep_contact(const Query *query, const Contact *contact)
{
    GArray *contacts = query->contacts;
    for (guint back = 1; back <= MIN(contacts->len, RECENT_CONTACTS); back++)
        if (absorb(&g_array_index(contacts, Contact, contacts->len - back), contact,
                   query->tree->width))
            return;
    g_array_append_vals(contacts, contact, 1);
}

static void add_contact(const Query *query, const Chord *chord, const Chord *other)
{
    const double width = query->tree->width;
    const Vec3 direction = vec3_unit(other->run);
    const Offset offset = offset_from(chord, other, direction);
    const double other_share =
        share_nearest(other, vec3_step(chord->from, chord->run, CLAMP(offset.least, 0, 1)));
    const Vec3 foot = vec3_step(other->from, other->run, other_share);
    const double share = share_nearest(chord, foot);
    Contact contact = {.nearest = interval_at(chord->along, share),
                       .distance = vec3_distance(foot, vec3_step(chord->from, chord->run, share)),
                       .other = other->polyline};
    if (contact.distance > width)
        return;
    if (query->wants_overlaps
            ? vec3_length(offset.run) > SAME_WAY * vec3_length(chord->run)
            : other->polyline == query->own && fabs(interval_at(other->along, other_share) -
                                                    contact.nearest) <= NEIGHBOURS * width)
        return;

    const Interval near = shares_within(&offset, width);
    const Interval beside = interval_shares_within(
        (Interval){0, vec3_length(other->run)},
        vec3_dot(vec3_sub(chord->from, other->from), direction), vec3_dot(chord->run, direction));
    Interval shares = interval_meet(interval_meet(near, beside), (Interval){0, 1});
    if (interval_width(shares) <= TOLERANCE_GIVEN && query->wants_overlaps)
        return;
    if (shares.lo > shares.hi)
        shares = interval_point(share);
    contact.along =
        (Interval){interval_at(chord->along, shares.lo), interval_at(chord->along, shares.hi)};
    contact.diverges[0] = shares.lo <= near.lo;
    contact.diverges[1] = shares.hi >= near.hi;
    keep_contact(query, &contact);
}

static Box3 box_searched(const Query *query, Box3 box)
{
    box = box3_widen(box, query->tree->width);
    if (query->tree->metric == METRIC_PICTURE)
        box.z = (Interval){query->wants_overlaps ? -INFINITY : box.z.lo, INFINITY};
    return box;
}

/* A chord meets itself and those that it goes on from and into, but is in no contact with them. */
static bool may_touch(const Query *query, const Chord *chord, const Chord *other)
{
    if (other->polyline != chord->polyline)
        return true;
    if (query->wants_overlaps && other->along.lo >= chord->along.lo)
        return false;
    return !interval_overlaps(chord->along, other->along) || vec3_dot(chord->run, other->run) < 0;
}

/* Whether the chords keep within 45° of the first, and so never come back to each other. */
static bool runs_on(const Chord *chords, guint count)
{
    for (guint i = 1; i < count; i++) {
        const double along = vec3_dot(chords[0].run, chords[i].run);
        if (!(along > 0 && 2 * along * along > vec3_dot(chords[0].run, chords[0].run) *
                                                   vec3_dot(chords[i].run, chords[i].run)))
            return false;
    }
    return true;
}

static void search_group(const Query *query, const Chord *chords, guint count)
{
    const ChordTree *tree = query->tree;
    Box3 boxes[CHORDS_PER_GROUP];
    Box3 whole = BOX3_EMPTY;
    for (guint i = 0; i < count; i++) {
        boxes[i] = box_searched(query, chords[i].box);
        whole = box3_hull(whole, boxes[i]);
    }
    BoxSearch search = box_search_of(tree->boxes, whole);
    for (guint found = 0; box_search_next(&search, &found);) {
        const Group group = g_array_index(tree->groups, Group, found);
        const Chord *others = &g_array_index(tree->chords, Chord, group.first);
        if ((query->wants_overlaps && others->polyline > query->own) ||
            (others == chords && runs_on(chords, count)))
            continue;
        for (guint k = 0; k < group.end - group.first; k++) {
            if (!box3_overlaps(whole, others[k].box))
                continue;
            for (guint i = 0; i < count; i++)
                if (box3_overlaps(boxes[i], others[k].box) &&
                    may_touch(query, &chords[i], &others[k]))
                    add_contact(query, &chords[i], &others[k]);
        }
    }
}

static int compare_contacts(gconstpointer first, gconstpointer second)
{
    const Contact *a = first;
    const Contact *b = second;
    return a->other != b->other ? compare_numbers(a->other, b->other)
                                : compare_numbers(a->along.lo, b->along.lo);
}

/* Makes one of the contacts of neighbouring chords. */
static void join_contacts(GArray *contacts, double width)
{
    g_array_sort(contacts, compare_contacts);
    guint count = MIN(contacts->len, 1);
    for (guint i = 1; i < contacts->len; i++) {
        const Contact next = g_array_index(contacts, Contact, i);
        if (!absorb(&g_array_index(contacts, Contact, count - 1), &next, width))
            g_array_index(contacts, Contact, count++) = next;
    }
    g_array_set_size(contacts, count);
}

static GArray *search(const ChordTree *tree, const GArray *polyline, guint own, bool wants_overlaps)
{
    const Query query = {tree, own, wants_overlaps, g_array_new(FALSE, FALSE, sizeof(Contact))};
    g_autoptr(GArray) chords = own != NOT_IN_TREE
                                   ? g_array_ref(tree->chords)
                                   : g_array_sized_new(FALSE, FALSE, sizeof(Chord), polyline->len);
    if (own == NOT_IN_TREE)
        add_chords(tree, polyline, own, chords);
    const Group all = own != NOT_IN_TREE ? (Group){g_array_index(tree->starts, guint, own),
                                                   g_array_index(tree->starts, guint, own + 1)}
                                         : (Group){0, chords->len};
    for (guint first = all.first; first < all.end; first += CHORDS_PER_GROUP)
        search_group(&query, &g_array_index(chords, Chord, first),
                     MIN(CHORDS_PER_GROUP, all.end - first));
    join_contacts(query.contacts, tree->width);
    return query.contacts;
}

GArray *chord_tree_contacts(const ChordTree *tree, const GArray *polyline, guint own)
{
    return search(tree, polyline, own, false);
}

GArray *chord_tree_overlaps(const ChordTree *tree, const GArray *polyline, guint own)
{
    return search(tree, polyline, own, true);
}

bool contact_is_long(const Contact *contact, double width, double size)
{
    return interval_width(contact->along) > LONG_CONTACT * sqrt(width * size);
}
