package org.sheaf.oai.envelope;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlType;
import jakarta.xml.bind.annotation.XmlValue;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sheaf.oai.Datestamp;
import org.sheaf.oai.ErrorCode;
import org.sheaf.oai.Granularity;
import org.sheaf.xml.XmlText;

/** What a response says after its {@code request}. Text from outside must be legal XML text already. */
public sealed interface Body {
    /** A body with a place, {@code content}, where ready-made XML is to go. */
    sealed interface WithContent extends Body {
        String PLACE = "";
    }

    /** An {@code error}. */
    final class Problem implements Body {
        @XmlAttribute
        final String code;

        @XmlValue
        final String message;

        public Problem(ErrorCode code, String message) {
            this.code = code.word();
            this.message = XmlText.legal(message);
        }
    }

    /** The content is the {@code description} elements. */
    @XmlType(
            propOrder = {
                "repositoryName",
                "baseUrl",
                "protocolVersion",
                "adminEmail",
                "earliestDatestamp",
                "deletedRecord",
                "granularity",
                "compression",
                "content"
            })
    final class Identify implements WithContent {
        final String repositoryName;

        @XmlElement(name = "baseURL")
        final String baseUrl;

        final String protocolVersion = "2.0";
        final String adminEmail;
        final String earliestDatestamp;
        final String deletedRecord = "persistent";
        final String granularity = Granularity.SECOND.word();
        final String compression = "gzip";
        final String content = PLACE;

        public Identify(String repositoryName, String baseUrl, String adminEmail, Datestamp earliest) {
            this.repositoryName = XmlText.legal(repositoryName);
            this.baseUrl = baseUrl;
            this.adminEmail = XmlText.legal(adminEmail);
            this.earliestDatestamp = earliest.toString();
        }
    }

    record ListMetadataFormats(List<Format> metadataFormat) implements Body {}

    @XmlType(propOrder = {"metadataPrefix", "schema", "metadataNamespace"})
    record Format(String metadataPrefix, String schema, String metadataNamespace) {}

    @XmlType(propOrder = {"set", "resumptionToken"})
    record ListSets(List<NamedSet> set, @Nullable Resumption resumptionToken) implements Body {}

    @XmlType(propOrder = {"setSpec", "setName"})
    record NamedSet(String setSpec, String setName) {
        public NamedSet {
            setName = XmlText.legal(setName);
        }
    }

    record GetRecord(String content) implements WithContent {}

    @XmlType(propOrder = {"content", "resumptionToken"})
    record ListIdentifiers(String content, @Nullable Resumption resumptionToken) implements WithContent {}

    @XmlType(propOrder = {"content", "resumptionToken"})
    record ListRecords(String content, @Nullable Resumption resumptionToken) implements WithContent {}

    /** A {@code resumptionToken}, which is empty on the last page of a split list. */
    final class Resumption {
        @XmlValue
        final String token;

        @XmlAttribute
        final long completeListSize;

        @XmlAttribute
        final long cursor;

        public Resumption(String token, long completeListSize, long cursor) {
            this.token = token;
            this.completeListSize = completeListSize;
            this.cursor = cursor;
        }
    }
}
