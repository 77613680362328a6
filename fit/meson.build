sources += files(
  'peaks.c',
  'proof/certificate.c',
  'proof/error.c',
  'proof/expansion.c',
  'proof/maximum.c',
  'proof/side.c',
  'proof/taylor.c',
  'proof/walk.c',
  'prove.c',
)
