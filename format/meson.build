sources += files(
  'draft.c',
  'format.c',
  'points.c',
  'rows.c',
  'sheet.c',
  'table.c',
  'table_csv.c',
  'table_json.c',
  'table_list.c',
  'table_text.c',
  'text.c',
  'words.c',
)
subdir('export')
