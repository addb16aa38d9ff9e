<?xml version="1.0" encoding="UTF-8"?>
<!-- The demo's records. Their spellings differ on purpose, to give normalisation something to do. -->
<records xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">
<record>
  <header><identifier>oai:demo.example.org:pride-and-prejudice</identifier><datestamp>2024-01-15T09:00:00Z</datestamp><setSpec>literature:en</setSpec></header>
  <metadata><oai_dc:dc>
    <dc:title xml:lang="en">Pride and Prejudice</dc:title>
    <dc:creator>Austen, Jane</dc:creator>
    <dc:publisher>T. Egerton</dc:publisher>
    <dc:date>1813.01.28</dc:date>
    <dc:type>text</dc:type>
    <dc:language>eng</dc:language>
    <dc:description xml:lang="en">&lt;p&gt;Five sisters, an entailed estate, and two &lt;i&gt;very&lt;/i&gt; mistaken first impressions.&lt;/p&gt;</dc:description>
  </oai_dc:dc></metadata>
</record>
<record>
  <header><identifier>oai:demo.example.org:evgenii-onegin</identifier><datestamp>2024-01-15T09:00:00Z</datestamp><setSpec>literature:ru</setSpec></header>
  <metadata><oai_dc:dc>
    <dc:title xml:lang="ru">Евгений Онегин</dc:title>
    <dc:creator xml:lang="ru">Пушкин, Александр Сергеевич</dc:creator>
    <dc:date>1833</dc:date>
    <dc:type>Книга</dc:type>
    <dc:language>rus</dc:language>
    <dc:description xml:lang="ru">Роман в стихах о петербургском денди,   который слишком поздно ответил на письмо.</dc:description>
  </oai_dc:dc></metadata>
</record>
<record>
  <header><identifier>oai:demo.example.org:origin-of-species</identifier><datestamp>2024-01-15T09:00:00Z</datestamp><setSpec>science</setSpec></header>
  <metadata><oai_dc:dc>
    <dc:title xml:lang="en">On the Origin of Species</dc:title>
    <dc:creator>Darwin, Charles</dc:creator>
    <dc:publisher>John Murray</dc:publisher>
    <dc:date>24 November 1859</dc:date>
    <dc:subject xml:lang="en">Natural selection</dc:subject>
    <dc:type>Book</dc:type>
    <dc:language>en_GB</dc:language>
  </oai_dc:dc></metadata>
</record>
<record>
  <header><identifier>oai:demo.example.org:osnovy-khimii</identifier><datestamp>2024-01-15T09:00:00Z</datestamp><setSpec>science</setSpec></header>
  <metadata><oai_dc:dc>
    <dc:title xml:lang="ru">Основы химии</dc:title>
    <dc:creator xml:lang="ru">Менделеев, Дмитрий Иванович</dc:creator>
    <dc:date>1869-1871</dc:date>
    <dc:subject xml:lang="ru">Химия</dc:subject>
    <dc:subject xml:lang="ru">Периодический закон</dc:subject>
    <dc:type>Учебник</dc:type>
    <dc:language>русский</dc:language>
  </oai_dc:dc></metadata>
</record>
<record>
  <header><identifier>oai:demo.example.org:frankenstein</identifier><datestamp>2024-01-15T09:00:00Z</datestamp><setSpec>literature:en</setSpec></header>
  <metadata><oai_dc:dc>
    <dc:title xml:lang="en">Frankenstein; or, The Modern Prometheus</dc:title>
    <dc:creator>Shelley, Mary</dc:creator>
    <dc:date>[1818]</dc:date>
    <dc:type>Text</dc:type>
    <dc:language>English</dc:language>
    <dc:rights>https://creativecommons.org/publicdomain/mark/1.0</dc:rights>
  </oai_dc:dc></metadata>
</record>
<record>
  <header><identifier>oai:demo.example.org:voina-i-mir</identifier><datestamp>2024-01-15T09:00:00Z</datestamp><setSpec>literature:ru</setSpec></header>
  <metadata><oai_dc:dc>
    <dc:title xml:lang="ru">Война и мир</dc:title>
    <dc:title xml:lang="en">War and Peace</dc:title>
    <dc:creator xml:lang="ru">Толстой, Лев Николаевич</dc:creator>
    <dc:date>1869 г.</dc:date>
    <dc:coverage xml:lang="ru">Россия</dc:coverage>
    <dc:type>Text</dc:type>
    <dc:language>rus; fre</dc:language>
  </oai_dc:dc></metadata>
</record>
<record>
  <header><identifier>oai:demo.example.org:mertvye-dushi</identifier><datestamp>2024-01-15T09:00:00Z</datestamp><setSpec>literature:ru</setSpec></header>
  <metadata><oai_dc:dc>
    <dc:title xml:lang="ru">Мёртвые души</dc:title>
    <dc:creator xml:lang="ru">Гоголь, Николай Васильевич</dc:creator>
    <dc:date>1842</dc:date>
    <dc:type>Text</dc:type>
    <dc:language>ru</dc:language>
    <dc:description xml:lang="ru">Поэма о чиновнике, который скупает умерших крестьян.</dc:description>
  </oai_dc:dc></metadata>
</record>
<record>
  <header><identifier>oai:demo.example.org:opticks</identifier><datestamp>2024-01-15T09:00:00Z</datestamp><setSpec>science</setSpec></header>
  <metadata><oai_dc:dc>
    <dc:title xml:lang="en">Opticks</dc:title>
    <dc:creator>Newton, Isaac</dc:creator>
    <dc:date>1704</dc:date>
    <dc:subject xml:lang="en">Light &amp;amp; colour</dc:subject>
    <dc:type>Text</dc:type>
    <dc:language>EN</dc:language>
    <dc:format>PDF</dc:format>
  </oai_dc:dc></metadata>
</record>
<record>
  <header><identifier>oai:demo.example.org:alice</identifier><datestamp>2024-01-15T09:00:00Z</datestamp><setSpec>literature:en</setSpec></header>
  <metadata><oai_dc:dc>
    <dc:title xml:lang="en">Alice's Adventures in Wonderland</dc:title>
    <dc:creator>Carroll, Lewis</dc:creator>
    <dc:contributor>Tenniel, John</dc:contributor>
    <dc:publisher>Macmillan</dc:publisher>
    <dc:date>November 1865</dc:date>
    <dc:type>Text</dc:type>
    <dc:language>eng</dc:language>
  </oai_dc:dc></metadata>
</record>
<record>
  <header><identifier>oai:demo.example.org:vishnevyi-sad</identifier><datestamp>2024-01-15T09:00:00Z</datestamp><setSpec>literature:ru</setSpec></header>
  <metadata><oai_dc:dc>
    <dc:title xml:lang="ru">Вишнёвый сад</dc:title>
    <dc:creator xml:lang="ru">Чехов, Антон Павлович</dc:creator>
    <dc:date>1904</dc:date>
    <dc:type>Text</dc:type>
    <dc:language>rus</dc:language>
    <dc:description xml:lang="ru">Комедия в четырёх действиях о продаже имения.</dc:description>
  </oai_dc:dc></metadata>
</record>
<record>
  <header><identifier>oai:demo.example.org:candle</identifier><datestamp>2024-01-15T09:00:00Z</datestamp><setSpec>science</setSpec></header>
  <metadata><oai_dc:dc>
    <dc:title xml:lang="en">The Chemical History of a Candle</dc:title>
    <dc:creator>Faraday, Michael</dc:creator>
    <dc:date>1861</dc:date>
    <dc:subject xml:lang="en">Chemistry</dc:subject>
    <dc:type>Lecture</dc:type>
    <dc:language>en</dc:language>
  </oai_dc:dc></metadata>
</record>
<record>
  <header><identifier>oai:demo.example.org:clock</identifier><datestamp>{minute}</datestamp></header>
  <metadata><oai_dc:dc>
    <dc:title xml:lang="en">The library clock</dc:title>
    <dc:title xml:lang="ru">Библиотечные часы</dc:title>
    <dc:description xml:lang="en">This record changes every minute, so each scheduled harvest finds an update.</dc:description>
    <dc:date>{minute}</dc:date>
    <dc:type>Event</dc:type>
  </oai_dc:dc></metadata>
</record>
</records>
