package org.meadowbench.meadow.internal.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.meadowbench.meadow.Meadow;

/**
 * The polynomials in one variable over a field, by schoolbook methods. A polynomial is the list of its coefficients,
 * constant first, without leading zeros; so zero is the empty list.
 */
public final class Polynomials<E> {
    /** The result of a division. */
    public record Division<E>(List<E> quotient, List<E> remainder) {}

    private final Meadow<E> field;

    public Polynomials(Meadow<E> field) {
        this.field = field;
    }

    public Meadow<E> field() {
        return field;
    }

    /** The polynomial with these coefficients, which may have leading zeros. */
    public List<E> of(List<E> coefficients) {
        int size = coefficients.size();
        while (size > 0 && field.isZero(coefficients.get(size - 1))) {
            size--;
        }
        return List.copyOf(coefficients.subList(0, size));
    }

    public List<E> constant(E value) {
        return field.isZero(value) ? List.of() : List.of(value);
    }

    public List<E> variable() {
        return List.of(field.zero(), field.one());
    }

    public E leading(List<E> polynomial) {
        return polynomial.isEmpty() ? field.zero() : polynomial.get(polynomial.size() - 1);
    }

    public List<E> add(List<E> left, List<E> right) {
        List<E> shorter = left.size() < right.size() ? left : right;
        List<E> sum = new ArrayList<>(left.size() < right.size() ? right : left);
        for (int i = 0; i < shorter.size(); i++) {
            sum.set(i, field.add(sum.get(i), shorter.get(i)));
        }
        return of(sum);
    }

    public List<E> negate(List<E> polynomial) {
        return polynomial.stream().map(field::negate).toList();
    }

    public List<E> subtract(List<E> left, List<E> right) {
        return add(left, negate(right));
    }

    public List<E> scale(List<E> polynomial, E factor) {
        return of(polynomial.stream().map(each -> field.multiply(each, factor)).toList());
    }

    public List<E> monic(List<E> polynomial) {
        return scale(polynomial, field.inverse(leading(polynomial)));
    }

    public List<E> multiply(List<E> left, List<E> right) {
        List<E> product = new ArrayList<>(Collections.nCopies(left.size() + right.size(), field.zero()));
        for (int shift = 0; shift < right.size(); shift++) {
            addMultiple(product, left, right.get(shift), shift);
        }
        return of(product);
    }

    /** The divisor is not zero. */
    public Division<E> divide(List<E> dividend, List<E> divisor) {
        int steps = dividend.size() - divisor.size() + 1;
        if (steps <= 0) {
            return new Division<>(List.of(), dividend);
        }
        E scale = field.inverse(leading(divisor));
        List<E> rest = new ArrayList<>(dividend);
        List<E> quotient = new ArrayList<>(Collections.nCopies(steps, field.zero()));
        for (int shift = steps - 1; shift >= 0; shift--) {
            quotient.set(shift, field.multiply(rest.get(shift + divisor.size() - 1), scale));
            addMultiple(rest, divisor, field.negate(quotient.get(shift)), shift);
        }
        return new Division<>(of(quotient), of(rest.subList(0, divisor.size() - 1)));
    }

    public List<E> remainder(List<E> dividend, List<E> divisor) {
        return divide(dividend, divisor).remainder();
    }

    /** Monic, or zero where both are. */
    public List<E> gcd(List<E> left, List<E> right) {
        List<E> larger = monic(left);
        List<E> smaller = monic(right);
        while (!smaller.isEmpty()) {
            List<E> rest = monic(remainder(larger, smaller));
            larger = smaller;
            smaller = rest;
        }
        return larger;
    }

    /** The inverse of a residue that is coprime to the modulus; zero for zero. */
    public List<E> inverseModulo(List<E> residue, List<E> modulus) {
        List<E> larger = modulus;
        List<E> smaller = residue;
        List<E> largerFactor = List.of();
        List<E> smallerFactor = constant(field.one());
        while (!smaller.isEmpty()) {
            // Monic remainders keep rational coefficients from growing exponentially.
            E scale = field.inverse(leading(smaller));
            List<E> divisor = scale(smaller, scale);
            List<E> factor = scale(smallerFactor, scale);
            Division<E> division = divide(larger, divisor);
            smallerFactor = subtract(largerFactor, multiply(division.quotient(), factor));
            smaller = division.remainder();
            largerFactor = factor;
            larger = divisor;
        }
        return largerFactor;
    }

    public List<E> derivative(List<E> polynomial) {
        return of(IntStream.range(1, polynomial.size())
                .mapToObj(power -> field.multiply(polynomial.get(power), field.numeral(BigInteger.valueOf(power))))
                .toList());
    }

    public E valueAt(List<E> polynomial, E point) {
        E value = field.zero();
        for (int power = polynomial.size() - 1; power >= 0; power--) {
            value = field.add(field.multiply(value, point), polynomial.get(power));
        }
        return value;
    }

    /** The sizes of the coefficients together. */
    public long bits(List<E> polynomial) {
        return polynomial.stream().mapToLong(field::bits).sum();
    }

    /** As in {@code 2*g^2-g+1/3}, for a field that writes its elements as numbers. */
    public String format(List<E> polynomial, String variable) {
        StringBuilder text = new StringBuilder();
        for (int power = polynomial.size() - 1; power >= 0; power--) {
            if (!field.isZero(polynomial.get(power))) {
                String summand = summand(field.format(polynomial.get(power)), variable, power);
                text.append(text.isEmpty() || summand.startsWith("-") ? "" : "+")
                        .append(summand);
            }
        }
        return text.isEmpty() ? "0" : text.toString();
    }

    private static String summand(String coefficient, String variable, int power) {
        if (power == 0) {
            return coefficient;
        }
        String factor =
                switch (coefficient) {
                    case "1" -> "";
                    case "-1" -> "-";
                    default -> coefficient + "*";
                };
        return factor + variable + (power > 1 ? "^" + power : "");
    }

    private void addMultiple(List<E> sum, List<E> polynomial, E factor, int shift) {
        if (field.isZero(factor)) {
            return;
        }
        for (int i = 0; i < polynomial.size(); i++) {
            if (!field.isZero(polynomial.get(i))) {
                sum.set(i + shift, field.add(sum.get(i + shift), field.multiply(polynomial.get(i), factor)));
            }
        }
    }
}
