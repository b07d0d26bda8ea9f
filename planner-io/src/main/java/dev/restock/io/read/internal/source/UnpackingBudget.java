package dev.restock.io.read.internal.source;

import dev.restock.io.read.internal.Limits;

/** Counts what one file unpacks to, through all its layers and members, and refuses it past the limits. */
final class UnpackingBudget {
    private final Input file;
    private long packed;
    private long unpacked;

    UnpackingBudget(Input file) {
        this.file = file;
    }

    void addPacked(long bytes) {
        packed += bytes;
        check();
    }

    void addUnpacked(long bytes) {
        unpacked += bytes;
        check();
    }

    private void check() {
        if (Math.max(packed, unpacked) > Limits.UNPACKED_BYTES) {
            throw file.refusal(
                    "holds more than the limit of " + (Limits.UNPACKED_BYTES >> 30) + " GiB. Split it by item.");
        }
        if (unpacked > Limits.FREELY_UNPACKED_BYTES && unpacked / Limits.UNPACKED_RATIO > packed) {
            throw file.refusal("unpacks to more than the limit of " + Limits.UNPACKED_RATIO
                    + " times its size. If it is sound, give it as plain CSV.");
        }
    }
}
