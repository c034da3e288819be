// The workloads through webgles.

#include <webgles/webgles.h>

#include "bench.h"

static wg_context *canvas;
static wg_framebuffer image_framebuffer;

static void attach_shader(wg_context *gl, wg_program program, wg_enum type, const char *source) {
    const wg_shader shader = wg_createShader(gl, type);
    wg_shaderSource(gl, shader, source);
    wg_compileShader(gl, shader);
    wg_attachShader(gl, program, shader);
}

wg_context *create_scene(void) {
    wg_options options = wg_default_options();
    options.width = options.height = CANVAS_SIZE;
    options.depth = options.antialias = false;

    wg_failure why;
    wg_context *gl = wg_create(&options, &why);
    insist(gl, why.message);
    insist(wg_getExtension(gl, "OES_draw_buffers_indexed"), "there is no indexed blending");

    const wg_program program = wg_createProgram(gl);
    attach_shader(gl, program, WG_VERTEX_SHADER, VERTEX_SHADER);
    attach_shader(gl, program, WG_FRAGMENT_SHADER, FRAGMENT_SHADER);
    wg_linkProgram(gl, program);
    wg_useProgram(gl, program);

    wg_bindBuffer(gl, WG_ARRAY_BUFFER, wg_createBuffer(gl));
    wg_bufferData(gl, WG_ARRAY_BUFFER, wg_bytes(CORNERS, sizeof CORNERS), WG_STATIC_DRAW);
    wg_vertexAttribPointer(gl, 0, 2, WG_FLOAT, false, 0, 0);
    wg_enableVertexAttribArray(gl, 0);
    wg_enable(gl, WG_BLEND);
    return gl;
}

static void upload(wg_context *gl) {
    wg_texImage2D(gl, WG_TEXTURE_2D, 0, WG_RGBA8, IMAGE_SIZE, IMAGE_SIZE, 0, WG_RGBA,
                  WG_UNSIGNED_BYTE, wg_bytes(test_image(), IMAGE_BYTES));
}

static void move_pixels(wg_context *gl, workload work, int count) {
    if (!image_framebuffer.id) {
        const wg_texture texture = wg_createTexture(gl);
        wg_bindTexture(gl, WG_TEXTURE_2D, texture);
        upload(gl);
        image_framebuffer = wg_createFramebuffer(gl);
        wg_bindFramebuffer(gl, WG_READ_FRAMEBUFFER, image_framebuffer);
        wg_framebufferTexture2D(gl, WG_READ_FRAMEBUFFER, WG_COLOR_ATTACHMENT0, WG_TEXTURE_2D,
                                texture, 0);

        // Uploads go to another texture, so that each read returns the image unchanged.
        wg_bindTexture(gl, WG_TEXTURE_2D, wg_createTexture(gl));
    }

    wg_pixelStorei(gl, WG_UNPACK_FLIP_Y_WEBGL, work == CONVERTED_UPLOAD);
    wg_pixelStorei(gl, WG_UNPACK_PREMULTIPLY_ALPHA_WEBGL, work == CONVERTED_UPLOAD);
    for (int step = 0; step < count; step++) {
        if (work != READ) {
            upload(gl);
            continue;
        }
        wg_readPixels(gl, 0, 0, IMAGE_SIZE, IMAGE_SIZE, WG_RGBA, WG_UNSIGNED_BYTE,
                      wg_bytes(test_image(), IMAGE_BYTES));
    }
}

static void run(contender *self, workload work, int count) {
    (void)self;
    wg_context *gl = canvas;

    switch (work) {
    case INDEXED_QUERY: REPEAT(sink = wg_getIndexedParameter(gl, WG_BLEND_SRC_RGB, step & 3).u);
    case QUERY: REPEAT(sink = wg_getParameter(gl, step & 1 ? WG_BLEND_SRC_RGB : WG_STENCIL_FUNC).u);
    case REPEATED_SETTER: REPEAT(wg_blendFuncSeparateiOES(gl, 1, WG_SRC_ALPHA, WG_ONE, 0, 1));
    case CHANGED_SETTER: REPEAT(wg_blendFuncSeparateiOES(gl, 1, WG_SRC_ALPHA, step & 1, 0, 1));
    case DRAW: REPEAT(wg_drawArrays(gl, WG_TRIANGLES, 0, 3));
    case CHANGE_AND_DRAW:
        REPEAT(wg_blendFuncSeparateiOES(gl, 0, WG_SRC_ALPHA, step & 1, 0, 1);
               wg_drawArrays(gl, WG_TRIANGLES, 0, 3));
    default: move_pixels(gl, work, count);
    }

    wg_finish(gl);
    insist(wg_getError(gl) == WG_NO_ERROR, "webgles refused a call");
}

static bool draw_first_pixel(contender *self) {
    (void)self;
    uint8_t pixel[4] = {0};
    wg_clear(canvas, WG_COLOR_BUFFER_BIT);
    wg_drawArrays(canvas, WG_TRIANGLES, 3, 3);
    wg_readPixels(canvas, 0, 0, 1, 1, WG_RGBA, WG_UNSIGNED_BYTE, wg_bytes(pixel, sizeof pixel));
    return pixel[1] == 255;
}

static void enter(contender *self) {
    (void)self;
    insist(wg_acquire(canvas), "the context is lost");
}

static void leave(contender *self) {
    (void)self;
    wg_release(canvas);
}

contender *open_webgles(void) {
    static contender self = {"webgles", enter, leave, run, draw_first_pixel};
    canvas = create_scene();
    return &self;
}

wg_device chosen_device(void) {
    wg_failure why;
    wg_context *gl = wg_create(NULL, &why);
    insist(gl, why.message);

    wg_device device;
    wg_get_device(gl, &device);
    wg_destroy(gl);
    return device;
}
