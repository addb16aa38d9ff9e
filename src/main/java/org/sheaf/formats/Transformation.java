package org.sheaf.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.DocumentBuilder;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.Serializer;
import net.sf.saxon.s9api.XdmDestination;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import net.sf.saxon.s9api.XmlProcessingError;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltCompiler;
import net.sf.saxon.s9api.XsltExecutable;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXParseException;

/** A compiled stylesheet. It sets no bounds on time or memory, so it is used only inside a {@link Sandbox}. */
final class Transformation {
    /** Without a base, Saxon would resolve addresses against the working folder and name that in messages. */
    private static final String BASE = "sheaf:/stylesheet";

    private static final int LONGEST_CAUSE = 300;

    private final Processor processor = new Processor(new SealedConfiguration());
    private final XsltExecutable executable;

    Transformation(String xslt) throws StylesheetException {
        List<XmlProcessingError> errors = new ArrayList<>();
        XsltCompiler compiler = processor.newXsltCompiler();
        compiler.setErrorList(errors);
        String text = xslt.startsWith("\uFEFF") ? xslt.substring(1) : xslt;
        try {
            executable = compiler.compile(new StreamSource(new StringReader(text), BASE));
        } catch (SaxonApiException e) {
            throw errors.stream()
                    .filter(error -> !error.isWarning())
                    .findFirst()
                    .map(error -> failure(
                            error.getMessage(),
                            error.getLocation() == null
                                    ? 0
                                    : error.getLocation().getLineNumber(),
                            error.getCause()))
                    .orElseGet(() -> failure(e.getMessage(), e.getLineNumber(), e));
        }
    }

    /** The output's root as UTF-8, whatever {@code xsl:output} asks for. */
    byte[] apply(byte[] metadataUtf8) throws StylesheetException {
        AtomicReference<String> lastWords = new AtomicReference<>();
        try {
            XdmNode record = document(metadataUtf8);
            Xslt30Transformer transformer = executable.load30();
            transformer.setErrorReporter(error -> {});
            transformer.setMessageHandler(message -> {
                if (message.isTerminate()) {
                    lastWords.set("the stylesheet stopped with the message: " + message.getStringValue());
                }
            });
            transformer.setGlobalContextItem(record);
            XdmDestination result = new XdmDestination();
            transformer.applyTemplates(record, result);
            return serialise(result.getXdmNode());
        } catch (SaxonApiException e) {
            throw failure(lastWords.get() == null ? e.getMessage() : lastWords.get(), e.getLineNumber(), null);
        }
    }

    private XdmNode document(byte[] metadataUtf8) throws SaxonApiException {
        DocumentBuilder builder = processor.newDocumentBuilder();
        XdmNode document = builder.build(new StreamSource(
                new InputStreamReader(new ByteArrayInputStream(metadataUtf8), UTF_8), "sheaf:/record"));
        XdmNode root = elements(document).get(0);
        return isWrapper(root) ? builder.build(elements(root).get(0).asSource()) : document;
    }

    /** Some formats, xoai among them, call their own root {@code metadata}. */
    private static boolean isWrapper(XdmNode root) {
        String namespace = root.getNodeName().getNamespaceUri().toString();
        int children = elements(root).size();
        return root.getNodeName().getLocalName().equals("metadata")
                && (namespace.contains("openarchives.org")
                        ? children > 0
                        : children == 1 && !namespace.endsWith("/xoai"));
    }

    private byte[] serialise(@Nullable XdmNode result) throws SaxonApiException, StylesheetException {
        List<XdmNode> roots = result == null ? List.of() : elements(result);
        if (roots.size() != 1) {
            throw new StylesheetException("the output has " + roots.size() + " root elements, and must have one");
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Serializer serializer = processor.newSerializer(bytes);
        serializer.setOutputProperty(Serializer.Property.METHOD, "xml");
        serializer.serializeNode(roots.get(0));
        if (bytes.size() > Sandbox.MOST_OUTPUT_BYTES) {
            throw new StylesheetException("the output is larger than " + Sandbox.MOST_OUTPUT_MEGABYTES + " MB");
        }
        return bytes.toByteArray();
    }

    private static List<XdmNode> elements(XdmNode parent) {
        List<XdmNode> elements = new ArrayList<>();
        parent.children(child -> child.getNodeKind() == XdmNodeKind.ELEMENT).forEach(elements::add);
        return elements;
    }

    private static StylesheetException failure(@Nullable String message, int line, @Nullable Throwable cause) {
        for (Throwable each = cause; each != null; each = each.getCause()) {
            if (each instanceof SAXParseException parsing) {
                String said = String.valueOf(parsing.getMessage());
                return failure(
                        said.contains("disallow-doctype-decl") ? "a stylesheet may not have a DOCTYPE" : said,
                        parsing.getLineNumber(),
                        null);
            }
        }
        String phrase = String.valueOf(message).strip();
        phrase = phrase.length() > LONGEST_CAUSE
                ? phrase.substring(0, LONGEST_CAUSE) + "…"
                : phrase.replaceFirst("\\.$", "");
        return new StylesheetException(line > 0 ? phrase + " (line " + line + ")" : phrase);
    }
}
