package org.analab.correlation.fft;

import java.util.Arrays;
import org.analab.core.Parallel;
import org.analab.correlation.RowSelection;
import org.analab.linear.Rows;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;

/** Fourier transforms of one length, for any thread. A spectrum holds the real and imaginary parts in turn. */
public final class Fourier {
    static {
        // The library's own threads would outlive the work, and we already run one transform on each core.
        CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
        CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
    }

    /** Receives the spectrum of a row, or writes one into zeros. The array is used again for the next row. */
    public interface RowSpectrum {
        void visit(int row, double[] spectrum);
    }

    private final int length;
    private final DoubleFFT_1D transform;

    public Fourier(int length) {
        this.length = length;
        transform = new DoubleFFT_1D(length);
    }

    /** The wavenumbers that a real row has. */
    public int waves() {
        return length / 2 + 1;
    }

    /** Room for a real row and for its spectrum. */
    public double[] newRow() {
        return new double[length + 2];
    }

    /** Replaces a real row with its spectrum. */
    public void forward(double[] row) {
        transform.realForward(row);
        // The library packs the last value of the spectrum into the place of wavenumber 0's imaginary part.
        row[length] = row[1];
        row[1] = 0;
    }

    /** Transforms each row that has any of the selected points. */
    public void forward(RowSelection selection, double[] values, RowSpectrum receiver) {
        eachRow(selection, (j, row) -> {
            selection.load(j, values, row);
            forward(row);
            receiver.visit(j, row);
        });
    }

    /** The values at the selected points, from the spectra of their rows. */
    public double[] inverse(RowSelection selection, RowSpectrum source) {
        double[] values = new double[selection.size()];
        eachRow(selection, (j, row) -> {
            source.visit(j, row);
            row[1] = row[length];
            transform.realInverse(row, true);
            selection.store(j, row, values);
        });
        return values;
    }

    private void eachRow(RowSelection selection, RowSpectrum work) {
        Parallel.blocks(selection.rows(), Rows.perBlock(10.0 * length), (from, to) -> {
            double[] row = newRow();
            for (int j = from; j < to; j++) {
                if (!selection.isEmpty(j)) {
                    Arrays.fill(row, 0);
                    work.visit(j, row);
                }
            }
        });
    }

    void complexForward(double[] values) {
        transform.complexForward(values);
    }

    void complexInverse(double[] values) {
        transform.complexInverse(values, true);
    }
}
