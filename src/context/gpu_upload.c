// A draw writes the picture into an RGBA8 stage: cut, flipped, and with its alpha as the page wants
// it. A copy takes that into most textures. For the others the draw writes the very bytes that
// texSubImage takes, four to a texel, and they go through a pixel buffer.

#include "context/gpu_upload.h"

#include "context/lifecycle.h"
#include "context/picture.h"
#include "formats/transfer.h"
#include "glsl/compiler.h"
#include "queries/query.h"
#include "state/own_work.h"
#include "textures/texture.h"
#include "textures/writing.h"

enum {
    TILE_SIDE = 512 // as floats, a row of it is 2,048 texels, which every device can draw
};

// --- The program ---------------------------------------------------------------------------------

// The values of one uniform, an array of ivec4.
typedef struct plan {
    GLint x, y, row_step, alpha_step;
    GLint channels, value_bytes, is_packed, is_srgb;
    GLint places[4];
} plan;

static const char VERTEX_SHADER[] =
    "#version 300 es\n"
    "void main() { gl_Position = vec4(vec2(gl_VertexID & 1, gl_VertexID / 2) * 4. - 1., 0, 1); }";

static const char FRAGMENT_SHADER[] =
    "#version 300 es\n"
    "precision highp float; precision highp int;\n"
    "uniform highp sampler2D picture; uniform ivec4 plan[3]; out vec4 bytes;\n"
    "vec4 pixel(int x) {\n"
    "  ivec2 at = plan[0].xy + ivec2(x, int(gl_FragCoord.y) * plan[0].z);\n"
    "  vec4 c = texelFetch(picture, min(at, textureSize(picture, 0) - 1), 0);\n"
    "  if (plan[1].w == 1) c.rgb = mix(1.055 * pow(c.rgb, vec3(1. / 2.4)) - .055, 12.92 * c.rgb,\n"
    "                                  lessThan(c.rgb, vec3(.0031308)));\n"
    "  if (plan[0].w == 1) c.rgb *= c.a;\n"
    "  if (plan[0].w == 2 && c.a > 0.) c.rgb /= c.a;\n"
    "  return c;\n"
    "}\n"
    "float value(int at) { return pixel(at / plan[1].x)[plan[2][at % plan[1].x]]; }\n"
    "void main() {\n"
    "  int x = int(gl_FragCoord.x);\n"
    "  if (plan[1].y > 1) {\n"
    "    uvec4 c = uvec4(clamp(pixel(x), 0., 1.) * vec4(1023, 1023, 1023, 3) + .5);\n"
    "    uint word = plan[1].z == 1 ? c.r | c.g << 10 | c.b << 20 | c.a << 30\n"
    "                               : floatBitsToUint(value(x));\n"
    "    bytes = vec4(uvec4(word) >> uvec4(0, 8, 16, 24) & 255u) / 255.;\n"
    "  } else if (plan[1].x == 4) {\n"
    "    bytes = pixel(x);\n"
    "  } else {\n"
    "    for (int i = 0; i < 4; i++) bytes[i] = value(4 * x + i);\n"
    "  }\n"
    "}";

_Static_assert(ALPHA_MULTIPLY == 1 && ALPHA_DIVIDE == 2, "the shader spells these as numbers");

static bool attach_shader(wg_context *gl, GLuint uploader, wg_enum stage, const char *source) {
    const glsl_settings settings = {stage, WEBGL2, &gl->limits, gl->driver.quirks};
    glsl_shader compiled;
    if (!glsl_compile(&settings, source, strlen(source), &compiled)) return false;

    const GLuint shader = gl->driver.CreateShader(stage);
    gl->driver.ShaderSource(shader, 1, &compiled.text, NULL);
    gl->driver.CompileShader(shader);
    gl->driver.AttachShader(uploader, shader);
    gl->driver.DeleteShader(shader);
    glsl_shader_free(&compiled);
    return true;
}

static bool ensure_program(wg_context *gl, const char *call) {
    if (gl->textures.upload_program) return true;

    begin_driver_allocation(gl);
    const GLuint uploader = gl->driver.CreateProgram();
    GLint linked = GL_FALSE;
    if (attach_shader(gl, uploader, WG_VERTEX_SHADER, VERTEX_SHADER) &&
        attach_shader(gl, uploader, WG_FRAGMENT_SHADER, FRAGMENT_SHADER)) {
        gl->driver.LinkProgram(uploader);
        gl->driver.GetProgramiv(uploader, GL_LINK_STATUS, &linked);
    }

    const bool is_made = end_driver_allocation(gl, call) && (linked || refuse_memory(gl, call));
    if (is_made) gl->textures.upload_program = uploader;
    if (!is_made && uploader) gl->driver.DeleteProgram(uploader);
    return is_made;
}

static void free_program(wg_context *gl) {
    if (gl->textures.upload_program) gl->driver.DeleteProgram(gl->textures.upload_program);
}

const state_group gpu_upload_group = {.free = free_program};

// --- The route -----------------------------------------------------------------------------------

typedef struct route {
    pixel_form form;       // of the bytes in the stage
    GLuint stage, carrier; // a texture, and a buffer unless a copy does
    GLuint source;
    GLint plan_location;
    plan plan;
} route;

// A strict driver copies only between channels of one size.
static bool takes_copies(const wg_context *gl, const format *row) {
    const unsigned bits = row->red_bits | row->green_bits | row->blue_bits | row->alpha_bits;
    return row->component_type == WG_UNSIGNED_NORMALIZED && bits == 8 && !row->srgb &&
           !moves_alpha(gl, row);
}

// One of these three types suits every texture that a picture may go to.
static pixel_form form_for(const format *row, pixel_form asked) {
    asked.type = row->component_type == WG_FLOAT ? WG_FLOAT
                 : row->name == WG_RGB10_A2      ? WG_UNSIGNED_INT_2_10_10_10_REV
                                                 : WG_UNSIGNED_BYTE;
    return native_form(row, asked);
}

static plan plan_for(pixel_form form, picture_cut cut, bool is_srgb) {
    const pixel_channels *channels = pixel_channels_find(form.format);
    const pixel_type *type = pixel_type_find(form.type);
    const uint8_t *places = channels->places;
    return (plan){
        .row_step = (GLint)cut.row_step,
        .alpha_step = cut.alpha,
        .channels = channels->count,
        .value_bytes = type->bytes,
        .is_packed = type->packed,
        .is_srgb = is_srgb,
        .places = {places[0], places[1], places[2], places[3]},
    };
}

static int32_t texels_for(pixel_form form, int32_t pixels) {
    return (int32_t)(pixels * form_bytes(form) + 3) / 4;
}

static bool allocate_route(wg_context *gl, const site *where, route *way, bool copies) {
    const image stage = {format_find(WG_RGBA8),
                         .width = texels_for(way->form, MIN_OF(where->area.width, TILE_SIDE)),
                         .height = MIN_OF(where->area.height, TILE_SIDE), .depth = 1};
    way->stage = allocate_picture(gl, where->call, &stage);
    if (!way->stage || copies) return way->stage;

    way->carrier = allocate_carrier(gl, where->call, &stage);
    return way->carrier;
}

// --- Drawing, in the driver's default state ------------------------------------------------------

static void send_tile(const wg_context *gl, const site *where, const route *way, box tile) {
    const driver *native = &gl->driver;
    const int32_t texels = texels_for(way->form, tile.width);
    native->BindTexture(GL_TEXTURE_2D, way->source);
    native->Uniform4iv(way->plan_location, 3, &way->plan.x);
    native->Viewport(0, 0, texels, tile.height);
    native->DrawArrays(GL_TRIANGLES, 0, 3);

    native->BindTexture(where->texture->target, where->texture->base.native);
    if (way->carrier) {
        native->ReadPixels(0, 0, texels, tile.height, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
        send_pixels(gl, where->texture, where->face, where->level, tile, way->form, NULL);
    } else {
        send_copy(gl, where, tile, 0, 0);
    }
}

static void send_tiles(const wg_context *gl, const site *where, route *way, picture_cut cut) {
    const box area = where->area;
    for (int32_t z = 0; z < area.depth; z++) {
        for (int32_t y = 0; y < area.height; y += TILE_SIDE) {
            for (int32_t x = 0; x < area.width; x += TILE_SIDE) {
                way->plan.x = (GLint)(cut.x + x);
                way->plan.y = (GLint)(cut.y + (z * cut.rows_a_layer + y) * cut.row_step);
                send_tile(gl, where, way,
                          (box){area.x + x, area.y + y, area.z + z,
                                MIN_OF(TILE_SIDE, area.width - x),
                                MIN_OF(TILE_SIDE, area.height - y), 1});
            }
        }
    }
}

static void draw_along(wg_context *gl, const site *where, route *way, picture_cut cut) {
    const driver *native = &gl->driver;
    GLuint vertices = 0, sampler = 0;
    native->GenVertexArrays(1, &vertices);
    native->BindVertexArray(vertices);

    // So that the host's own filters cannot leave its texture incomplete.
    native->GenSamplers(1, &sampler);
    native->SamplerParameterf(sampler, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    native->SamplerParameterf(sampler, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    native->BindSampler(0, sampler);

    bind_scratch_framebuffer(gl);
    attach_picture(gl, way->stage);
    native->BindFramebuffer(GL_READ_FRAMEBUFFER, gl->framebuffers.scratch);
    native->BindBuffer(GL_PIXEL_PACK_BUFFER, way->carrier);
    native->BindBuffer(GL_PIXEL_UNPACK_BUFFER, way->carrier);
    native->Disable(GL_DITHER);
    native->UseProgram(gl->textures.upload_program);
    way->plan_location = native->GetUniformLocation(gl->textures.upload_program, "_uplan");

    send_tiles(gl, where, way, cut);

    attach_picture(gl, 0);
    native->DeleteSamplers(1, &sampler);
    native->DeleteVertexArrays(1, &vertices);
}

void upload_from_texture(wg_context *gl, upload *call, const wg_source *picture, GLuint name,
                         bool is_srgb) {
    const site *where = call->where;
    const format *row = call->defines ? call->fresh.format : where->image->format;
    const bool copies = takes_copies(gl, row);
    const picture_cut cut = cut_picture(gl, where, picture);

    route way = {.source = name};
    way.form = copies ? (pixel_form){WG_RGBA, WG_UNSIGNED_BYTE} : form_for(row, call->form);
    way.plan = plan_for(way.form, cut, is_srgb);

    call->fresh.needs_zero = false;
    if (!begin_editing(gl, where->texture)) return;

    if (ensure_program(gl, where->call) && allocate_route(gl, where, &way, copies) &&
        (call->defines ? allocate_image(gl, where, &call->fresh)
                       : prepare_area(gl, where, where->area))) {
        const bool resumes_query = suspend_occlusion_query(gl);
        set_state_aside(gl);
        draw_along(gl, where, &way, cut);
        context_write_back(gl);
        if (resumes_query) resume_occlusion_query(gl);
    }

    gl->driver.DeleteTextures(1, &way.stage);
    gl->driver.DeleteBuffers(1, &way.carrier);
}
