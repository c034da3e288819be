// What slips are made of. The words of a family are easily taken for one another.

const words = (text) => text.trim().split(/\s+/);
const families = (...texts) => texts.map(words);

export const TYPES = families(
  'float int uint bool void',
  'float vec2 vec3 vec4',
  'vec2 ivec2 uvec2 bvec2 mat2',
  'vec3 ivec3 uvec3 bvec3 mat3',
  'vec4 ivec4 uvec4 bvec4 mat4',
  'int ivec2 ivec3 ivec4',
  'uint uvec2 uvec3 uvec4',
  'bool bvec2 bvec3 bvec4',
  'mat2 mat3 mat4 mat2x2 mat2x3 mat2x4 mat3x2 mat3x3 mat3x4 mat4x2 mat4x3 mat4x4',
  'sampler2D samplerCube sampler3D sampler2DArray sampler2DShadow samplerExternalOES',
  'sampler2DShadow samplerCubeShadow sampler2DArrayShadow sampler2DRect',
  'isampler2D isampler3D isamplerCube isampler2DArray usampler2D usampler3D usamplerCube',
  'usampler2DArray isampler2DArray sampler2DArray',
);

export const PRECISIONS = words('lowp mediump highp');

export const QUALIFIERS = families(
  'const attribute varying uniform in out',
  'in out inout const',
  'flat smooth centroid invariant noperspective sample',
  'std140 shared packed std430 row_major column_major',
  'location index binding',
);

export const LAYOUTS = [
  'layout(location = 1)',
  'layout(location = 0)',
  'layout(location = 99)',
  'layout(std140)',
  'layout(row_major)',
  'layout(binding = 0)',
];

export const OPERATORS = families(
  '+ - * /',
  '+ - * / % << >> & | ^',
  '< > <= >= == !=',
  '&& || ^^ & | == ,',
  '= += -= *= /=',
  '= == += *= %= <<= >>= &= |= ^=',
  '++ -- - + ! ~',
);

export const KEYWORDS = families('break continue discard return', 'if while switch for');

export const FUNCTIONS = families(
  `radians degrees sin cos tan asin acos atan exp log exp2 log2 sqrt inversesqrt abs sign floor ceil
   fract normalize length`,
  'abs sign floor sinh cosh tanh asinh acosh atanh trunc round roundEven dFdx dFdy fwidth',
  'pow mod min max step atan reflect distance dot cross modf',
  'clamp mix smoothstep faceforward refract fma',
  'lessThan lessThanEqual greaterThan greaterThanEqual equal notEqual',
  'any all not isnan isinf',
  'matrixCompMult outerProduct transpose inverse determinant',
  'floatBitsToInt floatBitsToUint intBitsToFloat uintBitsToFloat',
  'packSnorm2x16 packUnorm2x16 packHalf2x16 unpackSnorm2x16 unpackUnorm2x16 unpackHalf2x16',
  `texture texture2D texture2DProj texture2DLod texture2DProjLod textureCube textureCubeLod
   texture2DLodEXT texture3D`,
  `texture textureProj textureLod textureOffset textureProjOffset textureLodOffset textureProjLod
   textureProjLodOffset textureGrad textureGradOffset textureProjGrad textureProjGradOffset
   texelFetch texelFetchOffset textureSize textureGather`,
  'interpolateAtCentroid interpolateAtSample interpolateAtOffset',
);

export const BUILT_IN_NAMES = words(`
  gl_Position gl_PointSize gl_FragCoord gl_FrontFacing gl_PointCoord gl_FragColor gl_FragData
  gl_FragData[0] gl_FragDepth gl_FragDepthEXT gl_VertexID gl_InstanceID gl_DrawID gl_DepthRange
  gl_MaxDrawBuffers gl_MaxVaryingVectors gl_MaxVertexOutputVectors gl_SampleID gl_ClipDistance
  gl_SecondaryFragColorEXT gl_SecondaryFragDataEXT[0] gl_ModelViewMatrix`);

/** Names that one version, both or neither keeps for itself. */
export const RISKY_NAMES = words(`
  input output filter half fixed long short double class union enum this template static public
  common active partition sample patch buffer shared packed precise coherent volatile resource
  superp image2D dvec2 layout flat smooth centroid switch case default uint uvec2 mat2x3 attribute
  varying texture texture2D round sin main length inverse sampler3D atomic_uint subroutine defined
  gl_mine webgl_mine _webgl_mine two__bars _ GL_mine x`);

export const LITERALS = words(`
  0 1 2 3 4 8 -1 16 010 09 0x 0xF 1u 0u 0.0 1.0 0.5 1. .5 1e3 1e 1.0f 1f 1.0lf 1e40 1e-50 1.2.3
  2147483647 2147483648 4294967295 4294967296 4294967295u 0xFFFFFFFF 0x100000000 true false`);

export const PUNCTUATION = words(`; ; , , . ( ) [ ] { } ? : = - ! ++ [] [0] [2] () .x # \\ " $`);

export const DIRECTIVE_WORDS = families(
  'define undef if ifdef ifndef elif else endif error pragma extension line version include',
  'require enable warn disable',
  '100 300 310 110',
  'es core',
  '__LINE__ __FILE__ __VERSION__ GL_ES GL_FRAGMENT_PRECISION_HIGH defined',
);

export const DIRECTIVES = [
  '#',
  '#version 100',
  '#version 300 es',
  '#if 0',
  '#if 1',
  '#else',
  '#elif 1',
  '#endif',
  '#error stop',
  '#line 7',
  '#line',
  '#pragma optimize(on)',
  '#pragma debug(maybe)',
  '#pragma STDGL invariant(all)',
  '#extension all : warn',
  '#extension all : enable',
  '#extension GL_UNKNOWN_feature : enable',
  '#extension GL_UNKNOWN_feature : require',
  '#define GL_MINE 1',
  '#define two__bars 1',
  '#define TWICE(x, x) x',
  '#define JOIN(a, b) a ## b',
  '#undef __LINE__',
  '#undef NEVER_DEFINED',
  '#include "common.glsl"',
];

export const STATEMENTS = [
  ';',
  '{}',
  'break;',
  'continue;',
  'discard;',
  'return;',
  'return 0.0;',
  'default:',
  'case 1:',
  'main();',
  'float;',
  'float spare;',
  'const int spare = 2;',
  'int spare[2];',
  'uniform bool spare;',
  'void spare();',
  'struct Spare { int part; };',
  'precision highp float;',
  'precision mediump int;',
  'precision lowp sampler2D;',
  'invariant gl_Position;',
  'invariant gl_FragCoord;',
  'while (false) {}',
];
