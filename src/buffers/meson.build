sources += files(
  'attribute_array.c',
  'attribute_constant.c',
  'attribute_rules.c',
  'buffer.c',
  'buffer_data.c',
  'feedback_rules.c',
  'index_range.c',
  'indexed_binding.c',
  'transform_feedback.c',
  'vertex_array.c',
)
