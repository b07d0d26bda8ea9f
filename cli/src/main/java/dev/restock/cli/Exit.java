package dev.restock.cli;

/** How a run ended. */
enum Exit {
    DONE(0, "Done. Items with nothing to plan may have been skipped."),
    SOME_FAILED(1, "Some items or lines failed; the rest were written."),
    UNUSABLE(2, "The call or a file is unusable; no file was changed.");

    private final int code;
    private final String meaning;

    Exit(int code, String meaning) {
        this.code = code;
        this.meaning = meaning;
    }

    int code() {
        return code;
    }

    String meaning() {
        return meaning;
    }
}
