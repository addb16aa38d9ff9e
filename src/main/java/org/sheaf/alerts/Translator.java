package org.sheaf.alerts;

import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/**
 * Words in the mail's language.
 *
 * @param texts the text that has a key, filled in with values
 * @param sentences a sentence of a run's message, from its English
 */
public record Translator(BiFunction<String, Object[], String> texts, UnaryOperator<String> sentences) {
    String text(String key, Object... values) {
        return texts.apply("alerts." + key, values);
    }
}
