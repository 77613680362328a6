sources += files(
  'c.c',
  'curve.c',
  'exporter.c',
  'fast.c',
  'fortran.c',
  'kernel.c',
  'keys.c',
  'latex.c',
  'polynomial.c',
  'python.c',
  'template.c',
)
sources += embed.process(
  'about.txt.in',
  'c.h.in',
  'c_array.h.in',
  'c_vector.h.in',
  'fortran.f90.in',
  'latex.tex.in',
  'python.py.in',
)
