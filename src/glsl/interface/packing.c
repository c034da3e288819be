// The packing of uniforms and varyings into rows of four, by GLSL ES 1.00's Appendix A.7. WebGL
// refuses what does not fit that way, even if the driver would find room.

#include <stdlib.h>

#include "glsl/interface/interface.h"

// A variable or a field of a basic type, with all the elements of its array.
typedef struct packing_piece {
    int64_t columns, rows;
} packing_piece;

typedef struct packing_list {
    packing_piece *items;
    size_t count, capacity;
} packing_list;

// The algorithm gives mat2 two whole rows, and takes other matrices as the square that holds them.
static packing_piece piece_of(const type *basic) {
    if (!is_matrix(basic)) return (packing_piece){basic->rows, 1};

    const int64_t side = MAX_OF(basic->columns, basic->rows);
    return (packing_piece){side == 2 ? 4 : side, side};
}

static void add_pieces(glsl_job *job, packing_list *list, const type *of) {
    const type *element = without_array(of);
    const uint32_t elements = of == element ? 1 : of->length;
    if (!of->scalars) return;

    if (!element->definition) {
        packing_piece piece = piece_of(element);
        piece.rows *= elements;
        list->items = glsl_grow(job, list->items, &list->capacity, list->count + 1, sizeof piece);
        list->items[list->count++] = piece;
        return;
    }

    for (uint32_t index = 0; index < elements; index++) {
        for (const symbol *field = element->definition->fields; field; field = field->next)
            add_pieces(job, list, field->type);
    }
}

static int widest_then_tallest(const void *one, const void *other) {
    const packing_piece *a = one, *b = other;
    if (a->columns != b->columns) return a->columns > b->columns ? -1 : 1;
    return (a->rows < b->rows) - (a->rows > b->rows);
}

// Wide pieces start in column 0. A pair goes to columns 2 and 3 once it fits nowhere else, and a
// single takes the fullest column that has room.
static int first_column_for(const packing_piece *piece, const int64_t free_rows[4]) {
    if (piece->columns > 2) return 0;
    if (piece->columns == 2) return piece->rows <= free_rows[0] ? 0 : 2;

    int best = 0;
    for (int column = 1; column < 4; column++) {
        const bool is_tighter =
            free_rows[column] < free_rows[best] || free_rows[best] < piece->rows;
        if (free_rows[column] >= piece->rows && is_tighter) best = column;
    }
    return best;
}

// In this order each column's free rows stay in one run, so a count describes them.
static bool pieces_fit(const packing_piece *pieces, size_t count, int32_t rows) {
    int64_t free_rows[4] = {rows, rows, rows, rows};
    for (size_t index = 0; index < count; index++) {
        const packing_piece *piece = &pieces[index];
        const int first = first_column_for(piece, free_rows);

        for (int column = first; column < first + piece->columns; column++) {
            free_rows[column] -= piece->rows;
            if (free_rows[column] < 0) return false;
        }
    }
    return true;
}

bool variables_pack(glsl_job *job, symbol_class as, int32_t rows) {
    packing_list list = {0};
    int64_t room = 4 * (int64_t)rows;
    for (const symbol *variable = job->interface; variable; variable = variable->next) {
        if (variable->as != as || !variable->is_used || is_block_instance(variable)) continue;

        room -= variable->type->scalars;
        if (room < 0) return false;
        add_pieces(job, &list, variable->type);
    }

    if (list.items) qsort(list.items, list.count, sizeof(packing_piece), widest_then_tallest);
    return pieces_fit(list.items, list.count, rows);
}
