! The normal distribution and the error function, for Fortran 2008.
! SPDX-License-Identifier: CC0-1.0
! Written by erffit 1.2.0. To make it again:
!
!     erffit export --name gaussf --function all --lang fortran --type float
!
! The bounds assume IEEE arithmetic that rounds to nearest, with or without fused multiply-add,
! and a compiler that does not regroup (gfortran may under -ffast-math and -Ofast).

module gaussf
  use, intrinsic :: iso_c_binding, only: wp => c_float, ip => c_int32_t
  implicit none
  private
  public :: gaussf_p
  public :: gaussf_erf
  public :: gaussf_cdf
  public :: gaussf_q
  public :: gaussf_erfc
  public :: gaussf_gelu
  public :: gaussf_quantile
  public :: gaussf_erfinv
  public :: gaussf_erfcinv
  public :: gaussf_logcdf
  public :: gaussf_erfcx
  public :: gaussf_pdf
  public :: gaussf_gelu_grad

  ! the greatest error, in ulp
  real(wp), parameter, public :: GAUSSF_MAX_ULP = 3.99_wp
  ! the greatest error over max(1, |value|); in gelu, over |x|
  real(wp), parameter, public :: GAUSSF_MAX_ERROR = 3.534e-07_wp
  real(wp), parameter :: plus_infinity = transfer(int(z'7f800000', ip), 1.0_wp)
  real(wp), parameter :: quiet_nan = transfer(int(z'7fc00000', ip), 1.0_wp)

  ! Its argument may be given as x= or as t=.
  interface gaussf_p
    module procedure gaussf_p, p_of_t
  end interface

  ! Its argument may be given as x= or as t=.
  interface gaussf_cdf
    module procedure gaussf_cdf, cdf_of_t
  end interface

  ! Its argument may be given as x= or as t=.
  interface gaussf_q
    module procedure gaussf_q, q_of_t
  end interface

  ! No caller has a value of this type, so what follows it in a list must be given by keyword.
  type :: keyword_only
  end type

contains

  ! p(x): erf(x/sqrt 2), in 17 operations.
  ! p(a) = 1 - (1 - e/m)^m, with m = 2, e = a + a r(a) and r a polynomial; a = |x|, up to
  ! where that is 1. Each step e - e^2/(2m) halves m and keeps the value, until m = 1.
  ! Error: at most 3.27 ulp, proved for every x. Worst found: 1.75 ulp at x =
  ! 0.000305978669.
  elemental real(wp) function gaussf_p(x) result(f_of_x)
    real(wp), intent(in) :: x
    real(wp) :: a, r, e
    a = clamp(x, 5.375_wp)
    r = (((-6.377864e-08_wp) * a + 1.95723e-06_wp) * a - 2.4647205e-05_wp)
    r = (((r * a + 0.0001569229_wp) * a - 0.00046752056_wp) * a + 0.00019060457_wp)
    r = (((r * a + 0.0011694717_wp) * a + 0.0063577457_wp) * a - 0.021579107_wp)
    r = (((r * a - 0.069448225_wp) * a + 0.1591519_wp) * a - 0.2021154_wp)
    e = (a * r + a)
    e = ((e * (-0.25_wp)) * e + e)
    f_of_x = keep_nan(sign(e, x), x)
  end function

  elemental real(wp) function p_of_t(unused, t)
    type(keyword_only), intent(in), optional :: unused
    real(wp), intent(in) :: t
    if (present(unused)) continue
    p_of_t = gaussf_p(t)
  end function

  ! erf(x): the error function, in 17 operations.
  ! erf(a) = 1 - (1 - e/m)^m, with m = 2, e = a + a r(a) and r a polynomial; a = |x|, up to
  ! where that is 1. Each step e - e^2/(2m) halves m and keeps the value, until m = 1.
  ! Error: at most 3.22 ulp, proved for every x. Worst found: 1.79 ulp at x = -3.56422567.
  elemental real(wp) function gaussf_erf(x) result(f_of_x)
    real(wp), intent(in) :: x
    real(wp) :: a, r, e
    a = clamp(x, 3.796875_wp)
    r = (((-4.1466587e-06_wp) * a + 8.970224e-05_wp) * a - 0.0007970354_wp)
    r = (((r * a + 0.0035848217_wp) * a - 0.007565192_wp) * a + 0.0022896295_wp)
    r = (((r * a + 0.009224065_wp) * a + 0.03604465_wp) * a - 0.08634427_wp)
    r = (((r * a - 0.19642428_wp) * a + 0.31830344_wp) * a + 0.12837923_wp)
    e = (a * r + a)
    e = ((e * (-0.25_wp)) * e + e)
    f_of_x = keep_nan(sign(e, x), x)
  end function

  ! cdf(x): the standard normal distribution function, in 47 operations.
  ! cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a polynomial in u =
  ! a/(a + 4).
  ! Error: at most 3.68 ulp, proved for every x. Worst found: 1.92 ulp at x = -0.0439619906.
  elemental real(wp) function gaussf_cdf(x) result(f_of_x)
    real(wp), intent(in) :: x
    real(wp) :: a, m, h, r, low, u
    real(wp) :: z, g, d, lost, e, scale
    real(wp) :: v, y
    logical :: negative
    negative = transfer(x, 0_ip) < 0
    a = clamp(x, merge(14.75_wp, 6.46875_wp, negative))
    ! The exponential, with its constant factor, is 2^-m times that of a small remainder
    ! r.
    m = real(int(((a * a) * 0.721349_wp + 1.8257606_wp)), wp)
    ! a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    h = leading_bits(a, 12)
    r = (h * h + (m * (-1.3862915_wp) + 1.8378906_wp))
    low = ((a - h) * (a + h) + (m * (-2.8572135e-06_wp) - 1.3615417e-05_wp))
    ! The denominator d = a + g.
    u = (a / (a + 4.0_wp))
    z = (u - 0.375_wp)
    g = (((0.5488412_wp * z - 0.76443654_wp) * z - 0.35459995_wp) * z + 0.88219464_wp)
    g = (((g * z + 0.059687115_wp) * z - 0.8039994_wp) * z + 0.27342045_wp)
    g = ((g * z + 0.76346004_wp) * z - 1.2427288_wp)
    d = (u * g + (a + 0.7978846_wp))
    ! What rounding took from d, relatively. It is made up for in the exponent.
    lost = ((max(a, 0.7978846_wp) - d) + min(a, 0.7978846_wp))
    lost = ((u * g + lost) / d)
    ! e = exp(r) - 1
    r = ((r + (lost * 2.0_wp + low)) * (-0.5_wp))
    e = (((0.0010829616_wp * r + 0.008339002_wp) * r + 0.041718286_wp) * r + 0.16666815_wp)
    e = ((e * r + 0.49999815_wp) * (r * r) + r)
    ! The factor 2^48 is taken out again at the end, so only the result can underflow.
    scale = power_of_two(48 - int(m))
    v = ((scale * e + scale) / d)
    ! The values at a and -a sum to 1.
    y = merge((v * 3.5527137e-15_wp), (v * (-3.5527137e-15_wp) + 1.0_wp), negative)
    f_of_x = keep_nan(y, x)
  end function

  elemental real(wp) function cdf_of_t(unused, t)
    type(keyword_only), intent(in), optional :: unused
    real(wp), intent(in) :: t
    if (present(unused)) continue
    cdf_of_t = gaussf_cdf(t)
  end function

  ! q(x): the upper tail of the standard normal distribution, in 48 operations.
  ! It is cdf(-x). cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a
  ! polynomial in u = a/(a + 4).
  ! Error: at most 3.68 ulp, proved for every x. Worst found: 1.92 ulp at x = 0.0439619906.
  elemental real(wp) function gaussf_q(x) result(f_of_x)
    real(wp), intent(in) :: x
    real(wp) :: minus_x, a, m, h, r, low
    real(wp) :: u, z, g, d, lost, e
    real(wp) :: scale, v, y
    logical :: negative
    minus_x = -x
    negative = transfer(minus_x, 0_ip) < 0
    a = clamp(minus_x, merge(14.75_wp, 6.46875_wp, negative))
    ! The exponential, with its constant factor, is 2^-m times that of a small remainder
    ! r.
    m = real(int(((a * a) * 0.721349_wp + 1.8257606_wp)), wp)
    ! a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    h = leading_bits(a, 12)
    r = (h * h + (m * (-1.3862915_wp) + 1.8378906_wp))
    low = ((a - h) * (a + h) + (m * (-2.8572135e-06_wp) - 1.3615417e-05_wp))
    ! The denominator d = a + g.
    u = (a / (a + 4.0_wp))
    z = (u - 0.375_wp)
    g = (((0.5488412_wp * z - 0.76443654_wp) * z - 0.35459995_wp) * z + 0.88219464_wp)
    g = (((g * z + 0.059687115_wp) * z - 0.8039994_wp) * z + 0.27342045_wp)
    g = ((g * z + 0.76346004_wp) * z - 1.2427288_wp)
    d = (u * g + (a + 0.7978846_wp))
    ! What rounding took from d, relatively. It is made up for in the exponent.
    lost = ((max(a, 0.7978846_wp) - d) + min(a, 0.7978846_wp))
    lost = ((u * g + lost) / d)
    ! e = exp(r) - 1
    r = ((r + (lost * 2.0_wp + low)) * (-0.5_wp))
    e = (((0.0010829616_wp * r + 0.008339002_wp) * r + 0.041718286_wp) * r + 0.16666815_wp)
    e = ((e * r + 0.49999815_wp) * (r * r) + r)
    ! The factor 2^48 is taken out again at the end, so only the result can underflow.
    scale = power_of_two(48 - int(m))
    v = ((scale * e + scale) / d)
    ! The values at a and -a sum to 1.
    y = merge((v * 3.5527137e-15_wp), (v * (-3.5527137e-15_wp) + 1.0_wp), negative)
    f_of_x = keep_nan(y, minus_x)
  end function

  elemental real(wp) function q_of_t(unused, t)
    type(keyword_only), intent(in), optional :: unused
    real(wp), intent(in) :: t
    if (present(unused)) continue
    q_of_t = gaussf_q(t)
  end function

  ! erfc(x): 1 - erf(x), in 47 operations.
  ! erfc(a) = exp(-a^2) / (sqrt(pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a +
  ! 2).
  ! Error: at most 3.99 ulp, proved for every x. Worst found: 2.31 ulp at x = 2.83676028.
  elemental real(wp) function gaussf_erfc(x) result(f_of_x)
    real(wp), intent(in) :: x
    real(wp) :: a, m, h, r, low, u
    real(wp) :: z, g, d, lost, e, scale
    real(wp) :: v, y
    logical :: negative
    negative = transfer(x, 0_ip) < 0
    a = clamp(x, merge(4.5625_wp, 10.4375_wp, negative))
    ! The exponential, with its constant factor, is 2^-m times that of a small remainder
    ! r.
    m = real(int(((a * a) * 1.442698_wp + 1.3257825_wp)), wp)
    ! a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    h = leading_bits(a, 12)
    r = (h * h + (m * (-0.69314575_wp) + 0.5723877_wp))
    low = ((a - h) * (a + h) + (m * (-1.4286068e-06_wp) - 2.2804352e-05_wp))
    ! The denominator d = a + g.
    u = (a / (a + 2.0_wp))
    z = (u - 0.4375_wp)
    g = ((((-0.2995717_wp) * z + 0.058311187_wp) * z + 0.3937746_wp) * z + 0.023391973_wp)
    g = (((g * z - 0.3532988_wp) * z - 0.102811374_wp) * z + 0.34779373_wp)
    g = ((g * z + 0.15851961_wp) * z - 0.72145367_wp)
    d = (u * g + (a + 0.5641896_wp))
    ! What rounding took from d, relatively. It is made up for in the exponent.
    lost = ((max(a, 0.5641896_wp) - d) + min(a, 0.5641896_wp))
    lost = ((u * g + lost) / d)
    ! e = exp(r) - 1
    r = -(r + (low + lost))
    e = (((0.0010829616_wp * r + 0.008339002_wp) * r + 0.041718286_wp) * r + 0.16666815_wp)
    e = ((e * r + 0.49999815_wp) * (r * r) + r)
    ! The factor 2^48 is taken out again at the end, so only the result can underflow.
    scale = power_of_two(48 - int(m))
    v = ((scale * e + scale) / d)
    ! The values at a and -a sum to 2.
    y = merge((v * (-3.5527137e-15_wp) + 2.0_wp), (v * 3.5527137e-15_wp), negative)
    f_of_x = keep_nan(y, x)
  end function

  ! gelu(x): x cdf(x), where cdf is the standard normal distribution function, in 47
  ! operations.
  ! cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a polynomial in u =
  ! a/(a + 4).
  ! Error: at most 3.87 ulp, proved for every x. Worst found: 2.35 ulp at x = -0.0314676873.
  elemental real(wp) function gaussf_gelu(x) result(f_of_x)
    real(wp), intent(in) :: x
    real(wp) :: a, m, h, r, low, u
    real(wp) :: z, g, d, lost, e, scale
    real(wp) :: v, y
    logical :: negative
    negative = transfer(x, 0_ip) < 0
    a = clamp(x, merge(14.75_wp, 6.46875_wp, negative))
    ! The exponential, with its constant factor, is 2^-m times that of a small remainder
    ! r.
    m = real(int(((a * a) * 0.721349_wp + 1.8257606_wp)), wp)
    ! a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    h = leading_bits(a, 12)
    r = (h * h + (m * (-1.3862915_wp) + 1.8378906_wp))
    low = ((a - h) * (a + h) + (m * (-2.8572135e-06_wp) - 1.3615417e-05_wp))
    ! The denominator d = a + g.
    u = (a / (a + 4.0_wp))
    z = (u - 0.375_wp)
    g = (((0.5488412_wp * z - 0.76443654_wp) * z - 0.35459995_wp) * z + 0.88219464_wp)
    g = (((g * z + 0.059687115_wp) * z - 0.8039994_wp) * z + 0.27342045_wp)
    g = ((g * z + 0.76346004_wp) * z - 1.2427288_wp)
    d = (u * g + (a + 0.7978846_wp))
    ! What rounding took from d, relatively. It is made up for in the exponent.
    lost = ((max(a, 0.7978846_wp) - d) + min(a, 0.7978846_wp))
    lost = ((u * g + lost) / d)
    ! e = exp(r) - 1
    r = ((r + (lost * 2.0_wp + low)) * (-0.5_wp))
    e = (((0.0010829616_wp * r + 0.008339002_wp) * r + 0.041718286_wp) * r + 0.16666815_wp)
    e = ((e * r + 0.49999815_wp) * (r * r) + r)
    ! The factor 2^48 is taken out again at the end, so only the result can underflow.
    scale = power_of_two(48 - int(m))
    v = ((a / d) * scale)
    v = (v * e + v)
    ! gelu(x) = max(x, 0) - a cdf(-a)
    y = (v * (-3.5527137e-15_wp) + merge(-0.0_wp, x, negative))
    f_of_x = keep_nan(y, x)
  end function

  ! quantile(x): the inverse of the standard normal distribution function, in 67 operations.
  ! With a = |2x - 1|, its size is a times a polynomial in log(1 - a^2). Where 1 - a <
  ! 0.00195312, it is s = sqrt(-2 log(1 - a) - 2.72) plus a polynomial in 1/(s + 3).
  ! Error: at most 3.89 ulp, proved for every x. Worst found: 1.94 ulp at x = 0.309174031.
  elemental real(wp) function gaussf_quantile(x) result(f_of_x)
    real(wp), intent(in) :: x
    real(wp) :: p, b, v, k, f, g
    real(wp) :: y, h, z, r, far, a
    real(wp) :: lead, w
    logical :: is_far
    ! a = |2x - 1|, and b = 1 - a without cancellation.
    p = sign(clamp(x, 4.0_wp), x)
    p = (p + p)
    b = min(p, (2.0_wp - p))
    is_far = b < 0.001953125_wp
    ! The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
    v = merge(max((b * 1.8446744e+19_wp), 1.1754944e-38_wp), ((-b) * b + (b + b)), is_far)
    k = real(exponent_of(v), wp)
    f = (mantissa_of(v) - 1.0_wp)
    g = ((((-0.10512854_wp) * f + 0.16167416_wp) * f - 0.17074479_wp) * f + 0.19901267_wp)
    g = ((((g * f - 0.24988365_wp) * f + 0.333352_wp) * f - 0.4999983_wp) * (f * f) + f)
    g = (k * 1.4286068e-06_wp + g)
    if (is_far) then
      ! The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c) beside it.
      v = (g * (-0.5_wp) + (k * (-0.34657288_wp) + 21.5_wp))
      h = (v * 0.03265687_wp + 0.3640333_wp)
      h = ((v / h) * 0.061956428_wp + h)
      h = ((v / h) * 0.24999762_wp + h)
      v = (v / h)
      z = ((1.0_wp / ((h + v) + 3.0_wp)) - 0.109375_wp)
      r = ((((-1533.6399_wp) * z - 668.90857_wp) * z + 165.62291_wp) * z + 45.445213_wp)
      r = (((r * z + 15.849924_wp) * z + 0.6065311_wp) * z - 0.11286478_wp)
      far = (h + (v + r))
      ! The ends of the domain give an infinity, and what lies beyond them NaN.
      y = merge(far, merge(quiet_nan, plus_infinity, b < 0.0_wp), 0.0_wp < b)
    else
      a = (1.0_wp - b)
      ! The centre: a times a polynomial in w = -log(1 - a^2).
      lead = (k * (-0.23826885_wp) + 1.25_wp)
      w = (g * (-0.34375_wp) + (lead - 2.1875_wp))
      r = (((-0.00018581281_wp) * w + 7.174341e-05_wp) * w + 0.0012485615_wp)
      r = (((r * w - 0.002357194_wp) * w - 0.002725981_wp) * w + 0.021311544_wp)
      r = (((r * w - 0.036813237_wp) * w - 0.059419833_wp) * w + 0.0061275577_wp)
      r = (r * w + 0.014761596_wp)
      r = (g * (-0.34375_wp) + r)
      y = (a * lead + (a * r))
    end if
    f_of_x = sign(y, (p - 1.0_wp))
  end function

  ! erfinv(x): the inverse of erf, in 63 operations.
  ! With a = |x|, its size is a times a polynomial in log(1 - a^2). Where 1 - a <
  ! 0.00195312, it is s = sqrt(-log(1 - a) - 1.36) plus a polynomial in 1/(s + 2).
  ! Error: at most 3.39 ulp, proved for every x. Worst found: 2.86 ulp at x = -0.999999762.
  elemental real(wp) function gaussf_erfinv(x) result(f_of_x)
    real(wp), intent(in) :: x
    real(wp) :: a, b, v, k, f, g
    real(wp) :: y, h, z, r, far, lead
    real(wp) :: w, c
    logical :: is_far
    ! a = |x|, and b = 1 - a.
    a = clamp(x, 4.0_wp)
    b = (1.0_wp - a)
    is_far = b < 0.001953125_wp
    ! The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
    v = merge(max((b * 1.8446744e+19_wp), 1.1754944e-38_wp), ((-b) * b + (b + b)), is_far)
    k = real(exponent_of(v), wp)
    f = (mantissa_of(v) - 1.0_wp)
    g = ((((-0.10512854_wp) * f + 0.16167416_wp) * f - 0.17074479_wp) * f + 0.19901267_wp)
    g = ((((g * f - 0.24988365_wp) * f + 0.333352_wp) * f - 0.4999983_wp) * (f * f) + f)
    g = (k * 1.4286068e-06_wp + g)
    if (is_far) then
      ! The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c) beside it.
      v = (g * (-0.25_wp) + (k * (-0.17328644_wp) + 10.75_wp))
      h = (v * 0.046183787_wp + 0.2574104_wp)
      h = ((v / h) * 0.061956428_wp + h)
      h = ((v / h) * 0.24999762_wp + h)
      v = (v / h)
      z = ((1.0_wp / ((h + v) + 2.0_wp)) - 0.15625_wp)
      r = ((((-83.55335_wp) * z + 21.902447_wp) * z + 8.8098955_wp) * z + 5.1238003_wp)
      r = ((r * z + 0.27769193_wp) * z - 0.08020281_wp)
      far = (h + (v + r))
      ! The ends of the domain give an infinity, and what lies beyond them NaN.
      y = merge(far, merge(quiet_nan, plus_infinity, b < 0.0_wp), 0.0_wp < b)
    else
      ! The centre: a times a polynomial in w = -log(1 - a^2).
      lead = (k * (-0.17328644_wp) + 0.875_wp)
      w = (g * (-0.25_wp) + (lead - 1.5625_wp))
      r = (((-0.0022867948_wp) * w + 0.0005312001_wp) * w + 0.00820679_wp)
      r = (((r * w - 0.010938286_wp) * w - 0.009843357_wp) * w + 0.053591248_wp)
      r = (((r * w - 0.066450246_wp) * w - 0.08057989_wp) * w - 0.022679685_wp)
      r = (r * w + 0.00028965407_wp)
      r = (g * (-0.25_wp) + r)
      ! a is scaled up, so that its product with the small r cannot underflow.
      c = (a * 1.8446744e+19_wp)
      y = ((c * lead + (c * r)) * 5.421011e-20_wp)
    end if
    f_of_x = sign(y, x)
  end function

  ! erfcinv(x): the inverse of erfc, in 65 operations.
  ! With a = |1 - x|, its size is a times a polynomial in log(1 - a^2). Where 1 - a <
  ! 0.00195312, it is s = sqrt(-log(1 - a) - 1.36) plus a polynomial in 1/(s + 2).
  ! Error: at most 3.94 ulp, proved for every x. Worst found: 2.86 ulp at x = 1.99999976.
  elemental real(wp) function gaussf_erfcinv(x) result(f_of_x)
    real(wp), intent(in) :: x
    real(wp) :: p, b, v, k, f, g
    real(wp) :: y, h, z, r, far, a
    real(wp) :: lead, w
    logical :: is_far
    ! a = |1 - x|, and b = 1 - a without cancellation.
    p = sign(clamp(x, 4.0_wp), x)
    b = min(p, (2.0_wp - p))
    is_far = b < 0.001953125_wp
    ! The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
    v = merge(max((b * 1.8446744e+19_wp), 1.1754944e-38_wp), ((-b) * b + (b + b)), is_far)
    k = real(exponent_of(v), wp)
    f = (mantissa_of(v) - 1.0_wp)
    g = ((((-0.10512854_wp) * f + 0.16167416_wp) * f - 0.17074479_wp) * f + 0.19901267_wp)
    g = ((((g * f - 0.24988365_wp) * f + 0.333352_wp) * f - 0.4999983_wp) * (f * f) + f)
    g = (k * 1.4286068e-06_wp + g)
    if (is_far) then
      ! The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c) beside it.
      v = (g * (-0.25_wp) + (k * (-0.17328644_wp) + 10.75_wp))
      h = (v * 0.046183787_wp + 0.2574104_wp)
      h = ((v / h) * 0.061956428_wp + h)
      h = ((v / h) * 0.24999762_wp + h)
      v = (v / h)
      z = ((1.0_wp / ((h + v) + 2.0_wp)) - 0.15625_wp)
      r = ((((-83.55335_wp) * z + 21.902447_wp) * z + 8.8098955_wp) * z + 5.1238003_wp)
      r = ((r * z + 0.27769193_wp) * z - 0.08020281_wp)
      far = (h + (v + r))
      ! The ends of the domain give an infinity, and what lies beyond them NaN.
      y = merge(far, merge(quiet_nan, plus_infinity, b < 0.0_wp), 0.0_wp < b)
    else
      a = (1.0_wp - b)
      ! The centre: a times a polynomial in w = -log(1 - a^2).
      lead = (k * (-0.17328644_wp) + 0.875_wp)
      w = (g * (-0.25_wp) + (lead - 1.5625_wp))
      r = (((-0.0022867948_wp) * w + 0.0005312001_wp) * w + 0.00820679_wp)
      r = (((r * w - 0.010938286_wp) * w - 0.009843357_wp) * w + 0.053591248_wp)
      r = (((r * w - 0.066450246_wp) * w - 0.08057989_wp) * w - 0.022679685_wp)
      r = (r * w + 0.00028965407_wp)
      r = (g * (-0.25_wp) + r)
      y = (a * lead + (a * r))
    end if
    f_of_x = sign(y, (1.0_wp - p))
  end function

  ! logcdf(x): the logarithm of the standard normal distribution function, in 107
  ! operations.
  ! cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a polynomial in u =
  ! a/(a + 4). Below a = 2.5, g is fitted to give -logcdf(a) in its place. logcdf(a) = log(1
  ! - cdf(-a)). -logcdf(-a) = a^2/2 + log(1 + a) + another such polynomial.
  ! Error: at most 3.60 ulp, proved for every x. Worst found: 1.98 ulp at x = -0.337458789.
  elemental real(wp) function gaussf_logcdf(x) result(f_of_x)
    real(wp), intent(in) :: x
    real(wp) :: a, m, h, r, low, u
    real(wp) :: z, g, far, d, lost, e
    real(wp) :: scale, v, q, c, b, w
    real(wp) :: k, f, total, y
    logical :: negative
    negative = transfer(x, 0_ip) < 0
    a = clamp(x, merge(9.536743e-07_wp, 14.75_wp, negative))
    ! The exponential, with its constant factor, is 2^-m times that of a small remainder
    ! r.
    m = real(int(((a * a) * 0.721349_wp + 1.8257606_wp)), wp)
    ! a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    h = leading_bits(a, 12)
    r = (h * h + (m * (-1.3862915_wp) + 1.8378906_wp))
    low = ((a - h) * (a + h) + (m * (-2.8572135e-06_wp) - 1.3547342e-05_wp))
    ! The denominator d = a + g.
    u = (a / (a + 4.0_wp))
    z = (u - 0.5625_wp)
    g = (((42.750736_wp * z - 28.492134_wp) * z + 11.959409_wp) * z - 6.7235026_wp)
    g = (((g * z + 4.506147_wp) * z - 2.7444153_wp) * z + 1.1316601_wp)
    g = (g * z + 0.08485642_wp)
    far = (g * z - 0.69975287_wp)
    z = (u - 0.1875_wp)
    g = (((11881.556_wp * z - 2698.1619_wp) * z - 2971.1453_wp) * z - 255.65302_wp)
    g = ((((g * z + 313.1371_wp) * z + 141.75119_wp) * z + 1.0039592_wp) * z - 19.636515_wp)
    g = (((g * z - 3.4977663_wp) * z + 2.317484_wp) * z - 0.9028031_wp)
    g = merge(g, far, a < 2.5_wp)
    d = (u * g + (a + 0.57555205_wp))
    ! What rounding took from d, relatively. It is made up for in the exponent.
    lost = ((max(a, 0.57555205_wp) - d) + min(a, 0.57555205_wp))
    lost = ((u * g + lost) / d)
    ! e = exp(r) - 1
    r = ((r + (lost * 2.0_wp + low)) * (-0.5_wp))
    e = (((0.0012872879_wp * r + 0.008366917_wp) * r + 0.04168433_wp) * r + 0.16666535_wp)
    e = ((e * r + 0.49999934_wp) * (r * r) + r)
    ! The factor 2^48 is taken out again at the end, so only the result can underflow.
    scale = power_of_two(48 - int(m))
    v = ((scale * e + scale) / d)
    ! -log(1 - q) = q (1 + c), for the tail q of cdf.
    q = (max(v, 65536.0_wp) * 3.5527137e-15_wp)
    c = ((0.33553475_wp * q + 0.4999957_wp) * q)
    e = merge(e, ((e + 1.0_wp) * c + e), a < 2.5_wp)
    v = (((scale * e + scale) / d) * (-3.5527137e-15_wp))
    ! For x < 0: log(1 + a) is k log(2) plus the logarithm of a mantissa.
    b = clamp(x, merge(2.6087635e+19_wp, 9.536743e-07_wp, negative))
    w = (b + 1.0_wp)
    k = real(exponent_of(w), wp)
    f = (mantissa_of(w) - 1.0_wp)
    g = (((0.084849566_wp * f - 0.14351712_wp) * f + 0.15025653_wp) * f - 0.16567315_wp)
    g = (((g * f + 0.19950758_wp) * f - 0.2500177_wp) * f + 0.33334282_wp)
    g = ((g * f - 0.4999999_wp) * (f * f) + f)
    total = (k * 1.4286068e-06_wp + g)
    u = (b / (b + 4.0_wp))
    z = (u - 0.5_wp)
    g = (((11.590547_wp * z - 0.13626085_wp) * z - 2.4669917_wp) * z - 2.3768344_wp)
    g = (((g * z + 1.8182479_wp) * z - 0.68386996_wp) * z + 0.7411512_wp)
    g = ((((g * z - 1.184109_wp) * z + 1.4759539_wp) * z - 1.2479929_wp) * z + 0.5893621_wp)
    g = (g * z + 0.11503249_wp)
    total = (u * g + total)
    total = ((k * (-0.69314575_wp) - 0.6931472_wp) - total)
    y = ((b * (-0.5_wp)) * b + total)
    ! Beyond this the true value overflows.
    y = merge(-plus_infinity, y, 2.6087635e+19_wp < clamp(x, plus_infinity))
    y = merge(y, v, negative)
    f_of_x = keep_nan(y, x)
  end function

  ! erfcx(x): exp(x^2) erfc(x), in 45 operations.
  ! erfcx(a) = 1 / (sqrt(pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a + 2).
  ! erfcx(-a) = 2 exp(a^2) - erfcx(a).
  ! Error: at most 3.67 ulp, proved for every x. Worst found: 2.25 ulp at x = -0.514753401.
  elemental real(wp) function gaussf_erfcx(x) result(f_of_x)
    real(wp), intent(in) :: x
    real(wp) :: a, b, u, z, g, v
    real(wp) :: m, h, low, r, e, scale
    real(wp) :: y
    logical :: negative
    negative = transfer(x, 0_ip) < 0
    a = clamp(x, merge(10.0_wp, plus_infinity, negative))
    b = min(a, 16777216.0_wp)
    u = (b / (b + 2.0_wp))
    z = (u - 0.5_wp)
    g = ((((-0.3205317_wp) * z - 0.10740437_wp) * z + 0.3872218_wp) * z + 0.17428404_wp)
    g = (((g * z - 0.3224958_wp) * z - 0.18838999_wp) * z + 0.32037184_wp)
    g = ((g * z + 0.20044848_wp) * z - 0.7102182_wp)
    g = (u * g + 0.5641896_wp)
    v = (0.5641896_wp / (a + g))
    ! For x < 0: exp(a^2) is 2^m times the exponential of a small remainder r.
    b = clamp(x, merge(9.382414_wp, 9.536743e-07_wp, negative))
    m = real(int(((b * b) * 1.442698_wp + 0.5_wp)), wp)
    ! a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    h = leading_bits(b, 12)
    low = ((b - h) * (b + h) + (m * (-1.4286068e-06_wp)))
    r = ((h * h + (m * (-0.69314575_wp))) + low)
    e = (((0.0011916697_wp * r + 0.008355466_wp) * r + 0.04170055_wp) * r + 0.1666665_wp)
    scale = power_of_two(127 - int((128.0_wp - m)))
    e = (((e * r + 0.49999875_wp) * (r * r) + r) * scale + scale)
    y = (e * 4.0_wp - v)
    ! Beyond this the true value overflows.
    y = merge(plus_infinity, y, 9.382414_wp < a)
    y = merge(y, v, negative)
    f_of_x = keep_nan(y, x)
  end function

  ! pdf(x): the standard normal density, in 20 operations.
  ! pdf(a) = exp(-a^2/2) / sqrt(2 pi) for a = |x|.
  ! Error: at most 2.66 ulp, proved for every x. Worst found: 1.8 ulp at x = -7.10975504.
  elemental real(wp) function gaussf_pdf(x) result(f_of_x)
    real(wp), intent(in) :: x
    real(wp) :: a, m, h, r, e, scale
    real(wp) :: v, y
    a = clamp(x, 14.75_wp)
    ! The exponential is 2^-m times that of a small remainder r.
    m = real(int(((a * a) * 0.721349_wp + 0.5_wp)), wp)
    ! a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    h = leading_bits(a, 12)
    r = (m * (-1.3862915_wp) + (h * h))
    r = (m * (-2.8572135e-06_wp) + r)
    r = ((a - h) * (a + h) + r)
    e = (((-0.00010213097_wp) * r + 0.0010448626_wp) * r - 0.008312414_wp)
    e = (((e * r + 0.04986688_wp) * r - 0.19947103_wp) * r + 0.3989423_wp)
    ! The factor 2^48 is taken out again at the end, so only the result can underflow.
    scale = power_of_two(48 - int(m))
    v = (e * scale)
    y = (v * 3.5527137e-15_wp)
    f_of_x = keep_nan(y, x)
  end function

  ! gelu_grad(x): the derivative of gelu, cdf(x) + x pdf(x), in 38 operations.
  ! gelu_grad(-a) = exp(-a^2/2) (g - a) / sqrt(2 pi) for a = |x|, with g a polynomial in u =
  ! a/(a + 4).
  ! Error, in ulp of cdf(x) + |x| pdf(x): at most 3.91 ulp, proved for every x. Worst found:
  ! 1.77 ulp at x = -9.41485596.
  elemental real(wp) function gaussf_gelu_grad(x) result(f_of_x)
    real(wp), intent(in) :: x
    real(wp) :: a, m, h, r, e, scale
    real(wp) :: u, z, g, v, y
    logical :: negative
    negative = transfer(x, 0_ip) < 0
    a = clamp(x, merge(14.75_wp, 6.46875_wp, negative))
    ! The exponential is 2^-m times that of a small remainder r.
    m = real(int(((a * a) * 0.721349_wp + 0.5_wp)), wp)
    ! a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    h = leading_bits(a, 12)
    r = (m * (-1.3862915_wp) + (h * h))
    r = (m * (-2.8572135e-06_wp) + r)
    r = ((a - h) * (a + h) + r)
    e = ((8.604749e-06_wp * r - 0.00010432971_wp) * r + 0.0010389601_wp)
    e = (((e * r - 0.008311226_wp) * r + 0.04986778_wp) * r - 0.19947115_wp)
    e = (e * r + 0.3989423_wp)
    ! The factor 2^48 is taken out again at the end, so only the result can underflow.
    scale = power_of_two(48 - int(m))
    ! The factor that varies slowly.
    u = (a / (a + 4.0_wp))
    z = (u - 0.375_wp)
    g = ((((-0.09427284_wp) * z + 0.02467955_wp) * z + 0.2655414_wp) * z - 0.23772582_wp)
    g = ((((g * z - 0.5748226_wp) * z + 1.8824853_wp) * z - 2.870499_wp) * z + 2.9922674_wp)
    g = (g * z - 2.3660355_wp)
    g = (u * g + 1.2533141_wp)
    v = ((e * scale) * (g - a))
    ! The values at a and -a sum to 1.
    y = merge((v * 3.5527137e-15_wp), (v * (-3.5527137e-15_wp) + 1.0_wp), negative)
    f_of_x = keep_nan(y, x)
  end function

  ! min(|x|, limit), or the limit for a NaN. Comparing the bits raises no flag.
  pure real(wp) function clamp(x, limit)
    real(wp), intent(in) :: x, limit
    clamp = transfer(min(iand(transfer(x, 0_ip), huge(0_ip)), transfer(limit, 0_ip)), x)
  end function

  ! x if that is a NaN, and otherwise y.
  pure real(wp) function keep_nan(y, x)
    real(wp), intent(in) :: y, x
    keep_nan = merge(x, y, iand(transfer(x, 0_ip), huge(0_ip)) > int(z'7f800000', ip))
  end function

  ! 2**n, where that is a normal number.
  pure real(wp) function power_of_two(n)
    integer, intent(in) :: n
    power_of_two = transfer(ishft(int(n + maxexponent(1.0_wp) - 1, ip), digits(1.0_wp) - 1), 1.0_wp)
  end function

  ! a with only the first n bits of its significand.
  pure real(wp) function leading_bits(a, n)
    real(wp), intent(in) :: a
    integer, intent(in) :: n
    leading_bits = transfer(iand(transfer(a, 0_ip), ishft(-1_ip, digits(a) - n)), a)
  end function

  ! The e in a = m * 2**e with 181/256 <= m < 181/128, for a normal a > 0.
  pure integer(ip) function exponent_of(a)
    real(wp), intent(in) :: a
    exponent_of = shifta(transfer(a, 0_ip) - transfer(0.70703125_wp, 0_ip), digits(a) - 1)
  end function

  ! That m.
  pure real(wp) function mantissa_of(a)
    real(wp), intent(in) :: a
    mantissa_of = transfer(transfer(a, 0_ip) - ishft(exponent_of(a), digits(a) - 1), a)
  end function
end module
