#include "state/pixel_store.h"

#include "shadow/context.h"

// The settings that the driver holds too.
typedef struct setting {
    wg_enum name;
    feature_set needs;
    size_t offset; // in pixel_store_state
} setting;

#define SETTING(NAME, needs, field)                                                                \
    { WG_##NAME, needs, offsetof(pixel_store_state, field) }

static const setting settings[] = {
    SETTING(UNPACK_ALIGNMENT, BOTH, unpack.alignment),
    SETTING(UNPACK_ROW_LENGTH, WEBGL2, unpack.row_length),
    SETTING(UNPACK_IMAGE_HEIGHT, WEBGL2, unpack.image_height),
    SETTING(UNPACK_SKIP_PIXELS, WEBGL2, unpack.skip_pixels),
    SETTING(UNPACK_SKIP_ROWS, WEBGL2, unpack.skip_rows),
    SETTING(UNPACK_SKIP_IMAGES, WEBGL2, unpack.skip_images),
    SETTING(PACK_ALIGNMENT, BOTH, pack.alignment),
    SETTING(PACK_ROW_LENGTH, WEBGL2, pack.row_length),
    SETTING(PACK_SKIP_PIXELS, WEBGL2, pack.skip_pixels),
    SETTING(PACK_SKIP_ROWS, WEBGL2, pack.skip_rows),
};

static int32_t *value_in(pixel_store_state *state, const setting *row) {
    return (int32_t *)((char *)state + row->offset);
}

static const setting *find_setting(const wg_context *gl, wg_enum pname) {
    for (size_t index = 0; index < COUNT_OF(settings); index++) {
        if (settings[index].name == pname && has(gl, settings[index].needs)) {
            return &settings[index];
        }
    }
    return NULL;
}

static bool check_setting_value(wg_context *gl, const char *call, wg_enum pname, wg_int param) {
    const bool is_alignment = pname == WG_PACK_ALIGNMENT || pname == WG_UNPACK_ALIGNMENT;
    if (is_alignment ? param == 1 || param == 2 || param == 4 || param == 8 : param >= 0) {
        return true;
    }

    return refuse(gl, WG_INVALID_VALUE, call, "%s cannot be %d. Use %s.", NAME(pname), param,
                  is_alignment ? "1, 2, 4 or 8" : "0 or more");
}

static void set_native(wg_context *gl, const char *call, wg_enum pname, wg_int param) {
    const setting *row = find_setting(gl, pname);
    if (!row) {
        refuse_enum(gl, call, "pname", pname, "a PACK_* or UNPACK_* name of this WebGL version");
        return;
    }

    int32_t *value = value_in(&gl->pixels, row);
    if (*value == param) return;
    if (!check_setting_value(gl, call, pname, param) || !make_current(gl)) return;

    *value = param;
    gl->driver.PixelStorei(pname, param);
}

void wg_pixelStorei(wg_context *gl, wg_enum pname, wg_int param) {
    if (gl->lost) return;

    if (pname == WG_UNPACK_FLIP_Y_WEBGL) {
        gl->pixels.flip_y = param != 0;
    } else if (pname == WG_UNPACK_PREMULTIPLY_ALPHA_WEBGL) {
        gl->pixels.premultiply_alpha = param != 0;
    } else if (pname != WG_UNPACK_COLORSPACE_CONVERSION_WEBGL) {
        set_native(gl, __func__, pname, param);
    } else if (param == WG_NONE || param == WG_BROWSER_DEFAULT_WEBGL) {
        gl->pixels.colorspace_conversion = param;
    } else {
        refuse(
            gl, WG_INVALID_VALUE, __func__,
            "UNPACK_COLORSPACE_CONVERSION_WEBGL cannot be %s. Use BROWSER_DEFAULT_WEBGL or NONE.",
            NAME(param));
    }
}

// Sends either the tight value or the page's own, for each setting where the two differ.
static void switch_settings(wg_context *gl, int32_t alignment, bool to_tight) {
    pixel_store_state tight = {.pack = gl->pixels.pack, .unpack.alignment = alignment};
    for (size_t index = 0; index < COUNT_OF(settings); index++) {
        const int32_t tight_value = *value_in(&tight, &settings[index]);
        const int32_t page_value = *value_in(&gl->pixels, &settings[index]);
        if (tight_value != page_value) {
            gl->driver.PixelStorei(settings[index].name, to_tight ? tight_value : page_value);
        }
    }
}

static void switch_unpacking(wg_context *gl, bool to_tight) {
    switch_settings(gl, 1, to_tight);
    if (gl->buffers.pixel_unpack) {
        gl->driver.BindBuffer(GL_PIXEL_UNPACK_BUFFER,
                              to_tight ? 0 : native_name(gl->buffers.pixel_unpack));
    }
}

void begin_tight_unpacking(wg_context *gl) {
    switch_unpacking(gl, true);
}

void end_tight_unpacking(wg_context *gl) {
    switch_unpacking(gl, false);
}

void begin_block_unpacking(wg_context *gl) {
    switch_settings(gl, gl->pixels.unpack.alignment, true);
}

void end_block_unpacking(wg_context *gl) {
    switch_settings(gl, gl->pixels.unpack.alignment, false);
}

static bool init(wg_context *gl) {
    gl->pixels.pack.alignment = 4;
    gl->pixels.unpack.alignment = 4;
    gl->pixels.colorspace_conversion = WG_BROWSER_DEFAULT_WEBGL;
    return true;
}

static void write_back(wg_context *gl) {
    for (size_t index = 0; index < COUNT_OF(settings); index++) {
        gl->driver.PixelStorei(settings[index].name, *value_in(&gl->pixels, &settings[index]));
    }
}

const state_group pixel_store_group = {.init = init, .write_back = write_back};
