package dev.restock.io.read.internal.cell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LexiconTest {
    private static List<String> lists(String language) {
        return Lexicon.read(language).stringPropertyNames().stream()
                .map(entry -> entry.replaceFirst("\\.\\d+$", ""))
                .toList();
    }

    @Test
    void everyLanguageAddsWordsToListsThatEnglishExplains() {
        for (String language : Lexicon.LANGUAGES) {
            assertThat(lists(language)).as(language).isSubsetOf(lists("en"));
        }
        lists("en")
                .forEach(list -> assertThat(Lexicon.of(list).has("")).as(list).isFalse());
    }
}
