// The wg_data that carries buffer contents and pixels.

#ifndef DATA_H
#define DATA_H

#include "base/base.h"

// The bytes of one element of data; 1 for untyped data.
size_t element_bytes(wg_element element);

#endif
