s/^#define WG_\([A-Za-z0-9_]*\) [(0-9].*/CONSTANT(\1)/p
s/^WG_API [^(]*wg_\([A-Za-z0-9_]*\)(.*/FUNCTION(\1)/p
