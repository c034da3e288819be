// The handles that a walk holds, and the bad ones that it makes of them.

#include "table.h"

// Handles of either side that no pool has any more. Most are stale; a container holds the rest.
static uint64_t retired[KIND_COUNT][16];

static const char *const kind_names[] = {
#define X(type, Name) #type,
    KIND_TABLE(X)
#undef X
};

static uint64_t wild_handle(kind of) {
    const uint64_t own = ANY_IN(walk.side->pools[of].ids);
    const pool *any_kind = &ANY_IN(walk.side->pools);
    switch (below(7)) {
    case 0: return note_argument("null"), 0;
    case 1: return note_argument("foreign"), ANY_IN(walk.other->pools[of].ids);
    case 2: return note_argument("of any kind"), ANY_IN(any_kind->ids);
    case 3: return note_argument("one bit off"), own ^ UINT64_C(1) << below(64);
    case 4: return note_argument("made up"), random_bits();
    case 5: return note_argument("of any slot"), own;
    default: return note_argument("retired"), ANY_IN(retired[of]);
    }
}

static uint64_t handle_at(kind of, unsigned slot) {
    const pool *own = &walk.side->pools[of];
    note_argument("%s %u%s", kind_names[of], slot,
                  !own->ids[slot]      ? " (null)"
                  : own->deleted[slot] ? " (deleted)"
                                       : "");
    return own->ids[slot];
}

static bool is_live(const pool *own, unsigned slot) {
    return own->ids[slot] && !own->deleted[slot];
}

// A slot that is live, or that is not, if a few tries find one.
static unsigned find_slot(kind of, unsigned first, unsigned count, bool live) {
    unsigned slot = first + below(count);
    for (int tries = 0; tries < 6 && is_live(&walk.side->pools[of], slot) != live; tries++) {
        slot = first + below(count);
    }
    return slot;
}

uint64_t a_handle(kind of, unsigned first, unsigned count) {
    return goes_wild() ? wild_handle(of) : handle_at(of, find_slot(of, first, count, !one_in(10)));
}

uint64_t a_handle_or_null(kind of, unsigned first, unsigned count) {
    return one_in(5) ? (note_argument("null"), 0) : a_handle(of, first, count);
}

uint64_t a_doomed_handle(kind of) {
    if (goes_wild()) return wild_handle(of);

    const unsigned slot = below(POOL_SIZE);
    const uint64_t id = handle_at(of, slot);
    walk.side->pools[of].deleted[slot] = true;
    return id;
}

static void delete_object(wg_context *gl, kind of, uint64_t id) {
    if (!is_webgl2() && of == KIND_query) {
        wg_deleteQueryEXT(gl, (wg_query){id});
    } else if (!is_webgl2() && of == KIND_vertex_array) {
        wg_deleteVertexArrayOES(gl, (wg_vertex_array){id});
    } else {
#define X(type, Name)                                                                              \
    if (of == KIND_##type) wg_delete##Name(gl, (wg_##type){id});
        KIND_TABLE(X)
#undef X
    }
}

void keep_handle_at(kind of, unsigned slot, uint64_t id) {
    if (!id) return;

    pool *own = &walk.side->pools[of];
    if (own->ids[slot]) {
        delete_object(walk.side->gl, of, own->ids[slot]);
        ANY_IN(retired[of]) = own->ids[slot];
        begin_call();
    }
    own->ids[slot] = id;
    own->deleted[slot] = false;
}

void keep_handle(kind of, uint64_t id) {
    const unsigned slot = find_slot(of, 0, POOL_SIZE, false);
    note_argument("into slot %u", slot);
    keep_handle_at(of, slot, id);
}

void retire_handles(side *self) {
    for (kind of = 0; of < KIND_COUNT; of++) {
        memcpy(retired[of], self->pools[of].ids, sizeof self->pools[of].ids);
        self->pools[of] = (pool){0};
    }
}
