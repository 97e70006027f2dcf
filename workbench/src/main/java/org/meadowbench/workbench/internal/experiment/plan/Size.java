package org.meadowbench.workbench.internal.experiment.plan;

import java.math.BigInteger;
import java.util.List;
import org.meadowbench.workbench.internal.yaml.Place;

/** Stops a matrix that is too large before any of it is made. */
final class Size {
    private Size() {}

    static void require(BigInteger cells, long most, Place place) {
        if (cells.compareTo(BigInteger.valueOf(most)) > 0) {
            throw place.error("this makes more than " + most + " cells; raise the limit with --max-cells")
                    .suggesting("To count over every input of a large finite meadow, take the command sweep.");
        }
    }

    static void requireProduct(List<BigInteger> factors, long most, Place place) {
        BigInteger product = BigInteger.ONE;
        for (BigInteger factor : factors) {
            product = product.multiply(factor);
            require(product, most, place);
        }
    }
}
