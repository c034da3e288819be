// One walk: picking rows, and what must hold after each step.

#include "table.h"

#include <stdlib.h>
#include <unistd.h>

enum {
    SECONDS_FOR_A_STEP = 120,
    STEPS_BETWEEN_SWITCHES = 12,
    STEPS_ON_A_LEAD = 5,
    STEPS_WHILE_LOST = 40,
};

walk_state walk;
row rows[MOST_ROWS];
size_t row_count;

// SplitMix64, by Steele, Lea and Flood.
uint64_t random_bits(void) {
    uint64_t bits = walk.random += UINT64_C(0x9e3779b97f4a7c15);
    bits = (bits ^ bits >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    bits = (bits ^ bits >> 27) * UINT64_C(0x94d049bb133111eb);
    return bits ^ bits >> 31;
}

uint32_t below(uint32_t limit) {
    return (uint32_t)((random_bits() >> 32) * limit >> 32);
}

bool one_in(uint32_t times) {
    return below(times) == 0;
}

bool goes_wild(void) {
    return walk.wild && one_in(3);
}

// Sorted by name, so that a seed means the same whatever order the constructors ran in.
void add_row(row added) {
    if (row_count == MOST_ROWS) abort();

    size_t at = row_count++;
    for (; at > 0 && strcmp(rows[at - 1].name, added.name) > 0; at--) {
        rows[at] = rows[at - 1];
    }
    rows[at] = added;
}

static const row *row_named(const char *name) {
    const row *found = rows;
    while (strcmp(found->name, name) != 0) {
        found++;
    }
    return found;
}

static const row *pick_row(void) {
    if (wg_isContextLost(walk.side->gl) && one_in(STEPS_WHILE_LOST)) return row_named("restore");

    if (one_in(STEPS_ON_A_LEAD)) walk.side->leads = NULL;
    const row *led = walk.side->leads ? follow_lead(walk.side->leads) : NULL;
    if (led) return led;

    unsigned total = 0;
    for (size_t index = 0; index < row_count; index++) {
        total += rows[index].weight;
    }

    for (;;) {
        const row *picked = rows;
        for (unsigned ticket = below(total); ticket >= picked->weight; picked++) {
            ticket -= picked->weight;
        }
        if (picked->versions & walk.side->options.version || one_in(20)) return picked;
    }
}

void drain_errors(wg_context *gl) {
    while (wg_getError(gl) != WG_NO_ERROR) {
    }
}

void begin_call(void) {
    drain_errors(walk.side->gl);
    walk.reported = WG_NO_ERROR;
}

// --- What must hold ------------------------------------------------------------------------------

static void expect_audit_agrees(const side *self) {
    wg_failure why;
    if (!wg_audit(self->gl, &why)) fail_walk("The audit disagrees: %s", why.message);
}

// The error of a row that makes one call.
static wg_enum take_refusal(const row *called) {
    wg_enum error = wg_getError(walk.side->gl);
    if (error == WG_CONTEXT_LOST_WEBGL) error = wg_getError(walk.side->gl);
    if (error != walk.reported) {
        fail_walk("The error is %#x, but the sentence came with %#x.", error, walk.reported);
    }
    if (!error) return error;

    note(" -> %s", walk.sentence);
    if (wg_getError(walk.side->gl)) fail_walk("The call set a second error.");

    // An overload is named without its suffix.
    char name[64] = "";
    strncat(name, called->name, strcspn(called->name, "_"));
    if (!strstr(walk.sentence, name)) fail_walk("The sentence does not name the call.");
    return error;
}

// A call on one side must not show on the other.
static void switch_sides(void) {
    side *left = walk.side;
    walk.side = walk.other;
    walk.other = left;
    expect_unchanged(walk.side, "A call on the other context");

    // This leaves the wrong native context current for the next call, which must notice.
    expect_audit_agrees(left);
}

static void take_step(const row *called) {
    const bool was_lost = wg_isContextLost(walk.side->gl);
    walk.wild = one_in(4);
    begin_line(called->name);
    begin_call();
    (void)alarm(SECONDS_FOR_A_STEP);
    called->run(walk.side->gl);
    note(")");
    free_step_memory();

    const wg_enum error = called->covers ? WG_NO_ERROR : take_refusal(called);
    expect_audit_agrees(walk.side);
    if (error) {
        expect_unchanged(walk.side, "A refused call");
    } else {
        take_snapshot(walk.side, &walk.side->last);
    }

    if (!error && leads_after(called)) walk.side->leads = leads_after(called);

    tally *counts = &walk_journal->rows[called - rows];
    counts->tried++;
    counts->accepted += !error && !(was_lost && wg_isContextLost(walk.side->gl));
}

// These judge the state themselves, or need the host's context.
static bool needs_sight(const row *picked) {
    static const char *const names[] = {"look_around", "replace_context", "reset_by_driver",
                                        "restore", "share_with_host"};

    for (size_t index = 0; index < COUNT_OF(names); index++) {
        if (strcmp(picked->name, names[index]) == 0) return true;
    }
    return false;
}

void take_blind_step(void) {
    const row *called = pick_row();
    if (needs_sight(called)) return;

    walk.wild = one_in(4);
    note(" %s(", called->name);
    called->run(walk.side->gl);
    note(")");
    free_step_memory();
}

void run_walk(uint64_t seed, uint64_t steps) {
    walk.random = seed;
    walk.side = &walk.sides[0];
    walk.other = &walk.sides[1];

    // Any four seeds in a row have each version both headless and adopted.
    open_side(walk.side, seed % 4 == 0 ? 1 : 2, WG_NATIVE_ADOPT);
    open_side(walk.other, seed % 4 == 1 ? 1 : 2, WG_NATIVE_HEADLESS);
    take_snapshot(walk.side, &walk.side->last);
    take_snapshot(walk.other, &walk.other->last);

    for (uint64_t step = 0; step < steps; step++) {
        if (one_in(STEPS_BETWEEN_SWITCHES)) switch_sides();
        take_step(pick_row());
    }

    close_side(walk.side);
    close_side(walk.other);
}
