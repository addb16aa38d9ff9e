package org.sheaf.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ibm.icu.text.Normalizer2;
import java.net.URLEncoder;
import java.util.regex.Pattern;
import org.sheaf.common.Refusal;

/** The names of accounts and tokens. Two that differ only in case or Unicode composition are the same name. */
public final class Names {
    private static final Pattern SHAPE = Pattern.compile("[\\p{L}\\p{Nd}][\\p{L}\\p{M}\\p{Nd} ._@+-]{0,63}");
    /** No name is longer even when decomposed, and normalising takes quadratic time on a run of accents. */
    private static final int LONGEST_TYPED = 512;

    private Names() {}

    /** The name as it is stored and shown, or a refusal. */
    public static String checked(String typed) {
        String name = Normalizer2.getNFKCInstance().normalize(cut(typed)).strip();
        // Some letters are invisible, and folding drops them.
        if (!SHAPE.matcher(name).matches() || !SHAPE.matcher(lookup(name)).lookingAt()) {
            throw Refusal.invalid("A name has 1 to 64 letters, digits, spaces or the signs . _ - + @,"
                    + " and begins with a letter or a digit; choose another.");
        }
        return name;
    }

    /** The name as one segment of a path. */
    public static String inPath(String name) {
        return URLEncoder.encode(name, UTF_8).replace("+", "%20");
    }

    static String lookup(String typed) {
        return Normalizer2.getNFKCCasefoldInstance().normalize(cut(typed)).strip();
    }

    private static String cut(String typed) {
        return typed.substring(0, Math.min(typed.length(), LONGEST_TYPED));
    }
}
