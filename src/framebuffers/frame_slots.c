#include "framebuffers/frame_slots.h"

#include "shadow/context.h"

void empty_slot(const wg_context *gl, frame_slot *slot) {
    if (slot->frame.fence) gl->driver.DeleteSync(slot->frame.fence);
    if (slot->frame.texture) gl->driver.DeleteTextures(1, &slot->frame.texture);
    *slot = (frame_slot){0};
}

void frames_drop_spares(wg_context *gl) {
    const image *color = &gl->canvas.color.image;
    for (unsigned index = 0; index < LENT_FRAME_CAP; index++) {
        frame_slot *slot = &gl->frames.slots[index];
        const bool fits = slot->format == color->format && slot->frame.width == color->width &&
                          slot->frame.height == color->height;
        if (!slot->lent && !fits) empty_slot(gl, slot);
    }
}

bool frames_are_lent(const wg_context *gl) {
    for (unsigned index = 0; index < LENT_FRAME_CAP; index++) {
        if (gl->frames.slots[index].lent) return true;
    }
    return false;
}

void frames_free(wg_context *gl) {
    for (unsigned index = 0; index < LENT_FRAME_CAP; index++) {
        empty_slot(gl, &gl->frames.slots[index]);
    }
}
