package dev.restock.io.read.internal.profile;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ProfilesTest {
    @Test
    void theQuickLookAtSignaturesAgreesWithTheParser() {
        for (String name : Profiles.NAMES) {
            assertThat(Profiles.signatures(name))
                    .as(name)
                    .isNotEmpty()
                    .isEqualTo(Profiles.named(name).signatures());
        }
    }
}
