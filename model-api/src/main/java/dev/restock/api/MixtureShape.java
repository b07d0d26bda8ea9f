package dev.restock.api;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The form of the paper's two-component demand, which both of its models share.
 *
 * @param weight of the first component, from 0 to 1
 * @param separation the first mean less the second, in standard deviations of a component
 */
public record MixtureShape(double weight, double separation) {
    /** The fields that give the shape. */
    public static final List<Field<?>> FIELDS = List.of(SharedFields.MIXTURE_WEIGHT, SharedFields.MIXTURE_SEPARATION);

    /** Returns the shape that an item's fields give. */
    public static MixtureShape of(Values fields) {
        return new MixtureShape(fields.get(SharedFields.MIXTURE_WEIGHT), fields.get(SharedFields.MIXTURE_SEPARATION));
    }

    /** Returns whether the two components amount to one. */
    public boolean isSingle() {
        return weight == 0 || weight == 1 || separation == 0;
    }

    /** Returns the standard deviation of the whole over that of a component. */
    public double spreadRatio() {
        return Math.sqrt(1 + weight * (1 - weight) * separation * separation);
    }

    /** Returns the first component's mean less the overall mean, in standard deviations of a component. */
    public double firstOffset() {
        return (1 - weight) * separation;
    }

    /** Returns the same for the second component. */
    public double secondOffset() {
        return -weight * separation;
    }

    /** Returns the weighted mean of a function of each component's own score, given the score from the overall mean. */
    public double mix(double score, DoubleUnaryOperator ofScore) {
        return isSingle()
                ? ofScore.applyAsDouble(score)
                : weight * ofScore.applyAsDouble(score - firstOffset())
                        + (1 - weight) * ofScore.applyAsDouble(score - secondOffset());
    }
}
