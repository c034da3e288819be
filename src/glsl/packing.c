#include "glsl/packing.h"

#include <stdlib.h>

// From the type's name: vec3, mat4, mat2x3. The algorithm gives mat2 two whole rows.
static packing_piece piece_of_type(const word *type) {
    const char last = type->text[type->length - 1];
    const int columns = is_digit(last) ? last - '0' : 1;
    if (!starts_with(type->text, "mat")) return (packing_piece){columns, 1};

    return (packing_piece){strcmp(type->text, "mat2") == 0 ? 4 : columns, type->text[3] - '0'};
}

static void add_pieces(gate_job *job, packing_list *list, const declaration *variable,
                       size_t most) {
    const int32_t elements = MAX_OF(variable->array_size, 1);
    gate_spend(job, variable->name->line, 1);

    if (variable->type->word->role == ROLE_TYPE) {
        packing_piece piece = piece_of_type(variable->type->word);
        piece.rows *= elements;
        list->items = gate_grow(job, list->items, &list->capacity, list->count + 1, sizeof piece);
        list->items[list->count++] = piece;
    }
    if (!variable->structure) return;

    for (int32_t element = 0; element < elements; element++) {
        const size_t count_before = list->count;
        for (const declaration *field = variable->structure->fields; field; field = field->next) {
            if (list->count <= most) add_pieces(job, list, field, most);
        }
        if (list->count == count_before) return; // it is full, or there are only samplers
    }
}

static int widest_then_tallest(const void *one, const void *other) {
    const packing_piece *a = one, *b = other;
    if (a->columns != b->columns) return a->columns > b->columns ? -1 : 1;
    return (a->rows < b->rows) - (a->rows > b->rows);
}

packing_list gate_list_pieces(gate_job *job, declared_as kind, int32_t rows) {
    packing_list list = {0};
    for (const declaration *variable = job->declarations; variable; variable = variable->next) {
        if (variable->as != kind || !variable->is_used) continue;
        add_pieces(job, &list, variable, 4 * (size_t)rows);
    }

    if (list.items) qsort(list.items, list.count, sizeof(packing_piece), widest_then_tallest);
    return list;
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
bool gate_pieces_fit(const packing_piece *pieces, size_t count, int32_t rows) {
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
