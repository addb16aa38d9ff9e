<?xml version="1.0" encoding="UTF-8"?>
<!--
  Shows an OAI-PMH response as an outline with links, in a browser that has XSLT and is not led on to
  /oai/view, as after a POST. The outline uses the protocol's own words, so one stylesheet serves both languages.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:oai="http://www.openarchives.org/OAI/2.0/" exclude-result-prefixes="oai">
  <xsl:output method="html" encoding="UTF-8" doctype-system="about:legacy-compat"/>

  <!-- The path prefix, if there is one, is in this stylesheet's own address. -->
  <xsl:variable name="base"
      select="substring-before(substring-after(/processing-instruction('xml-stylesheet'), 'href=&quot;'), '/assets/oai.xsl')"/>
  <xsl:variable name="ask" select="concat($base, '/oai?verb=')"/>
  <xsl:variable name="request" select="/oai:OAI-PMH/oai:request"/>

  <xsl:template match="/">
    <xsl:variable name="view">
      <xsl:value-of select="concat($base, '/oai/view')"/>
      <xsl:for-each select="$request/@*">
        <xsl:value-of select="concat(substring('?&amp;', 1 + (position() > 1), 1), name(), '=')"/>
        <xsl:call-template name="encode"/>
      </xsl:for-each>
    </xsl:variable>
    <html lang="en">
      <head>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <title>OAI-PMH</title>
        <link rel="icon" href="{$base}/assets/sheaf.svg"/>
        <link rel="stylesheet" href="{$base}/assets/sheaf.css"/>
        <link rel="stylesheet" href="{$base}/assets/records.css"/>
      </head>
      <body>
        <main>
          <div class="heading">
            <h1>OAI-PMH</h1>
            <a class="button primary" href="{$view}">Open as a page · <span lang="ru">Открыть как страницу</span></a>
          </div>
          <nav class="tabs">
            <a href="{$ask}Identify">Identify</a>
            <a href="{$ask}ListMetadataFormats">ListMetadataFormats</a>
            <a href="{$ask}ListSets">ListSets</a>
            <a href="{$ask}ListIdentifiers&amp;metadataPrefix=oai_dc">ListIdentifiers</a>
            <a href="{$ask}ListRecords&amp;metadataPrefix=oai_dc">ListRecords</a>
          </nav>
          <div class="card"><ul class="tree"><xsl:apply-templates select="*/*"/></ul></div>
        </main>
      </body>
    </html>
  </xsl:template>

  <xsl:template match="*">
    <li>
      <span class="muted"><xsl:value-of select="concat(local-name(), ' ')"/></span>
      <xsl:for-each select="@*[local-name() != 'schemaLocation']">
        <span class="note"><xsl:value-of select="concat(name(), '=', ., ' ')"/></span>
      </xsl:for-each>
      <xsl:choose>
        <xsl:when test="*"><ul class="tree"><xsl:apply-templates select="*"/></ul></xsl:when>
        <xsl:otherwise><xsl:apply-templates select="." mode="value"/></xsl:otherwise>
      </xsl:choose>
    </li>
  </xsl:template>

  <xsl:template match="*" mode="value"><xsl:value-of select="."/></xsl:template>

  <xsl:template match="oai:metadataPrefix" mode="value">
    <a href="{$ask}ListRecords&amp;metadataPrefix={.}"><xsl:value-of select="."/></a>
  </xsl:template>

  <xsl:template match="oai:setSpec" mode="value">
    <a href="{$ask}ListRecords&amp;metadataPrefix=oai_dc&amp;set={.}"><xsl:value-of select="."/></a>
  </xsl:template>

  <xsl:template match="oai:resumptionToken[text()]" mode="value">
    <a rel="next" href="{$ask}{$request/@verb}&amp;resumptionToken={.}"><xsl:value-of select="."/></a>
  </xsl:template>

  <xsl:template match="oai:header/oai:identifier" mode="value">
    <xsl:variable name="id"><xsl:call-template name="encode"/></xsl:variable>
    <a href="{$base}/records?id={$id}"><xsl:value-of select="."/></a>
  </xsl:template>

  <!-- Of what an identifier may hold, only these three characters mean something else in a query. -->
  <xsl:template name="encode">
    <xsl:param name="text" select="string(.)"/>
    <xsl:variable name="plain" select="substring-before(concat(translate($text, '&amp;+', '%%'), '%'), '%')"/>
    <xsl:variable name="next" select="substring($text, string-length($plain) + 1, 1)"/>
    <xsl:value-of select="$plain"/>
    <xsl:if test="$next">
      <xsl:value-of select="concat('%2', translate($next, '%&amp;+', '56B'))"/>
      <xsl:call-template name="encode">
        <xsl:with-param name="text" select="substring($text, string-length($plain) + 2)"/>
      </xsl:call-template>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
