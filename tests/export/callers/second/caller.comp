// Written for `export paper:3 upper.json tail.json q.json --name gauss,upper,tail,sums` of the second release.
// It writes 1 if all is well.
layout(local_size_x = 1) in;
layout(std430, binding = 0) buffer In { float one; };
layout(std430, binding = 1) buffer Out { float is_well; };

void main() {
    const float bound = GAUSS_MAX_ERROR + 1e-6;
    float weights[GAUSS_TERMS] = gauss_w;
    is_well = float(abs(gauss_p(one) - 0.6826895) <= bound && abs(gauss_erf(1) - 0.8427008) <= bound &&
                    abs(gauss_erfc(one) - 0.1572992) <= bound && abs(gauss_cdf(one) - gauss_gelu(one)) <= bound &&
                    abs(tail_q(5.0 * one) / 2.866516e-7 - 1.0) <= TAIL_MAX_TAIL_ERROR &&
                    abs(sums_q(one) - 0.1586553) <= SUMS_MAX_Q_ERROR && upper_p(one) >= 0.682689 - UPPER_MAX_CROSSING &&
                    gauss_k[0] > 1.0 && weights[0] < 1.0 && sums_a[0] > 0.0 && sums_b[SUMS_TERMS - 1] > 0.0);
}
