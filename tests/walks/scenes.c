// Rows of several legal calls. Single calls at random would seldom build a state that can draw.

#include "table.h"

// The live object in a slot, which is made now if there is none or if `anew`.
#define OBJECT_AT(type, slot, anew, create)                                                        \
    ({                                                                                             \
        const pool *own = &walk.side->pools[KIND_##type];                                          \
        const unsigned at = slot;                                                                  \
        if ((anew) || !own->ids[at] || own->deleted[at]) {                                         \
            keep_handle_at(KIND_##type, at, (create).id);                                          \
        }                                                                                          \
        (wg_##type){own->ids[at]};                                                                 \
    })

#define SCENE(weight, versions, name) ROW(weight, versions, name, "")

static void bind_new_buffer(wg_context *gl, wg_enum target, unsigned slot, wg_data data) {
    wg_bindBuffer(gl, target, OBJECT_AT(buffer, slot, true, wg_createBuffer(gl)));
    wg_bufferData(gl, target, data, WG_STATIC_DRAW);
}

static wg_buffer other_buffer(wg_context *gl, wg_enum target, unsigned index) {
    bind_new_buffer(gl, target, OTHER_BUFFERS + index, wg_bytes(step_memory(2048), 2048));
    return (wg_buffer){walk.side->pools[KIND_buffer].ids[OTHER_BUFFERS + index]};
}

// Undoes the settings that refuse every upload and read.
SCENE(15, BOTH, plain_pixel_transfers) {
    static const wg_enum settings[] = {
        WG_UNPACK_ROW_LENGTH,   WG_UNPACK_IMAGE_HEIGHT,
        WG_UNPACK_SKIP_PIXELS,  WG_UNPACK_SKIP_ROWS,
        WG_UNPACK_SKIP_IMAGES,  WG_PACK_ROW_LENGTH,
        WG_PACK_SKIP_PIXELS,    WG_PACK_SKIP_ROWS,
        WG_UNPACK_FLIP_Y_WEBGL, WG_UNPACK_PREMULTIPLY_ALPHA_WEBGL,
    };
    for (size_t index = 0; index < COUNT_OF(settings); index++) {
        wg_pixelStorei(gl, settings[index], 0);
    }
    wg_bindBuffer(gl, WG_PIXEL_PACK_BUFFER, WG_NULL(wg_buffer));
    wg_bindBuffer(gl, WG_PIXEL_UNPACK_BUFFER, WG_NULL(wg_buffer));
}

SCENE(8, V2, filled_buffers) {
    static const wg_enum targets[] = {WG_COPY_READ_BUFFER, WG_COPY_WRITE_BUFFER, WG_UNIFORM_BUFFER,
                                      WG_TRANSFORM_FEEDBACK_BUFFER};
    for (unsigned index = 0; index < COUNT_OF(targets); index++) {
        other_buffer(gl, targets[index], index);
    }
}

SCENE(8, BOTH, new_queries) {
    for (unsigned slot = 0; slot < POOL_SIZE; slot++) {
        OBJECT_AT(query, slot, true, (is_webgl2() ? wg_createQuery : wg_createQueryEXT)(gl));
    }
}

static void attach_new_shader(wg_context *gl, wg_program program, wg_enum type,
                              const char *source) {
    const unsigned slot = (type == WG_FRAGMENT_SHADER) * POOL_SIZE / 2 + below(POOL_SIZE / 2);
    const wg_shader shader = OBJECT_AT(shader, slot, true, wg_createShader(gl, type));
    wg_shaderSource(gl, shader, source);
    wg_compileShader(gl, shader);
    wg_attachShader(gl, program, shader);
}

static wg_program new_program(wg_context *gl) {
    const shader_pair *pair = any_shader_pair();
    const wg_program program = OBJECT_AT(program, below(POOL_SIZE), true, wg_createProgram(gl));
    attach_new_shader(gl, program, WG_VERTEX_SHADER, pair->vertex);
    attach_new_shader(gl, program, WG_FRAGMENT_SHADER, pair->fragment);
    for (wg_uint index = 0; index < COUNT_OF(attribute_names); index++) {
        wg_bindAttribLocation(gl, program, index, attribute_names[index]);
    }

    const wg_enum mode = ANY(WG_INTERLEAVED_ATTRIBS, WG_SEPARATE_ATTRIBS);
    wg_transformFeedbackVaryings(gl, program, varying_names, ANY(0, 1, 2, 2), mode);
    wg_linkProgram(gl, program);
    if (!wg_getProgramParameter(gl, program, WG_LINK_STATUS).u && !wg_isContextLost(gl)) {
        fail_walk("A good program did not link: %s", wg_getProgramInfoLog(gl, program));
    }
    return program;
}

static void use_linked_program(wg_context *gl) {
    wg_program program = {ANY_IN(walk.side->pools[KIND_program].ids)};
    const bool usable = wg_getProgramParameter(gl, program, WG_LINK_STATUS).u &&
                        !wg_getProgramParameter(gl, program, WG_DELETE_STATUS).u;
    if (!usable) program = new_program(gl);

    wg_useProgram(gl, program);
    for (wg_int unit = 0; unit < (wg_int)COUNT_OF(sampler_names); unit++) {
        wg_uniform1i(gl, wg_getUniformLocation(gl, program, sampler_names[unit]), unit);
    }
    wg_uniformBlockBinding(gl, program, 0, 0);
    if (is_webgl2())
        wg_bindBufferBase(gl, WG_UNIFORM_BUFFER, 0, other_buffer(gl, WG_UNIFORM_BUFFER, 2));
}

static void feed_attributes(wg_context *gl) {
    static const float corners[64] = {-1, -1, 0, 1, 3, -1, 0, 1, -1, 3, 0, 1, 1, 1, 0, 1};
    static const uint32_t indices[16] = {0, 1, 2, 3, 2, 1, 0, 3};

    bind_new_buffer(gl, WG_ELEMENT_ARRAY_BUFFER, INDEX_BUFFERS + below(2),
                    wg_bytes(indices, sizeof indices));
    bind_new_buffer(gl, WG_ARRAY_BUFFER, VERTEX_BUFFERS + below(2),
                    wg_bytes(corners, sizeof corners));
    for (wg_uint index = 0; index < 16; index++) {
        (index < 3 ? wg_enableVertexAttribArray : wg_disableVertexAttribArray)(gl, index);
        wg_vertexAttribPointer(gl, index, 4, WG_FLOAT, false, 0, 0);
    }
    wg_vertexAttribIPointer(gl, 2, 4, WG_INT, 0, 0);
    (is_webgl2() ? wg_vertexAttribDivisor : wg_vertexAttribDivisorANGLE)(gl, 0, 0);
}

static void agree_on_fragment_state(wg_context *gl) {
    wg_stencilFunc(gl, WG_ALWAYS, 1, 0xff);
    wg_stencilMask(gl, 0xff);
    if (one_in(2)) wg_blendFunc(gl, WG_ONE, WG_ONE);
    if (one_in(2)) wg_disable(gl, WG_BLEND);
    if (one_in(2)) wg_disable(gl, WG_RASTERIZER_DISCARD);
}

static wg_texture bind_new_texture(wg_context *gl, unsigned target_index) {
    const unsigned slot = target_index * TEXTURES_FOR_EACH_TARGET + below(TEXTURES_FOR_EACH_TARGET);
    const wg_texture texture = OBJECT_AT(texture, slot, true, wg_createTexture(gl));
    wg_bindTexture(gl, texture_targets[target_index], texture);
    return texture;
}

// The same, 8 by 8 and complete.
static wg_texture new_texture(wg_context *gl, unsigned target_index, wg_enum sized_format) {
    const wg_texture texture = bind_new_texture(gl, target_index);
    const wg_enum target = texture_targets[target_index];
    const bool is_3d = target == WG_TEXTURE_3D || target == WG_TEXTURE_2D_ARRAY;
    const bool is_cube = target == WG_TEXTURE_CUBE_MAP;

    if (is_3d) {
        wg_texStorage3D(gl, target, ANY(1, 4), sized_format, 8, 8, 4);
    } else if (sized_format != WG_RGBA8) {
        wg_texStorage2D(gl, target, ANY(1, 4), sized_format, 8, 8);
    }
    for (wg_enum face = 0; !is_3d && sized_format == WG_RGBA8 && face < (is_cube ? 6 : 1); face++) {
        wg_texImage2D(gl, is_cube ? WG_TEXTURE_CUBE_MAP_POSITIVE_X + face : target, 0, WG_RGBA, 8,
                      8, 0, WG_RGBA, WG_UNSIGNED_BYTE, WG_NULL(wg_data));
    }
    wg_texParameteri(gl, target, WG_TEXTURE_MIN_FILTER, WG_NEAREST);
    wg_texParameteri(gl, target, WG_TEXTURE_MAG_FILTER, WG_NEAREST);
    return texture;
}

SCENE(30, BOTH, complete_textures) {
    run_plain_pixel_transfers(gl);
    for (unsigned unit = 0; unit < (is_webgl2() ? 4 : 2); unit++) {
        wg_activeTexture(gl, WG_TEXTURE0 + unit);
        new_texture(gl, unit, WG_RGBA8);
    }
    if (is_webgl2() && one_in(2)) {
        const bool shadow = one_in(2);
        wg_activeTexture(gl, shadow ? WG_TEXTURE4 : WG_TEXTURE5);
        new_texture(gl, 0, shadow ? WG_DEPTH_COMPONENT16 : WG_RGBA8UI);
        wg_texParameteri(gl, WG_TEXTURE_2D, WG_TEXTURE_COMPARE_MODE, WG_COMPARE_REF_TO_TEXTURE);
    }

    wg_activeTexture(gl, WG_TEXTURE0);
    for (unsigned index = 0; index < COUNT_OF(texture_targets); index++) {
        const uint64_t *ids =
            &walk.side->pools[KIND_texture].ids[(size_t)index * TEXTURES_FOR_EACH_TARGET];
        wg_bindTexture(gl, texture_targets[index],
                       (wg_texture){ids[below(TEXTURES_FOR_EACH_TARGET)]});
    }
}

SCENE(30, BOTH, empty_textures) {
    run_plain_pixel_transfers(gl);
    for (unsigned index = 0; index < COUNT_OF(texture_targets); index++) {
        bind_new_texture(gl, index);
    }
}

static void bind_pixel_buffers(wg_context *gl) {
    wg_bindBuffer(gl, WG_PIXEL_PACK_BUFFER, other_buffer(gl, WG_PIXEL_UNPACK_BUFFER, 3));
}

SCENE(15, V2, pixel_buffers) {
    (one_in(2) ? run_empty_textures : run_complete_textures)(gl);
    bind_pixel_buffers(gl);
}

SCENE(16, BOTH, compressed_textures) {
    const block_format *blocks = choose_block_format();
    const size_t bytes = 4 * (size_t)blocks->block_bytes;
    run_empty_textures(gl);
    wg_compressedTexImage2D(gl, WG_TEXTURE_2D, 0, blocks->name, 8, 8, 0,
                            wg_bytes(step_memory(bytes), bytes));
    wg_texStorage3D(gl, WG_TEXTURE_2D_ARRAY, 2, blocks->name, 8, 8, 4);
    if (one_in(3)) bind_pixel_buffers(gl);
}

static void attach_new_renderbuffer(wg_context *gl, wg_enum attachment, unsigned slot,
                                    wg_sizei samples, wg_enum format) {
    const wg_renderbuffer renderbuffer =
        OBJECT_AT(renderbuffer, slot, true, wg_createRenderbuffer(gl));
    wg_bindRenderbuffer(gl, WG_RENDERBUFFER, renderbuffer);
    wg_renderbufferStorage(gl, WG_RENDERBUFFER, format, 8, 8);
    if (samples) wg_renderbufferStorageMultisample(gl, WG_RENDERBUFFER, samples, format, 8, 8);
    wg_framebufferRenderbuffer(gl, WG_FRAMEBUFFER, attachment, WG_RENDERBUFFER, renderbuffer);
}

SCENE(30, BOTH, complete_framebuffer) {
    const wg_sizei samples = is_webgl2() && one_in(5) ? 4 : 0;
    const wg_enum format =
        is_webgl2() ? ANY(WG_RGBA8, WG_RGBA8, WG_RGB565, WG_RGBA8UI, WG_RGBA16F, WG_RGBA32F)
                    : WG_RGBA8;
    run_plain_pixel_transfers(gl);
    wg_bindFramebuffer(gl, WG_FRAMEBUFFER,
                       OBJECT_AT(framebuffer, below(POOL_SIZE), true, wg_createFramebuffer(gl)));

    if (samples || one_in(3)) {
        attach_new_renderbuffer(gl, WG_COLOR_ATTACHMENT0, below(3), samples,
                                is_webgl2() ? format : WG_RGBA4);
    } else {
        wg_framebufferTexture2D(gl, WG_FRAMEBUFFER, WG_COLOR_ATTACHMENT0, WG_TEXTURE_2D,
                                new_texture(gl, 0, format), 0);
        if (!one_in(3)) wg_bindTexture(gl, WG_TEXTURE_2D, WG_NULL(wg_texture));
    }

    if (is_webgl2() && one_in(2)) {
        attach_new_renderbuffer(gl, WG_COLOR_ATTACHMENT1, 3 + below(2), samples, WG_RGBA8);
        wg_drawBuffers(gl, (const wg_enum[]){WG_COLOR_ATTACHMENT0, WG_COLOR_ATTACHMENT1}, 2);
    }
    if (one_in(2)) {
        attach_new_renderbuffer(gl, WG_DEPTH_STENCIL_ATTACHMENT, 5 + below(3), samples,
                                is_webgl2() ? WG_DEPTH24_STENCIL8 : WG_DEPTH_STENCIL);
    }
}

SCENE(15, V2, two_framebuffers) {
    run_complete_framebuffer(gl);
    const wg_framebuffer first = wg_getParameter(gl, WG_FRAMEBUFFER_BINDING).framebuffer;
    run_complete_framebuffer(gl);
    wg_bindFramebuffer(gl, ANY(WG_READ_FRAMEBUFFER, WG_DRAW_FRAMEBUFFER),
                       one_in(2) ? first : WG_NULL(wg_framebuffer));
}

SCENE(90, BOTH, ready_to_draw) {
    wg_endTransformFeedback(gl);
    use_linked_program(gl);
    feed_attributes(gl);
    agree_on_fragment_state(gl);

    // A draw with no vertices checks the state and draws nothing.
    begin_call();
    wg_drawArrays(gl, WG_POINTS, 0, 0);
    if (walk.reported) wg_bindFramebuffer(gl, WG_FRAMEBUFFER, WG_NULL(wg_framebuffer));
}

SCENE(35, V2, running_feedback) {
    run_ready_to_draw(gl);
    for (unsigned index = 0; index < 4; index++) {
        const wg_enum target = WG_TRANSFORM_FEEDBACK_BUFFER;
        wg_bindBufferBase(gl, target, index,
                          index < 2 ? other_buffer(gl, target, index) : WG_NULL(wg_buffer));
    }
    wg_beginTransformFeedback(gl, ANY(WG_POINTS, WG_TRIANGLES));
}
