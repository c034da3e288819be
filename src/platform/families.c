#include "platform/families.h"

#include <fnmatch.h>
#include <stdio.h>

#include "base/base.h"

// Each pattern is for fnmatch, on "vendor / renderer / version". ANGLE names the driver under it in
// brackets and has workarounds of its own for it, so a vendor's pattern starts at the beginning.
// clang-format off
static const struct {
    uint32_t families;
    const char *pattern;
} rows[] = {
    {DRIVER_MESA,               "* / * / *Mesa*"},
    {DRIVER_ES_OF_OLD_MESA,     "* / * / OpenGL ES * Mesa 1[0-9].*"},
    {DRIVER_ES_OF_OLD_MESA,     "* / * / OpenGL ES * Mesa 2[0-2].*"},
    {DRIVER_ES_OF_OLD_MESA,     "* / * / OpenGL ES * Mesa 23.[0-2].*"},
    {DRIVER_LLVMPIPE,           "*llvmpipe*"},
    {DRIVER_SOFTPIPE,           "*softpipe*"},
    {DRIVER_ZINK,               "* / zink*"},
    {DRIVER_RADEON,             "* / *AMD* / *Mesa*"},
    {DRIVER_RADEON,             "* / *Radeon* / *Mesa*"},
    {DRIVER_NOUVEAU,            "* / NV*[!AB] / *Mesa*"}, // Tegra is NVEA, NV12B and NV13B
    {DRIVER_FREEDRENO,          "freedreno / *"},
    {DRIVER_VMWARE,             "* / SVGA3D*"},

    {DRIVER_INTEL_WITHOUT_ASTC | DRIVER_INTEL_WITHOUT_ETC, "*Intel*(SNB*Mesa*"},
    {DRIVER_INTEL_WITHOUT_ASTC | DRIVER_INTEL_WITHOUT_ETC, "*Intel*(IVB*Mesa*"},
    {DRIVER_INTEL_WITHOUT_ASTC | DRIVER_INTEL_WITHOUT_ETC, "*Intel*(HSW*Mesa*"},
    {DRIVER_INTEL_WITHOUT_ASTC, "*Intel*(BYT*Mesa*"},
    {DRIVER_INTEL_WITHOUT_ASTC, "*Intel*(BDW*Mesa*"},
    {DRIVER_INTEL_WITHOUT_ASTC, "*Intel*(DG2*Mesa*"},

    {DRIVER_NVIDIA,             "NVIDIA*"},
    {DRIVER_NVIDIA_ON_ANDROID,  "NVIDIA* / NVIDIA Tegra / *"},
    {DRIVER_MALI,               "ARM / Mali*"},
    {DRIVER_MALI_TO_G31,        "ARM / Mali-T*"},
    {DRIVER_MALI_TO_G31,        "ARM / Mali-G31 *"},
    {DRIVER_MALI_G51_G72_G76,   "ARM / Mali-G51 *"},
    {DRIVER_MALI_G51_G72_G76,   "ARM / Mali-G7[26] *"},
    {DRIVER_ADRENO,             "Qualcomm / *V@*"},
    {DRIVER_ADRENO_4XX,         "Qualcomm / Adreno (TM) 4*V@*"},
    {DRIVER_ADRENO_TO_5XX,      "Qualcomm / Adreno (TM) [345]*V@*"},
    {DRIVER_ADRENO_BEFORE_V490, "Qualcomm / *V@[1-9]*"}, // from V@0488 on, a zero comes first
    {DRIVER_ADRENO_BEFORE_V490, "Qualcomm / *V@04[0-8]*"},
    {DRIVER_POWERVR,            "Imagination*"},
    {DRIVER_VIVANTE,            "Vivante*"},
    {DRIVER_ANGLE_ON_VULKAN,    "* / ANGLE (*Vulkan*"},
};
// clang-format on

uint32_t families_of(const wg_device *device) {
    char strings[sizeof device->vendor + sizeof device->renderer + sizeof device->version + 6];
    (void)snprintf(strings, sizeof strings, "%s / %s / %s", device->vendor, device->renderer,
                   device->version);

    uint32_t families = 0;
    for (size_t index = 0; index < COUNT_OF(rows); index++) {
        if (fnmatch(rows[index].pattern, strings, 0) == 0) families |= rows[index].families;
    }
    if (!starts_with(device->version, "OpenGL ES"))
        families |= DRIVER_DESKTOP | (device->software ? 0 : DRIVER_DESKTOP_ON_GPU);
    if (!(families & DRIVER_MESA)) return families | DRIVER_NOT_MESA;
    return families & (DRIVER_LLVMPIPE | DRIVER_SOFTPIPE) ? families
                                                          : families | DRIVER_MESA_ON_GPU;
}
