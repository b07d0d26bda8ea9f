package dev.restock.api;

/** A family of demand distributions, chosen by the field {@code demand_model}. */
public interface DemandModel extends Plugin {
    /**
     * Returns the demand with these parameters.
     *
     * @throws InputException if the family has no such member
     */
    Demand demand(DemandParameters parameters);

    /**
     * Returns the family's shape for one item's history. The planner forecasts mean and spread itself, so a family that
     * they determine keeps this default.
     *
     * @param sample demand in each known period, oldest first; not to be changed
     * @param plugins what is installed, for a family that needs an {@link Estimator}
     * @throws InputException if the family cannot describe this history
     */
    default DemandShape learn(double[] sample, Values fields, Plugins plugins) {
        return (mean, standardDeviation) -> demand(DemandParameters.of(mean, standardDeviation, fields));
    }

    /**
     * Returns how many numbers describe the family's fit to a history: 2 for a mean and a spread. {@code auto} charges
     * for each, and tries families with more than 2 only where the simpler ones fit badly.
     */
    default int parameterCount() {
        return 2;
    }
}
