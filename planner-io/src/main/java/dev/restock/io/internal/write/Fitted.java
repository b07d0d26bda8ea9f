package dev.restock.io.internal.write;

import static dev.restock.io.internal.write.Column.detail;
import static dev.restock.io.internal.write.Column.main;

import dev.restock.api.MixtureFit;
import dev.restock.api.MixtureFit.Parameters;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.result.Status;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row of {@code fit}.
 *
 * @param key which item
 * @param status how it fared
 * @param observations the size of its sample
 * @param fit present when the status is OK
 * @param note the fit's note, or the reason that there is no fit
 */
public record Fitted(
        ItemKey key,
        Status status,
        int observations,
        @Nullable MixtureFit fit,
        String note) {

    /** Returns the columns of {@code fit}. */
    public static List<Column<Fitted>> columns() {
        List<Column<Parameters>> parameters = List.of(
                main("weight", "Weight", Kind.NUMBER, Parameters::weight),
                main("mean_1", "Mean 1", Kind.NUMBER, Parameters::mean1),
                main("mean_2", "Mean 2", Kind.NUMBER, Parameters::mean2),
                main("sd_1", "SD 1", Kind.NUMBER, Parameters::sd1),
                main("sd_2", "SD 2", Kind.NUMBER, Parameters::sd2));
        List<Column<MixtureFit>> figures = new ArrayList<>();
        parameters.forEach(column -> figures.add(column.<MixtureFit>of(MixtureFit::estimate)));
        parameters.forEach(column -> figures.add(
                detail("se_" + column.name(), column.heading() + ", standard error", Kind.NUMBER, column.reader())
                        .<MixtureFit>of(MixtureFit::standardErrors)));
        figures.add(main("mixture_separation", "Separation", Kind.NUMBER, MixtureFit::separation));
        figures.add(detail("log_likelihood", "Log-likelihood", Kind.NUMBER, MixtureFit::logLikelihood));
        figures.add(main("bic", "BIC", Kind.NUMBER, MixtureFit::bic));
        figures.add(main("bic_single", "BIC, one normal", Kind.NUMBER, MixtureFit::bicSingle));
        figures.add(detail("converged", "Converged", Kind.TEXT, MixtureFit::converged));

        List<Column<Fitted>> columns = new ArrayList<>(ResultColumns.key(Fitted::key));
        columns.add(ResultColumns.status(Fitted::status));
        columns.add(main("observations", "Periods", Kind.QUANTITY, Fitted::observations));
        figures.forEach(column -> columns.add(column.<Fitted>of(Fitted::fit)));
        columns.add(ResultColumns.note(Fitted::note));
        return columns;
    }
}
