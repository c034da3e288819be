// The legal combinations of internal format, format and type, and what the driver is told for them.

#ifndef TRANSFER_H
#define TRANSFER_H

#include "formats/format.h"
#include "formats/layout.h"

typedef struct transfer {
    wg_enum internalformat;
    pixel_form form;
    wg_enum result; // the name of the image's format
    feature_set needs;
} transfer;

// The row, or NULL.
const transfer *transfer_find(feature_set enabled, wg_enum internalformat, pixel_form form);

// The first row of an internal format, or NULL.
const transfer *transfer_example(feature_set enabled, wg_enum internalformat);

// Whether any row has this format, or this type.
bool is_transfer_format(feature_set enabled, wg_enum pixel_format);
bool is_transfer_type(feature_set enabled, wg_enum type);

// A row that would define this uncompressed image.
const transfer *transfer_of_image(const image *defined);

// Whether a wg_image may be the source.
bool transfer_takes_pictures(const transfer *row);
bool internalformat_takes_pictures(wg_enum internalformat); // with any format and type

wg_enum native_internalformat(const image *defined);

// The form in which the driver takes such pixels for an image of the format `stored`.
pixel_form native_form(const format *stored, pixel_form form);

#endif
