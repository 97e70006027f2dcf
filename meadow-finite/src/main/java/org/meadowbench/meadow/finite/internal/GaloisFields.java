package org.meadowbench.meadow.finite.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.meadowbench.common.Budget;
import org.meadowbench.common.InputException;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.internal.field.PolynomialText;
import org.meadowbench.meadow.internal.field.Polynomials;
import org.meadowbench.meadow.internal.field.SimpleExtension;

/** Finds and checks the polynomials of finite fields, and picks how their elements are held. */
public final class GaloisFields {
    private GaloisFields() {}

    public static Meadow<?> ofOrder(BigInteger order, Budget budget) {
        Primes.Power power = Primes.asPower(order, budget);
        if (!Primes.isPrime(power.base())) {
            throw new InputException("there is no field GF(" + order + "): its size must be a power of a prime")
                    .suggesting("Try GF(4) or GF(27); for a product of distinct primes there is the meadow Z/n.");
        }
        if (power.exponent() > PolynomialText.HIGHEST_DEGREE) {
            throw new InputException("the degree of a finite field must be at most " + PolynomialText.HIGHEST_DEGREE);
        }
        return first("GF(" + order + ")", primeField(power.base()), power.exponent(), budget);
    }

    public static Meadow<?> quotient(BigInteger prime, String polynomial, Budget budget) {
        if (!Primes.isPrime(prime)) {
            throw new InputException("Z/" + prime + " cannot be extended to a field: " + prime + " is not prime");
        }
        return quotient(primeField(prime), polynomial, budget);
    }

    private static Residues<?> primeField(BigInteger prime) {
        return Residues.of(new Residues.Description("Z/" + prime, prime, true, Map.of()));
    }

    private static <E> Meadow<?> quotient(Residues<E> base, String polynomial, Budget budget) {
        List<E> modulus = new PolynomialText<>(base, SimpleExtension.GENERATOR, budget).monic(polynomial);
        String name = SimpleExtension.nameOf(base, modulus);
        if (!isIrreducible(base, modulus, budget)) {
            throw new InputException(name + " is no field: its polynomial is reducible over " + base.name())
                    .suggesting("Give an irreducible polynomial, or let GF(" + base.modulus() + "^"
                            + (modulus.size() - 1) + ") pick one.");
        }
        return field(name, base, modulus);
    }

    private static <E> Meadow<?> first(String name, Residues<E> base, int degree, Budget budget) {
        BigInteger prime = base.modulus();
        for (BigInteger numeral = mayBeBinomial(prime, degree) ? BigInteger.ZERO : prime;
                ;
                numeral = numeral.add(BigInteger.ONE)) {
            List<E> modulus = new ArrayList<>();
            for (BigInteger rest = numeral; modulus.size() < degree; rest = rest.divide(prime)) {
                modulus.add(base.numeral(rest));
            }
            modulus.add(base.one());
            if (isIrreducible(base, modulus, budget)) {
                return field(name, base, modulus);
            }
        }
    }

    /**
     * Whether some {@code g^k + c} is irreducible: each prime of k divides p - 1, and so does 4 if it divides k.
     * Otherwise the search skips these p candidates, which for a large p it would never finish.
     */
    private static boolean mayBeBinomial(BigInteger prime, int degree) {
        BigInteger units = prime.subtract(BigInteger.ONE);
        BigInteger k = BigInteger.valueOf(degree);
        return units.modPow(k, k).signum() == 0 && (degree % 4 != 0 || units.getLowestSetBit() >= 2);
    }

    /** Ben-Or's test: f has a factor of degree i exactly when it shares one with {@code g^(p^i) - g}. */
    private static <E> boolean isIrreducible(Residues<E> base, List<E> modulus, Budget budget) {
        Polynomials<E> ring = new Polynomials<>(base);
        List<E> frobenius = ring.variable();
        for (int degree = 1; 2 * degree < modulus.size(); degree++) {
            List<E> previous = frobenius;
            for (int bit = base.modulus().bitLength() - 2; bit >= 0; bit--) {
                budget.check();
                frobenius = ring.remainder(ring.multiply(frobenius, frobenius), modulus);
                if (base.modulus().testBit(bit)) {
                    frobenius = ring.remainder(ring.multiply(frobenius, previous), modulus);
                }
            }
            if (ring.gcd(modulus, ring.subtract(frobenius, ring.variable())).size() > 1) {
                return false;
            }
        }
        return true;
    }

    private static <E> Meadow<?> field(String name, Residues<E> base, List<E> modulus) {
        if (modulus.size() == 2) {
            Map<String, BigInteger> root = Map.of(SimpleExtension.GENERATOR, base.lift(base.negate(modulus.get(0))));
            return Residues.of(new Residues.Description(name, base.modulus(), true, root));
        }
        SimpleExtension<E> field = new SimpleExtension<>(name, base, modulus);
        boolean small = base.modulus().pow(field.degree()).compareTo(BigInteger.valueOf(Boxes.MOST)) <= 0;
        return small ? new TabulatedField<>(field, base) : field;
    }
}
