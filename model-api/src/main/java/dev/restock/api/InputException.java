package dev.restock.api;

/** Input that cannot be used. The message is for the user: where, which field, what is wrong and what to do. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String origin;
    private final String field;
    private final String problem;

    /**
     * Creates the error.
     *
     * @param origin such as {@code items.csv, line 14}; empty if unknown
     * @param field the field or column; empty if the fault is not one field's
     * @param problem whole sentences: what is wrong, then the remedy
     */
    public InputException(String origin, String field, String problem) {
        super(describe(origin, field, problem), null, false, false);
        this.origin = origin;
        this.field = field;
        this.problem = problem;
    }

    private static String describe(String origin, String field, String problem) {
        String place = origin.isEmpty() || field.isEmpty() ? origin + field : origin + ", " + field;
        return place.isEmpty() ? problem : place + ": " + problem;
    }

    /** Returns this error placed at {@code place}, unless it already has an origin. */
    public InputException at(String place) {
        return origin.isEmpty() ? new InputException(place, field, problem) : this;
    }

    /** Returns the name of the field at fault, or an empty string. */
    public String field() {
        return field;
    }

    /** Returns the message without origin and field. */
    public String problem() {
        return problem;
    }

    @Override
    public String getMessage() {
        return describe(origin, field, problem);
    }
}
