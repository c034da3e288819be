// The packing of uniforms and varyings into rows of four, by GLSL ES 1.00's Appendix A.7. WebGL
// refuses what does not fit that way, even if the driver would find room.

#ifndef PACKING_H
#define PACKING_H

#include "glsl/declarations.h"

// A variable or a field of a built-in type, with all the elements of its array.
typedef struct packing_piece {
    int64_t columns, rows;
} packing_piece;

typedef struct packing_list {
    packing_piece *items;
    size_t count, capacity;
} packing_list;

// The pieces of the used variables of one kind, in packing order. It stops once there are more than
// `rows` rows could hold.
packing_list gate_list_pieces(gate_job *job, declared_as kind, int32_t rows);

bool gate_pieces_fit(const packing_piece *pieces, size_t count, int32_t rows);

#endif
