// Ending a frame: showing it in the host's framebuffer, lending it, or copying it out.

#include "objects/framebuffers/internal.h"

#include "draw/own_work.h"
#include "draw/read.h"

static void end_frame(wg_context *gl) {
    if (!gl->options.preserveDrawingBuffer) drawing_buffer_discard(gl);
    glFlush();
}

// --- Presenting ----------------------------------------------------------------------------------

static GLint attachment_parameter(GLenum point, GLenum pname) {
    GLint value = 0;
    glGetFramebufferAttachmentParameteriv(GL_DRAW_FRAMEBUFFER, point, pname, &value);
    return value;
}

static bool draws_to_integers(const wg_context *gl) {
    for (int index = 0; index < gl->limits.draw_buffers; index++) {
        GLint point = GL_NONE;
        glGetIntegerv(GL_DRAW_BUFFER0 + index, &point);
        if (!point || !attachment_parameter(point, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE)) continue;

        const GLint type = attachment_parameter(point, GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE);
        if (type == GL_INT || type == GL_UNSIGNED_INT) return true;
    }
    return false;
}

// Why the native draw framebuffer cannot take a picture, or NULL.
static const char *host_framebuffer_problem(const wg_context *gl, GLuint name) {
    if (glCheckFramebufferStatus(GL_DRAW_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
        return "is incomplete, or is a window that the native context lacks";
    }

    GLint sample_buffers = 0;
    glGetIntegerv(GL_SAMPLE_BUFFERS, &sample_buffers);
    if (sample_buffers) return "is multisampled";
    return name && draws_to_integers(gl) ? "has an integer format" : NULL;
}

// Returns why the picture could not be copied, or NULL.
static const char *copy_to_host(wg_context *gl, GLuint destination, const int32_t box[4]) {
    const image *color = &gl->canvas.color.image;
    const GLuint source = drawing_buffer_resolve(gl);

    // A blit decodes sRGB, but the host wants the bytes that a display would get.
    const bool keep_encoding =
        color->format->srgb && driver_has(&gl->driver, "EXT_sRGB_write_control");
    const bool scales = box[2] != color->width || box[3] != color->height;

    begin_own_work(gl);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, source);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, destination);
    const char *problem = host_framebuffer_problem(gl, destination);
    if (!problem) {
        if (keep_encoding) glDisable(GL_FRAMEBUFFER_SRGB_EXT);
        glBlitFramebuffer(0, 0, color->width, color->height, box[0], box[1], box[0] + box[2],
                          box[1] + box[3], GL_COLOR_BUFFER_BIT, scales ? GL_LINEAR : GL_NEAREST);
        if (keep_encoding) glEnable(GL_FRAMEBUFFER_SRGB_EXT);
    }
    end_own_work(gl);
    return problem;
}

void wg_present(wg_context *gl) {
    if (!make_current(gl)) return;

    if (gl->native.kind == WG_NATIVE_ADOPT) {
        const image *color = &gl->canvas.color.image;
        const char *problem =
            copy_to_host(gl, 0, (const int32_t[]){0, 0, color->width, color->height});
        if (problem) {
            warn_host(gl, __func__,
                      "nothing was shown, because the host's framebuffer 0 %s. Ask for a window "
                      "with no samples, or use wg_present_to.",
                      problem);
        }
    }
    end_frame(gl);
    notice_reset(gl);
}

static bool check_host_box(wg_context *gl, const char *call, const int32_t box[4]) {
    if (gl->native.kind != WG_NATIVE_ADOPT) {
        return refuse(gl, WG_INVALID_OPERATION, call,
                      "only an adopted context can reach the host's framebuffers. Use "
                      "wg_take_frame.");
    }
    if (!check_size_not_negative(gl, call, box[2], box[3])) return false;

    return (box[0] <= INT32_MAX - box[2] && box[1] <= INT32_MAX - box[3]) ||
           refuse(gl, WG_INVALID_VALUE, call,
                  "the rectangle ends past the largest 32-bit integer. Use a smaller one.");
}

// Binding an unknown name would create it.
static bool check_host_framebuffer(wg_context *gl, const char *call, GLuint name) {
    const canvas_storage *own = &gl->canvas.storage;
    if (!name || (name != own->drawn && name != own->resolved && glIsFramebuffer(name)))
        return true;

    return refuse(gl, WG_INVALID_VALUE, call,
                  "native_framebuffer %u is not one of the host's. Pass 0, or a name that the host "
                  "has bound.",
                  name);
}

void wg_present_to(wg_context *gl, uint32_t native_framebuffer, wg_int x, wg_int y, wg_sizei width,
                   wg_sizei height) {
    const int32_t box[4] = {x, y, width, height};
    if (!check_host_box(gl, __func__, box) || !make_current(gl)) return;
    if (!check_host_framebuffer(gl, __func__, native_framebuffer)) return;

    const char *problem = copy_to_host(gl, native_framebuffer, box);
    if (problem) {
        refuse(gl, WG_INVALID_FRAMEBUFFER_OPERATION, __func__,
               "native_framebuffer %u %s. Pass a complete one with no samples and no integers.",
               native_framebuffer, problem);
    } else {
        end_frame(gl);
    }
    notice_reset(gl);
}

// --- Copying the picture -------------------------------------------------------------------------

// A picture texture. 0 after OUT_OF_MEMORY.
static GLuint allocate_picture(wg_context *gl, const char *call, const image *like) {
    begin_driver_allocation(gl);
    GLuint name = create_picture(like);
    texture_rebind_2d(gl);
    if (end_driver_allocation(gl, call)) return name;

    glDeleteTextures(1, &name);
    return 0;
}

static void attach_picture(GLuint name) {
    glFramebufferTexture2D(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, name, 0);
}

// Leaves the scratch framebuffer bound for drawing, with the copy attached.
static void copy_to_texture(wg_context *gl, GLuint source, GLuint name) {
    bind_scratch_framebuffer(gl);
    attach_picture(name);
    drawing_buffer_copy_from(gl, source);
}

static void flip_rows(uint8_t *pixels, size_t row_bytes, size_t height) {
    for (size_t row = 0; row < height / 2; row++) {
        uint8_t *low = pixels + row * row_bytes;
        uint8_t *high = pixels + (height - 1 - row) * row_bytes;

        uint8_t held[1024];
        for (size_t done = 0; done < row_bytes; done += sizeof held) {
            const size_t bytes = MIN_OF(sizeof held, row_bytes - done);
            memcpy(held, low + done, bytes);
            memcpy(low + done, high + done, bytes);
            memcpy(high + done, held, bytes);
        }
    }
}

bool wg_read_canvas(wg_context *gl, wg_data pixels) {
    image wanted = gl->canvas.color.image;
    const size_t row_bytes = (size_t)wanted.width * 4;
    if (!pixels.pointer || pixels.out_of_range || pixels.bytes < row_bytes * wanted.height) {
        return refuse(gl, pixels.pointer ? WG_INVALID_OPERATION : WG_INVALID_VALUE, __func__,
                      "pixels is too short for %d by %d RGBA8 pixels. Pass %zu bytes.",
                      wanted.width, wanted.height, row_bytes * wanted.height);
    }
    if (!make_current(gl)) return false;

    // A float buffer cannot be read as bytes, but it can be blitted to them.
    GLuint converted = 0;
    if (wanted.format->component_type == WG_FLOAT) {
        wanted.format = format_find(WG_RGBA8);
        converted = allocate_picture(gl, __func__, &wanted);
        if (!converted) return false;
    }

    const GLuint source = drawing_buffer_resolve(gl);
    begin_own_work(gl);
    if (converted) copy_to_texture(gl, source, converted);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, converted ? gl->framebuffers.scratch : source);
    read_tightly(gl, (pixel_box){0, 0, wanted.width, wanted.height},
                 (pixel_form){GL_RGBA, GL_UNSIGNED_BYTE}, (void *)pixels.pointer);
    if (converted) {
        attach_picture(0);
        glDeleteTextures(1, &converted);
    }
    end_own_work(gl);

    flip_rows((uint8_t *)pixels.pointer, row_bytes, wanted.height);
    return !notice_reset(gl);
}

// --- Lending -------------------------------------------------------------------------------------

static void empty_slot(frame_slot *slot) {
    if (slot->frame.fence) glDeleteSync(slot->frame.fence);
    if (slot->frame.texture) glDeleteTextures(1, &slot->frame.texture);
    *slot = (frame_slot){0};
}

void frames_drop_spares(wg_context *gl) {
    const image *color = &gl->canvas.color.image;
    for (unsigned index = 0; index < LENT_FRAME_CAP; index++) {
        frame_slot *slot = &gl->frames.slots[index];
        const bool fits = slot->format == color->format && slot->frame.width == color->width &&
                          slot->frame.height == color->height;
        if (!slot->lent && !fits) empty_slot(slot);
    }
}

// A slot that is not lent, with a texture like the picture. NULL after refusing `call`.
static frame_slot *spare_slot(wg_context *gl, const char *call) {
    frames_drop_spares(gl);

    frame_slot *empty = NULL;
    for (unsigned index = 0; index < LENT_FRAME_CAP; index++) {
        frame_slot *slot = &gl->frames.slots[index];
        if (slot->lent) continue;
        if (slot->frame.texture) return slot;
        empty = slot;
    }
    if (!empty) {
        refuse(gl, WG_INVALID_OPERATION, call,
               "%d frames are out, which is the limit. Give one back with wg_return_frame.",
               LENT_FRAME_CAP);
        return NULL;
    }

    const image *color = &gl->canvas.color.image;
    const GLuint name = allocate_picture(gl, call, color);
    if (!name) return NULL;

    empty->frame = (wg_frame){.texture = name, .width = color->width, .height = color->height};
    empty->format = color->format;
    return empty;
}

// Puts the picture in the slot: by a resolve, by a copy if it must stay, or else by a swap.
static void fill_slot(wg_context *gl, frame_slot *slot) {
    canvas_storage *storage = &gl->canvas.storage;
    const GLuint spare = slot->frame.texture;
    drawing_buffer_zero(gl, BIT(0));

    begin_own_work(gl);
    if (storage->multisampled || gl->options.preserveDrawingBuffer) {
        copy_to_texture(gl, storage->drawn, spare);
        attach_picture(0);
    } else {
        slot->frame.texture = storage->picture;
        storage->picture = spare;
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, storage->drawn);
        attach_picture(spare);
    }
    end_own_work(gl);
}

static bool fence_slot(wg_context *gl, const char *call, frame_slot *slot) {
    if (slot->frame.fence) glDeleteSync(slot->frame.fence);

    begin_driver_allocation(gl);
    slot->frame.fence = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    return end_driver_allocation(gl, call) && (slot->frame.fence || refuse_memory(gl, call));
}

bool wg_take_frame(wg_context *gl, wg_frame *frame) {
    if (!frame) return refuse(gl, WG_INVALID_VALUE, __func__, "frame is null. Pass one to fill.");

    *frame = (wg_frame){0};
    frame_slot *slot = make_current(gl) ? spare_slot(gl, __func__) : NULL;
    if (!slot) return false;

    fill_slot(gl, slot);
    if (!fence_slot(gl, __func__, slot)) {
        fill_slot(gl, slot); // a second swap gives the picture back
        empty_slot(slot);
        notice_reset(gl);
        return false;
    }

    end_frame(gl);
    if (notice_reset(gl)) return false;

    if (++gl->frames.last_serial == 0) gl->frames.last_serial = 1;
    slot->frame.serial = gl->frames.last_serial;
    slot->lent = true;
    *frame = slot->frame;
    return true;
}

static frame_slot *find_lent(wg_context *gl, const wg_frame *frame) {
    for (unsigned index = 0; frame && index < LENT_FRAME_CAP; index++) {
        frame_slot *slot = &gl->frames.slots[index];
        if (slot->lent && slot->frame.serial == frame->serial &&
            slot->frame.texture == frame->texture && slot->frame.fence == frame->fence) {
            return slot;
        }
    }
    return NULL;
}

void wg_return_frame(wg_context *gl, const wg_frame *frame, void *host_fence) {
    frame_slot *slot = find_lent(gl, frame);
    if (!slot) {
        refuse(gl, WG_INVALID_OPERATION, __func__,
               "the frame is not out. Return each frame once, to the context that lent it.");
        return;
    }

    if (!make_current(gl)) {
        // With no way to wait for the host, the texture is never drawn to again.
        slot->lent = false;
        slot->format = NULL;
        return;
    }
    if (host_fence && !glIsSync(host_fence)) {
        refuse(gl, WG_INVALID_VALUE, __func__,
               "host_fence is no GLsync that this context shares. Pass one, or NULL.");
        return;
    }

    if (host_fence) glWaitSync(host_fence, 0, GL_TIMEOUT_IGNORED);
    slot->lent = false;
    frames_drop_spares(gl);
}

bool frames_are_lent(const wg_context *gl) {
    for (unsigned index = 0; index < LENT_FRAME_CAP; index++) {
        if (gl->frames.slots[index].lent) return true;
    }
    return false;
}

void frames_free(wg_context *gl) {
    for (unsigned index = 0; index < LENT_FRAME_CAP; index++) {
        empty_slot(&gl->frames.slots[index]);
    }
}
