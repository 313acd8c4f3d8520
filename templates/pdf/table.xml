{# One table. It shares a page with the one before if it fits there whole, and if it needs two pages they face. #}
{% set heading = "Appendix " ~ appendix.letter ~ ": " ~ appendix.title %}
{% set is_small_page = book.page.width < 576 %}
<page share="{{ not starts_appendix }}">
  <head side="inner" style="running">{{ heading }}</head>
  <head side="outer" style="thumb">{{ table.thumb }}</head>
  <foot side="inner" style="running">{{ book.title }}</foot>
  <foot side="outer" style="folio" page-number="true"/>
</page>
{% if starts_appendix %}
<anchor id="appendix-{{ appendix.letter }}" bookmark="{{ heading }}"/>
{% endif %}
{% if starts_series and series.name %}
<anchor id="series-{{ table.id }}" bookmark="{{ series.name }}" level="2"/>
{% endif %}
<anchor id="{{ table.id }}" bookmark="{{ table.number }}: {{ table.thumb or table.title }}" level="{{ 3 if series.name else 2 }}"/>
<table ref="{{ table.id }}" style="cell" head-style="head" share="{{ appendix.tables | length > 1 }}" spread="true"
  row-height="{{ 11.5 if is_small_page else 12.5 }}" min-row-height="4" min-size="{{ 6 if is_small_page else 7 }}"
  rule-color="accent" spanner-rule-color="accent" head-color="accent 13%" band-color="accent 8%" band-rows="3">
{% set title = table.title | math %}
{% set rest %}
    <p style="table-series">{{ table.series | math }}</p>
    <list style="conditions" columns="3">
    {% for condition in table.conditions %}
      <item>{{ condition | math }}</item>
    {% endfor %}
    </list>
{% endset %}
  <above><p style="table-title">Table {{ table.number }}. {{ title }}</p>{{ rest }}</above>
  <continued><p style="table-title">Table {{ table.number }}. {{ title }} (continued)</p>{{ rest }}</continued>
  <below>
    <list style="note" may-run-in="true">
    {% for note in table.notes | footnotes(points_to_basis | default(false)) %}
      <item mark="{{ note.label }}">{{ note.spans | markup }}</item>
    {% endfor %}
    </list>
    {% if needs_disclaimer %}
    <p style="note">{{ book.disclaimer }}</p>
    {% endif %}
  </below>
  <before-spread>
  {% if starts_appendix %}
    <space height="{{ book.page.height / 6 }}"/>
    <rule width="4" color="accent"/>
    <p style="book-title">Appendix {{ appendix.letter }}</p>
    <p style="book-subtitle">{{ appendix.title }}</p>
    <entries style="contents-front">
    {% for run in appendix.series if run.name %}
      <entry target="{{ run.tables[0].id }}">{{ run.name | math }}</entry>
    {% endfor %}
    </entries>
  {% else %}
    <space height="{{ book.page.height / 3 }}"/>
    <p style="figure-caption, note"><i>The next table is on two facing pages.</i></p>
  {% endif %}
  </before-spread>
</table>
