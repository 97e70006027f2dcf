package org.meadowbench.meadow.finite.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.meadowbench.meadow.Elements;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.internal.field.SimpleExtension;
import org.meadowbench.meadow.kernel.Kernel;

/** A small extension field that computes by tables. An element is its number: its coefficients as digits. */
final class TabulatedField<C> implements Meadow<Long> {
    private final SimpleExtension<C> field;
    private final Residues<C> base;
    private final Elements<List<C>> polynomials;
    private final Logarithms tables;
    private final Boxes boxes;

    TabulatedField(SimpleExtension<C> field, Residues<C> base) {
        this.field = field;
        this.base = base;
        this.polynomials = field.elements().orElseThrow();
        int size = polynomials.size().intValueExact();
        this.boxes = new Boxes(size);
        this.tables = new Logarithms(
                size,
                base.modulus().intValueExact(),
                (left, right) -> number(field.multiply(polynomial(left), polynomial(right))));
    }

    @Override
    public String name() {
        return field.name();
    }

    @Override
    public Long zero() {
        return 0L;
    }

    @Override
    public Long one() {
        return 1L;
    }

    @Override
    public Long add(Long left, Long right) {
        return boxes.of(tables.add(left.intValue(), right.intValue()));
    }

    @Override
    public Long negate(Long value) {
        return boxes.of(tables.negate(value.intValue()));
    }

    @Override
    public Long multiply(Long left, Long right) {
        return boxes.of(tables.multiply(left.intValue(), right.intValue()));
    }

    @Override
    public Long inverse(Long value) {
        return boxes.of(tables.inverse(value.intValue()));
    }

    @Override
    public boolean isZero(Long value) {
        return value == 0;
    }

    @Override
    public Long numeral(BigInteger number) {
        return boxes.of(number.mod(base.modulus()).longValue());
    }

    @Override
    public Long parse(String text) {
        return boxes.of(number(field.parse(text)));
    }

    @Override
    public String format(Long value) {
        return field.format(polynomial(value.intValue()));
    }

    @Override
    public Long sample(RandomGenerator random) {
        return boxes.of(random.nextInt(random.nextInt(4) == 0 ? 2 : tables.size()));
    }

    @Override
    public boolean isField() {
        return true;
    }

    @Override
    public Optional<Elements<Long>> elements() {
        return Optional.of(Elements.of(polynomials.size(), index -> boxes.of(index.longValue())));
    }

    @Override
    public Optional<Kernel<Long, ?>> kernel(int rows) {
        return Optional.of(new TableKernel(this, tables, rows));
    }

    private List<C> polynomial(int number) {
        List<C> digits = new ArrayList<>();
        for (int rest = number; rest > 0; rest /= base.modulus().intValue()) {
            digits.add(base.numeral(BigInteger.valueOf(rest)));
        }
        return digits;
    }

    private int number(List<C> polynomial) {
        int number = 0;
        for (int power = polynomial.size() - 1; power >= 0; power--) {
            number = number * base.modulus().intValue()
                    + base.lift(polynomial.get(power)).intValue();
        }
        return number;
    }
}
