! Written for `export paper:3 upper.json --name gauss,upper` of the first release.
program caller
  use gauss, only: gauss_p, gauss_erf, gauss_cdf, gauss_q, gauss_k, gauss_w, GAUSS_TERMS, GAUSS_MAX_ERROR
  use upper
  implicit none
  real(8), parameter :: bound = GAUSS_MAX_ERROR
  real(8) :: grid(2, 2) = 1, weights(GAUSS_TERMS)
  weights = gauss_w
  if (abs(gauss_p(t=1d0) - erf(sqrt(0.5d0))) > bound) error stop 1
  if (abs(gauss_erf(x=1d0) - erf(1d0)) > bound) error stop 2
  if (any(abs(gauss_cdf(t=grid) + gauss_q(t=grid) - 1) > 1d-15)) error stop 3
  if (any(abs(gauss_q(grid) - erfc(sqrt(0.5d0)) / 2) > bound)) error stop 4
  if (size(gauss_k) /= 3 .or. abs(sum(weights) - 1) > 1d-15) error stop 5
  if (upper_p(1d0) < erf(sqrt(0.5d0)) - UPPER_MAX_CROSSING) error stop 6
end program
