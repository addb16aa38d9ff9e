package org.sheaf.xml;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Marshaller;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.glassfish.jaxb.runtime.marshaller.NamespacePrefixMapper;

/** Marshals the JAXB classes of one vocabulary to UTF-8, without an XML declaration. Thread-safe. */
public final class Binding {
    private final JAXBContext context;
    private final Queue<Marshaller> idle = new ConcurrentLinkedQueue<>();

    private final NamespacePrefixMapper prefixMapper;

    /**
     * Takes a tenth of a second or more, so make each binding once.
     *
     * @param prefixes the prefix for each namespace, all of which the root declares
     */
    public Binding(Map<String, String> prefixes, Class<?>... classes) {
        String[] declared = prefixes.keySet().stream().sorted().toArray(String[]::new);
        prefixMapper = new NamespacePrefixMapper() {
            @Override
            public String getPreferredPrefix(String namespace, String suggestion, boolean required) {
                return prefixes.getOrDefault(namespace, suggestion);
            }

            @Override
            public String[] getPreDeclaredNamespaceUris() {
                return declared;
            }
        };
        try {
            context = JAXBContext.newInstance(classes);
        } catch (JAXBException e) {
            throw new IllegalStateException("Cannot bind " + Arrays.toString(classes), e);
        }
    }

    /** The caller must have passed every string in {@code root} through {@link XmlText#legal}. */
    public byte[] marshal(Object root) {
        try {
            Marshaller marshaller = idle.poll();
            if (marshaller == null) {
                marshaller = context.createMarshaller();
                marshaller.setProperty(Marshaller.JAXB_FRAGMENT, true);
                marshaller.setProperty("org.glassfish.jaxb.namespacePrefixMapper", prefixMapper);
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream(2048);
            marshaller.marshal(root, out);
            idle.add(marshaller);
            return out.toByteArray();
        } catch (JAXBException e) {
            throw new IllegalStateException("Cannot marshal " + root.getClass(), e);
        }
    }

    /** What stands between the root's start and end tags. */
    public byte[] marshalContent(Object root) {
        byte[] whole = marshal(root);
        Markup markup = new Markup(ByteBuffer.wrap(whole), 0, whole.length);
        markup.next();
        int end = whole.length - 1;
        while (whole[end] != '<') {
            end--;
        }
        return markup.isEmptyElement() ? new byte[0] : Arrays.copyOfRange(whole, markup.end(), end);
    }

    /** What stands before and after the first element with this local name, which holds a place for other content. */
    public Frame marshalAround(Object root, String placeholder) {
        byte[] whole = marshal(root);
        Markup markup = new Markup(ByteBuffer.wrap(whole), 0, whole.length);
        while (markup.next()) {
            if (markup.opens(placeholder)) {
                int start = markup.start();
                markup.skipElement();
                return new Frame(Arrays.copyOf(whole, start), Arrays.copyOfRange(whole, markup.end(), whole.length));
            }
        }
        throw new IllegalArgumentException("There is no " + placeholder + " in " + root.getClass());
    }
}
