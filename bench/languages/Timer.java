import java.util.Random;
import org.apache.commons.math3.special.Erf;

/** Exported Java against Apache Commons Math, on inputs uniform on [-4, 4]. See main.py. */
final class Timer {
    private static void ours(double[] x, double[] y) {
        for (int i = 0; i < x.length; i++) y[i] = Gauss.erf(x[i]);
    }

    private static void peer(double[] x, double[] y) {
        for (int i = 0; i < x.length; i++) y[i] = Erf.erf(x[i]);
    }

    public static void main(String[] arguments) {
        double[] x = new Random(1).doubles(1 << 11, -4, 4).toArray(), y = x.clone(), z = x.clone();
        double ourTime = Double.MAX_VALUE, peerTime = Double.MAX_VALUE, difference = 0;
        for (int turn = 0; turn < 2000; turn++) {
            long start = System.nanoTime();
            ours(x, y);
            long middle = System.nanoTime();
            peer(x, z);
            peerTime = Math.min(peerTime, System.nanoTime() - middle);
            ourTime = Math.min(ourTime, middle - start);
        }
        for (int i = 0; i < x.length; i++) difference = Math.max(difference, Math.abs(y[i] - z[i]));
        System.out.println(ourTime / x.length + " " + peerTime / x.length + " " + difference);
    }
}
