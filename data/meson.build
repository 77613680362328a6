# Claims and tables of D. Martila and S. Groote, "Evaluation of the Gauss integral", Stats 5(2), 2022.
sources += embed.process(
  'paper/claims.json',
  'paper/paper-1.json',
  'paper/paper-2.json',
  'paper/paper-3.json',
  'paper/paper-4.json',
  'paper/paper-half.json',
)
