<page>
  <foot side="inner" style="running">{{ book.title }}</foot>
  <foot side="outer" style="folio" page-number="true"/>
</page>
<anchor id="contents" bookmark="Contents"/>
<p style="section">Contents</p>
<rule width="1.5" color="accent"/>
<space height="6"/>
<entries style="contents-front" columns="2">
{% for section in book.front if section.role != "copyright" %}
  <entry target="{{ section.id }}">{{ section.title }}</entry>
{% endfor %}
</entries>
{% for appendix in book.appendices %}
<entries style="contents-main">
  <entry target="appendix-{{ appendix.letter }}">Appendix {{ appendix.letter }}: {{ appendix.title }}</entry>
</entries>
{% for series in appendix.series if appendix.tables | length > 1 %}
<p style="contents-series">{{ series.name | math }}</p>
<entries style="contents-entry" columns="{{ 4 if series.tables[0].thumb else 1 }}">
{% for table in series.tables %}
  <entry target="{{ table.id }}" mark="{{ table.number }}">{{ (table.thumb or table.title) | math }}</entry>
{% endfor %}
</entries>
{% endfor %}
{% endfor %}
