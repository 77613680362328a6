! The normal distribution and the error function, for Fortran 2008.
! SPDX-License-Identifier: CC0-1.0
! Written by erffit 1.2.0. To make it again:
!
!     erffit export --function all --lang fortran --type double
!
! The bounds assume IEEE arithmetic that rounds to nearest, with or without fused multiply-add,
! and a compiler that does not regroup (gfortran may under -ffast-math and -Ofast).

module gauss
  use, intrinsic :: iso_c_binding, only: wp => c_double, ip => c_int64_t
  implicit none
  private
  public :: gauss_p
  public :: gauss_erf
  public :: gauss_cdf
  public :: gauss_q
  public :: gauss_erfc
  public :: gauss_gelu
  public :: gauss_quantile
  public :: gauss_erfinv
  public :: gauss_erfcinv
  public :: gauss_logcdf
  public :: gauss_erfcx
  public :: gauss_pdf
  public :: gauss_gelu_grad

  ! the greatest error, in ulp
  real(wp), parameter, public :: GAUSS_MAX_ULP = 3.99_wp
  ! the greatest error over max(1, |value|); in gelu, over |x|
  real(wp), parameter, public :: GAUSS_MAX_ERROR = 6.783e-16_wp
  real(wp), parameter :: plus_infinity = transfer(int(z'7ff0000000000000', ip), 1.0_wp)
  real(wp), parameter :: quiet_nan = transfer(int(z'7ff8000000000000', ip), 1.0_wp)

  ! Its argument may be given as x= or as t=.
  interface gauss_p
    module procedure gauss_p, p_of_t
  end interface

  ! Its argument may be given as x= or as t=.
  interface gauss_cdf
    module procedure gauss_cdf, cdf_of_t
  end interface

  ! Its argument may be given as x= or as t=.
  interface gauss_q
    module procedure gauss_q, q_of_t
  end interface

  ! No caller has a value of this type, so what follows it in a list must be given by keyword.
  type :: keyword_only
  end type

contains

  ! p(x): erf(x/sqrt 2), in 32 operations.
  ! p(a) = 1 - (1 - e/m)^m, with m = 4, e = a + a r(a) and r a polynomial; a = |x|, up to
  ! where that is 1. Each step e - e^2/(2m) halves m and keeps the value, until m = 1.
  ! Error: at most 3.97 ulp, proved for every x. Worst found: 1.57 ulp at x =
  ! -0.02370766258661508.
  elemental real(wp) function gauss_p(x) result(f_of_x)
    real(wp), intent(in) :: x
    real(wp) :: a, r, e
    a = clamp(x, 8.4375_wp)
    r = (3.686716354652624e-20_wp * a - 2.9078705928053054e-18_wp)
    r = ((r * a + 1.0700360312331001e-16_wp) * a - 2.4383384251595128e-15_wp)
    r = ((r * a + 3.850148035810463e-14_wp) * a - 4.4638412771783026e-13_wp)
    r = ((r * a + 3.923884612297272e-12_wp) * a - 2.653274498731739e-11_wp)
    r = ((r * a + 1.3709565606738425e-10_wp) * a - 5.13447047848219e-10_wp)
    r = ((r * a + 1.109900058242367e-09_wp) * a + 8.205741848636061e-10_wp)
    r = ((r * a - 1.601173034267202e-08_wp) * a + 5.4435950227974453e-08_wp)
    r = ((r * a - 9.956457938645134e-08_wp) * a - 6.292677785988517e-08_wp)
    r = ((r * a + 5.200834148155178e-06_wp) * a - 3.0420534171537332e-05_wp)
    r = ((r * a - 7.6635917931062e-05_wp) * a + 0.0009731206367473368_wp)
    r = ((r * a + 0.0008640936001587564_wp) * a - 0.018626447004215008_wp)
    r = ((r * a - 0.0218668972493121_wp) * a + 0.23873241463785302_wp)
    r = (r * a - 0.20211543919713468_wp)
    e = (a * r + a)
    e = ((e * (-0.125_wp)) * e + e)
    e = ((e * (-0.25_wp)) * e + e)
    f_of_x = keep_nan(sign(e, x), x)
  end function

  elemental real(wp) function p_of_t(unused, t)
    type(keyword_only), intent(in), optional :: unused
    real(wp), intent(in) :: t
    if (present(unused)) continue
    p_of_t = gauss_p(t)
  end function

  ! erf(x): the error function, in 32 operations.
  ! erf(a) = 1 - (1 - e/m)^m, with m = 4, e = a + a r(a) and r a polynomial; a = |x|, up to
  ! where that is 1. Each step e - e^2/(2m) halves m and keeps the value, until m = 1.
  ! Error: at most 3.95 ulp, proved for every x. Worst found: 2.63 ulp at x =
  ! -0.055083617900470262.
  elemental real(wp) function gauss_erf(x) result(f_of_x)
    real(wp), intent(in) :: x
    real(wp) :: a, r, e
    a = clamp(x, 5.875_wp)
    r = (1.9763492800370053e-16_wp * a - 1.1050309496001287e-14_wp)
    r = ((r * a + 2.884294201455725e-13_wp) * a - 4.6639329044913455e-12_wp)
    r = ((r * a + 5.226771480135565e-11_wp) * a - 4.3007356535105685e-10_wp)
    r = ((r * a + 2.682170736558102e-09_wp) * a - 1.2857153001277579e-08_wp)
    r = ((r * a + 4.700615236935572e-08_wp) * a - 1.2388088863363077e-07_wp)
    r = ((r * a + 1.8348741926467198e-07_wp) * a + 1.3724815019212423e-07_wp)
    r = ((r * a - 1.4969179474387351e-06_wp) * a + 3.5402209146989676e-06_wp)
    r = ((r * a - 4.558390649557736e-06_wp) * a - 1.9752095999217886e-06_wp)
    r = ((r * a + 0.00011765980759212294_wp) * a - 0.00048671936970726923_wp)
    r = ((r * a - 0.0008670392861772425_wp) * a + 0.007784965716620255_wp)
    r = ((r * a + 0.0048880514636706635_wp) * a - 0.07450578800887488_wp)
    r = ((r * a - 0.06184892531436475_wp) * a + 0.477464829275713_wp)
    r = (r * a + 0.1283791670955125_wp)
    e = (a * r + a)
    e = ((e * (-0.125_wp)) * e + e)
    e = ((e * (-0.25_wp)) * e + e)
    f_of_x = keep_nan(sign(e, x), x)
  end function

  ! cdf(x): the standard normal distribution function, in 67 operations.
  ! cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a polynomial in u =
  ! a/(a + 4).
  ! Error: at most 3.70 ulp, proved for every x. Worst found: 1.39 ulp at x =
  ! -1.2649748628344439.
  elemental real(wp) function gauss_cdf(x) result(f_of_x)
    real(wp), intent(in) :: x
    real(wp) :: a, m, h, r, low, u
    real(wp) :: z, g, d, lost, e, scale
    real(wp) :: v, v_2, y
    logical :: negative
    negative = transfer(x, 0_ip) < 0
    a = clamp(x, merge(38.75_wp, 9.0625_wp, negative))
    ! The exponential, with its constant factor, is 2^-m times that of a small remainder
    ! r.
    m = real(int(((a * a) * 0.7213475204445389_wp + 1.8257480647363176_wp)), wp)
    ! a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    h = leading_bits(a, 26)
    r = (h * h + (m * (-1.3862943611197807_wp) + 1.837877066409419_wp))
    low = ((a - h) * (a + h) + (m * (-1.0995846037416742e-13_wp) - 7.369927687004394e-14_wp))
    ! The denominator d = a + g.
    u = (a / (a + 4.0_wp))
    z = (u - 0.4375_wp)
    g = ((1.0956683651878678_wp * z - 0.7089351565136129_wp) * z - 2.0624489477245262_wp)
    g = ((g * z + 1.621504997498139_wp) * z + 2.108552033779394_wp)
    g = ((g * z - 2.1683894679361506_wp) * z - 1.6071909360804586_wp)
    g = ((g * z + 2.31119060301603_wp) * z + 0.9947662977128859_wp)
    g = ((g * z - 2.1836909845763612_wp) * z - 0.4427352652532015_wp)
    g = ((g * z + 1.8957055468027475_wp) * z - 0.0059025714086554035_wp)
    g = ((g * z - 1.5228698656687873_wp) * z + 0.3422953112076166_wp)
    g = ((g * z + 1.1175542390880602_wp) * z - 0.5694380811514391_wp)
    g = ((g * z - 0.711747365868146_wp) * z + 0.6998667287368506_wp)
    g = ((g * z + 0.31344500241597195_wp) * z - 0.7568656918310003_wp)
    g = ((g * z + 0.12603323831770927_wp) * z + 0.7883389837799742_wp)
    g = (g * z - 1.1941389607423012_wp)
    d = (u * g + (a + 0.7978845608028654_wp))
    ! What rounding took from d, relatively. It is made up for in the exponent.
    lost = ((max(a, 0.7978845608028654_wp) - d) + min(a, 0.7978845608028654_wp))
    lost = ((u * g + lost) / d)
    ! e = exp(r) - 1
    r = ((r + (lost * 2.0_wp + low)) * (-0.5_wp))
    e = (2.3794236047690993e-08_wp * r + 2.762697874455545e-07_wp)
    e = ((e * r + 2.7561320737704886e-06_wp) * r + 2.4801502717109777e-05_wp)
    e = ((e * r + 0.00019841265440884715_wp) * r + 0.0013888888933828794_wp)
    e = ((e * r + 0.008333333335296898_wp) * r + 0.041666666666569846_wp)
    e = (((e * r + 0.1666666666666377_wp) * r + 0.5000000000000006_wp) * (r * r) + r)
    ! The factor 2^96 is taken out again at the end, so only the result can underflow.
    scale = power_of_two(96 - int(m))
    v = ((scale * e + scale) / d)
    ! The values at a and -a sum to 1.
    v_2 = (v * (-1.262177448353619e-29_wp) + 1.0_wp)
    y = merge((v * 1.262177448353619e-29_wp), v_2, negative)
    f_of_x = keep_nan(y, x)
  end function

  elemental real(wp) function cdf_of_t(unused, t)
    type(keyword_only), intent(in), optional :: unused
    real(wp), intent(in) :: t
    if (present(unused)) continue
    cdf_of_t = gauss_cdf(t)
  end function

  ! q(x): the upper tail of the standard normal distribution, in 68 operations.
  ! It is cdf(-x). cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a
  ! polynomial in u = a/(a + 4).
  ! Error: at most 3.70 ulp, proved for every x. Worst found: 1.52 ulp at x =
  ! 12.072464459990549.
  elemental real(wp) function gauss_q(x) result(f_of_x)
    real(wp), intent(in) :: x
    real(wp) :: minus_x, a, m, h, r, low
    real(wp) :: u, z, g, d, lost, e
    real(wp) :: scale, v, v_2, y
    logical :: negative
    minus_x = -x
    negative = transfer(minus_x, 0_ip) < 0
    a = clamp(minus_x, merge(38.75_wp, 9.0625_wp, negative))
    ! The exponential, with its constant factor, is 2^-m times that of a small remainder
    ! r.
    m = real(int(((a * a) * 0.7213475204445389_wp + 1.8257480647363176_wp)), wp)
    ! a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    h = leading_bits(a, 26)
    r = (h * h + (m * (-1.3862943611197807_wp) + 1.837877066409419_wp))
    low = ((a - h) * (a + h) + (m * (-1.0995846037416742e-13_wp) - 7.369927687004394e-14_wp))
    ! The denominator d = a + g.
    u = (a / (a + 4.0_wp))
    z = (u - 0.4375_wp)
    g = ((1.0956683651878678_wp * z - 0.7089351565136129_wp) * z - 2.0624489477245262_wp)
    g = ((g * z + 1.621504997498139_wp) * z + 2.108552033779394_wp)
    g = ((g * z - 2.1683894679361506_wp) * z - 1.6071909360804586_wp)
    g = ((g * z + 2.31119060301603_wp) * z + 0.9947662977128859_wp)
    g = ((g * z - 2.1836909845763612_wp) * z - 0.4427352652532015_wp)
    g = ((g * z + 1.8957055468027475_wp) * z - 0.0059025714086554035_wp)
    g = ((g * z - 1.5228698656687873_wp) * z + 0.3422953112076166_wp)
    g = ((g * z + 1.1175542390880602_wp) * z - 0.5694380811514391_wp)
    g = ((g * z - 0.711747365868146_wp) * z + 0.6998667287368506_wp)
    g = ((g * z + 0.31344500241597195_wp) * z - 0.7568656918310003_wp)
    g = ((g * z + 0.12603323831770927_wp) * z + 0.7883389837799742_wp)
    g = (g * z - 1.1941389607423012_wp)
    d = (u * g + (a + 0.7978845608028654_wp))
    ! What rounding took from d, relatively. It is made up for in the exponent.
    lost = ((max(a, 0.7978845608028654_wp) - d) + min(a, 0.7978845608028654_wp))
    lost = ((u * g + lost) / d)
    ! e = exp(r) - 1
    r = ((r + (lost * 2.0_wp + low)) * (-0.5_wp))
    e = (2.3794236047690993e-08_wp * r + 2.762697874455545e-07_wp)
    e = ((e * r + 2.7561320737704886e-06_wp) * r + 2.4801502717109777e-05_wp)
    e = ((e * r + 0.00019841265440884715_wp) * r + 0.0013888888933828794_wp)
    e = ((e * r + 0.008333333335296898_wp) * r + 0.041666666666569846_wp)
    e = (((e * r + 0.1666666666666377_wp) * r + 0.5000000000000006_wp) * (r * r) + r)
    ! The factor 2^96 is taken out again at the end, so only the result can underflow.
    scale = power_of_two(96 - int(m))
    v = ((scale * e + scale) / d)
    ! The values at a and -a sum to 1.
    v_2 = (v * (-1.262177448353619e-29_wp) + 1.0_wp)
    y = merge((v * 1.262177448353619e-29_wp), v_2, negative)
    f_of_x = keep_nan(y, minus_x)
  end function

  elemental real(wp) function q_of_t(unused, t)
    type(keyword_only), intent(in), optional :: unused
    real(wp), intent(in) :: t
    if (present(unused)) continue
    q_of_t = gauss_q(t)
  end function

  ! erfc(x): 1 - erf(x), in 68 operations.
  ! erfc(a) = exp(-a^2) / (sqrt(pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a +
  ! 4).
  ! Error: at most 3.76 ulp, proved for every x. Worst found: 1.98 ulp at x =
  ! 4.3293458260578923.
  elemental real(wp) function gauss_erfc(x) result(f_of_x)
    real(wp), intent(in) :: x
    real(wp) :: a, m, h, r, low, u
    real(wp) :: z, g, d, lost, e, scale
    real(wp) :: v, v_2, y
    logical :: negative
    negative = transfer(x, 0_ip) < 0
    a = clamp(x, merge(6.40625_wp, 27.375_wp, negative))
    ! The exponential, with its constant factor, is 2^-m times that of a small remainder
    ! r.
    m = real(int(((a * a) * 1.4426950408890777_wp + 1.3257480647361537_wp)), wp)
    ! a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    h = leading_bits(a, 26)
    r = (h * h + (m * (-0.6931471805598903_wp) + 0.5723649429246507_wp))
    low = ((a - h) * (a + h) + (m * (-5.497923018708371e-14_wp) + 4.94236482686242e-14_wp))
    ! The denominator d = a + g.
    u = (a / (a + 4.0_wp))
    z = (u - 0.4375_wp)
    g = (((-19.38545036115074_wp) * z + 7.168042138191226_wp) * z + 30.493494168380906_wp)
    g = ((g * z - 19.911007214194814_wp) * z - 16.930108907517074_wp)
    g = ((g * z + 22.638330118957143_wp) * z - 2.9141404321121795_wp)
    g = ((g * z - 11.99865507747509_wp) * z + 10.932184560761431_wp)
    g = ((g * z - 0.6515797710855535_wp) * z - 6.90799781402152_wp)
    g = ((g * z + 5.915590677112861_wp) * z + 0.012973512796501866_wp)
    g = ((g * z - 3.9794821586771145_wp) * z + 3.137102634025382_wp)
    g = ((g * z + 0.1314951192975759_wp) * z - 2.173747581608822_wp)
    g = ((g * z + 1.70299543459016_wp) * z + 0.003439681601039576_wp)
    g = ((g * z - 1.151364875786665_wp) * z + 1.0559174407740817_wp)
    g = ((g * z - 0.19454513157940798_wp) * z - 0.6403663856262722_wp)
    g = ((g * z + 1.0156130114749131_wp) * z - 0.9529441800906367_wp)
    d = (u * g + (a + 0.5641895835477563_wp))
    ! What rounding took from d, relatively. It is made up for in the exponent.
    lost = ((max(a, 0.5641895835477563_wp) - d) + min(a, 0.5641895835477563_wp))
    lost = ((u * g + lost) / d)
    ! e = exp(r) - 1
    r = -(r + (low + lost))
    e = (2.0260317747162772e-08_wp * r + 2.760497325257558e-07_wp)
    e = ((e * r + 2.75722627422893e-06_wp) * r + 2.4801565614655924e-05_wp)
    e = ((e * r + 0.0001984125352645235_wp) * r + 0.001388888887254795_wp)
    e = ((e * r + 0.00833333334058248_wp) * r + 0.04166666666680011_wp)
    e = (((e * r + 0.16666666666656013_wp) * r + 0.499999999999998_wp) * (r * r) + r)
    ! The factor 2^96 is taken out again at the end, so only the result can underflow.
    scale = power_of_two(96 - int(m))
    v = ((scale * e + scale) / d)
    ! The values at a and -a sum to 2.
    v_2 = (v * (-1.262177448353619e-29_wp) + 2.0_wp)
    y = merge(v_2, (v * 1.262177448353619e-29_wp), negative)
    f_of_x = keep_nan(y, x)
  end function

  ! gelu(x): x cdf(x), where cdf is the standard normal distribution function, in 67
  ! operations.
  ! cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a polynomial in u =
  ! a/(a + 4).
  ! Error: at most 3.98 ulp, proved for every x. Worst found: 1.24 ulp at x =
  ! -0.0064227353761010918.
  elemental real(wp) function gauss_gelu(x) result(f_of_x)
    real(wp), intent(in) :: x
    real(wp) :: a, m, h, r, low, u
    real(wp) :: z, g, d, lost, e, scale
    real(wp) :: v, y
    logical :: negative
    negative = transfer(x, 0_ip) < 0
    a = clamp(x, merge(38.75_wp, 9.0625_wp, negative))
    ! The exponential, with its constant factor, is 2^-m times that of a small remainder
    ! r.
    m = real(int(((a * a) * 0.7213475204445389_wp + 1.8257480647363176_wp)), wp)
    ! a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    h = leading_bits(a, 26)
    r = (h * h + (m * (-1.3862943611197807_wp) + 1.837877066409419_wp))
    low = ((a - h) * (a + h) + (m * (-1.0995846037416742e-13_wp) - 7.369927687004394e-14_wp))
    ! The denominator d = a + g.
    u = (a / (a + 4.0_wp))
    z = (u - 0.4375_wp)
    g = ((1.0958148560219434_wp * z - 0.7089968937814266_wp) * z - 2.062599470285025_wp)
    g = ((g * z + 1.6215654935997443_wp) * z + 2.108619468314096_wp)
    g = ((g * z - 2.1684149479979493_wp) * z - 1.6072082197553965_wp)
    g = ((g * z + 2.3111966299408726_wp) * z + 0.9947690912208017_wp)
    g = ((g * z - 2.183691861873296_wp) * z - 0.4427355607866528_wp)
    g = ((g * z + 1.8957056277057696_wp) * z - 0.005902550900969196_wp)
    g = ((g * z - 1.5228698703494807_wp) * z + 0.34229531030263943_wp)
    g = ((g * z + 1.1175542392496964_wp) * z - 0.569438081127945_wp)
    g = ((g * z - 0.7117473658711068_wp) * z + 0.6998667287365478_wp)
    g = ((g * z + 0.3134450024159927_wp) * z - 0.7568656918309989_wp)
    g = ((g * z + 0.1260332383177093_wp) * z + 0.7883389837799742_wp)
    g = (g * z - 1.1941389607423012_wp)
    d = (u * g + (a + 0.7978845608028654_wp))
    ! What rounding took from d, relatively. It is made up for in the exponent.
    lost = ((max(a, 0.7978845608028654_wp) - d) + min(a, 0.7978845608028654_wp))
    lost = ((u * g + lost) / d)
    ! e = exp(r) - 1
    r = ((r + (lost * 2.0_wp + low)) * (-0.5_wp))
    e = (2.4311037241962744e-08_wp * r + 2.7629927028855035e-07_wp)
    e = ((e * r + 2.755971026144956e-06_wp) * r + 2.4801494387551946e-05_wp)
    e = ((e * r + 0.00019841267206854193_wp) * r + 0.0013888888941855151_wp)
    e = ((e * r + 0.008333333334507411_wp) * r + 0.04166666666653993_wp)
    e = (((e * r + 0.1666666666666494_wp) * r + 0.5000000000000009_wp) * (r * r) + r)
    ! The factor 2^96 is taken out again at the end, so only the result can underflow.
    scale = power_of_two(96 - int(m))
    v = ((a / d) * scale)
    v = (v * e + v)
    ! gelu(x) = max(x, 0) - a cdf(-a)
    y = (v * (-1.262177448353619e-29_wp) + merge(-0.0_wp, x, negative))
    f_of_x = keep_nan(y, x)
  end function

  ! quantile(x): the inverse of the standard normal distribution function, in 111
  ! operations.
  ! With a = |2x - 1|, its size is a times a polynomial in log(1 - a^2). Where 1 - a <
  ! 0.000976562, it is s = sqrt(-2 log(1 - a) - 2.72) plus a polynomial in 1/(s + 3).
  ! Error: at most 3.38 ulp, proved for every x. Worst found: 1.19 ulp at x =
  ! 0.24872629621967704.
  elemental real(wp) function gauss_quantile(x) result(f_of_x)
    real(wp), intent(in) :: x
    real(wp) :: p, b, v, k, f, s
    real(wp) :: z, g, y, h, r, far
    real(wp) :: a, lead, w
    logical :: is_far
    ! a = |2x - 1|, and b = 1 - a without cancellation.
    p = sign(clamp(x, 4.0_wp), x)
    p = (p + p)
    b = min(p, (2.0_wp - p))
    is_far = b < 0.0009765625_wp
    ! The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
    v = max((b * 1.8446744073709552e+19_wp), 2.2250738585072014e-308_wp)
    v = merge(v, ((-b) * b + (b + b)), is_far)
    k = real(exponent_of(v), wp)
    f = (mantissa_of(v) - 1.0_wp)
    s = (f / (f + 2.0_wp))
    z = (s * s)
    g = ((0.16897323658122948_wp * z + 0.18116536168706018_wp) * z + 0.22223617913019633_wp)
    g = ((g * z + 0.2857141316432092_wp) * z + 0.4000000008123971_wp)
    g = ((g * z + 0.6666666666651346_wp) * z - f)
    g = (s * g + f)
    g = (k * 5.497923018708371e-14_wp + g)
    if (is_far) then
      ! The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c) beside it.
      v = (g * (-0.5_wp) + (k * (-0.34657359027994517_wp) + 21.5_wp))
      h = (v * 0.00792317577291642_wp + 0.2548685933212222_wp)
      h = ((v / h) * 0.01491422768330516_wp + h)
      h = ((v / h) * 0.06248326373891287_wp + h)
      h = ((v / h) * 0.24999999775873039_wp + h)
      v = (v / h)
      z = ((1.0_wp / ((h + v) + 3.0_wp)) - 0.09375_wp)
      r = ((-2.0956377326756083e+30_wp) * z + 4.293678786356828e+28_wp)
      r = ((r * z + 6.4641783547255605e+28_wp) * z - 1.0554982705129901e+27_wp)
      r = ((r * z - 9.245931354831206e+26_wp) * z + 1.3108798947626535e+25_wp)
      r = ((r * z + 7.944902895493763e+24_wp) * z - 9.907099590523416e+22_wp)
      r = ((r * z - 4.586721830908939e+22_wp) * z + 5.335126790698092e+20_wp)
      r = ((r * z + 1.845790091142126e+20_wp) * z - 1.8952098277965893e+18_wp)
      r = ((r * z - 5.504931592717268e+17_wp) * z + 6411396761886587.0_wp)
      r = ((r * z + 1051282871111147.1_wp) * z - 483018191916.9429_wp)
      r = ((r * z - 2906293242477.548_wp) * z + 137571319710.94452_wp)
      r = ((r * z - 11320170700.001299_wp) * z + 1450890831.3488815_wp)
      r = ((r * z - 161792007.41314662_wp) * z + 19354186.30977386_wp)
      r = ((r * z - 2119220.391016899_wp) * z + 232292.41532074485_wp)
      r = ((r * z - 42432.769128435444_wp) * z + 2134.078224228622_wp)
      r = ((r * z - 565.1707158614682_wp) * z + 205.2780454727546_wp)
      r = ((r * z + 33.75006232242213_wp) * z + 13.989463694032594_wp)
      r = ((r * z + 0.1417189505490883_wp) * z - 0.11863529262874753_wp)
      far = (h + (v + r))
      ! The ends of the domain give an infinity, and what lies beyond them NaN.
      y = merge(far, merge(quiet_nan, plus_infinity, b < 0.0_wp), 0.0_wp < b)
    else
      a = (1.0_wp - b)
      ! The centre: a times a polynomial in w = -log(1 - a^2).
      lead = (k * (-0.2382693433174623_wp) + 1.25_wp)
      w = (g * (-0.34375_wp) + (lead - 2.375_wp))
      r = (2.2165506848164846e-10_wp * w + 2.362618915816508e-10_wp)
      r = ((r * w - 2.653597420489588e-09_wp) * w + 1.296571339430783e-10_wp)
      r = ((r * w + 1.604266676817707e-08_wp) * w - 2.6000733804147623e-08_wp)
      r = ((r * w - 3.5358401889994905e-08_wp) * w + 2.2711719034975063e-07_wp)
      r = ((r * w - 3.17724758496265e-07_wp) * w - 6.71724503672473e-07_wp)
      r = ((r * w + 3.600943022721236e-06_wp) * w - 4.228724188451339e-06_wp)
      r = ((r * w - 1.2998993293316882e-05_wp) * w + 5.8130394235784725e-05_wp)
      r = ((r * w - 5.556317430821186e-05_wp) * w - 0.00024327960282718972_wp)
      r = ((r * w + 0.0009632272680714669_wp) * w - 0.0008111483321122627_wp)
      r = ((r * w - 0.0043914798616833195_wp) * w + 0.017834209662741518_wp)
      r = ((r * w - 0.02205530932755394_wp) * w - 0.07585389340147299_wp)
      r = ((r * w - 0.01949482995166843_wp) * w + 0.01360458707236514_wp)
      r = (g * (-0.34375_wp) + r)
      y = (a * lead + (a * r))
    end if
    f_of_x = sign(y, (p - 1.0_wp))
  end function

  ! erfinv(x): the inverse of erf, in 106 operations.
  ! With a = |x|, its size is a times a polynomial in log(1 - a^2). Where 1 - a <
  ! 0.000976562, it is s = sqrt(-log(1 - a) - 1.36) plus a polynomial in 1/(s + 2).
  ! Error: at most 3.71 ulp, proved for every x. Worst found: 2.08 ulp at x =
  ! -0.0087970025573786866.
  elemental real(wp) function gauss_erfinv(x) result(f_of_x)
    real(wp), intent(in) :: x
    real(wp) :: a, b, v, k, f, s
    real(wp) :: z, g, y, h, r, far
    real(wp) :: lead, w, c
    logical :: is_far
    ! a = |x|, and b = 1 - a.
    a = clamp(x, 4.0_wp)
    b = (1.0_wp - a)
    is_far = b < 0.0009765625_wp
    ! The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
    v = max((b * 1.8446744073709552e+19_wp), 2.2250738585072014e-308_wp)
    v = merge(v, ((-b) * b + (b + b)), is_far)
    k = real(exponent_of(v), wp)
    f = (mantissa_of(v) - 1.0_wp)
    s = (f / (f + 2.0_wp))
    z = (s * s)
    g = ((0.1679164047882681_wp * z + 0.18126649269812808_wp) * z + 0.22223248541530952_wp)
    g = ((g * z + 0.28571419525137287_wp) * z + 0.4000000003047479_wp)
    g = ((g * z + 0.6666666666665972_wp) * z - f)
    g = (s * g + f)
    g = (k * 5.497923018708371e-14_wp + g)
    if (is_far) then
      ! The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c) beside it.
      v = (g * (-0.25_wp) + (k * (-0.17328679513997258_wp) + 10.75_wp))
      h = (v * 0.011205062635124333_wp + 0.18021931064891267_wp)
      h = ((v / h) * 0.014914227683305161_wp + h)
      h = ((v / h) * 0.06248326373891289_wp + h)
      h = ((v / h) * 0.24999999775873044_wp + h)
      v = (v / h)
      z = ((1.0_wp / ((h + v) + 2.0_wp)) - 0.125_wp)
      r = (2.021135521073118e+24_wp * z - 7.224938245815755e+23_wp)
      r = ((r * z - 4.0874544711117004e+21_wp) * z + 2.858138139561119e+22_wp)
      r = ((r * z - 1.839980300460296e+21_wp) * z - 5.346232352342886e+20_wp)
      r = ((r * z + 5.5118251357410165e+19_wp) * z + 5.538070674235051e+18_wp)
      r = ((r * z - 7.788527094496942e+17_wp) * z - 3.709601237680231e+16_wp)
      r = ((r * z + 7291060555545012.0_wp) * z + 100299997620768.89_wp)
      r = ((r * z - 39623182244827.15_wp) * z - 587985502105.3319_wp)
      r = ((r * z + 253532172287.32257_wp) * z - 11481721943.799393_wp)
      r = ((r * z + 909639521.3524143_wp) * z - 203829765.35707238_wp)
      r = ((r * z + 32186438.018735457_wp) * z - 4631530.143963565_wp)
      r = ((r * z + 709860.8339306087_wp) * z - 108308.7388482762_wp)
      r = ((r * z + 16788.106813748665_wp) * z - 3244.419426857774_wp)
      r = ((r * z + 379.5394424314391_wp) * z - 91.15525399814832_wp)
      r = ((r * z + 33.32834711798259_wp) * z + 5.330365851410899_wp)
      r = ((r * z + 4.453080391410189_wp) * z - 0.01987629480193505_wp)
      r = (r * z - 0.08412257880759912_wp)
      far = (h + (v + r))
      ! The ends of the domain give an infinity, and what lies beyond them NaN.
      y = merge(far, merge(quiet_nan, plus_infinity, b < 0.0_wp), 0.0_wp < b)
    else
      ! The centre: a times a polynomial in w = -log(1 - a^2).
      lead = (k * (-0.17328679513997258_wp) + 0.875_wp)
      w = (g * (-0.25_wp) + (lead - 1.625_wp))
      r = ((-8.243086086918363e-08_wp) * w - 6.919753860191218e-07_wp)
      r = ((r * w + 1.9459978804547686e-06_wp) * w + 2.020096870831147e-06_wp)
      r = ((r * w - 1.077663278703772e-05_wp) * w + 5.989785039929209e-06_wp)
      r = ((r * w + 2.6934046224190718e-05_wp) * w - 5.751469497034742e-05_wp)
      r = ((r * w + 1.7951669529803061e-06_wp) * w + 0.00018136204898763086_wp)
      r = ((r * w - 0.0002907634219048434_wp) * w - 0.00013186280191640454_wp)
      r = ((r * w + 0.00116476267656349_wp) * w - 0.0014331801084455239_wp)
      r = ((r * w - 0.0015524651748525192_wp) * w + 0.007372560479528642_wp)
      r = ((r * w - 0.007159816535748514_wp) * w - 0.013021616745061748_wp)
      r = ((r * w + 0.04993569904823486_wp) * w - 0.053515633723062624_wp)
      r = ((r * w - 0.09181016353607549_wp) * w - 0.03347838333536084_wp)
      r = (r * w - 0.0014579935351701136_wp)
      r = (g * (-0.25_wp) + r)
      ! a is scaled up, so that its product with the small r cannot underflow.
      c = (a * 1.8446744073709552e+19_wp)
      y = ((c * lead + (c * r)) * 5.421010862427522e-20_wp)
    end if
    f_of_x = sign(y, x)
  end function

  ! erfcinv(x): the inverse of erfc, in 110 operations.
  ! With a = |1 - x|, its size is a times a polynomial in log(1 - a^2). Where 1 - a <
  ! 0.000976562, it is s = sqrt(-log(1 - a) - 1.36) plus a polynomial in 1/(s + 2).
  ! Error: at most 3.27 ulp, proved for every x. Worst found: 1.42 ulp at x =
  ! 0.49745259243935408.
  elemental real(wp) function gauss_erfcinv(x) result(f_of_x)
    real(wp), intent(in) :: x
    real(wp) :: p, b, v, k, f, s
    real(wp) :: z, g, y, h, r, far
    real(wp) :: a, lead, w
    logical :: is_far
    ! a = |1 - x|, and b = 1 - a without cancellation.
    p = sign(clamp(x, 4.0_wp), x)
    b = min(p, (2.0_wp - p))
    is_far = b < 0.0009765625_wp
    ! The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
    v = max((b * 1.8446744073709552e+19_wp), 2.2250738585072014e-308_wp)
    v = merge(v, ((-b) * b + (b + b)), is_far)
    k = real(exponent_of(v), wp)
    f = (mantissa_of(v) - 1.0_wp)
    s = (f / (f + 2.0_wp))
    z = (s * s)
    g = ((0.16897354849451793_wp * z + 0.18116533061246273_wp) * z + 0.22223618029160414_wp)
    g = ((g * z + 0.28571413162310766_wp) * z + 0.400000000812555_wp)
    g = ((g * z + 0.6666666666651342_wp) * z - f)
    g = (s * g + f)
    g = (k * 5.497923018708371e-14_wp + g)
    if (is_far) then
      ! The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c) beside it.
      v = (g * (-0.25_wp) + (k * (-0.17328679513997258_wp) + 10.75_wp))
      h = (v * 0.011205062635124333_wp + 0.18021931064891267_wp)
      h = ((v / h) * 0.014914227683305161_wp + h)
      h = ((v / h) * 0.06248326373891289_wp + h)
      h = ((v / h) * 0.24999999775873044_wp + h)
      v = (v / h)
      z = ((1.0_wp / ((h + v) + 2.0_wp)) - 0.125_wp)
      r = ((-1.7003631077367205e+25_wp) * z + 6.213987694103498e+24_wp)
      r = ((r * z + 2.838456964934898e+22_wp) * z - 2.5563381813904225e+23_wp)
      r = ((r * z + 1.7325783568073867e+22_wp) * z + 4.934339395336574e+21_wp)
      r = ((r * z - 5.341259157907177e+20_wp) * z - 5.303141666324009e+19_wp)
      r = ((r * z + 7.927169199480073e+18_wp) * z + 3.597159041692714e+17_wp)
      r = ((r * z - 7.710412569323754e+16_wp) * z - 1028210958861564.9_wp)
      r = ((r * z + 462082338096941.9_wp) * z + 3620657468954.016_wp)
      r = ((r * z - 2705528905163.6733_wp) * z + 92278591125.89691_wp)
      r = ((r * z - 3029096999.377145_wp) * z + 1339185442.3281724_wp)
      r = ((r * z - 227113086.95936185_wp) * z + 31382227.604123447_wp)
      r = ((r * z - 4587770.766830584_wp) * z + 710887.5559801831_wp)
      r = ((r * z - 108363.074785302_wp) * z + 16787.256201788194_wp)
      r = ((r * z - 3244.3773954432213_wp) * z + 379.53986430708096_wp)
      r = ((r * z - 91.15527228479732_wp) * z + 33.3283470090421_wp)
      r = ((r * z + 5.3303658551039055_wp) * z + 4.453080391421245_wp)
      r = ((r * z - 0.019876294802155123_wp) * z - 0.0841225788075993_wp)
      far = (h + (v + r))
      ! The ends of the domain give an infinity, and what lies beyond them NaN.
      y = merge(far, merge(quiet_nan, plus_infinity, b < 0.0_wp), 0.0_wp < b)
    else
      a = (1.0_wp - b)
      ! The centre: a times a polynomial in w = -log(1 - a^2).
      lead = (k * (-0.17328679513997258_wp) + 0.875_wp)
      w = (g * (-0.25_wp) + (lead - 1.625_wp))
      r = (2.360794422728052e-07_wp * w - 1.8833376075871595e-07_wp)
      r = ((r * w - 1.4965618851784054e-06_wp) * w + 2.2730166867015142e-06_wp)
      r = ((r * w + 3.2183379758861163e-06_wp) * w - 1.1211000935069308e-05_wp)
      r = ((r * w + 4.967381514140408e-06_wp) * w + 2.7258503522064615e-05_wp)
      r = ((r * w - 5.6964106051721975e-05_wp) * w + 1.6456021220996655e-06_wp)
      r = ((r * w + 0.00018116774631359936_wp) * w - 0.00029071947881838906_wp)
      r = ((r * w - 0.00013181763292755013_wp) * w + 0.0011647544685411304_wp)
      r = ((r * w - 0.0014331868834490205_wp) * w - 0.0015524642316488036_wp)
      r = ((r * w + 0.007372561103064501_wp) * w - 0.007159816597857536_wp)
      r = ((r * w - 0.013021616777068841_wp) * w + 0.04993569905028039_wp)
      r = ((r * w - 0.05351563372230181_wp) * w - 0.0918101635361008_wp)
      r = ((r * w - 0.033478383335366194_wp) * w - 0.0014579935351700648_wp)
      r = (g * (-0.25_wp) + r)
      y = (a * lead + (a * r))
    end if
    f_of_x = sign(y, (1.0_wp - p))
  end function

  ! logcdf(x): the logarithm of the standard normal distribution function, in 162
  ! operations.
  ! cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a polynomial in u =
  ! a/(a + 4). Below a = 2.5, g is fitted to give -logcdf(a) in its place. logcdf(a) = log(1
  ! - cdf(-a)). -logcdf(-a) = a^2/2 + log(1 + a) + another such polynomial.
  ! Error: at most 3.86 ulp, proved for every x. Worst found: 1.86 ulp at x =
  ! -0.051381883008808735.
  elemental real(wp) function gauss_logcdf(x) result(f_of_x)
    real(wp), intent(in) :: x
    real(wp) :: a, m, h, r, low, u
    real(wp) :: z, g, far, d, lost, e
    real(wp) :: scale, v, q, c, b, w
    real(wp) :: k, f, s, total, y
    logical :: negative
    negative = transfer(x, 0_ip) < 0
    a = clamp(x, merge(9.5367431640625e-07_wp, 38.75_wp, negative))
    ! The exponential, with its constant factor, is 2^-m times that of a small remainder
    ! r.
    m = real(int(((a * a) * 0.7213475204445389_wp + 1.8257480647363176_wp)), wp)
    ! a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    h = leading_bits(a, 26)
    r = (h * h + (m * (-1.3862943611197807_wp) + 1.837877066409419_wp))
    low = ((a - h) * (a + h) + (m * (-1.0995846037416742e-13_wp) - 7.34602411612584e-14_wp))
    ! The denominator d = a + g.
    u = (a / (a + 4.0_wp))
    z = (u - 0.625_wp)
    g = ((18491.255921944994_wp * z - 17249.61900246988_wp) * z + 4444.324833785766_wp)
    g = ((g * z - 888.5713848036969_wp) * z + 1512.5838749531547_wp)
    g = ((g * z - 1215.0157244368065_wp) * z + 675.0463834737992_wp)
    g = ((g * z - 401.20901485127365_wp) * z + 256.45867506982705_wp)
    g = ((g * z - 160.7253229333904_wp) * z + 99.1260243466434_wp)
    g = ((g * z - 61.89535423663748_wp) * z + 39.600476676987014_wp)
    g = ((g * z - 25.271717188751637_wp) * z + 15.384062248963833_wp)
    g = ((g * z - 8.946943359254744_wp) * z + 5.464858259560355_wp)
    g = ((g * z - 3.8642390599693393_wp) * z + 2.8881993520511178_wp)
    g = ((g * z - 1.8369123399134575_wp) * z + 0.7086160719267958_wp)
    g = (g * z + 0.19810478019146316_wp)
    far = (g * z - 0.6906358762787808_wp)
    z = (u - 0.1875_wp)
    g = ((1660647206.5860915_wp * z - 945540840.3742095_wp) * z - 754149288.7086027_wp)
    g = ((g * z + 75842887.62801492_wp) * z + 120908625.96848199_wp)
    g = ((g * z + 30070664.37990452_wp) * z + 2784435.507073005_wp)
    g = ((g * z - 2353990.1881052167_wp) * z - 2273117.9030218916_wp)
    g = ((g * z - 973102.0377348299_wp) * z - 143607.28303903353_wp)
    g = ((g * z + 98138.08571194008_wp) * z + 81831.72912373251_wp)
    g = ((g * z + 26884.3314763321_wp) * z - 564.9751899417769_wp)
    g = ((g * z - 5040.387480885513_wp) * z - 2311.4493475216022_wp)
    g = ((g * z - 188.2025319301846_wp) * z + 298.31326267949004_wp)
    g = ((g * z + 140.92332536720588_wp) * z + 1.1457104768414685_wp)
    g = ((g * z - 19.632412557783802_wp) * z - 3.4982387665138392_wp)
    g = ((g * z + 2.3174782176439432_wp) * z - 0.9028028586086212_wp)
    g = merge(g, far, a < 2.5_wp)
    d = (u * g + (a + 0.5755520495360812_wp))
    ! What rounding took from d, relatively. It is made up for in the exponent.
    lost = ((max(a, 0.5755520495360812_wp) - d) + min(a, 0.5755520495360812_wp))
    lost = ((u * g + lost) / d)
    ! e = exp(r) - 1
    r = ((r + (lost * 2.0_wp + low)) * (-0.5_wp))
    e = (2.4311037241962744e-08_wp * r + 2.7629927028855035e-07_wp)
    e = ((e * r + 2.755971026144956e-06_wp) * r + 2.4801494387551946e-05_wp)
    e = ((e * r + 0.00019841267206854193_wp) * r + 0.0013888888941855151_wp)
    e = ((e * r + 0.008333333334507411_wp) * r + 0.04166666666653993_wp)
    e = (((e * r + 0.1666666666666494_wp) * r + 0.5000000000000009_wp) * (r * r) + r)
    ! The factor 2^96 is taken out again at the end, so only the result can underflow.
    scale = power_of_two(96 - int(m))
    v = ((scale * e + scale) / d)
    ! -log(1 - q) = q (1 + c), for the tail q of cdf.
    q = (max(v, 34359738368.0_wp) * 1.262177448353619e-29_wp)
    c = ((0.1693085727374407_wp * q + 0.1999819488800876_wp) * q + 0.25000005588828317_wp)
    c = (((c * q + 0.33333333325787357_wp) * q + 0.5000000000000331_wp) * q)
    e = merge(e, ((e + 1.0_wp) * c + e), a < 2.5_wp)
    v = (((scale * e + scale) / d) * (-1.262177448353619e-29_wp))
    ! For x < 0: log(1 + a) is k log(2) plus the logarithm of a mantissa.
    b = clamp(x, merge(1.8961503816218352e+154_wp, 9.5367431640625e-07_wp, negative))
    w = (b + 1.0_wp)
    k = real(exponent_of(w), wp)
    f = (mantissa_of(w) - 1.0_wp)
    s = (f / (f + 2.0_wp))
    z = (s * s)
    g = ((0.16897427280807212_wp * z + 0.18116526484972317_wp) * z + 0.22223618254362704_wp)
    g = ((g * z + 0.2857141315872265_wp) * z + 0.4000000008128189_wp)
    g = ((g * z + 0.6666666666651334_wp) * z - f)
    g = (s * g + f)
    total = (k * 5.497923018708371e-14_wp + g)
    u = (b / (b + 4.0_wp))
    z = (u - 0.5_wp)
    g = (((-711.3786773246_wp) * z - 47.03218357510143_wp) * z + 911.4183570628511_wp)
    g = ((g * z + 163.56380943781383_wp) * z - 570.4602639043621_wp)
    g = ((g * z - 110.30914197785002_wp) * z + 194.23939060097464_wp)
    g = ((g * z + 54.54878442422723_wp) * z - 51.80563339130292_wp)
    g = ((g * z - 8.155802280089466_wp) * z + 3.469743345107303_wp)
    g = ((g * z + 5.878776232775254_wp) * z - 3.992172498226688_wp)
    g = ((g * z + 2.096313486905384_wp) * z - 2.03175978059142_wp)
    g = ((g * z + 2.3741937374139814_wp) * z - 2.211289353211348_wp)
    g = ((g * z + 1.530846393996125_wp) * z - 1.1504980828951756_wp)
    g = ((g * z + 1.3926816625936456_wp) * z - 1.6124508179455774_wp)
    g = ((g * z + 1.294502130077298_wp) * z - 0.806896828621557_wp)
    g = ((g * z + 0.768914694591882_wp) * z - 1.177143457766415_wp)
    g = ((g * z + 1.4754808733231863_wp) * z - 1.2481154814743545_wp)
    g = ((g * z + 0.5893630495301532_wp) * z + 0.11503278706649048_wp)
    total = (u * g + total)
    total = ((k * (-0.6931471805598903_wp) - 0.6931471805599453_wp) - total)
    y = ((b * (-0.5_wp)) * b + total)
    ! Beyond this the true value overflows.
    y = merge(-plus_infinity, y, 1.8961503816218352e+154_wp < clamp(x, plus_infinity))
    y = merge(y, v, negative)
    f_of_x = keep_nan(y, x)
  end function

  ! erfcx(x): exp(x^2) erfc(x), in 67 operations.
  ! erfcx(a) = 1 / (sqrt(pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a + 4).
  ! erfcx(-a) = 2 exp(a^2) - erfcx(a).
  ! Error: at most 3.78 ulp, proved for every x. Worst found: 3.02 ulp at x =
  ! -1.938069406829585e-14.
  elemental real(wp) function gauss_erfcx(x) result(f_of_x)
    real(wp), intent(in) :: x
    real(wp) :: a, b, u, z, g, v
    real(wp) :: m, h, low, r, e, scale
    real(wp) :: y
    logical :: negative
    negative = transfer(x, 0_ip) < 0
    a = clamp(x, merge(27.0_wp, plus_infinity, negative))
    b = min(a, 9007199254740992.0_wp)
    u = (b / (b + 4.0_wp))
    z = (u - 0.5_wp)
    g = ((9.319286232277115_wp * z - 2.2345536892707916_wp) * z - 18.183039009263837_wp)
    g = ((g * z + 9.077650466992162_wp) * z + 13.415848767233342_wp)
    g = ((g * z - 13.097176556376635_wp) * z - 0.7947836196740482_wp)
    g = ((g * z + 8.246207866326523_wp) * z - 6.396346079255653_wp)
    g = ((g * z + 0.2661191368486673_wp) * z + 4.430827332302888_wp)
    g = ((g * z - 4.308259901085465_wp) * z + 0.6651510688358916_wp)
    g = ((g * z + 2.52378547853093_wp) * z - 2.7578782912437525_wp)
    g = ((g * z + 0.7146252665064656_wp) * z + 1.2894603311949384_wp)
    g = ((g * z - 1.7025108406487122_wp) * z + 0.7070094566691156_wp)
    g = ((g * z + 0.5217759912913383_wp) * z - 1.0391965907594338_wp)
    g = ((g * z + 0.708597843105507_wp) * z + 0.025271149836246152_wp)
    g = ((g * z - 0.6548751692273508_wp) * z + 0.9342313808546769_wp)
    g = (g * z - 0.8920022743953371_wp)
    g = (u * g + 0.5641895835477563_wp)
    v = (0.5641895835477563_wp / (a + g))
    ! For x < 0: exp(a^2) is 2^m times the exponential of a small remainder r.
    b = clamp(x, merge(26.62873571375149_wp, 9.5367431640625e-07_wp, negative))
    m = real(int(((b * b) * 1.4426950408890777_wp + 0.5_wp)), wp)
    ! a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    h = leading_bits(b, 26)
    low = ((b - h) * (b + h) + (m * (-5.497923018708371e-14_wp)))
    r = ((h * h + (m * (-0.6931471805598903_wp))) + low)
    e = (2.232206008705923e-08_wp * r + 2.761814456287159e-07_wp)
    e = ((e * r + 2.756588245162859e-06_wp) * r + 2.480152794761631e-05_wp)
    e = ((e * r + 0.00019841260468571483_wp) * r + 0.0013888888909297542_wp)
    e = ((e * r + 0.008333333337506011_wp) * r + 0.04166666666666158_wp)
    e = (((e * r + 0.1666666666666052_wp) * r + 0.49999999999999956_wp) * (r * r) + r)
    scale = power_of_two(1023 - int((1024.0_wp - m)))
    e = (e * scale + scale)
    y = (e * 4.0_wp - v)
    ! Beyond this the true value overflows.
    y = merge(plus_infinity, y, 26.62873571375149_wp < a)
    y = merge(y, v, negative)
    f_of_x = keep_nan(y, x)
  end function

  ! pdf(x): the standard normal density, in 26 operations.
  ! pdf(a) = exp(-a^2/2) / sqrt(2 pi) for a = |x|.
  ! Error: at most 2.96 ulp, proved for every x. Worst found: 1.53 ulp at x =
  ! 37.597597455743397.
  elemental real(wp) function gauss_pdf(x) result(f_of_x)
    real(wp), intent(in) :: x
    real(wp) :: a, m, h, r, e, scale
    real(wp) :: v, y
    a = clamp(x, 38.75_wp)
    ! The exponential is 2^-m times that of a small remainder r.
    m = real(int(((a * a) * 0.7213475204445389_wp + 0.5_wp)), wp)
    ! a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    h = leading_bits(a, 26)
    r = (m * (-1.3862943611197807_wp) + (h * h))
    r = (m * (-1.0995846037416742e-13_wp) + r)
    r = ((a - h) * (a + h) + r)
    e = ((-3.804555865421492e-12_wp) * r + 1.075589825327487e-10_wp)
    e = ((e * r - 2.148636488750497e-09_wp) * r + 3.864995878207972e-08_wp)
    e = ((e * r - 6.183994411694987e-07_wp) * r + 8.657601567123947e-06_wp)
    e = ((e * r - 0.00010389121899316666_wp) * r + 0.001038912188547623_wp)
    e = ((e * r - 0.008311297508351542_wp) * r + 0.04986778505017896_wp)
    e = ((e * r - 0.19947114020071663_wp) * r + 0.3989422804014327_wp)
    ! The factor 2^96 is taken out again at the end, so only the result can underflow.
    scale = power_of_two(96 - int(m))
    v = (e * scale)
    y = (v * 1.262177448353619e-29_wp)
    f_of_x = keep_nan(y, x)
  end function

  ! gelu_grad(x): the derivative of gelu, cdf(x) + x pdf(x), in 56 operations.
  ! gelu_grad(-a) = exp(-a^2/2) (g - a) / sqrt(2 pi) for a = |x|, with g a polynomial in u =
  ! a/(a + 4).
  ! Error, in ulp of cdf(x) + |x| pdf(x): at most 3.99 ulp, proved for every x. Worst found:
  ! 2.21 ulp at x = -18.877407713828209.
  elemental real(wp) function gauss_gelu_grad(x) result(f_of_x)
    real(wp), intent(in) :: x
    real(wp) :: a, m, h, r, low, u
    real(wp) :: z, g, e, scale, v, v_2
    real(wp) :: y
    logical :: negative
    negative = transfer(x, 0_ip) < 0
    a = clamp(x, merge(38.75_wp, 9.0625_wp, negative))
    ! The exponential, with its constant factor, is 2^-m times that of a small remainder
    ! r.
    m = real(int(((a * a) * 0.7213475204445389_wp + 1.8257480647363176_wp)), wp)
    ! a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    h = leading_bits(a, 26)
    r = (h * h + (m * (-1.3862943611197807_wp) + 1.837877066409419_wp))
    low = ((a - h) * (a + h) + (m * (-1.0995846037416742e-13_wp) - 7.342808920346822e-14_wp))
    ! The factor that varies slowly.
    u = (a / (a + 4.0_wp))
    z = (u - 0.4375_wp)
    g = (0.003823079410041426_wp * z + 0.0034935081122249396_wp)
    g = ((g * z - 0.0076605419723211185_wp) * z - 0.010409194764772723_wp)
    g = ((g * z + 0.007002508248220483_wp) * z + 0.0195014010918424_wp)
    g = ((g * z - 0.0013676870088034053_wp) * z - 0.03176329424859599_wp)
    g = ((g * z - 0.009007673647431477_wp) * z + 0.053652265846481105_wp)
    g = ((g * z + 0.023873809480956295_wp) * z - 0.10761890677572426_wp)
    g = ((g * z - 0.02848609288328047_wp) * z + 0.267257939755265_wp)
    g = ((g * z - 0.1368869657880449_wp) * z - 0.6334890417282071_wp)
    g = ((g * z + 1.730781409811629_wp) * z - 2.5315239377685455_wp)
    g = ((g * z + 2.6549374991800447_wp) * z - 2.189781110153643_wp)
    g = ((u * g + 1.2533141373155003_wp) - a)
    ! e = exp(r) - 1
    r = ((r + low) * (-0.5_wp))
    e = (2.4311037241962744e-08_wp * r + 2.7629927028855035e-07_wp)
    e = ((e * r + 2.755971026144956e-06_wp) * r + 2.4801494387551946e-05_wp)
    e = ((e * r + 0.00019841267206854193_wp) * r + 0.0013888888941855151_wp)
    e = ((e * r + 0.008333333334507411_wp) * r + 0.04166666666653993_wp)
    e = (((e * r + 0.1666666666666494_wp) * r + 0.5000000000000009_wp) * (r * r) + r)
    ! The factor 2^96 is taken out again at the end, so only the result can underflow.
    scale = power_of_two(96 - int(m))
    v = (g * scale)
    v = (v * e + v)
    ! The values at a and -a sum to 1.
    v_2 = (v * (-1.262177448353619e-29_wp) + 1.0_wp)
    y = merge((v * 1.262177448353619e-29_wp), v_2, negative)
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
    keep_nan = merge(x, y, iand(transfer(x, 0_ip), huge(0_ip)) > int(z'7ff0000000000000', ip))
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
