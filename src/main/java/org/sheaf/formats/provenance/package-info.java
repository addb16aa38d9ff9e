/** The OAI provenance container: reading it leniently, and writing it validly with JAXB. */
@jakarta.xml.bind.annotation.XmlAccessorType(jakarta.xml.bind.annotation.XmlAccessType.FIELD)
@jakarta.xml.bind.annotation.XmlSchema(
        namespace = Provenance.NAMESPACE,
        elementFormDefault = jakarta.xml.bind.annotation.XmlNsForm.QUALIFIED)
package org.sheaf.formats.provenance;
