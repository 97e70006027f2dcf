package org.meadowbench.meadow;

import java.math.BigInteger;
import java.util.function.Function;

/** The elements of a finite meadow, each once, numbered from 0 with zero first and simple ones early. */
public interface Elements<E> {
    static <E> Elements<E> of(BigInteger size, Function<BigInteger, E> element) {
        return new Elements<>() {
            @Override
            public BigInteger size() {
                return size;
            }

            @Override
            public E get(BigInteger index) {
                return element.apply(index);
            }
        };
    }

    BigInteger size();

    E get(BigInteger index);
}
