/** JAXB bindings of the OAI-PMH response. */
@jakarta.xml.bind.annotation.XmlAccessorType(jakarta.xml.bind.annotation.XmlAccessType.FIELD)
@jakarta.xml.bind.annotation.XmlSchema(
        namespace = Envelope.NAMESPACE,
        elementFormDefault = jakarta.xml.bind.annotation.XmlNsForm.QUALIFIED)
package org.sheaf.oai.envelope;
