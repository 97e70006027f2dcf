package org.meadowbench.meadow.signed.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.meadowbench.common.LimitException;
import org.meadowbench.meadow.internal.field.Polynomials;
import org.meadowbench.meadow.internal.field.SimpleExtension;
import org.meadowbench.meadow.rational.Rational;
import org.meadowbench.meadow.rational.internal.RationalFactors;

/**
 * The rationals with some real roots adjoined, held as the field of one generator: a sum of multiples of those roots.
 * Arithmetic inside one field is that of polynomials; only joining two fields factors anything.
 */
final class RealField {
    static final RealField RATIONALS = new RealField(RealRoot.of(Rational.ZERO), Map.of(), Map.of());

    private static final int HIGHEST_DEGREE = 128;
    private static final int REMEMBERED = 16;

    private final RealRoot generator;
    private final Map<RealRoot, Rational> weights;
    private final Map<RealRoot, List<Rational>> roots;
    private final SimpleExtension<Rational> arithmetic;
    private final Map<RealRoot, RealField> extensions = new ConcurrentHashMap<>();

    private RealField(RealRoot generator, Map<RealRoot, Rational> weights, Map<RealRoot, List<Rational>> roots) {
        this.generator = generator;
        this.weights = weights;
        this.roots = roots;
        this.arithmetic = modulo(generator);
    }

    /** The field of one irrational root, which is its generator. */
    static RealField of(RealRoot root) {
        return new RealField(root, Map.of(root, Rational.ONE), Map.of(root, RealRoot.RING.variable()));
    }

    /** Stops work that would not end in any reasonable time. */
    static void requireDegree(int degree) {
        if (degree > HIGHEST_DEGREE) {
            throw new LimitException(
                    "real-algebraic works in fields of degree up to " + HIGHEST_DEGREE + ", and this needs " + degree);
        }
    }

    RealRoot generator() {
        return generator;
    }

    SimpleExtension<Rational> arithmetic() {
        return arithmetic;
    }

    /** A field that holds both. */
    RealField join(RealField other) {
        if (other.roots.size() > roots.size()) {
            return other.join(this);
        }
        RealField joined = this;
        for (RealRoot root : other.roots.keySet()) {
            joined = joined.roots.containsKey(root) ? joined : joined.with(root);
        }
        return joined;
    }

    /** An element of a field whose roots this one has, in terms of this one's generator. */
    List<Rational> embed(RealField subfield, List<Rational> element) {
        if (element.size() <= 1 || subfield.generator.equals(generator)) {
            return element;
        }
        List<Rational> image = List.of();
        for (Map.Entry<RealRoot, Rational> weight : subfield.weights.entrySet()) {
            List<Rational> root = Objects.requireNonNull(roots.get(weight.getKey()));
            image = arithmetic.add(image, RealRoot.RING.scale(root, weight.getValue()));
        }
        return substitute(arithmetic, element, image);
    }

    /** An element by its own minimal polynomial, which divides the one whose power sums are its powers' traces. */
    RealRoot asRoot(List<Rational> element) {
        List<Rational> basisTraces = PowerSums.of(generator.polynomial(), generator.degree());
        List<Rational> traces = new ArrayList<>();
        for (List<Rational> power = arithmetic.one();
                traces.size() <= generator.degree();
                power = arithmetic.multiply(power, element)) {
            Rational trace = Rational.ZERO;
            for (int i = 0; i < power.size(); i++) {
                trace = trace.add(power.get(i).multiply(basisTraces.get(i)));
            }
            traces.add(trace);
        }
        return RealRoot.identify(
                RationalFactors.of(PowerSums.polynomial(traces)),
                bits -> generator.enclosure(bits).image(element));
    }

    private RealField with(RealRoot root) {
        if (extensions.size() > REMEMBERED) {
            extensions.clear();
        }
        return extensions.computeIfAbsent(root, this::adjoin);
    }

    // For all but finitely many weights, the sums generator + weight*root over all conjugates are distinct.
    private RealField adjoin(RealRoot root) {
        int degree = generator.degree() * root.degree();
        requireDegree(degree);
        List<Rational> own = PowerSums.of(generator.polynomial(), degree);
        List<Rational> added = PowerSums.of(root.polynomial(), degree + 1);
        for (int multiple = 1; ; multiple++) {
            Rational weight = Rational.of(multiple);
            List<Rational> all = PowerSums.polynomial(PowerSums.ofSums(own, added, weight, degree));
            List<List<Rational>> factors = RationalFactors.of(all);
            if (factors.stream().mapToInt(factor -> factor.size() - 1).sum() < degree) {
                continue;
            }
            RealRoot sum = RealRoot.identify(
                    factors,
                    bits -> generator.enclosure(bits).add(root.enclosure(bits).multiply(Enclosure.of(weight))));
            List<Rational> weighted = PowerSums.ofSums(own, added.subList(1, added.size()), weight, degree);
            SimpleExtension<Rational> field = modulo(sum);
            List<Rational> slope = RealRoot.RING.remainder(RealRoot.RING.derivative(all), sum.polynomial());
            return extended(
                    sum, root, weight, field.multiply(PowerSums.interpolation(all, weighted), field.inverse(slope)));
        }
    }

    private RealField extended(RealRoot sum, RealRoot root, Rational weight, List<Rational> rootInSum) {
        SimpleExtension<Rational> field = modulo(sum);
        List<Rational> oldGenerator = field.add(field.generator(), RealRoot.RING.scale(rootInSum, weight.negate()));
        Map<RealRoot, List<Rational>> allRoots = new LinkedHashMap<>();
        roots.forEach((known, element) -> allRoots.put(known, substitute(field, element, oldGenerator)));
        allRoots.put(root, rootInSum);
        Map<RealRoot, Rational> allWeights = new LinkedHashMap<>(weights);
        allWeights.put(root, weight);
        return new RealField(sum, allWeights, allRoots);
    }

    private static SimpleExtension<Rational> modulo(RealRoot generator) {
        return new SimpleExtension<>("a real field", RealRoot.RING.field(), generator.polynomial());
    }

    private static List<Rational> substitute(
            SimpleExtension<Rational> field, List<Rational> polynomial, List<Rational> point) {
        return new Polynomials<>(field)
                .valueAt(polynomial.stream().map(RealRoot.RING::constant).toList(), point);
    }
}
