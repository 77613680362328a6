// Exported Rust against exported C, on 1,024 floats uniform on [−4, 4] or [−12, 12]. See main.py.
use std::time::Instant;

mod gauss;

type Peer = unsafe extern "C" fn(*const f32, *mut f32, usize);

extern "C" {
    fn c_erf(x: *const f32, y: *mut f32, n: usize);
    fn c_gelu(x: *const f32, y: *mut f32, n: usize);
}

fn nanoseconds(mut pass: impl FnMut()) -> f64 {
    let start = Instant::now();
    (0..64).for_each(|_| pass());
    start.elapsed().as_secs_f64() * 1e9 / (64.0 * 1024.0)
}

fn compare(ours: fn(&[f32], &mut [f32]), peer: Peer, reach: f32) {
    let x: Vec<f32> = (0..1024u32).map(|i| ((i * 633 % 1024) as f32 / 512.0 - 1.0) * reach).collect();
    let (mut y, mut z) = (x.clone(), x.clone());
    let (mut our_time, mut peer_time) = (f64::MAX, f64::MAX);
    for _ in 0..3000 {
        // The volatile read keeps the compiler from merging the passes.
        our_time = our_time.min(nanoseconds(|| unsafe { std::ptr::read_volatile(&ours)(&x, &mut y) }));
        peer_time = peer_time.min(nanoseconds(|| unsafe { peer(x.as_ptr(), z.as_mut_ptr(), x.len()) }));
    }
    let difference = y.iter().zip(&z).map(|(a, b)| (a - b).abs()).fold(0.0, f32::max);
    println!("{our_time} {peer_time} {difference}");
}

fn main() {
    compare(gauss::gauss_erf_array, c_erf, 4.0);
    compare(gauss::gauss_gelu_array, c_gelu, 12.0);
}
