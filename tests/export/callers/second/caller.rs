// Written for `export paper:3 upper.json tail.json q.json --name gauss,upper,tail,sums` of the second release.
#![deny(warnings)]
mod exported;
mod included {
    include!("exported.rs");
}
use exported::*;

const BOUND: f64 = GAUSS_MAX_ERROR + UPPER_MAX_CROSSING + SUMS_MAX_Q_ERROR;

fn main() {
    let functions: [fn(f64) -> f64; 6] = [gauss_p, gauss_erf, gauss_erfc, gauss_cdf, gauss_q, gauss_gelu];
    let expected = [0.682689492137, 0.842700792950, 0.157299207050, 0.841344746069, 0.158655253931, 0.841344746069];
    for (function, value) in functions.iter().zip(expected) {
        assert!((function(1.0) - value).abs() <= GAUSS_MAX_ERROR);
    }
    let mut out = [0.0; 2];
    included::tail_q_array(&[0.0, 5.0], &mut out);
    assert!((out[1] / 2.866515718792e-7 - 1.0).abs() <= TAIL_MAX_TAIL_ERROR);
    let (k, w): (&'static [f64; GAUSS_TERMS], [f64; 3]) = (&gauss_k, gauss_w);
    assert!(k[0] > 1.0 && w[0] < 1.0 && (sums_a.iter().sum::<f64>() - 0.5).abs() <= BOUND && sums_b[0] > 0.0);
}
