package org.sheaf.dc;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The 55 properties of ISO 15836-2. The first 15 are also the elements of ISO 15836-1. */
public enum Property implements Term {
    TITLE("title", null),
    CONTRIBUTOR("contributor", null),
    CREATOR("creator", CONTRIBUTOR),
    SUBJECT("subject", null),
    DESCRIPTION("description", null),
    PUBLISHER("publisher", null),
    DATE("date", null),
    TYPE("type", null),
    FORMAT("format", null),
    IDENTIFIER("identifier", null),
    RELATION("relation", null),
    SOURCE("source", RELATION),
    LANGUAGE("language", null),
    COVERAGE("coverage", null),
    RIGHTS("rights", null),
    ALTERNATIVE("alternative", TITLE),
    ABSTRACT("abstract", DESCRIPTION),
    TABLE_OF_CONTENTS("tableOfContents", DESCRIPTION),
    AVAILABLE("available", DATE),
    CREATED("created", DATE),
    DATE_ACCEPTED("dateAccepted", DATE),
    DATE_COPYRIGHTED("dateCopyrighted", DATE),
    DATE_SUBMITTED("dateSubmitted", DATE),
    ISSUED("issued", DATE),
    MODIFIED("modified", DATE),
    VALID("valid", DATE),
    EXTENT("extent", FORMAT),
    MEDIUM("medium", FORMAT),
    BIBLIOGRAPHIC_CITATION("bibliographicCitation", IDENTIFIER),
    CONFORMS_TO("conformsTo", RELATION),
    HAS_FORMAT("hasFormat", RELATION),
    HAS_PART("hasPart", RELATION),
    HAS_VERSION("hasVersion", RELATION),
    IS_FORMAT_OF("isFormatOf", RELATION),
    IS_PART_OF("isPartOf", RELATION),
    IS_REFERENCED_BY("isReferencedBy", RELATION),
    IS_REPLACED_BY("isReplacedBy", RELATION),
    IS_REQUIRED_BY("isRequiredBy", RELATION),
    IS_VERSION_OF("isVersionOf", RELATION),
    REFERENCES("references", RELATION),
    REPLACES("replaces", RELATION),
    REQUIRES("requires", RELATION),
    SPATIAL("spatial", COVERAGE),
    TEMPORAL("temporal", COVERAGE),
    ACCESS_RIGHTS("accessRights", RIGHTS),
    LICENSE("license", RIGHTS),
    ACCRUAL_METHOD("accrualMethod", null),
    ACCRUAL_PERIODICITY("accrualPeriodicity", null),
    ACCRUAL_POLICY("accrualPolicy", null),
    AUDIENCE("audience", null),
    INSTRUCTIONAL_METHOD("instructionalMethod", null),
    PROVENANCE("provenance", null),
    RIGHTS_HOLDER("rightsHolder", null),
    EDUCATION_LEVEL("educationLevel", AUDIENCE),
    MEDIATOR("mediator", AUDIENCE);

    private static final Set<Property> ELEMENTS = EnumSet.range(TITLE, RIGHTS);
    private static final Map<String, Property> BY_TERM =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(p -> p.term.toLowerCase(Locale.ROOT), p -> p));

    private final String term;
    private final @Nullable Property parent;

    Property(String term, @Nullable Property parent) {
        this.term = term;
        this.parent = parent;
    }

    /** Finds a property by its term, in any letter case. */
    public static Optional<Property> named(String term) {
        return Optional.ofNullable(BY_TERM.get(term.toLowerCase(Locale.ROOT)));
    }

    /** Finds a property by its English or Russian label, whatever the letter case and spacing, with ё as е. */
    public static Optional<Property> labelled(String label) {
        return Vocabulary.labelled(label);
    }

    @Override
    public String term() {
        return term;
    }

    public Optional<Property> parent() {
        return Optional.ofNullable(parent);
    }

    public boolean isElement() {
        return ELEMENTS.contains(this);
    }

    /** The nearest of the 15 elements, itself first. Nine properties have none. */
    public Optional<Property> element() {
        return isElement() ? Optional.of(this) : parent().flatMap(Property::element);
    }

    /** Whether this is {@code other} or one of its sub-properties. */
    public boolean refines(Property other) {
        return this == other || (parent != null && parent.refines(other));
    }

    /** The direct sub-properties. */
    public List<Property> children() {
        return Arrays.stream(values()).filter(other -> other.parent == this).toList();
    }

    /** The address in the namespace of ISO 15836-1, which only the 15 elements have. */
    public Optional<String> elementUri() {
        return isElement() ? Optional.of(Namespaces.ELEMENTS + term) : Optional.empty();
    }

    /** The property that states the same relation from its other end. Six pairs have one. */
    public Optional<Property> inverse() {
        return Vocabulary.inverse(this);
    }

    /** What the property describes, where the standard says. */
    public Optional<Bound> domain() {
        return Vocabulary.domain(this);
    }

    /** What its values are, where the standard says. */
    public Optional<Bound> range() {
        return Vocabulary.range(this);
    }

    /** Whether a value is always text, even one that looks like an address. */
    public boolean hasLiteralRange() {
        return range().filter(range -> range.classes().contains(RdfClass.External.LITERAL))
                .isPresent();
    }
}
