package org.sheaf.web.page;

import com.ibm.icu.text.MessageFormat;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpHeader;
import org.sheaf.web.http.Exchange;

/**
 * A language of the pages. Its texts are ICU message patterns in {@code webapp/i18n/{area}_{tag}.properties}, where the
 * area is the first part of each key.
 */
public enum Language {
    EN,
    RU;

    static final String COOKIE = "sheaf-language";
    private static final Map<String, Properties> BUNDLES = new ConcurrentHashMap<>();

    /** The one that the switch was last set to, or else the first of the browser's that Sheaf has. */
    public static Language of(Exchange exchange) {
        return Stream.concat(
                        exchange.cookie(COOKIE).stream(),
                        exchange.request().getHeaders().getQualityCSV(HttpHeader.ACCEPT_LANGUAGE).stream())
                .flatMap(tag -> tagged(tag).stream())
                .findFirst()
                .orElse(EN);
    }

    public static Optional<Language> tagged(String tag) {
        return Arrays.stream(values())
                .filter(language -> (tag.toLowerCase(Locale.ROOT) + "-").startsWith(language.tag() + "-"))
                .findFirst();
    }

    public String tag() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Locale locale() {
        return this == EN ? Locale.UK : Locale.forLanguageTag(tag());
    }

    /** The text with this key. A key that has none is a fault in Sheaf. */
    public String text(String key, Object... values) {
        String pattern = BUNDLES.computeIfAbsent(key.substring(0, key.indexOf('.')) + "_" + tag(), Language::load)
                .getProperty(key);
        if (pattern == null) {
            throw new IllegalArgumentException("There is no text " + key + " in " + tag());
        }
        return values.length == 0 ? pattern : new MessageFormat(pattern, locale()).format(values);
    }

    /** A sentence that Sheaf made in English, in this language if it is one that {@link Sentences} knows. */
    public String sentence(String english) {
        return this == EN ? english : Sentences.RUSSIAN.translate(english);
    }

    private static Properties load(String name) {
        Properties texts = new Properties();
        try (Reader file = new StringReader(Assets.text("i18n/" + name + ".properties"))) {
            texts.load(file);
            return texts;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
