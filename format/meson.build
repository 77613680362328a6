sources += files(
  'draft.c',
  'rows.c',
  'table.c',
  'table_csv.c',
  'table_json.c',
  'table_text.c',
  'text.c',
)
