// Which rows tend to follow which. Many calls are legal only soon after a certain other one.

#include "walk.h"

// A word of `then` stands for every row whose name starts with it.
static const struct {
    const char *after;
    const char *then;
} leads[] = {
    {"ready_to_draw", "drawA drawE drawR multiDraw drawArrays drawElements uniform1i vertexAttribP "
                      "bufferData deleteBuffer bindTexture"},
    {"running_feedback",
     "drawArrays multiDrawArrays pauseT endT beginQuery bindBuffer deleteBuffer "
     "share_with_host linkProgram"},
    {"pauseTransformFeedback", "resumeT resumeT bindTransformF useProgram drawA linkProgram"},
    {"resumeTransformFeedback", "drawArrays endT"},
    {"filled_buffers", "copyBuffer getBufferSub bufferSub bindBuffer"},
    {"empty_textures", "texImage texStorage compressedTexImage compressedTexImage copyTexImage"},
    {"complete_textures", "texSub copyTexSub generateMipmap texParam"},
    {"pixel_buffers", "texImage2D_offset texImage3D_offset texSubImage2D_offset "
                      "texSubImage3D_offset readPixels_offset compressedTexImage2D_offset "
                      "compressedTexImage3D_offset"},
    {"compressed_textures", "compressedTexSub"},
    {"texImage2D", "texSubImage2D copyTexSubImage2D generateMipmap framebufferTexture2D"},
    {"texImage3D", "texSubImage3D copyTexSubImage3D generateMipmap framebufferTextureLayer"},
    {"texStorage2D", "texSubImage2D compressedTexSubImage2D generateMipmap framebufferTexture2D"},
    {"texStorage3D", "texSubImage3D compressedTexSubImage3D framebufferTextureLayer"},
    {"complete_framebuffer", "clear read copyTex drawBuffers invalidate framebuffer drawA "
                             "renderbufferStorage"},
    {"two_framebuffers", "blit blit copyTex readBuffer"},
    {"framebufferTexture2D", "clear readPixels drawArrays copyTex blit"},
    {"framebufferTextureLayer", "clear readPixels drawArrays copyTex blit"},
    {"detachShader", "attachShader linkProgram"},
    {"loseContext", "allow_restore restoreContext end_task"},
    {"attachShader", "linkProgram"},
    {"linkProgram", "useProgram drawArrays uniform"},
    {"new_queries", "beginQuery queryCounter"},
    {"fenceSync", "clientWait getSync waitSync end_task"},
    {"beginQuery", "endQuery drawArrays share_with_host"},
    {"beginQueryEXT", "endQueryEXT drawArrays"},
    {"endQuery", "getQueryParameter end_task"},
    {"endQueryEXT", "getQueryObjectEXT end_task"},
};

static bool leads_to(const char *then, const char *name, uint32_t word) {
    for (; word > 0; word--) {
        then = strchr(then, ' ') + 1;
    }
    return strncmp(name, then, strcspn(then, " ")) == 0;
}

const char *leads_after(const row *accepted) {
    for (size_t index = 0; index < COUNT_OF(leads); index++) {
        if (strcmp(leads[index].after, accepted->name) == 0) return leads[index].then;
    }
    return NULL;
}

const row *follow_lead(const char *then) {
    uint32_t words = 1;
    for (const char *at = then; *at; at++) {
        words += *at == ' ';
    }

    const uint32_t word = below(words);
    const row *picked = NULL;
    uint32_t matches = 0;
    for (const row *candidate = rows; candidate < rows + row_count; candidate++) {
        const bool suits = candidate->versions & walk.side->options.version &&
                           leads_to(then, candidate->name, word);
        if (suits && one_in(++matches)) picked = candidate;
    }
    return picked;
}
