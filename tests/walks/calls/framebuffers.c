// Framebuffers and renderbuffers.

#include "table.h"

static wg_enum target(void) {
    return is_webgl2() ? ENUM(WG_FRAMEBUFFER, WG_DRAW_FRAMEBUFFER, WG_READ_FRAMEBUFFER)
                       : ENUM(WG_FRAMEBUFFER);
}

static wg_enum attachment(void) {
    return ENUM(WG_COLOR_ATTACHMENT0, WG_COLOR_ATTACHMENT0, WG_COLOR_ATTACHMENT1,
                WG_DEPTH_ATTACHMENT, WG_STENCIL_ATTACHMENT, WG_DEPTH_STENCIL_ATTACHMENT);
}

static wg_enum attachment_parameter(void) {
    return ENUM(WG_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, WG_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME,
                WG_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE,
                WG_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE, WG_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE,
                WG_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING);
}

static wg_enum storage_format(void) {
    if (!is_webgl2() || one_in(3)) {
        return ENUM(WG_RGBA4, WG_RGB565, WG_RGB5_A1, WG_DEPTH_COMPONENT16, WG_STENCIL_INDEX8,
                    WG_DEPTH_STENCIL, WG_SRGB8_ALPHA8, WG_RGBA16F, WG_RGB16F, WG_RGBA32F);
    }
    return ENUM(WG_RGBA8, WG_RGB8, WG_R8, WG_RG16F, WG_R32F, WG_RGBA8UI, WG_RG32I, WG_RGB10_A2,
                WG_R11F_G11F_B10F, WG_R16_EXT, WG_DEPTH24_STENCIL8, WG_DEPTH_COMPONENT32F,
                WG_DEPTH32F_STENCIL8);
}

static bool last_was_cube;

static wg_enum image_target(void) {
    last_was_cube = one_in(3);
    return an_enum(last_was_cube ? WG_TEXTURE_CUBE_MAP_POSITIVE_X + below(6) : WG_TEXTURE_2D);
}

static const wg_enum *draw_buffers(void) {
    static const wg_enum choices[][3] = {
        {WG_BACK},
        {WG_NONE, WG_COLOR_ATTACHMENT1},
        {WG_COLOR_ATTACHMENT0, WG_COLOR_ATTACHMENT1, WG_COLOR_ATTACHMENT2},
    };
    const wg_enum *choice = ANY_IN(choices);
    return enums(choice, ANY(1, 1, 2, 3));
}

static const wg_enum *discarded(void) {
    static const wg_enum choices[][3] = {
        {WG_COLOR, WG_DEPTH, WG_STENCIL},
        {WG_COLOR_ATTACHMENT0, WG_DEPTH_STENCIL_ATTACHMENT, WG_COLOR_ATTACHMENT1},
        {WG_DEPTH_ATTACHMENT, WG_STENCIL_ATTACHMENT, WG_COLOR_ATTACHMENT7},
    };
    const wg_enum *choice = ANY_IN(choices);
    return enums(choice, below(4));
}

#define RENDERBUFFER ENUM(WG_RENDERBUFFER)
#define SIZE a_size(ANY(8, 8, 8, 4, 0))
#define TEXTURE_FOR_TARGET NULLABLE_FROM(texture, last_was_cube * 2, 2)

// clang-format off
CREATE(6, BOTH, renderbuffer, createRenderbuffer)
CALL( 4, BOTH, deleteRenderbuffer, DOOMED(renderbuffer))
CALL( 3, BOTH, isRenderbuffer, HANDLE(renderbuffer))
CALL(10, BOTH, bindRenderbuffer, RENDERBUFFER, NULLABLE(renderbuffer))
CALL(14, BOTH, renderbufferStorage, RENDERBUFFER, storage_format(), SIZE, SIZE)
CALL(10, V2,   renderbufferStorageMultisample, RENDERBUFFER, INT(0, 1, 4), storage_format(), SIZE, SIZE)
CALL( 3, BOTH, getRenderbufferParameter, RENDERBUFFER,
                                         ENUM(WG_RENDERBUFFER_RED_SIZE, WG_RENDERBUFFER_SAMPLES))
CALL( 4, V2,   getInternalformatParameter, RENDERBUFFER, storage_format(), ENUM(WG_SAMPLES))

CREATE(6, BOTH, framebuffer, createFramebuffer)
CALL( 4, BOTH, deleteFramebuffer, DOOMED(framebuffer))
CALL( 3, BOTH, isFramebuffer, HANDLE(framebuffer))
CALL(25, BOTH, bindFramebuffer, target(), NULLABLE(framebuffer))
CALL( 4, BOTH, checkFramebufferStatus, target())
CALL(12, BOTH, framebufferRenderbuffer, target(), attachment(), RENDERBUFFER, NULLABLE(renderbuffer))
CALL(16, BOTH, framebufferTexture2D, target(), attachment(), image_target(), TEXTURE_FOR_TARGET,
                                     INT(0, 0, 0, 1))
CALL(12, V2,   framebufferTextureLayer, target(), attachment(), NULLABLE_FROM(texture, 4, 4),
                                        INT(0, 0, 0, 1), up_to(4))
CALL( 4, V2,   framebufferTextureMultiviewOVR, target(), attachment(), NULLABLE_FROM(texture, 4, 4),
                                        INT(0, 0, 0, 1), up_to(2), INT(1, 2))
CALL( 6, BOTH, getFramebufferAttachmentParameter, target(), attachment(), attachment_parameter())

CALL(12, V2,   drawBuffers, draw_buffers(), length())
CALL(12, V1,   drawBuffersWEBGL, draw_buffers(), length())
CALL( 8, V2,   readBuffer, ENUM(WG_BACK, WG_NONE, WG_COLOR_ATTACHMENT0, WG_COLOR_ATTACHMENT1))
CALL( 6, V2,   invalidateFramebuffer, target(), discarded(), length())
CALL( 6, V2,   invalidateSubFramebuffer, target(), discarded(), length(), up_to(4), up_to(4), SIZE, SIZE)
// clang-format on
