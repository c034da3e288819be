# libFuzzer targets, for clang. docs/testing.md says how to run them.
fuzz_sources = {
  'shaders': glsl_sources,
  'pixels': files(
    '../../src/formats/convert.c',
    '../../src/formats/layout.c',
    '../../src/formats/premultiply.c',
    '../../src/formats/transfer.c',
  ),
}
fuzz_flags = ['-fsanitize=fuzzer,address,undefined', '-fno-sanitize-recover=all']

if get_option('fuzz') and cc.get_id() != 'clang'
  error('-Dfuzz=true needs clang: set up a new build folder with CC=clang.')
endif

# Without the option they are still described, so that clang-tidy knows their flags.
foreach target, tested : fuzz_sources
  executable(
    'fuzz_' + target,
    [target + '.c', get_option('fuzz') ? tested : []],
    c_args: get_option('fuzz') ? fuzz_flags : [],
    link_args: get_option('fuzz') ? fuzz_flags : [],
    include_directories: [public_include, private_include],
    link_with: internals, # for what the instrumented sources call
    dependencies: library_dependencies,
    build_by_default: get_option('fuzz'),
  )
endforeach

if is_variable('batch_decoder_dep')
  stand_ins = custom_target(
    input: ['stand_ins.js', public_headers],
    output: 'stand_ins.inc',
    command: [node, '@INPUT@'],
    capture: true,
    build_by_default: true, # for clang-tidy
  )
  executable(
    'fuzz_batch',
    ['batch.c', stand_ins],
    c_args: get_option('fuzz') ? fuzz_flags : [],
    link_args: get_option('fuzz') ? fuzz_flags : [],
    include_directories: public_include,
    dependencies: batch_decoder_dep,
    build_by_default: get_option('fuzz'),
  )
endif
