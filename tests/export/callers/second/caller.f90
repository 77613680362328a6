! Written for `export paper:3 upper.json tail.json q.json --name gauss,upper,tail,sums` of the second release.
program caller
  use gauss, density => gauss_cdf
  use upper
  use tail
  use sums
  implicit none
  real(8) :: grid(3) = [-1, 0, 1]
  if (abs(gauss_p(x=1d0) - erf(sqrt(0.5d0))) > GAUSS_MAX_ERROR) error stop 1
  if (any(abs(gauss_erfc(x=grid) - erfc(grid)) > GAUSS_MAX_ERROR)) error stop 2
  if (any(abs(gauss_gelu(x=grid) - grid * density(x=grid)) > 1d-15)) error stop 3
  if (abs(tail_q(x=5d0) / (erfc(sqrt(12.5d0)) / 2) - 1) > TAIL_MAX_TAIL_ERROR) error stop 4
  if (abs(sums_q(1d0) - erfc(sqrt(0.5d0)) / 2) > SUMS_MAX_Q_ERROR) error stop 5
  if (abs(sums_q(1d0) - sum(sums_a * exp(-sums_b))) > 1d-15 .or. SUMS_TERMS /= 3) error stop 6
  if (upper_p(1d0) < erf(sqrt(0.5d0)) - UPPER_MAX_CROSSING) error stop 7
end program
