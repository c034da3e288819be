#include "base/data.h"

size_t element_bytes(wg_element element) {
    static const uint8_t sizes[] = {
        [WG_ELEMENT_INT16] = 2,   [WG_ELEMENT_UINT16] = 2, [WG_ELEMENT_FLOAT16] = 2,
        [WG_ELEMENT_INT32] = 4,   [WG_ELEMENT_UINT32] = 4, [WG_ELEMENT_FLOAT32] = 4,
        [WG_ELEMENT_FLOAT64] = 8, [WG_ELEMENT_INT64] = 8,  [WG_ELEMENT_UINT64] = 8,
    };
    return element < COUNT_OF(sizes) && sizes[element] ? sizes[element] : 1;
}

wg_data wg_slice(wg_data data, uint64_t offset, uint64_t length) {
    if (!data.pointer) return data;

    const size_t size = element_bytes(data.element);
    const uint64_t count = data.bytes / size;
    if (offset > count || length > count - offset) {
        data.bytes = 0;
        data.out_of_range = 1;
        return data;
    }

    data.pointer = (const char *)data.pointer + offset * size;
    data.bytes = (size_t)(length ? length : count - offset) * size;
    return data;
}
